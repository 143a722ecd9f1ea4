import type { RequestListener } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import type { BindError, Binding } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import reqbind, * as onFastify from '@reqbind/fastify'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import oldestFastify from 'fastify5.6'
import { Hono } from 'hono'
import Koa from 'koa'
import koa2 from 'koa2'
import {
  type Carrier,
  overHttp2,
  throughHonoLambda,
  throughServerlessExpress,
  throughServerlessHttp,
} from './carriers.js'

/** What a handler is given, in words that every framework has. */
interface Handling {
  inputOf<Value>(binding: Binding<Value>): Value
  /** The value at the framework's usual place. */
  input: unknown
  /** The framework's own request or context. */
  native
}

/** One route of an app. The app's request-scoped data has `user: 'ada'`. */
export interface Route {
  binding: Binding
  path?: string
  /** Mounts the route in a router of its own, at this prefix. */
  prefix?: string
  /** The framework's own middleware, or Fastify's `preValidation` and `preHandler` hooks, around the binding. */
  before?: unknown[]
  after?: unknown[]
  uploads?: { dir?: string; graceMs?: number }
  onError?(error: BindError, answer: (status: number, text: string) => unknown): unknown
  /** Gives a text or a stream. */
  handle(handling: Handling): unknown
  /** The app's error handler: its text is sent with the error's status. With none, the framework's own answers. */
  caught?(error: Error): string
}

export interface Host {
  name: string
  /** How a request gets to the app. Default: HTTP/1 on loopback. */
  carry?: Carrier
  app(route: Route): RequestListener | Promise<RequestListener>
}

const optionsOf = ({ onError, uploads }: Route, answerWith) => ({
  uploads,
  onError: onError && ((error, ...given) => onError(error, answerWith(...given))),
})

const expressHost = (name: string, express): Host => ({
  name,
  app(route) {
    const { binding, path = '/', prefix = '/', before = [], after = [], handle, caught } = route
    const options = optionsOf(route, (_req, res) => (status, text) => res.status(status).send(text))
    const router = express.Router({ mergeParams: true })
    router.all(path, ...before, onExpress.bind(binding, options), ...after, async (req, res, next) => {
      try {
        const body = await handle({ inputOf: (of) => onExpress.inputOf(req, of), input: res.locals.input, native: req })
        if (body instanceof ReadableStream) pipeline(Readable.from(body), res, () => {})
        else res.send(body)
      } catch (error) {
        next(error)
      }
    })
    const app = express().set('env', 'test')
    app.use((_req, res, next) => {
      res.locals.user = 'ada'
      next()
    })
    app.use(prefix, router)
    return caught ? app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(caught(error))) : app
  },
})

const hostOfFastify = (name: string, fastify): Host => ({
  name,
  async app(route) {
    const { binding, path = '/', prefix = '', before = [], after = [], handle, caught } = route
    const app = fastify({ bodyLimit: 2 ** 30, routerOptions: { maxParamLength: 10_000 } })
    app.addHook('onRequest', async (request) => void Object.assign(request, { user: 'ada' }))
    if (caught) app.setErrorHandler((error, _request, reply) => reply.code(error.statusCode ?? 500).send(caught(error)))
    await app.register(
      reqbind,
      optionsOf(route, (_request, reply) => (status, text) => reply.code(status).send(text)),
    )
    const options = { config: { input: binding }, preValidation: before, preHandler: after }
    const handler = async (request) =>
      handle({ inputOf: (of) => onFastify.inputOf(request, of), input: request.input, native: request })
    await app.register(async (scope) => void scope.all(path, options, handler), { prefix }).ready()
    return app.routing
  },
})

const hostOfKoa = (name: string, Koa): Host => ({
  name,
  app(route) {
    const { binding, path = '/', prefix, before = [], after = [], handle, caught } = route
    const options = optionsOf(route, (ctx) => (status, body) => Object.assign(ctx, { status, body }))
    const router = new Router().all(path, ...before, onKoa.bind(binding, options), ...after, async (ctx) => {
      ctx.body = await handle({ inputOf: (of) => onKoa.inputOf(ctx, of), input: ctx.state.input, native: ctx })
    })
    const app = Object.assign(new Koa(), { silent: true }).use((ctx, next) => {
      ctx.state.user = 'ada'
      return next()
    })
    if (caught) {
      app.use((ctx, next) =>
        next().catch((error) => Object.assign(ctx, { status: error.status ?? 500, body: caught(error) })),
      )
    }
    return app.use((prefix ? new Router().use(prefix, router.routes()) : router).routes()).callback()
  },
})

export const honoHost: Host = {
  name: 'Hono',
  app(route) {
    const { binding, path = '/', prefix = '/', before = [], after = [], handle, caught } = route
    const options = optionsOf(route, (c) => (status, text) => c.text(text, status))
    const router = new Hono().all(path, ...before, onHono.validator(binding, options), ...after, async (c) =>
      c.body(await handle({ inputOf: (of) => onHono.inputOf(c, of), input: c.var.input, native: c })),
    )
    const app = new Hono().use((c, next) => {
      c.set('user', 'ada')
      return next()
    })
    if (caught) app.onError((error, c) => c.text(caught(error), error.status ?? 500))
    return Object.assign(getRequestListener(app.route(prefix, router).fetch), { hono: app })
  },
}

export const expressHosts = [
  { ...expressHost('Express 4', express4), express: express4 },
  { ...expressHost('Express 5', express5), express: express5 },
]
const fastifyHost = hostOfFastify('Fastify', fastify)
export const koaHost = hostOfKoa('Koa', Koa)
export const hosts: Host[] = [...expressHosts, fastifyHost, koaHost, honoHost]

/** The first versions that the peer ranges allow. */
export const oldestHosts = [hostOfFastify('Fastify 5.6', oldestFastify), hostOfKoa('Koa 2', koa2)]

const carried = (how: string, carry: Carrier) => (host: Host) => ({ ...host, name: `${host.name} ${how}`, carry })

/** Express does not run on HTTP/2. */
export const http2Hosts = [fastifyHost, koaHost, honoHost].map(carried('over HTTP/2', overHttp2))

export const lambdaHosts = [
  ...[...expressHosts, fastifyHost, koaHost].map(carried('under serverless-express', throughServerlessExpress)),
  ...[expressHosts[1], koaHost].map(carried('under serverless-http', throughServerlessHttp)),
  carried('on Lambda', throughHonoLambda)(honoHost),
]

/** For tests that need no connection of their own. */
export const everyHost: Host[] = [...hosts, ...oldestHosts, ...http2Hosts, ...lambdaHosts]
