import fastQuerystring from 'fast-querystring'
import qs from 'qs'
import { ajvParser, textAjv } from '../inputs/peers.mjs'
import { queryOf, sourceOf } from '../inputs/requests.mjs'
import { Search, searchOf, searchSamples, searchSchema, sorts, tokenHeader, ZodSearch } from '../inputs/search.mjs'

const checkWithAjv = ajvParser(textAjv, searchSchema)

/** @type {(text: string) => string} */
function unescaped(text) {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text
  return spaced.includes('%') ? decodeURIComponent(spaced) : spaced
}

/**
 * The floor: a parser that knows this one request, and names no cause when it refuses.
 * @param {import('../inputs/requests.mjs').RawRequest} request
 */
function parseByHand({ url, headers }) {
  const token = headers[tokenHeader]
  const value = { page: 1, limit: 20, active: false, q: '', sort: sorts[0], tag: [], price: 0, token }
  for (let start = url.indexOf('?') + 1, end = 0; start < url.length; start = end + 1) {
    const equals = url.indexOf('=', start)
    end = url.indexOf('&', equals)
    if (end < 0) end = url.length
    const key = url.slice(start, equals)
    const text = url.slice(equals + 1, end)
    if (key === 'page') value.page = Number(text)
    else if (key === 'limit') value.limit = Number(text)
    else if (key === 'active') value.active = text === 'true'
    else if (key === 'q') value.q = unescaped(text)
    else if (key === 'sort') value.sort = text
    else if (key === 'tag') value.tag.push(unescaped(text))
    else if (key === 'price') value.price = Number(text)
  }
  const { page, limit, sort, price } = value
  const paged = Number.isInteger(page) && page >= 1 && Number.isInteger(limit) && limit >= 1 && limit <= 100
  if (paged && sorts.includes(sort) && price >= 0 && token !== undefined) return value
  throw new Error('bad request')
}

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'Flat query and a header',
  mustReach: 1.5,
  aim: 2.5,
  samples: searchSamples,
  ours: { name: 'reqbind', run: (request) => Search.decodeSync(sourceOf(request)) },
  peers: [
    {
      name: 'fast-querystring + Ajv',
      run: ({ url, headers }) => checkWithAjv(searchOf(fastQuerystring.parse(queryOf(url)), headers[tokenHeader])),
    },
    {
      name: 'fast-querystring + Zod',
      run: ({ url, headers }) => ZodSearch.parse(searchOf(fastQuerystring.parse(queryOf(url)), headers[tokenHeader])),
    },
    {
      name: 'qs + Zod',
      run: ({ url, headers }) => ZodSearch.parse(searchOf(qs.parse(queryOf(url)), headers[tokenHeader])),
    },
  ],
  floor: { name: 'single-purpose parser', run: parseByHand },
}
