// One route in each library's terms. All check the order, and send only the declared members of its row.
import { os } from '@orpc/server'
import { initContract } from '@ts-rest/core'
import { PlaceOrder, ZodOrder } from './order.mjs'
import { compiled } from './peers.mjs'
import { Receipt, rowOf, ZodReceipt } from './receipt.mjs'

export const path = '/submit'
export const [zodBody, zodReply] = [compiled(ZodOrder), compiled(ZodReceipt)]

export const api = { submit: { method: 'POST', path, input: PlaceOrder, output: { 200: Receipt } } }
export const handlers = { submit: ({ order }) => ({ status: 200, data: rowOf(order) }) }

export const tsRest = {
  contract: initContract().router({ submit: { method: 'POST', path, body: zodBody, responses: { 200: zodReply } } }),
  routes: { submit: async ({ body }) => ({ status: 200, body: rowOf(body) }) },
  options: { responseValidation: true, logInitialization: false },
}

export const orpcRouter = {
  submit: os
    .route({ method: 'POST', path })
    .input(zodBody)
    .output(zodReply)
    .handler(({ input }) => rowOf(input)),
}
