import { createAdaptorServer } from '@hono/node-server'
import { createRoute, OpenAPIHono } from '@hono/zod-openapi'
import { OpenAPIHandler } from '@orpc/openapi/fetch'
import { mount } from '@reqbind/hono'
import { Hono } from 'hono'
import { rowOf } from '../inputs/receipt.mjs'
import { api, handlers, orpcRouter, path, zodBody, zodReply } from '../inputs/typed-route.mjs'

/** @param {import('zod').ZodType} schema */
const json = (schema) => ({ content: { 'application/json': { schema } } })

export const servers = {
  reqbind() {
    const app = new Hono()
    mount(app, api, handlers)
    return createAdaptorServer(app)
  },
  'zod-openapi'() {
    const route = createRoute({
      method: 'post',
      path,
      request: { body: { ...json(zodBody), required: true } },
      responses: { 200: { ...json(zodReply), description: 'The receipt' } },
    })
    // It sends a reply as it is given, so the handler must drop what is not declared.
    return createAdaptorServer(
      new OpenAPIHono().openapi(route, (c) => c.json(zodReply.parse(rowOf(c.req.valid('json'))))),
    )
  },
  oRPC() {
    const handler = new OpenAPIHandler(orpcRouter)
    return createAdaptorServer(new Hono().post(path, async (c) => (await handler.handle(c.req.raw)).response))
  },
}
