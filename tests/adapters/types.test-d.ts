import Router from '@koa/router'
import { type BindError, define, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import reqbind, * as onFastify from '@reqbind/fastify'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import express from 'express'
import fastify from 'fastify'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'

const Page = define({ page: t.int('query;default=1'), q: t.string('query') })
type Page = { page: number; q?: string }
const Token = define({ token: t.string('header;required') })

test('Express', () => {
  const bound = onExpress.bind(Page, { onError: (error, _req, res) => res.status(error.status).json(error) })
  express().get('/users/:id', bound, (req, res) => {
    expectTypeOf(onExpress.inputOf(req, Page)).toEqualTypeOf<Page>()
    expectTypeOf(req.params.id).toEqualTypeOf<string>()
    // @ts-expect-error the value is kept on the request
    res.json(onExpress.inputOf(res, Page))
  })
  // @ts-expect-error fields are not a binding
  onExpress.bind({ page: t.int('query') })
})

test('Koa', () => {
  const bound = onKoa.bind(Page, { onError: (error, ctx) => ctx.throw(error.status) })
  new Router<{ user: string }>().get('/users/:id', bound, (ctx) => {
    expectTypeOf(onKoa.inputOf(ctx, Page)).toEqualTypeOf<Page>()
    expectTypeOf(ctx.state.user).toEqualTypeOf<string>()
    // @ts-expect-error the value is kept on the context
    onKoa.inputOf(ctx.request, Page)
  })
})

test('Fastify', async () => {
  const app = fastify()
  await app.register(reqbind, {
    onError(error, _request, reply) {
      expectTypeOf(error).toEqualTypeOf<BindError>()
      return reply.code(400).send(error.issues)
    },
  })
  app.get('/', { config: { input: Page } }, async (request) => {
    expectTypeOf(onFastify.inputOf(request, Page)).toEqualTypeOf<Page>()
    expectTypeOf(request.input).toBeUnknown()
  })
  const overHttp2 = fastify({ http2: true })
  await overHttp2.register(reqbind)
  overHttp2.get('/', { config: { input: Page } }, async (request) => onFastify.inputOf(request, Page))
  // @ts-expect-error fields are not a binding
  app.get('/', { config: { input: { page: t.int('query') } } }, async () => '')
})

test('Hono', () => {
  new Hono<{ Variables: { user: string } }>()
    .get('/users/:id', onHono.validator(Page), (c) => {
      expectTypeOf(c.var.input).toEqualTypeOf<Page>()
      expectTypeOf(onHono.inputOf(c, Page)).toEqualTypeOf<Page>()
      expectTypeOf(c.var.user).toEqualTypeOf<string>()
      expectTypeOf(c.req.param('id')).toEqualTypeOf<string>()
      // @ts-expect-error no target was named
      return c.json(c.req.valid('query'))
    })
    .get('/', onHono.validator('query', Page), onHono.validator('header', Token), (c) => {
      expectTypeOf(c.req.valid('query')).toEqualTypeOf<Page>()
      expectTypeOf(c.req.valid('header')).toEqualTypeOf<{ token: string }>()
      expectTypeOf(c.var.input).toExtend<Page & { token: string }>()
      // @ts-expect-error no binding fills this target
      return c.json(c.req.valid('json'))
    })
  // @ts-expect-error there is no such target
  onHono.validator('search', Page)
})

test('Hono’s client may send any part of a request, and must send the path’s', () => {
  const app = new Hono()
    .post('/users/:id', onHono.validator(Page), (c) => c.json(c.var.input))
    .put('/users/:id', onHono.validator('query', Page), (c) => c.json(c.req.valid('query')))
    .get('/', onHono.validator(Page), (c) => c.json(c.var.input))
  const client = hc<typeof app>('http://localhost')
  const user = client.users[':id']
  user.$post({ param: { id: '7' }, query: { page: '2' }, header: { token: 'a' }, json: { text: 'Hello' } })
  user.$put({ param: { id: '7' }, query: { page: '2' }, form: { text: 'Hello' } })
  client.index.$get()
  // @ts-expect-error the path needs its id
  user.$post({ json: {} })
})
