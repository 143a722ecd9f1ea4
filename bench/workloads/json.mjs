import { jsonPeers } from '../inputs/json-racers.mjs'
import { orderSamples, orderSchema, PlaceOrder, ZodOrder } from '../inputs/order.mjs'
import { sourceOf } from '../inputs/requests.mjs'

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'JSON body, 1 KB',
  mustReach: 1.3,
  aim: 3,
  samples: orderSamples,
  ours: { name: 'reqbind', run: (request) => PlaceOrder.decodeSync(sourceOf(request)).order },
  peers: jsonPeers(orderSchema, ZodOrder),
  floor: { name: 'JSON.parse alone', run: ({ body }) => JSON.parse(body.toString()) },
}
