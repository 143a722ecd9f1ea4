import Router from '@koa/router'
import { type Api, type BindError, define, defineScheme, type Handlers, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import * as onFastify from '@reqbind/fastify'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import express, { type Request, type Response } from 'express'
import fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import Koa from 'koa'
import { expectTypeOf, test } from 'vitest'

const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const get = {
  method: 'GET',
  path: '/pets/{id}',
  input: define({ id: t.int('path;required') }),
  output: { 200: t.object({ name: t.string('required') }), 404: null },
} as const
const open = { get } as const satisfies Api
const secured = { get: { ...get, security: [token()] } } as const satisfies Api

type User = { name: string }
type Refusal = BindError<400 | 401 | 413 | 415 | 422>
const userOf = async (text: string): Promise<User | undefined> => (text ? { name: text } : undefined)
const anywhere: Handlers<typeof secured, { token: User }> = {
  get: (_, { auth }) => ({ status: 200, data: auth.token }),
}
const missing = () => ({ status: 404 }) as const

test('Express', () => {
  const app = express()
  onExpress.mount(
    express.Router(),
    secured,
    {
      authenticate: { token: (text, { req, scopes }) => userOf(text + req.path + scopes.join()) },
      onError: (error, _req, res) => res.json(expectTypeOf(error).toEqualTypeOf<Refusal>()),
    },
    {
      get: {
        before: [express.json(), (req, _res, next) => next(req.query.fail)],
        handle(input, { auth, req, res }) {
          expectTypeOf(input).toEqualTypeOf<{ id: number }>()
          expectTypeOf(auth).toEqualTypeOf<{ token: User }>()
          expectTypeOf(req).toEqualTypeOf<Request>()
          expectTypeOf(res).toEqualTypeOf<Response>()
          return { status: 200, data: auth.token }
        },
      },
    },
  )
  onExpress.mount(app, secured, { authenticate: { token: userOf } }, anywhere)
  onExpress.mount(app, open, { get: async () => ({ status: 404 }) })
  onExpress.mount(app, open, { uploads: { dir: '.' } }, { get: missing })
  // @ts-expect-error the scheme has no function
  onExpress.mount(app, secured, { get: missing })
  // @ts-expect-error nor here
  onExpress.mount(app, secured, {}, { get: missing })
  // @ts-expect-error a handler is missing
  onExpress.mount(app, open, {})
  // @ts-expect-error the status is not declared
  onExpress.mount(app, open, { get: () => ({ status: 201, data: { name: '' } }) })
  // @ts-expect-error the app comes first
  onExpress.mount(open, open, { get: missing })
})

test('Fastify', () => {
  const app = fastify()
  onFastify.mount(
    app,
    secured,
    {
      authenticate: { token: (text, { request }) => userOf(text + request.ip) },
      onError: (error, _request, reply) => reply.send(expectTypeOf(error).toEqualTypeOf<Refusal>()),
    },
    {
      get: {
        before: [async (request) => request.log.info(''), (_request, _reply, done) => done()],
        handle(input, { auth, request, reply }) {
          expectTypeOf(input).toEqualTypeOf<{ id: number }>()
          expectTypeOf(auth).toEqualTypeOf<{ token: User }>()
          expectTypeOf(request).toEqualTypeOf<FastifyRequest>()
          expectTypeOf(reply).toEqualTypeOf<FastifyReply>()
          return { status: 200, data: auth.token }
        },
      },
    },
  )
  onFastify.mount(fastify({ http2: true }), secured, { authenticate: { token: userOf } }, anywhere)
  app.register(async (scope) => onFastify.mount(scope, open, { get: async () => ({ status: 404 }) }))
  // @ts-expect-error the scheme has no function
  onFastify.mount(app, secured, { get: missing })
  // @ts-expect-error nor here
  onFastify.mount(app, secured, {}, { get: missing })
  // @ts-expect-error a handler is missing
  onFastify.mount(app, open, {})
  // @ts-expect-error a member is missing
  onFastify.mount(app, open, { get: () => ({ status: 200, data: {} }) })
  // @ts-expect-error that is another framework
  onFastify.mount(express(), open, { get: missing })
})

test('Koa', () => {
  const router = new Router<{ tenant: number }>()
  onKoa.mount(
    router,
    secured,
    {
      authenticate: { token: (text, { ctx }) => userOf(text + ctx.state.tenant.toFixed()) },
      onError(error, ctx) {
        expectTypeOf(error).toEqualTypeOf<Refusal>()
        expectTypeOf(ctx.state.tenant).toEqualTypeOf<number>()
      },
    },
    {
      get: {
        before: [onKoa.bind(get.input), (ctx, next) => ctx.state.tenant > 0 && next()],
        handle(input, { auth, ctx }) {
          expectTypeOf(input).toEqualTypeOf<{ id: number }>()
          expectTypeOf(auth).toEqualTypeOf<{ token: User }>()
          expectTypeOf(ctx.state.tenant).toEqualTypeOf<number>()
          return { status: 200, data: auth.token }
        },
      },
    },
  )
  onKoa.mount(new Router(), secured, { authenticate: { token: userOf } }, anywhere)
  onKoa.mount(router, open, { get: async () => ({ status: 404 }) })
  const options: onKoa.MountOptions = { onError: (error, ctx) => ctx.throw(error.status) }
  onKoa.mount(router, open, options, { get: missing })
  // @ts-expect-error the scheme has no function
  onKoa.mount(router, secured, { get: missing })
  // @ts-expect-error nor here
  onKoa.mount(router, secured, {}, { get: missing })
  // @ts-expect-error a handler is missing
  onKoa.mount(router, open, {})
  // @ts-expect-error the placeholder has no field
  onKoa.mount(router, { get: { ...get, path: '/pets/{slug}' } }, { get: missing })
  // @ts-expect-error the app has no routes of its own
  onKoa.mount(new Koa(), open, { get: missing })
})

test('Hono', () => {
  const app = new Hono<{ Bindings: { SECRET: string }; Variables: { tenant: number } }>()
  onHono.mount(
    app,
    secured,
    {
      authenticate: { token: (text, { c }) => userOf(text + c.env.SECRET) },
      onError(error, c) {
        expectTypeOf(error).toEqualTypeOf<Refusal>()
        return c.text(c.env.SECRET, error.status)
      },
    },
    {
      get: {
        before: [cors(), async (c, next) => (c.var.tenant > 0 ? next() : c.text('', 403))],
        handle(input, { auth, c }) {
          expectTypeOf(input).toEqualTypeOf<{ id: number }>()
          expectTypeOf(auth).toEqualTypeOf<{ token: User }>()
          expectTypeOf(c.var.tenant).toEqualTypeOf<number>()
          return input.id ? { status: 200, data: auth.token } : c.redirect('/')
        },
      },
    },
  )
  onHono.mount(new Hono(), secured, { authenticate: { token: userOf } }, anywhere)
  const chained = app.basePath('/v1').get('/', (c) => c.text(''))
  onHono.mount(chained, open, { get: (_, { c }) => ({ status: 200, data: { name: c.env.SECRET } }) })
  const options: onHono.MountOptions = { onError: (error, c) => c.text('', error.status) }
  onHono.mount(new Hono(), open, options, { get: missing })
  // @ts-expect-error the scheme has no function
  onHono.mount(app, secured, { get: missing })
  // @ts-expect-error nor here
  onHono.mount(app, secured, {}, { get: missing })
  // @ts-expect-error a handler is missing
  onHono.mount(app, open, {})
  // @ts-expect-error a route with no security has no auth
  onHono.mount(app, open, { get: (_, { auth }) => ({ status: 200, data: auth.token }) })
})
