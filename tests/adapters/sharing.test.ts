import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { createBinder, define, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order, Raw } from './rig/bindings.js'
import { hugeUpload, large, largeOrder, upload, uploaded } from './rig/bodies.js'
import { expressHosts, type Host, honoHost, hosts, koaHost } from './rig/hosts.js'
import { outcome } from './rig/wire.js'

const Paging = define({ page: t.int('query') })
const Note = define({ note: t.string('form') })
const gzipped = { ...largeOrder, body: gzipSync(largeOrder.body), headers: { 'content-encoding': 'gzip' } }
const raw = { raw: `bytes of ${largeOrder.body}` }

// A Fastify route has one binding.
describe.each([
  ...expressHosts.map((host) => ({ ...host, mount: onExpress.bind })),
  { ...koaHost, mount: onKoa.bind },
  { ...honoHost, mount: onHono.validator },
])('several bindings on one $name request', ({ mount, ...host }) => {
  const both = (first, binding, message) =>
    outcome(
      host,
      { binding, before: [mount(first)], see: ({ inputOf }) => [inputOf(first), inputOf(binding)] },
      message,
    )

  test.each([
    ['a query and a body', Paging, Order, { ...largeOrder, url: '/?page=2' }, [{ page: 2 }, large.value]],
    ['one body', Order, Raw, largeOrder, [large.value, raw]],
    ['one chunked body', Order, Raw, { ...largeOrder, chunked: true }, [large.value, raw]],
    ['one gzip body', Order, Raw, gzipped, [large.value, raw]],
    ['one upload', Note, Form, upload, [{ note: 'é' }, uploaded.value]],
    ['one chunked upload', Note, Form, { ...upload, chunked: true }, [{ note: 'é' }, uploaded.value]],
    ['a body that the first does not take', Note, Order, largeOrder, [{}, large.value]],
  ])('read %s', async (_, first, second, message, value) => {
    expect(await both(first, second, message)).toEqual({ value })
  })

  test('a large upload is read once, and the second binding says so', async () => {
    expect(await both(Note, Form, hugeUpload)).toEqual(lostBy('An earlier binding'))
  })
})

describe.each(hosts)('a directive that reads the body on $name', (host) => {
  const size = { source: true, decode: async (rt) => rt.read(`${(await buffer(rt.request.body)).length}`) }
  const binding = createBinder({ directives: { size } }).define({ size: t.int('size'), raw: t.bytes('body=raw') })

  test.each([false, true])('leaves it for a later field, chunked: %s', async (chunked) => {
    expect(await outcome(host, { binding }, { ...largeOrder, chunked })).toEqual({ value: { size: 23, ...raw } })
  })
})

describe.each(hosts)('$name under a host that has read the request into rawBody', (inner) => {
  const host: Host = {
    name: inner.name,
    async app(route) {
      const listener = await inner.app(route)
      return async (req, res) => listener(Object.assign(req, { rawBody: await buffer(req) }), res)
    },
  }

  test.each([
    ['JSON', Order, largeOrder, large],
    ['chunked JSON', Order, { ...largeOrder, chunked: true }, large],
    ['gzip', Order, gzipped, large],
    ['chunked gzip', Order, { ...gzipped, chunked: true }, large],
    ['the bytes', Raw, largeOrder, { value: raw }],
    ['an upload', Form, upload, uploaded],
  ])('reads %s', async (_, binding, message, expected) => {
    expect(await outcome(host, { binding }, message)).toEqual(expected)
  })
})
