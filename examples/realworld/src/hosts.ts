import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import type { Infer, Issue } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { mount as mountOnExpress } from '@reqbind/express'
import { mount as mountOnFastify } from '@reqbind/fastify'
import { mount as mountOnHono } from '@reqbind/hono'
import { mount as mountOnKoa } from '@reqbind/koa'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { type Account, Accounts } from './accounts.js'
import { api } from './api.js'
import { createHandlers, failureOf } from './handlers.js'
import type { Failure } from './types.js'

interface App {
  authenticate: { token(text: string): Account | undefined }
  handlers: ReturnType<typeof createHandlers>
}

interface Refusal {
  status: number
  headers?: Record<string, string>
  issues: readonly Issue[]
}

/** RealWorld has its own shape for errors. */
const bodyOf = ({ issues }: Refusal): Infer<typeof Failure> => failureOf(issues.map(({ message }) => message))
const responseOf = (error: Refusal): Response =>
  Response.json(bodyOf(error), { status: error.status, headers: { ...error.headers } })

const hosts: Record<string, (app: App) => Server | Promise<Server>> = {
  express({ authenticate, handlers }) {
    const app = express()
    mountOnExpress(
      app,
      api,
      {
        authenticate,
        onError: (error, _req, res) =>
          res
            .status(error.status)
            .set({ ...error.headers })
            .json(bodyOf(error)),
      },
      handlers,
    )
    return createServer(app)
  },

  async fastify({ authenticate, handlers }) {
    const app = Fastify()
    mountOnFastify(
      app,
      api,
      { authenticate, onError: (error, _request, reply) => reply.send(responseOf(error)) },
      handlers,
    )
    await app.ready()
    return app.server
  },

  koa({ authenticate, handlers }) {
    const router = new Router()
    mountOnKoa(
      router,
      api,
      {
        authenticate,
        onError(error, ctx) {
          ctx.body = responseOf(error)
        },
      },
      handlers,
    )
    return createServer(new Koa().use(router.routes()).callback())
  },

  hono({ authenticate, handlers }) {
    const app = new Hono()
    mountOnHono(app, api, { authenticate, onError: responseOf }, handlers)
    return createServer(getRequestListener(app.fetch))
  },

  // What Workers, Next.js, Bun and Deno take. The listener stands in for them on Node.
  fetch: ({ authenticate, handlers }) =>
    createServer(getRequestListener(createHandler(api, { authenticate, onError: responseOf }, handlers))),
}

export const hostNames: readonly string[] = Object.keys(hosts)

/** Serves the API with no data in it. Port 0 takes any free port. */
export async function serve(name: string, port: number): Promise<{ server: Server; origin: string }> {
  const host = Object.hasOwn(hosts, name) ? hosts[name] : undefined
  if (!host) throw new Error(`Unknown host "${name}". Name one of: ${hostNames.join(', ')}.`)
  const accounts = new Accounts()
  const server = await host({
    authenticate: { token: (text) => accounts.by('token', text) },
    handlers: createHandlers(accounts),
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const address = server.address()
  return { server, origin: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}` }
}
