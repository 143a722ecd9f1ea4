import { once } from 'node:events'
import { getRequestListener } from '@hono/node-server'
import { define, t } from '@reqbind/core'
import { validator } from '@reqbind/hono'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cloneRawRequest } from 'hono/request'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order, Raw } from './rig/bindings.js'
import { fields, hugeUpload, large, largeOrder, pairs, smallOrder, upload, uploaded } from './rig/bodies.js'
import { bundle } from './rig/bundle.js'
import { honoHost } from './rig/hosts.js'
import { spool } from './rig/spool.js'
import { begin, form, json, listen, multipart, outcome, send } from './rig/wire.js'

const Page = define({ page: t.int('query;default=1') })
const Token = define({ token: t.string('header') })
const calling = (call) => (c, next) => call(c.req, c).then(next)

describe.each([false, true])('chunked: %s', (chunked) => {
  test.each([
    ['json()', (req) => req.json(), Order, largeOrder, large],
    ['text()', (req) => req.text(), Order, largeOrder, large],
    ['text(), of a form', (req) => req.text(), Form, form(pairs), { value: fields }],
    ['text(), of an empty body', (req) => req.text(), Order, json(''), { value: {} }],
    ['text(), of bytes', (req) => req.text(), Raw, { body: Buffer.of(0xe9) }, lostBy('c.req.text()')],
    ['arrayBuffer()', (req) => req.arrayBuffer(), Order, largeOrder, large],
    ['blob()', (req) => req.blob(), Order, largeOrder, large],
    ['parseBody(), of a form', (req) => req.parseBody(), Form, form(pairs), { value: fields }],
    ['parseBody(), of an upload', (req) => req.parseBody(), Form, upload, uploaded],
    ['parseBody(), which skips JSON', (req) => req.parseBody(), Order, largeOrder, large],
    ['formData()', (req) => req.formData(), Form, upload, uploaded],
    ['formData(), for the bytes', (req) => req.formData(), Raw, upload, lostBy('c.req.formData()')],
    ['raw.json()', (req) => req.raw.json(), Order, largeOrder, lostBy('c.req.raw')],
    ['raw.clone().json()', (req) => req.raw.clone().json(), Order, largeOrder, large],
  ])('a binding after c.req.%s', async (_, call, binding, message, expected) => {
    expect(await outcome(honoHost, { binding, before: [calling(call)] }, { ...message, chunked })).toEqual(expected)
  })

  test.each([
    ['json()', (req) => req.json(), Order, smallOrder, { value: { id: 7, note: 'é' } }],
    ['text()', (req) => req.text(), Order, smallOrder, { value: smallOrder.body }],
    ['parseBody(), of a form', async (req) => (await req.parseBody()).note, Form, form(pairs), { value: 'é' }],
    ['parseBody(), of an upload', async (req) => (await req.parseBody()).docs.text(), Form, upload, { value: 'one' }],
    ['parseBody(), of a large upload', (req) => req.parseBody(), Form, hugeUpload, lostBy('c.req.parseBody()')],
  ])('c.req.%s after a binding', async (_, call, binding, message, expected) => {
    const see = ({ native }) => call(native.req)
    expect(await outcome(honoHost, { binding, see }, { ...message, chunked })).toEqual(expected)
  })

  const long = json(JSON.stringify({ note: 'x'.repeat(1_200_000) }))
  const cloned = async (req) => (await (await cloneRawRequest(req)).text()).length

  test.each([
    ['cloneRawRequest has a small body', cloned, Order, smallOrder, { value: smallOrder.body.length }],
    ['cloneRawRequest has a large body', cloned, Order, long, { value: long.body.length }],
    ['cloneRawRequest says why it has no large upload', cloned, Form, hugeUpload, lostBy('reqbind streamed')],
    ['raw.clone() fails, and is not empty', (req) => req.raw.clone().text(), Order, long, lostBy('unusable')],
  ])('after a binding, %s', async (_, call, binding, message, expected) => {
    const see = ({ native }) => call(native.req)
    expect(await outcome(honoHost, { binding, see }, { ...message, chunked })).toEqual(expected)
  })

  test('a binding after the bodyLimit middleware', async () => {
    const route = { binding: Form, before: [bodyLimit({ maxSize: 5_000_000 })], see: ({ input }) => input.docs[0].size }
    expect(await outcome(honoHost, route, { ...hugeUpload, chunked })).toEqual({ value: 2_000_000 })
  })
})

