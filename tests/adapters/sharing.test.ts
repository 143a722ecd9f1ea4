import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { bodyParser } from '@koa/bodyparser'
import { createBinder, define, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import express from 'express'
import express4 from 'express4'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order, Raw } from './rig/bindings.js'
import { hugeUpload, large, largeOrder, small, smallOrder, upload, uploaded } from './rig/bodies.js'
import { everyHost, type Host, hosts } from './rig/hosts.js'
import { json, outcome } from './rig/wire.js'

const Paging = define({ page: t.int('query') })
const Note = define({ note: t.string('form') })
const gzipped = { ...largeOrder, body: gzipSync(largeOrder.body), headers: { 'content-encoding': 'gzip' } }
const brotli = { ...largeOrder, body: brotliCompressSync(largeOrder.body), headers: { 'content-encoding': 'br' } }
const raw = { raw: `bytes of ${largeOrder.body}` }

// A Fastify route has one binding.
const mounts = { Express: onExpress.bind, Koa: onKoa.bind, Hono: onHono.validator }
const mountOf = ({ name }: Host) => mounts[name.split(' ')[0]]

describe.each(everyHost.filter(mountOf))('several bindings on one request to $name', (host) => {
  const mount = mountOf(host)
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

const parsers = [
  ['Express 4', express4.json(), (req) => req.body],
  ['Express 5', express.json(), (req) => req.body],
  ['Koa', bodyParser(), (ctx) => ctx.request.body],
]

describe.each(
  parsers.flatMap(([name, parser, bodyOf]) =>
    everyHost.filter((host) => host.name.startsWith(name)).map((host) => ({ ...host, parser, bodyOf })),
  ),
)('a parser on $name', ({ parser, bodyOf, ...host }) => {
  const long = { id: 7, note: 'x'.repeat(90_000) }

  test.each([
    ['a body', smallOrder, { id: 7, note: 'é' }],
    ['a body of unknown length', { ...smallOrder, chunked: true }, { id: 7, note: 'é' }],
    ['a body of many chunks', json(JSON.stringify(long)), long],
    ['a gzip body', gzipped, { id: 2 ** 53 }],
  ])('still gets %s after a binding', async (_, message, value) => {
    const route = { binding: Order, after: [parser], see: ({ native }) => bodyOf(native) }
    expect(await outcome(host, route, message)).toEqual({ value })
  })

  test.runIf(host.name.startsWith('Express'))(
    'still gets the body after a binding that a callback started',
    async () => {
      const before = [(_req, _res, next) => setImmediate(next)]
      const route = { binding: Order, before, after: [parser], see: ({ native }) => bodyOf(native) }
      expect(await outcome(host, route, smallOrder)).toEqual({ value: { id: 7, note: 'é' } })
    },
  )

  test('leaves its result to a binding, which holds it to limits.body', async () => {
    const Tiny = define({ order: t.unknown('body') }, { limits: { body: 10 } })
    expect(await outcome(host, { binding: Order, before: [parser] }, smallOrder)).toEqual(small)
    // A Lambda host counts the bytes itself.
    const chunked = host.name.includes('serverless')
    expect(await outcome(host, { binding: Tiny, before: [parser] }, { ...smallOrder, chunked })).toMatchObject({
      status: 413,
    })
  })
})

describe.each(everyHost)('a directive that reads the body on $name', (host) => {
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
    ['chunked Brotli', Order, { ...brotli, chunked: true }, large],
    ['the bytes', Raw, largeOrder, { value: raw }],
    ['an upload', Form, upload, uploaded],
  ])('reads %s', async (_, binding, message, expected) => {
    expect(await outcome(host, { binding }, message)).toEqual(expected)
  })
})
