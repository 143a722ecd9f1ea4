import fastJsonStringify from 'fast-json-stringify'
import { orderSamples } from '../inputs/order.mjs'
import { compiled } from '../inputs/peers.mjs'
import { Receipt, receiptOf, receiptSchema, rowOf, ZodReceipt } from '../inputs/receipt.mjs'
import { replierOf } from '../inputs/replier.mjs'

const stringify = fastJsonStringify(receiptSchema)
const compiledZod = compiled(ZodReceipt)

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'A 1 KB reply, to bytes',
  mustReach: 1,
  aim: 1.5,
  samples: orderSamples.map(({ expected: order }) => ({ input: rowOf(order), expected: receiptOf(order) })),
  comparable: (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
  ours: { name: 'reqbind', run: replierOf(Receipt) },
  peers: [
    { name: 'fast-json-stringify', run: (row) => Buffer.from(stringify(row)) },
    { name: 'Zod + JSON.stringify', run: (row) => Buffer.from(JSON.stringify(compiledZod.parse(row))) },
  ],
}