describe.each([
  ['at once', []],
  ['after a wait', [calling(() => new Promise((resolve) => setImmediate(resolve)))]],
])('a binding that runs behind bodyLimit %s', (_, between) => {
  const before = [bodyLimit({ maxSize: 50_000_000 }), ...between]

  test('leaves no copy of an upload in the Web stream', async () => {
    const see = async ({ input, native }) => [input.docs[0].size, (await native.req.raw.body.getReader().read()).done]
    expect(await outcome(honoHost, { binding: Form, before, see }, hugeUpload)).toEqual({ value: [2_000_000, true] })
  })

  test('refuses a client that reads only once it has written', async () => {
    const binding = define({ note: t.string('form') }, { limits: { body: 1000 } })
    const start = '--b\r\ncontent-disposition: form-data; name="note"\r\n\r\n'
    const body = Buffer.concat([Buffer.from(start), Buffer.alloc(12_000_000, 'x')])
    const port = await listen(await honoHost.app({ binding, before, handle: () => '' }))
    const socket = await begin(port, {
      'content-type': 'multipart/form-data; boundary=b',
      'content-length': body.length,
    })
    expect(await new Promise((resolve) => socket.write(body, resolve))).toBeFalsy()
    expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 413/)
  })
})

test('a request that a middleware has replaced is read in place of Node’s', async () => {
  const replace = calling(async (req) => {
    req.raw = new Request(req.url, {
      method: 'POST',
      headers: { 'content-type': largeOrder.type },
      body: largeOrder.body,
    })
  })
  expect(await outcome(honoHost, { binding: Order, before: [replace] }, smallOrder)).toEqual(large)
})

test('each target gets its own value, and c.var.input holds them all, as its type says', async () => {
  const app = new Hono().get('/', validator('query', Page), validator('header', Token), (c) =>
    c.json([c.req.valid('query'), c.req.valid('header'), c.var.input]),
  )
  const response = await app.request('/?page=2', { headers: { token: 'a' } })
  expect(await response.json()).toEqual([{ page: 2 }, { token: 'a' }, { page: 2, token: 'a' }])
})

test.each([
  ['gives no answer', () => {}, 422],
  ['sets c.res', (_error, c) => void Object.assign(c, { res: c.text('', 418) }), 418],
  ['goes on to the handler', (_error, _c, next) => next(), 200],
])('an onError that %s', async (_, onError, status) => {
  const app = new Hono().get('/', validator('query', Page, { onError }), (c) => c.text('handled'))
  expect((await app.request('/?page=x')).status).toBe(status)
})

test('the problem response keeps the headers that a middleware has set', async () => {
  const app = new Hono().get(
    '/',
    calling(async (_req, c) => c.header('x-trace', '7')),
    validator(Page),
  )
  expect((await app.request('/?page=x')).headers.get('x-trace')).toBe('7')
})

test('a route with no binding is untouched', async () => {
  const app = new Hono()
    .post('/bound', validator(Order))
    .post('/free', async (c) => c.json([await c.req.raw.json(), c.var]))
  const port = await listen(getRequestListener(app.fetch))
  expect((await send(port, { url: '/free', ...json('[1]') })).text).toBe('[[1],{}]')
})

test.each([
  ['read', async (response) => expect(await response.text()).toBe('hello')],
  ['cancelled', (response) => response.body.cancel()],
])('with no server, a temporary file lasts until the response is %s', async (_, end) => {
  const { dir, names, reaches } = spool()
  const Upload = define({ doc: t.file('form;required') }, { limits: { memory: 0 } })
  const app = new Hono().post('/', validator(Upload, { uploads: { dir } }), (c) => c.body(c.var.input.doc.stream()))
  const { type, body } = await multipart([['doc', new File(['hello'], 'a.txt')]])
  const response = await app.request('/', { method: 'POST', headers: { 'content-type': type }, body })
  expect(names()).toHaveLength(1)
  await end(response)
  await reaches(0)
})

test('the adapter bundles for a runtime that has no Node modules', async () => {
  const code = await bundle(`export * from '@reqbind/hono'`, { platform: 'neutral', minify: true })
  expect(code).toContain('addValidatedData')
  expect(code).not.toMatch(/["'`]node:|\bimport\b|\brequire\(/)
})

test("an app's own text under the name input is replaced, not spread", async () => {
  const own = calling(async (_, c) => c.set('input', 'mine'))
  const app = new Hono().get('/', own, validator(Page), (c) => c.json(c.var.input))
  expect(await (await app.request('/')).json()).toEqual({ page: 1 })
})
