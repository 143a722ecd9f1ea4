import { pipeline } from 'node:stream'
import { createGunzip, gzipSync } from 'node:zlib'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { define, t } from '@reqbind/core'
import reqbind from '@reqbind/fastify'
import fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order } from './rig/bindings.js'
import { fields, large, largeOrder, pairs, small, smallOrder, upload, uploaded } from './rig/bodies.js'
import type { Host } from './rig/hosts.js'
import { form, outcome } from './rig/wire.js'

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
    return app.routing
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
