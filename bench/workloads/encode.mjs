import qs from 'qs'
import { Search, searches } from '../inputs/search.mjs'

const repeatKeys = { arrayFormat: 'repeat' }

/** @typedef {(typeof searches)[number]} Value */

/** @type {(value: Value) => string} */
const withQs = ({ page, limit, active, q, sort, tag, price }) =>
  qs.stringify({ page, limit, active, q, sort, tag, price }, repeatKeys)

/** @type {(value: Value) => string} */
function withSearchParams({ page, limit, active, q, sort, tag, price }) {
  const params = new URLSearchParams()
  params.append('page', String(page))
  params.append('limit', String(limit))
  params.append('active', String(active))
  params.append('q', q)
  params.append('sort', sort)
  for (const item of tag) params.append('tag', item)
  params.append('price', String(price))
  return params.toString()
}

/**
 * Reading a character flattens a rope, as sending the text would.
 * @type {(text: string) => [string, number]}
 */
const finish = (text) => [text, text.charCodeAt(text.length >> 1)]

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'Encoding the flat value',
  mustReach: 1,
  aim: 2,
  samples: searches.map((value) => {
    const { token: _inHeader, ...query } = value
    const expected = Object.entries(query).flatMap(([key, items]) => [items].flat().map((item) => [key, `${item}`]))
    return { input: value, expected }
  }),
  // A space may be written as `+` or `%20`.
  comparable: ([text]) => [...new URLSearchParams(text)],
  ours: { name: 'reqbind', run: (value) => Search.stringify(value), finish },
  peers: [
    { name: 'URLSearchParams', run: withSearchParams, finish },
    { name: 'qs', run: withQs, finish },
  ],
}
