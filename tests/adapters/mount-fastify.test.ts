import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import swagger from '@fastify/swagger'
import { define, defineScheme, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import reqbind, { mount } from '@reqbind/fastify'
import { withBindings } from '@reqbind/fastify/swagger'
import fastify from 'fastify'
import { describe, expect, it, onTestFinished } from 'vitest'
import { expectValid, info } from '../openapi/documents.js'

const Pet = t.type('Pet', t.object({ name: t.string('required') }))
const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const byId = define({ id: t.int('path;required') })
const api = {
  list: {
    method: 'GET',
    path: '/pets',
    summary: 'All pets',
    security: [token('read'), []],
    output: { 200: define({ total: t.int('header=x-total;required'), pets: t.array(Pet(), 'body;required') }) },
  },
  drafts: { method: 'GET', path: '/pets?draft=true', security: [], output: { 204: null } },
  add: { method: 'POST', path: '/pets', input: define({ pet: Pet('body;required') }), output: { 201: Pet() } },
  get: { method: 'GET', path: '/pets/:id', input: byId, output: { 200: Pet(), '4XX': null } },
  feed: { method: 'POST', path: '/pets/{id}:feed', input: byId, output: { 204: null } },
  walk: { method: 'POST', path: '/pets/{id}:walk', input: byId, output: { 204: null } },
}
const handlers = Object.fromEntries(Object.keys(api).map((name) => [name, ({ pet }) => ({ status: 201, data: pet })]))
const mounting = async (app) => mount(app, api, { authenticate: { token: () => true } }, handlers)

function newApp(options?) {
  const app = fastify(options)
  onTestFinished(() => app.close())
  return app
}

async function documentOf(prefixes: string[], options = {}) {
  const app = newApp()
  await app.register(swagger, withBindings({ openapi: { info }, ...options }))
  for (const prefix of prefixes) app.register(mounting, { prefix })
  await app.ready()
  const document = JSON.parse(JSON.stringify(app.swagger()))
  await expectValid(document)
  return document
}

describe('withBindings', () => {
  it('describes mounted routes as toOpenAPI does', async () => {
    const { paths, components } = toOpenAPI(api, info)
    const document = await documentOf([''])
    expect([document.paths, document.components]).toEqual([paths, components])
    expect(document.paths['/pets'].get).toMatchObject({
      security: [{ token: ['read'] }, {}],
      responses: { 200: { headers: { 'x-total': { required: true } } }, 401: {} },
    })
  })

  it('describes a table under each of its prefixes, with names that differ', async () => {
    const { paths } = await documentOf(['/v1', '/orgs/:org'])
    const namesAt = (path: string) => [
      paths[path].post.operationId,
      ...paths[path].post.parameters.map(({ name }) => name),
    ]
    expect(namesAt('/v1/pets/{id}:feed')).toEqual(['feed', 'id'])
    expect(namesAt('/orgs/{org}/pets/{id}:feed')).toEqual(['feed_2', 'org', 'id'])
  })

  it("keeps a route's security beside the document's own", async () => {
    const securitySchemes = { gate: { type: 'apiKey', in: 'header', name: 'x-gate' } }
    const { paths, components } = await documentOf([''], {
      openapi: { info, security: [{ gate: [] }], components: { securitySchemes } },
    })
    expect([paths['/pets'].get.security, paths['/pets?draft=true'].get.security, paths['/pets'].post.security]).toEqual(
      [[{ token: ['read'] }, {}], [], undefined],
    )
    expect(Object.keys(components.securitySchemes)).toEqual(['token', 'gate'])
  })

  it('lets a transform hide a mounted route, or add to it', async () => {
    const transform = ({ url }) => ({ url, schema: { hide: url !== '/pets/:id', tags: ['pets'] } })
    const { paths } = await documentOf([''], { transform })
    expect(Object.keys(paths)).toEqual(['/pets/{id}'])
    expect(paths['/pets/{id}'].get).toMatchObject({ operationId: 'get', tags: ['pets'] })
  })
})

describe('a mounted route', () => {
  const add = { method: 'POST', url: '/pets', payload: { name: 'Rex' } }

  it('reads what @fastify/compress inflates, beside the plugin', async () => {
    const app = await newApp().register(compress).register(reqbind)
    await mounting(app)
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    expect((await app.inject({ ...add, headers, payload: gzipSync('{"name":"Rex"}') })).json()).toEqual({ name: 'Rex' })
  })

  it('keeps to bodyLimit', async () => {
    expect((await newApp({ bodyLimit: 5 }).register(mounting).inject(add)).statusCode).toBe(413)
  })

  it("runs after the app's hooks, and takes a hook with a callback in `before`", async () => {
    const ran = []
    const app = newApp()
    for (const name of ['onRequest', 'preValidation', 'preHandler', 'onSend'])
      app.addHook(name, async () => void ran.push(name))
    function hook(_request, _reply, done) {
      ran.push(this === app && 'before')
      setImmediate(done)
    }
    mount(
      app,
      { add: api.add },
      { add: { before: [hook], handle: (input) => ran.push('handle') && handlers.add(input) } },
    )
    await app.inject(add)
    expect(ran).toEqual(['onRequest', 'preValidation', 'preHandler', 'before', 'handle', 'onSend'])
  })
})
