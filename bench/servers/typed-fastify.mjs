import { OpenAPIHandler } from '@orpc/openapi/fastify'
import { mount } from '@reqbind/fastify'
import { initServer } from '@ts-rest/fastify'
import fastify from 'fastify'
import { orderSchema } from '../inputs/order.mjs'
import { receiptSchema, rowOf } from '../inputs/receipt.mjs'
import { api, handlers, orpcRouter, path, tsRest } from '../inputs/typed-route.mjs'

/** @type {(setUp: (app: import('fastify').FastifyInstance) => unknown) => () => Promise<import('node:http').Server>} */
const serve = (setUp) => async () => {
  const app = fastify()
  setUp(app)
  await app.ready()
  return app.server
}

export const servers = {
  reqbind: serve((app) => mount(app, api, handlers)),
  "Fastify's schemas": serve((app) =>
    app.post(path, { schema: { body: orderSchema, response: { 200: receiptSchema } } }, ({ body }) => rowOf(body)),
  ),
  'ts-rest': serve((app) => initServer().registerRouter(tsRest.contract, tsRest.routes, app, tsRest.options)),
  oRPC: serve((app) => {
    const handler = new OpenAPIHandler(orpcRouter)
    app.post(path, async (request, reply) => {
      await handler.handle(request, reply)
    })
  }),
}
