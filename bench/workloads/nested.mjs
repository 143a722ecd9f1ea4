import { define, t } from '@reqbind/core'
import { parse as picoParse } from 'picoquery'
import qs from 'qs'
import { z } from 'zod'
import { ajvParser, bracketSyntax, compiled, objectSchema, textAjv } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { get, queryOf, sourceOf } from '../inputs/requests.mjs'

const statuses = ['open', 'paid', 'shipped']

const Orders = define({
  filter: t.object(
    { status: t.enum(statuses), price: t.object({ min: t.float('min=0'), max: t.float('min=0') }) },
    'query=filter',
  ),
  rows: t.array(t.object({ sku: t.string('required'), count: t.int('required;min=1') }), 'query=rows'),
})

const amount = { type: 'number', minimum: 0 }
const row = objectSchema({ sku: { type: 'string' }, count: { type: 'integer', minimum: 1 } }, ['sku', 'count'])
const checkWithAjv = ajvParser(
  textAjv,
  objectSchema({
    filter: objectSchema({
      status: { type: 'string', enum: statuses },
      price: objectSchema({ min: amount, max: amount }),
    }),
    rows: { type: 'array', items: row },
  }),
)

const zodAmount = z.coerce.number().min(0).optional()
const ZodOrders = compiled(
  z.object({
    filter: z
      .object({ status: z.enum(statuses).optional(), price: z.object({ min: zodAmount, max: zodAmount }).optional() })
      .optional(),
    rows: z.array(z.object({ sku: z.string(), count: z.coerce.number().int().min(1) })).optional(),
  }),
)

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'Nested query',
  mustReach: 1.5,
  aim: 2.5,
  samples: samplesOf((random) => {
    const expected = {
      filter: { status: random.pick(statuses), price: { min: random.price(), max: random.price() } },
      rows: [0, 1, 2].map(() => ({ sku: `${random.word()}-${random.hex(4)}`, count: random.int(1, 40) })),
    }
    // The brackets stay literal, since picoquery does not nest percent-encoded ones.
    return { input: get(`/orders?${qs.stringify(expected, { encodeValuesOnly: true })}`), expected }
  }),
  ours: { name: 'reqbind', run: (request) => Orders.decodeSync(sourceOf(request)) },
  peers: [
    { name: 'picoquery + Ajv', run: ({ url }) => checkWithAjv(picoParse(queryOf(url), bracketSyntax)) },
    { name: 'qs + Zod', run: ({ url }) => ZodOrders.parse(qs.parse(queryOf(url))) },
  ],
}
