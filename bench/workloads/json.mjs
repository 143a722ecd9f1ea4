import { define, t } from '@reqbind/core'
import { z } from 'zod'
import { ajvParser, compiled, jsonAjv, objectSchema } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { postJson, sourceOf } from '../inputs/requests.mjs'

const Item = t.object({
  id: t.int('required;min=1'),
  sku: t.string('required'),
  price: t.float('required;min=0'),
  gift: t.bool(),
})
const PlaceOrder = define({
  order: t.object({ customer: t.string('required'), items: t.array(Item, 'required;max=100') }, 'body=json;required'),
})

const item = objectSchema(
  {
    id: { type: 'integer', minimum: 1 },
    sku: { type: 'string' },
    price: { type: 'number', minimum: 0 },
    gift: { type: 'boolean' },
  },
  ['id', 'sku', 'price'],
)
const checkWithAjv = ajvParser(
  jsonAjv,
  objectSchema({ customer: { type: 'string' }, items: { type: 'array', maxItems: 100, items: item } }, [
    'customer',
    'items',
  ]),
)

const ZodItem = z.object({
  id: z.int().min(1),
  sku: z.string(),
  price: z.number().min(0),
  gift: z.boolean().optional(),
})
const ZodOrder = compiled(z.object({ customer: z.string(), items: z.array(ZodItem).max(100) }))

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'JSON body, 1 KB',
  mustReach: 0.85,
  aim: 1,
  samples: samplesOf((random) => {
    const items = Array.from({ length: 20 }, () => ({
      id: random.int(1, 999),
      sku: random.word(),
      price: random.price(),
      gift: random.bool(),
    }))
    const expected = { customer: `${random.word()} ${random.word()}`, items }
    return { input: postJson(expected), expected }
  }),
  ours: { name: 'reqbind', run: (request) => PlaceOrder.decodeSync(sourceOf(request)).order },
  peers: [
    { name: 'JSON.parse + Ajv', run: ({ body }) => checkWithAjv(JSON.parse(body.toString())) },
    { name: 'JSON.parse + Zod', run: ({ body }) => ZodOrder.parse(JSON.parse(body.toString())) },
  ],
  floor: { name: 'JSON.parse alone', run: ({ body }) => JSON.parse(body.toString()) },
}
