import { Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { define, t } from '@reqbind/core'
import { bind } from '@reqbind/koa'
import Koa from 'koa'
import { koaBody } from 'koa-body'
import { expect, test } from 'vitest'
import { Form, lostBy, Order, Raw } from './rig/bindings.js'
import { fields, large, largeOrder, pairs, small, smallOrder, upload, uploaded } from './rig/bodies.js'
import { koaHost } from './rig/hosts.js'
import { spool } from './rig/spool.js'
import { form, json, listen, multipart, outcome, send } from './rig/wire.js'

test.each([
  ['JSON, with an exact id', Order, largeOrder, large],
  ['chunked JSON', Order, { ...largeOrder, chunked: true }, large],
  ['an empty body', Order, json(''), { value: {} }],
  ['a DELETE, which it skips', Order, { ...largeOrder, method: 'DELETE' }, large],
  ['a form', Form, form(pairs), { value: fields }],
  ['multipart, which it skips', Form, upload, uploaded],
  ['the bytes of UTF-8', Raw, smallOrder, { value: { raw: `bytes of ${smallOrder.body}` } }],
  ['bytes that it has replaced', Raw, { ...form(''), body: Buffer.of(97, 61, 0xe9) }, lostBy('@koa/bodyparser')],
])('after @koa/bodyparser: %s', async (_, binding, message, expected) => {
  expect(await outcome(koaHost, { binding, before: [bodyParser()] }, message)).toEqual(expected)
})

const typedText = {
  type: 'multipart/form-data; boundary=b',
  body: '--b\r\ncontent-type: text/plain; charset=utf-8\r\ncontent-disposition: form-data; name="note"\r\n\r\né\r\n--b--\r\n',
}
const twoFiles = await multipart(['b', 'a'].map((name) => ['docs', new File([name], name, { type: 'text/plain' })]))
const elsewhere = { fileWriteStreamHandler: () => new Writable({ write: (_chunk, _encoding, done) => done() }) }

test.each([
  ['JSON', Order, smallOrder, small],
  ['{}', Order, json('{}'), { value: { order: {} } }],
  ['a chunked {} with room in it', Order, { ...json('{      }'), chunked: true }, { value: { order: {} } }],
  ['a form', Form, form(pairs), { value: fields }],
  ['an upload', Form, upload, uploaded],
  ['multipart with no file', Form, await multipart([['note', 'é']]), { value: { note: 'é' } }],
  ['a text part that has a type', Form, typedText, { value: { note: 'é' } }],
  ['files that went elsewhere', Form, upload, lostBy('A body parser'), elsewhere],
])('after koa-body: %s', async (_, binding, message, expected, options?) => {
  const before = [koaBody({ multipart: true, formidable: { uploadDir: spool().dir, ...options } })]
  expect(await outcome(koaHost, { binding, before }, message)).toEqual(expected)
})

test('after koa-body, files alone come in the order in which it finished writing them', async () => {
  const before = [koaBody({ multipart: true, formidable: { uploadDir: spool().dir } })]
  const see = ({ input, native }) => [input, native.request.files.docs.map((file) => file.originalFilename)]
  const [input, names] = (await outcome(koaHost, { binding: Form, before, see }, twoFiles)).value
  expect(names.toSorted()).toEqual(['a', 'b'])
  expect(input).toEqual({ docs: names.map((name) => ({ name, type: 'text/plain', text: name })) })
})

test('the {} that @koa/bodyparser sets on a body that it skips is not taken for that body', async () => {
  const before = [bodyParser({ enableTypes: ['form'] }), (ctx, next) => buffer(ctx.req).then(next)]
  expect(await outcome(koaHost, { binding: Order, before }, smallOrder)).toEqual(lostBy('A body parser'))
})

test('@koa/bodyparser still gets the body after a binding', async () => {
  const route = { binding: Order, after: [bodyParser()], see: ({ input, native }) => [input, native.request.body] }
  expect(await outcome(koaHost, route, smallOrder)).toEqual({ value: [small.value, { id: 7, note: 'é' }] })
})

test('a route with no binding is untouched', async () => {
  const router = new Router().post('/bound', bind(Order)).post('/free', bodyParser(), (ctx) => {
    ctx.body = [ctx.request.body, ctx.state]
  })
  const port = await listen(new Koa().use(router.routes()).callback())
  expect((await send(port, { url: '/free', ...json('[1]') })).text).toBe('[[1],{}]')
})

test('a binding works with no router, and an uploaded file can be the response', async () => {
  const { dir, reaches } = spool()
  const Upload = define({ doc: t.file('form'), id: t.int('path') }, { limits: { memory: 0 } })
  const app = new Koa().use(bind(Upload, { uploads: { dir } })).use((ctx) => {
    ctx.body = ctx.state.input.doc
  })
  const { text } = await send(await listen(app.callback()), await multipart([['doc', new File(['hello'], 'a.txt')]]))
  expect(text).toBe('hello')
  await reaches(0)
})
