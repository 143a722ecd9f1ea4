import { pipeline, Readable } from 'node:stream'
import { createGunzip, gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { define, t } from '@reqbind/core'
import reqbind from '@reqbind/fastify'
import fastify from 'fastify'
import rawBody from 'fastify-raw-body'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order, Raw } from './rig/bindings.js'
import { fields, large, largeOrder, pairs, small, smallOrder, upload, uploaded } from './rig/bodies.js'
import { overHttp2 } from './rig/carriers.js'
import type { Host } from './rig/hosts.js'
import { form, json, outcome } from './rig/wire.js'

const Page = define({ page: t.int('query;default=1') })
const unscoped = (plugin) => Object.assign(plugin, { [Symbol.for('skip-override')]: true })

/** An app with these plugins, each with its options, and a route with these further options. */
const hostWith = (plugins: unknown[][], options = {}): Host => ({
  name: 'Fastify',
  async app({ binding, handle }) {
    const app = fastify().setErrorHandler((error, _request, reply) => reply.code(500).send(error.message))
    for (const [plugin, given] of plugins) await app.register(plugin, given)
    app.post('/', { ...options, config: { input: binding } }, (native) =>
      handle({ inputOf: () => native.input, native }),
    )
    await app.ready()
    return Object.assign((req, res) => app.routing(req, res), { app })
  },
})

describe.each([
  ['before', (parsers) => [...parsers, [reqbind]]],
  ['after', (parsers) => [[reqbind], ...parsers]],
])('with parsers registered %s the plugin', (_, around) => {
  describe.each([false, true, 'keyValues'])('and attachFieldsToBody: %s', (attachFieldsToBody) => {
    const host = hostWith(around([[formbody], [multipart, { attachFieldsToBody }]]))

    test.each([
      ['JSON', Order, largeOrder, large],
      ['a form', Form, form(pairs), { value: fields }],
      ['an upload', Form, upload, uploaded],
    ])('a binding reads %s itself', async (_, binding, message, expected) => {
      expect(await outcome(host, { binding }, message)).toEqual(expected)
    })
  })

  test.each([
    ['JSON', smallOrder, (request) => request.body.note, 'é'],
    ['a form', form(pairs), (request) => request.body.note, 'é'],
    ['an upload', upload, async (request) => `${await (await request.file()).toBuffer()}`, 'one'],
  ])('a binding with no body field leaves %s to them', async (_, message, read, value) => {
    const host = hostWith(around([[formbody], [multipart]]))
    expect(await outcome(host, { binding: Page, see: ({ native }) => read(native) }, message)).toEqual({ value })
  })
})

test.each([
  ['JSON', Order, smallOrder, small],
  ['JSON with a rounded id', Order, largeOrder, lostBy("Fastify's JSON parser")],
  ['a form', Form, form(pairs), { value: fields }],
  ['an upload', Form, upload, lostBy('@fastify/multipart')],
])(
  'where schema.body needs Fastify’s parser, a binding gets what it left of %s',
  async (_, binding, message, expected) => {
    const plugins = [[reqbind], [formbody], [multipart, { attachFieldsToBody: true }]]
    expect(await outcome(hostWith(plugins, { schema: { body: { type: 'object' } } }), { binding }, message)).toEqual(
      expected,
    )
  },
)

test('a body that a later plugin’s preParsing hook inflates is not inflated twice', async () => {
  const inflate = async (_request, _reply, payload) =>
    Object.assign(
      pipeline(payload, createGunzip(), () => {}),
      { receivedEncodedLength: 0 },
    )
  const inflating = async (app) =>
    void app.addHook('onRoute', (route) =>
      Object.assign(route, { preParsing: [route.preParsing ?? [], inflate].flat() }),
    )
  const host = hostWith([[reqbind], [unscoped(inflating)]])
  const message = { ...largeOrder, body: gzipSync(largeOrder.body), headers: { 'content-encoding': 'gzip' } }
  expect(await outcome(host, { binding: Order }, message)).toEqual(large)
})

