import fastQuerystring from 'fast-querystring'
import { allErrorsAjv } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { queryOf, sourceOf } from '../inputs/requests.mjs'
import { Search, searches, searchOf, searchRequest, searchSchema, tokenHeader, ZodSearch } from '../inputs/search.mjs'

const validate = allErrorsAjv.compile(searchSchema)

/** Wrong types and failed checks, for each field that can be wrong. */
const mistakes = {
  page: ['abc', '0', '2.5'],
  limit: ['1000', 'all', '-1'],
  active: ['maybe', '2'],
  sort: ['oldest', 'Price'],
  price: ['cheap', '-4.5'],
}

/** @type {(request: import('../inputs/requests.mjs').RawRequest) => Record<string, unknown>} */
const parsed = ({ url, headers }) => searchOf(fastQuerystring.parse(queryOf(url)), headers[tokenHeader])

/**
 * Each racer ends with a field and a message for every issue, so that building them late saves nothing.
 * @type {import('../race/workload.mjs').Workload}
 */
export const workload = {
  title: 'Three bad fields',
  mustReach: 1,
  aim: 2,
  samples: samplesOf((random, index) => {
    const fields = random.shuffle(Object.keys(mistakes)).slice(0, 3).sort()
    const bad = Object.fromEntries(fields.map((field) => [field, random.pick(mistakes[field])]))
    return { input: searchRequest({ ...searches[index], ...bad }, index), expected: fields }
  }),
  comparable: (issues) => issues.map(([field]) => field.replace('/', '')).sort(),
  ours: {
    name: 'reqbind',
    run: (request) => Search.safeDecode(sourceOf(request)),
    finish: ({ error }) => error.issues.map(({ field, message }) => [field, message]),
  },
  peers: [
    {
      name: 'fast-querystring + Ajv',
      run: (request) => validate(parsed(request)) || validate.errors,
      finish: (errors) => errors.map(({ instancePath, message }) => [instancePath, message]),
    },
    {
      name: 'fast-querystring + Zod',
      run: (request) => ZodSearch.safeParse(parsed(request)),
      finish: ({ error }) => error.issues.map(({ path, message }) => [path[0], message]),
    },
  ],
}
