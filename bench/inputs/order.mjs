// The 1 KB order, which several workloads share, declared with the same checks for reqbind, Ajv and Zod.
import { define, t } from '@reqbind/core'
import { z } from 'zod'
import { objectSchema } from './peers.mjs'
import { samplesOf } from './random.mjs'
import { postJson } from './requests.mjs'

const Item = t.object({
  id: t.int('required;min=1'),
  sku: t.string('required'),
  price: t.float('required;min=0'),
  gift: t.bool(),
})
export const PlaceOrder = define({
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
export const orderSchema = objectSchema(
  { customer: { type: 'string' }, items: { type: 'array', maxItems: 100, items: item } },
  ['customer', 'items'],
)

const ZodItem = z.object({
  id: z.int().min(1),
  sku: z.string(),
  price: z.number().min(0),
  gift: z.boolean().optional(),
})
export const ZodOrder = z.object({ customer: z.string(), items: z.array(ZodItem).max(100) })

export const orderSamples = samplesOf((random) => {
  const items = Array.from({ length: 20 }, () => ({
    id: random.int(1, 999),
    sku: random.word(),
    price: random.price(),
    gift: random.bool(),
  }))
  const expected = { customer: `${random.word()} ${random.word()}`, items }
  return { input: postJson(expected), expected }
})
