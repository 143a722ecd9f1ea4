import type { RequestListener } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import type { Api } from '@reqbind/core'
import { tempFiles } from '@reqbind/core/node'
import { createHandler } from '@reqbind/core/server'
import * as onExpress from '@reqbind/express'
import * as onFastify from '@reqbind/fastify'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import oldestFastify from 'fastify5.6'
import { Hono } from 'hono'
import Koa from 'koa'
import koa2 from 'koa2'
import { listen, type Message, open } from './wire.js'

/**
 * An app that mounts a table. On a framework it also has a route of its own, `/own`, and middleware that sets Vary, a
 * cookie, and `user: 'ada'` in the request's data.
 */
export interface Site {
  api: Api
  handlers: object
  authenticate?: object
  uploads?: { dir?: string; graceMs?: number }
  prefix?: string
  /** Makes the router ignore letter case and extra slashes, where it can. */
  isLenient?: boolean
  onError?(error, answer: (status: number, text: string) => unknown): unknown
  /** Collects what reaches the app's error handler, which sends `caught` with the error's status. */
  caught?: unknown[]
}

export interface Mount {
  name: string
  /** The host's own members of a handler's context. */
  objects: string[]
  /** Middleware that calls `step`, and answers 403 if that gives false. */
  middleware?(step: () => unknown): unknown
  app(site: Site): RequestListener | Promise<RequestListener>
}

const optionsOf = ({ authenticate, uploads, onError }: Site, answerWith) => ({
  authenticate,
  uploads,
  onError: onError && ((error, ...given) => onError(error, answerWith(...given))),
})

const appHeaders = { vary: 'origin', 'set-cookie': 'app=1' }

const expressMount = (name: string, express): Mount => ({
  name,
  objects: ['req', 'res'],
  middleware: (step) => (_req, res, next) => (step() === false ? res.status(403).end() : next()),
  app(site) {
    const { api, handlers, prefix = '/', isLenient, caught } = site
    const router = express.Router({ mergeParams: true, caseSensitive: !isLenient, strict: !isLenient })
    const options = optionsOf(site, (_req, res) => (status, text) => res.status(status).send(text))
    onExpress.mount(router, api, options, handlers)
    const app = express().set('env', 'test')
    app.use((_req, res, next) => {
      res.set(appHeaders).locals.user = 'ada'
      next()
    })
    app.use(prefix, router).get('/own', (_req, res) => res.send('own'))
    app.use((_req, res) => res.status(404).send('nowhere'))
    if (!caught) return app
    return app.use((error, _req, res, _next) => {
      caught.push(error)
      if (!res.headersSent) res.status(error.status ?? 500).send('caught')
    })
  },
})

const fastifyMount = (name: string, fastify): Mount => ({
  name,
  objects: ['request', 'reply'],
  middleware: (step) => async (_request, reply) => (step() === false ? reply.code(403).send() : undefined),
  async app(site) {
    const { api, handlers, prefix = '', isLenient = false, caught } = site
    const app = fastify({
      bodyLimit: 2 ** 30,
      routerOptions: { caseSensitive: !isLenient, ignoreTrailingSlash: isLenient, ignoreDuplicateSlashes: isLenient },
    })
    app.addHook('onRequest', async (request, reply) => {
      request.user = 'ada'
      reply.headers(appHeaders)
    })
    // With a hook that waits, a reply is not yet `sent` when `send` returns.
    app.addHook('onSend', () => new Promise((resolve) => setImmediate(resolve)))
    app.setNotFoundHandler((_request, reply) => reply.code(404).send('nowhere')).get('/own', async () => 'own')
    if (caught) {
      app.setErrorHandler((error, _request, reply) => {
        caught.push(error)
        return reply.code(error.statusCode ?? 500).send('caught')
      })
    }
    const options = optionsOf(site, (_request, reply) => (status, text) => reply.code(status).send(text))
    await app.register(async (scope) => onFastify.mount(scope, api, options, handlers), { prefix }).ready()
    return app.routing
  },
})

const koaMount = (name: string, Koa): Mount => ({
  name,
  objects: ['ctx'],
  middleware: (step) => (ctx, next) => (step() === false ? Object.assign(ctx, { status: 403 }) : next()),
  app(site) {
    const { api, handlers, prefix, isLenient, caught } = site
    const router = new Router({ prefix, sensitive: !isLenient, strict: !isLenient })
    const options = optionsOf(site, (ctx) => (status, body) => Object.assign(ctx, { status, body }))
    onKoa.mount(router, api, options, handlers)
    const app = Object.assign(new Koa(), { silent: true }).use((ctx, next) => {
      ctx.state.user = 'ada'
      ctx.set(appHeaders)
      return next().catch((error) => {
        if (!caught) throw error
        caught.push(error)
        Object.assign(ctx, { status: error.status ?? 500, body: 'caught' })
      })
    })
    const rest = (ctx) => Object.assign(ctx, ctx.path === '/own' ? { body: 'own' } : { status: 404, body: 'nowhere' })
    return app.use(router.routes()).use(rest).callback()
  },
})

const listenerOf = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false })

const honoMount: Mount = {
  name: 'Hono',
  objects: ['c'],
  middleware: (step) => async (c, next) => (step() === false ? c.body(null, 403) : next()),
  app(site) {
    const { api, handlers, prefix = '/', isLenient, caught } = site
    const router = new Hono()
    const options = optionsOf(site, (c) => (status, text) => c.text(text, status))
    onHono.mount(router, api, options, handlers)
    const app = new Hono({ strict: !isLenient }).use((c, next) => {
      c.set('user', 'ada')
      for (const [name, value] of Object.entries(appHeaders)) c.header(name, value)
      return next()
    })
    app.notFound((c) => c.text('nowhere', 404)).get('/own', (c) => c.text('own'))
    // Hono's own handler would log.
    app.onError((error, c) => {
      caught?.push(error)
      return c.text('caught', error.status ?? 500)
    })
    return Object.assign(listenerOf(app.route(prefix, router).fetch), { hono: app })
  },
}

const handlerMount: Mount = {
  name: 'createHandler',
  objects: ['request', 'context'],
  app(site) {
    const { api, handlers, caught } = site
    const { uploads, ...options } = optionsOf(site, () => (status, text) => new Response(text, { status }))
    const handler = createHandler(api, { ...options, files: () => tempFiles(uploads) }, handlers)
    return listenerOf((request) =>
      handler(request).catch((error) => {
        caught?.push(error)
        return new Response('caught', { status: error?.status ?? 500 })
      }),
    )
  },
}

export const frameworks: Mount[] = [
  expressMount('Express 4', express4),
  expressMount('Express 5', express5),
  fastifyMount('Fastify', fastify),
  koaMount('Koa', Koa),
  honoMount,
]
export const mounts: Mount[] = [...frameworks, handlerMount]

/** The first versions that the peer ranges allow. */
export const oldestMounts: Mount[] = [fastifyMount('Fastify 5.6', oldestFastify), koaMount('Koa 2', koa2)]

/** Serves a site until the test ends, and gives a function that sends it a request. */
export async function serve(mount: Mount, site: Site) {
  const port = await listen(await mount.app(site))
  const ask = async (url: string, message: Message = {}) => {
    const response = await open(port, { url, ...message })
    return { status: response.statusCode, headers: response.headers, text: `${await buffer(response)}` }
  }
  return Object.assign(ask, { port })
}
