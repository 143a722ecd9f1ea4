// The 1 KB reply, declared for each library with types and presence alone, since fast-json-stringify checks no more.
import { t } from '@reqbind/core'
import { z } from 'zod'
import { objectSchema } from './peers.mjs'

const Line = t.object({ id: t.int('required'), sku: t.string('required'), price: t.float('required'), gift: t.bool() })
export const Receipt = t.object({
  number: t.int('required'),
  customer: t.string('required'),
  placed: t.time('required'),
  items: t.array(Line, 'required'),
})

const [text, integer] = [{ type: 'string' }, { type: 'integer' }]
const line = objectSchema({ id: integer, sku: text, price: { type: 'number' }, gift: { type: 'boolean' } }, [
  'id',
  'sku',
  'price',
])
export const receiptSchema = objectSchema(
  { number: integer, customer: text, placed: { ...text, format: 'date-time' }, items: { type: 'array', items: line } },
  ['number', 'customer', 'placed', 'items'],
)

const ZodLine = z.object({ id: z.int(), sku: z.string(), price: z.number(), gift: z.boolean().optional() })
export const ZodReceipt = z.object({ number: z.int(), customer: z.string(), placed: z.date(), items: z.array(ZodLine) })

/**
 * What a handler has for an order: a row with a column that must not be sent.
 * @param {{ customer: string, items: { id: number }[] }} order
 */
export const rowOf = ({ customer, items }) => ({
  number: items[0].id,
  customer,
  placed: new Date(1_700_000_000_123 + items[0].id * 86_461_000),
  margin: 0.4,
  items,
})

/**
 * What its client must read.
 * @param {Parameters<typeof rowOf>[0]} order
 */
export function receiptOf(order) {
  const { margin: _unsent, placed, ...rest } = rowOf(order)
  return { ...rest, placed: placed.toISOString() }
}
