// The flat request, which four workloads share, declared with the same checks for reqbind, Ajv and Zod.
import { define, t } from '@reqbind/core'
import { z } from 'zod'
import { compiled, objectSchema } from './peers.mjs'
import { samplesOf, seeded } from './random.mjs'
import { get } from './requests.mjs'

export const sorts = ['relevance', 'price', 'newest', 'rating']
export const tokenHeader = 'x-api-token'

export const Search = define({
  page: t.int('query=page;default=1;min=1'),
  limit: t.int('query=limit;default=20;min=1;max=100'),
  active: t.bool('query=active'),
  q: t.string('query=q'),
  sort: t.enum(sorts, 'query=sort'),
  tag: t.array(t.string(), 'query=tag'),
  price: t.float('query=price;min=0'),
  token: t.string(`header=${tokenHeader};required`),
})

export const queryProperties = {
  page: { type: 'integer', default: 1, minimum: 1 },
  limit: { type: 'integer', default: 20, minimum: 1, maximum: 100 },
  active: { type: 'boolean' },
  q: { type: 'string' },
  sort: { type: 'string', enum: sorts },
  tag: { type: 'array', items: { type: 'string' } },
  price: { type: 'number', minimum: 0 },
}

export const searchSchema = objectSchema({ ...queryProperties, token: { type: 'string' } }, ['token'])

export const ZodSearch = compiled(
  z.object({
    page: z.coerce.number().int().min(1).default(1),
    limit: z.coerce.number().int().min(1).max(100).default(20),
    active: z.stringbool().optional(),
    q: z.string().optional(),
    sort: z.enum(sorts).optional(),
    tag: z.union([z.array(z.string()), z.string().transform((tag) => [tag])]).optional(),
    price: z.coerce.number().min(0).optional(),
    token: z.string(),
  }),
)

/**
 * Joins a parsed query and the header. It also drops unknown keys, faster than Ajv's `removeAdditional` does.
 * @type {(query: Record<string, unknown>, token: unknown) => Record<string, unknown>}
 */
export const searchOf = ({ page, limit, active, q, sort, tag, price }, token) => ({
  page,
  limit,
  active,
  q,
  sort,
  tag,
  price,
  token,
})

/** Four clients, each with its own order of keys. */
const keyOrders = [0, 1, 2, 3].map((seed) => seeded(seed).shuffle([...Object.keys(queryProperties), 'utm_source']))

/** @type {(value: Record<string, any>, index: number) => import('./requests.mjs').RawRequest} */
export function searchRequest(value, index) {
  const sent = { ...value, utm_source: `mail${index}` }
  const pairs = keyOrders[index % keyOrders.length].flatMap((key) => [sent[key]].flat().map((item) => [key, item]))
  return get(`/search?${new URLSearchParams(pairs)}`, { host: 'localhost', [tokenHeader]: value.token })
}

export const searches = samplesOf((random) => ({
  page: random.int(1, 500),
  limit: random.int(1, 100),
  active: random.bool(),
  q: random.phrase(),
  sort: random.pick(sorts),
  tag: [random.word(), random.word()],
  price: random.price(),
  token: random.hex(32),
}))

export const searchSamples = searches.map((value, index) => ({ input: searchRequest(value, index), expected: value }))
