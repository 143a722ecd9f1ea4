import * as v from 'valibot'
import { orderSamples, PlaceOrder, ZodOrder } from '../inputs/order.mjs'
import { sourceOf } from '../inputs/requests.mjs'

const ValibotItem = v.object({
  id: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  sku: v.string(),
  price: v.pipe(v.number(), v.minValue(0)),
  gift: v.optional(v.boolean()),
})
const ValibotOrder = v.object({ customer: v.string(), items: v.pipe(v.array(ValibotItem), v.maxLength(100)) })

/**
 * Ajv cannot compile a schema here, so it is no peer.
 * @type {import('../race/workload.mjs').Workload}
 */
export const workload = {
  title: 'JSON, 1 KB, eval forbidden to all',
  mustReach: 1,
  aim: 1.5,
  samples: orderSamples,
  ours: { name: 'reqbind', run: (request) => PlaceOrder.decodeSync(sourceOf(request)).order },
  peers: [
    { name: 'JSON.parse + Zod', run: ({ body }) => ZodOrder.parse(JSON.parse(body.toString())) },
    { name: 'JSON.parse + Valibot', run: ({ body }) => v.parse(ValibotOrder, JSON.parse(body.toString())) },
  ],
  floor: { name: 'JSON.parse alone', run: ({ body }) => JSON.parse(body.toString()) },
}
