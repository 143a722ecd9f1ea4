// Nested queries as three kinds of client send them, so that no one set of names or one shape decides the result.
import { define, t } from '@reqbind/core'
import { parse as picoParse } from 'picoquery'
import qs from 'qs'
import { z } from 'zod'
import { ajvParser, bracketSyntax, compiled, objectSchema, textAjv } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { get, queryOf, sourceOf } from '../inputs/requests.mjs'

/**
 * One shape in each library's terms. Its reqbind field takes a tag, for the source.
 * @typedef {{ ours: (tag?: string) => any, schema: object, zod: z.ZodType }} Shape
 */

/** @type {Shape} */
const text = { ours: t.string, schema: { type: 'string' }, zod: z.string() }
/** @type {Shape} */
const flag = { ours: t.bool, schema: { type: 'boolean' }, zod: z.stringbool() }
/** @type {Shape} */
const count = {
  ours: (tag) => t.int(tag ? `${tag};min=0` : 'min=0'),
  schema: { type: 'integer', minimum: 0 },
  zod: z.coerce.number().int().min(0),
}
/** @type {(...values: string[]) => Shape} */
const oneOf = (...values) => ({
  ours: (tag) => t.enum(values, tag),
  schema: { type: 'string', enum: values },
  zod: z.enum(values),
})
/** @type {(item: Shape) => Shape} */
const list = ({ ours, schema, zod }) => ({
  ours: (tag) => t.array(ours(), tag),
  schema: { type: 'array', items: schema },
  zod: z.array(zod),
})
/** @type {(value: Shape) => Shape} */
const record = ({ ours, schema, zod }) => ({
  ours: (tag) => t.record(ours(), tag),
  schema: { type: 'object', additionalProperties: schema },
  zod: z.record(z.string(), zod),
})

/** @type {(members: Record<string, Shape>, part: (shape: Shape) => unknown) => Record<string, any>} */
const each = (members, part) => Object.fromEntries(Object.entries(members).map(([name, shape]) => [name, part(shape)]))

/** @type {(members: Record<string, Shape>) => Shape} */
const object = (members) => ({
  ours: (tag) =>
    t.object(
      each(members, ({ ours }) => ours()),
      tag,
    ),
  schema: objectSchema(each(members, ({ schema }) => schema)),
  zod: z.object(each(members, ({ zod }) => zod.optional())),
})

/**
 * @param {string} title
 * @param {Record<string, Shape>} members
 * @param {(random: import('../inputs/random.mjs').Random) => object} make
 * @returns {import('../race/workload.mjs').Workload}
 */
function workloadOf(title, members, make) {
  const binding = define(each(members, ({ ours }) => ours('query')))
  const { schema, zod } = object(members)
  const checkWithAjv = ajvParser(textAjv, schema)
  const compiledZod = compiled(zod)
  return {
    title: `Nested query: ${title}`,
    mustReach: 1.5,
    aim: 2.5,
    samples: samplesOf((random) => {
      const expected = make(random)
      return { input: get(`/?${qs.stringify(expected, { encodeValuesOnly: true })}`), expected }
    }),
    ours: { name: 'reqbind', run: (request) => binding.decodeSync(sourceOf(request)) },
    peers: [
      { name: 'picoquery + Ajv', run: ({ url }) => checkWithAjv(picoParse(queryOf(url), bracketSyntax)) },
      { name: 'picoquery + Zod', run: ({ url }) => compiledZod.parse(picoParse(queryOf(url), bracketSyntax)) },
    ],
  }
}

const search = object({ value: text, regex: flag })

/** Many rows, whose members have names that start alike. */
export const table = workloadOf(
  'a data table',
  {
    draw: count,
    columns: list(object({ data: text, searchable: flag, orderable: flag, search })),
    order: list(object({ column: count, dir: oneOf('asc', 'desc') })),
    start: count,
    length: count,
    search,
  },
  (random) => ({
    draw: random.int(1, 99),
    columns: Array.from({ length: random.int(4, 8) }, () => ({
      data: random.word(),
      searchable: random.bool(),
      orderable: random.bool(),
      search: { value: random.word(), regex: false },
    })),
    order: [{ column: random.int(0, 3), dir: random.pick(['asc', 'desc']) }],
    start: random.int(0, 40) * 25,
    length: 25,
    search: { value: random.phrase(), regex: false },
  }),
)

/** Long names four levels deep, a record and a list of text. */
export const checkout = workloadOf(
  'a checkout',
  {
    mode: oneOf('payment', 'subscription'),
    line_items: list(
      object({
        quantity: count,
        price_data: object({ currency: text, unit_amount: count, product_data: object({ name: text }) }),
      }),
    ),
    payment_method_types: list(text),
    metadata: record(text),
  },
  (random) => ({
    mode: random.pick(['payment', 'subscription']),
    line_items: Array.from({ length: random.int(1, 3) }, () => ({
      price_data: { currency: 'eur', product_data: { name: random.phrase() }, unit_amount: random.int(100, 99_999) },
      quantity: random.int(1, 9),
    })),
    metadata: { order_id: random.hex(12), [random.word()]: random.word() },
    payment_method_types: ['card', random.word()],
  }),
)

const range = object({ gt: count, gte: count, lt: count, lte: count })

/** A few of many optional members, in any order. */
export const filters = workloadOf(
  'sparse filters',
  {
    where: object({
      created: range,
      updated: range,
      views: range,
      author: object({ id: count, name: text, verified: flag }),
      title: object({ eq: text, contains: text, startsWith: text }),
    }),
    page: object({ number: count, size: count }),
    fields: record(text),
  },
  (random) => {
    const bound = () => ({ [random.pick(['gt', 'gte', 'lt', 'lte'])]: random.int(0, 2e9) })
    const where = Object.entries({
      created: bound(),
      updated: bound(),
      views: bound(),
      author: random.bool() ? { id: random.int(1, 9999) } : { verified: true, name: random.word() },
      title: { [random.pick(['eq', 'contains', 'startsWith'])]: random.phrase() },
    })
    const parts = Object.entries({
      where: Object.fromEntries(random.shuffle(where).slice(0, random.int(1, 4))),
      page: { size: 20, number: random.int(1, 50) },
      fields: { [random.word()]: random.word() },
    })
    return Object.fromEntries(random.shuffle(parts))
  },
)