test.each([
  ['a pattern', /^image\//],
  ['any type', '*'],
])('a binding with no body field leaves the body to a parser for %s', async (_, type) => {
  const parsing = async (app) => app.addContentTypeParser(type, { parseAs: 'string' }, async (_request, text) => text)
  const host = hostWith([[reqbind], [unscoped(parsing)]])
  const route = { binding: Page, see: ({ native }) => native.body }
  expect(await outcome(host, route, { type: 'image/png', body: 'png' })).toEqual({ value: 'png' })
})

const byInject = async (listener, { type, body }) => {
  const payload = Readable.from(body ? [Buffer.from(body)] : [])
  const reply = await listener.app.inject({
    method: 'POST',
    url: '/',
    headers: type && { 'content-type': type },
    payload,
  })
  return { status: reply.statusCode, type: reply.headers['content-type'], text: reply.body }
}

describe.each([
  ['HTTP/2', overHttp2],
  ['inject', byInject],
])('a body with no length, by %s,', (_, carry) => {
  const unannounced = (options, binding, message, see?) =>
    outcome({ ...hostWith([[reqbind]], options), carry }, { binding, see }, { ...message, chunked: true })
  const body = ({ native }) => native.body
  const schema = { body: { type: 'object' } }

  test.each([
    ['goes to a binding', {}, Order, largeOrder, undefined, large],
    ['goes to a binding though it has no type', {}, Raw, { body: 'a' }, undefined, { value: { raw: 'bytes of a' } }],
    ['goes to Fastify if no field reads it', {}, Page, smallOrder, body, { value: { id: 7, note: 'é' } }],
    ['goes to both if the route has a schema', { schema }, Order, smallOrder, undefined, small],
    ['is no error if it is empty', {}, Page, json(''), body, { value: undefined }],
    ['is left alone if nothing reads its type', {}, Page, { type: 'image/png', body: 'a' }, body, { value: undefined }],
  ])('%s', async (_, options, binding, message, see, expected) => {
    expect(await unannounced(options, binding, message, see)).toEqual(expected)
  })
})

describe.each([false, true])('beside fastify-raw-body, with a hook that waits: %s', (waits) => {
  const preValidation = async (request) => {
    request.rawInHook = request.rawBody
    if (waits) await new Promise((resolve) => setTimeout(resolve, 10))
  }
  const host = hostWith([[rawBody], [reqbind]], { preValidation, bodyLimit: 1000 })

  test.each([undefined, overHttp2])('the hook, the binding and the handler all get the body', async (carry) => {
    const see = ({ native }) => [native.rawInHook, native.input, native.rawBody]
    expect(await outcome({ ...host, carry }, { binding: Order, see }, { ...largeOrder, chunked: true })).toEqual({
      value: [largeOrder.body, large.value, largeOrder.body],
    })
  })

  test('an upload is read', async () => {
    const see = ({ native }) => [native.input, native.rawBody]
    expect(await outcome(host, { binding: Form, see }, upload)).toEqual({
      value: [uploaded.value, `${Buffer.from(upload.body)}`],
    })
  })

  test.each([false, true])('bodyLimit holds, chunked: %s', async (chunked) => {
    expect(await outcome(host, { binding: Order }, { ...json(' '.repeat(1001)), chunked })).toMatchObject({
      status: 413,
      issues: [{ message: expect.stringContaining('bodyLimit') }],
    })
  })
})

const notValid = (encoding: string) => ({
  status: 400,
  issues: [expect.objectContaining({ message: `The body is not valid ${encoding} data` })],
})

test.each([
  ['gzip', 'gzip', gzipSync(largeOrder.body), large],
  ['bad gzip', 'gzip', 'not gzip', notValid('gzip')],
  ['bad Brotli', 'br', 'not Brotli', notValid('br')],
])('behind @fastify/compress: %s', async (_, encoding, body, expected) => {
  const message = { ...largeOrder, body, headers: { 'content-encoding': encoding } }
  expect(await outcome(hostWith([[compress], [reqbind]]), { binding: Order }, message)).toEqual(expected)
  expect(await outcome(hostWith([[compress], [rawBody], [reqbind]]), { binding: Order }, message)).toEqual(expected)
})
