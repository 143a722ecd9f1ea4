import { once } from 'node:events'
import { define, t } from '@reqbind/core'
import reqbind, { inputOf } from '@reqbind/fastify'
import fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { Form, Order } from './rig/bindings.js'
import { hugeUpload, smallOrder } from './rig/bodies.js'
import { gate, spool } from './rig/spool.js'
import { begin, form, json, listen, send } from './rig/wire.js'

const Page = define({ page: t.int('query') })
const paged = { config: { input: Page } }
const ok = async () => 'ok'

async function served(setUp, options?) {
  const app = fastify({ bodyLimit: 100 })
  await app.register(reqbind, options)
  await setUp(app)
  await app.ready()
  return listen(app.routing)
}

test.each([
  ['JSON', json('[1]')],
  ['text', { type: 'text/plain', body: 'a' }],
  ['a form', form('a=1')],
  ['no type', { body: 'a' }],
  ['empty JSON', json('')],
  ['bad JSON', json('{')],
  ['JSON past bodyLimit', json(`"${'x'.repeat(200)}"`)],
])('a route with no binding answers %s as it does without the plugin', async (_, message) => {
  const echo = async (request) => [request.body]
  const bare = await fastify({ bodyLimit: 100 }).post('/', echo)
  await bare.ready()
  const port = await served((app) => app.post('/bound', { config: { input: Form } }, ok).post('/', echo))
  expect(await send(port, message)).toEqual(await send(await listen(bare.routing), message))
})

describe.each([false, true])('bodyLimit, chunked: %s', (chunked) => {
  const note = (size: number) => json(`{"note":"${'x'.repeat(size - 11)}"}`)

  test.each([
    ['a body of the limit', { input: Order }, undefined, note(100), 200],
    ['JSON past it', { input: Order }, undefined, note(101), 413],
    ['a form past it', { input: Form }, undefined, form(`note=${'x'.repeat(100)}`), 413],
    ['a body within the route’s own', { input: Order }, 200, note(200), 200],
    ['a body past the route’s own', { input: Order }, 50, note(51), 413],
    ['multipart past it', { input: Form }, undefined, hugeUpload, 200],
    ['a file past it', { input: define({ file: t.file('body;required') }) }, undefined, note(500), 200],
  ])('%s', async (_, config, bodyLimit, message, status) => {
    const port = await served((app) => app.post('/', { config, bodyLimit }, ok))
    const text = status === 200 ? 'ok' : expect.stringContaining(`at most ${bodyLimit ?? 100} bytes (bodyLimit)`)
    expect(await send(port, { ...message, chunked })).toMatchObject({ status, text })
  })
})

test('the plugin serves its own scope only, and the innermost one’s onError wins', async () => {
  const app = fastify().get('/outside', paged, async (request) => inputOf(request, Page))
  await app.register(async (outer) => {
    await outer.register(reqbind, { onError: () => 'outer' })
    await outer.register(async (inner) => {
      await inner.register(reqbind, { onError: async () => 'inner' })
      inner.get('/inner', paged, ok)
    })
    outer.get('/outer', paged, ok)
  })
  expect(await app.inject('/outer?page=x')).toMatchObject({ statusCode: 422, body: 'outer' })
  expect(await app.inject('/inner?page=x')).toMatchObject({ statusCode: 422, body: 'inner' })
  expect((await app.inject('/outside')).json().message).toContain('add it after `await app.register(reqbind)`')
})

test.each(['/v1', '/v1/'])('the root of a prefix is bound at %s', async (url) => {
  const routes = async (scope) => void scope.get('/', paged, ok)
  const port = await served((app) => app.register(routes, { prefix: '/v1' }))
  expect(await send(port, { url: `${url}?page=x` })).toMatchObject({ status: 422 })
})

test('a GET route’s own HEAD is bound, and a response schema does not reshape the problem', async () => {
  const schema = { response: { '4xx': { type: 'object', properties: {} } } }
  const port = await served((app) => app.get('/', { ...paged, schema }, ok))
  expect(await send(port, { method: 'HEAD', url: '/?page=x' })).toMatchObject({ status: 422 })
  expect(JSON.parse((await send(port, { url: '/?page=x' })).text).errors).toHaveLength(1)
})

test('a wildcard is the parameter *', async () => {
  const config = { input: define({ rest: t.string('path=*') }) }
  const port = await served((app) => app.get('/files/*', { config }, async (request) => request.input))
  expect((await send(port, { url: '/files/a/b%20c' })).text).toBe('{"rest":"a/b c"}')
})

test.each(['POST', 'QUERY'])('every hook of a %s sees the real request, and preHandler the input', async (method) => {
  const seen: unknown[] = []
  const port = await served((app) => {
    if (!app.supportedMethods.includes(method)) app.addHttpMethod(method, { hasBody: true })
    for (const hook of ['preParsing', 'preValidation', 'preHandler'])
      app.addHook(
        hook,
        async (request) => void seen.push([request.method, request.headers['content-type'], !!request.input]),
      )
    app.route({ method, url: '/', config: { input: Order }, handler: ok })
  })
  expect(await send(port, { ...smallOrder, method })).toMatchObject({ status: 200 })
  expect(seen).toEqual([false, false, true].map((hasInput) => [method, 'application/json', hasInput]))
})

test('under inject, a handler that has answered keeps its files until it returns', async () => {
  const { dir, names, reaches } = spool()
  const [answered, size] = [gate(), gate<number>()]
  const app = await fastify().register(reqbind, { uploads: { dir } })
  app.post('/', { config: { input: Form } }, async (request, reply) => {
    reply.code(202).send()
    await answered.opened
    size.open((await inputOf(request, Form).docs[0].arrayBuffer()).byteLength)
  })
  await app.inject({
    method: 'POST',
    url: '/',
    headers: { 'content-type': hugeUpload.type },
    body: Buffer.from(hugeUpload.body),
  })
  await new Promise((resolve) => setTimeout(resolve, 250))
  expect(names()).toHaveLength(1)
  answered.open()
  expect(await size.opened).toBe(2_000_000)
  await reaches(0)
})

test('a binding reads the query where Fastify’s own query parser is turned off', async () => {
  const app = await fastify({ routerOptions: { querystringParser: () => ({}) } }).register(reqbind)
  app.get('/', paged, async (request) => [request.input, request.query])
  expect((await app.inject('/?page=2')).json()).toEqual([{ page: 2 }, {}])
})

test('a handler that cannot send its reply gives a 500, also when the body came late', async () => {
  const input = define({ name: t.string('json') })
  const waiting = gate<void>()
  const preValidation = async () => waiting.open()
  const port = await served((app) =>
    app.post('/', { config: { input }, preValidation }, (request, reply) => {
      reply.header('x-name', request.input.name)
      return 'ok'
    }),
  )
  const body = '{"name":"a\\u0001b"}'
  const socket = await begin(port, { 'content-type': 'application/json', 'content-length': body.length })
  await waiting.opened
  socket.write(body)
  expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 500/)
})
