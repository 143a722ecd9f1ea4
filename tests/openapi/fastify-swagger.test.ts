import swagger from '@fastify/swagger'
import { define, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import reqbind, { inputOf } from '@reqbind/fastify'
import { withBindings } from '@reqbind/fastify/swagger'
import Fastify, { type FastifyInstance } from 'fastify'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { acceptorOf, expectValid, info } from './documents.js'

const input = define({
  id: t.int('path;min=1'),
  tags: t.array(t.string(), 'query=tag;delim'),
  notify: t.bool('header=x-notify'),
  user: t.object({ name: t.nullable(t.string(), 'required') }, 'body=json,form'),
})
const bound = { config: { input } }
const handler = async () => ({})

async function appWith(addRoutes: (app: FastifyInstance) => unknown, options = withBindings({ openapi: { info } })) {
  const app = Fastify()
  onTestFinished(() => app.close())
  await app.register(reqbind)
  await app.register(swagger, options)
  addRoutes(app)
  await app.ready()
  const document = JSON.parse(JSON.stringify(app.swagger()))
  await expectValid(document)
  return { app, document, paths: document.paths }
}

const namesIn = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}: ${each.schema.type}`)

describe('withBindings', () => {
  it('describes a bound route as toOpenAPI does', async () => {
    const { app, document, paths } = await appWith((app) => app.put('/users/:id', bound, handler))
    const direct = toOpenAPI({ put: { method: 'PUT', path: '/users/{id}', input } }, info)
    const { operationId: _, responses, ...inputs } = direct.paths['/users/{id}']?.put ?? {}
    expect(paths['/users/{id}'].put).toEqual({
      ...inputs,
      responses: { ...(responses as object), 200: { description: 'Default Response' } },
    })
    expect(document).toMatchObject({ openapi: '3.1.0', components: direct.components })
    expect(app.swagger({ yaml: true })).toContain('name: x-notify')
  })

  it("keeps what a route's own schema says", async () => {
    const said = { operationId: 'put', summary: 'Replace', tags: ['users'] }
    const schema = {
      ...said,
      params: { type: 'object', properties: { org: { type: 'number' } } },
      headers: { type: 'object', properties: { 'X-Notify': { type: 'string' } } },
      response: { 201: { $ref: 'User#' }, 422: { description: 'Own.', type: 'object' } },
    }
    const { paths } = await appWith((app) =>
      app.addSchema({ $id: 'User', type: 'object' }).put('/:org/:id', { ...bound, schema }, handler),
    )
    const { put } = paths['/{org}/{id}']
    expect(put).toMatchObject({ ...said, responses: { 201: { content: {} }, 415: {}, 422: { description: 'Own.' } } })
    expect(namesIn(put)).toEqual([
      'path org: number',
      'header X-Notify: string',
      'path id: integer',
      'query tag: array',
    ])
  })

  it('gives Ajv nothing to validate', async () => {
    const compile = vi.fn()
    const { app } = await appWith((app) =>
      app.setValidatorCompiler(compile).put('/:id', bound, async (request) => inputOf(request, input)),
    )
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    const response = await fetch(`${origin}/1?tag=a,b`, { method: 'PUT', headers: { 'x-notify': 'yes' } })
    expect(await response.json()).toEqual({ id: 1, tags: ['a', 'b'], notify: true })
    expect(compile).not.toHaveBeenCalled()
  })

  it('leaves a document with no bound routes as it was', async () => {
    const schema = { querystring: { type: 'object', properties: { q: { type: 'string' } } } }
    const addRoutes = (app: FastifyInstance) => app.get('/a/:id', handler).get('/b', { schema }, handler)
    const plain = await appWith(addRoutes, { openapi: { openapi: '3.1.0', info } })
    expect((await appWith(addRoutes)).document).toEqual(plain.document)
    expect((await appWith((app) => addRoutes(app).put('/c', bound, handler))).paths).toMatchObject(plain.paths)
  })

  it.each([
    ['/:id(^\\d+$)', '/v1/{id}', 'id'],
    ['/:id/::undo', '/v1/{id}/:undo', 'id'],
    ['/files/*', '/v1/files/{*}', '*'],
  ])('follows %s under a prefix', async (url, path, name) => {
    const config = { input: define({ value: t.int(`path=${name}`) }) }
    const { paths } = await appWith((app) =>
      app.register(async (child) => void child.get(url, { config }, handler), { prefix: '/v1' }),
    )
    expect(namesIn(paths[path].get)).toEqual([`path ${name}: integer`])
  })

  it('describes each method of a route by itself, and no hidden route', async () => {
    const config = { input: define({ q: t.string('form') }) }
    const { paths } = await appWith((app) =>
      app
        .route({ method: ['GET', 'POST'], url: '/search', config, handler })
        .get('/hidden', { config, schema: { hide: true } }, handler),
    )
    expect(Object.keys(paths)).toEqual(['/search'])
    expect(Object.keys(paths['/search'].get).sort()).toEqual(['parameters', 'responses'])
    expect(Object.keys(paths['/search'].post).sort()).toEqual(['requestBody', 'responses'])
  })

  it('describes a rare method in OpenAPI 3.2, beside paths that the app wrote itself', async () => {
    const options = withBindings({ openapi: { openapi: '3.2.0', info, paths: { '/own': { summary: undefined } } } })
    const { paths } = await appWith(
      (app) => app.addHttpMethod('MKCOL', { hasBody: true }).route({ method: 'MKCOL', url: '/:id', ...bound, handler }),
      options,
    )
    expect(Object.keys(paths)).toEqual(['/own', '/{id}'])
    expect(Object.keys(paths['/{id}'].additionalOperations.MKCOL).sort()).toEqual([
      'parameters',
      'requestBody',
      'responses',
    ])
  })

  it('adds the components of recursive schemas, each under its own name', async () => {
    const nested = (leaf: z.ZodType) => {
      const schema = z.union([leaf, z.array(z.lazy(() => schema))])
      return { config: { input: define({ body: t.schema(schema, 'body') }) } }
    }
    const { document, paths } = await appWith((app) =>
      app.post('/words', nested(z.string()), handler).post('/numbers', nested(z.number()), handler),
    )
    const accepts = (path: string) =>
      acceptorOf(paths[path].post.requestBody.content['application/json'].schema, document)
    expect([accepts('/words')([['a']]), accepts('/numbers')([['a']])]).toEqual([true, false])
  })

  it.each([
    ['adds a scheme for an Authorization header', {}, [{ authorization: [] }], ['bearer', 'authorization']],
    ["leaves the document's own security in force", { security: [{ bearer: [] }] }, undefined, ['bearer']],
  ])('%s', async (_, own, security, schemes) => {
    const config = { input: define({ token: t.string('header=authorization;required') }) }
    const components = { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } } as const
    const options = withBindings({ openapi: { info, components, ...own } })
    const { document, paths } = await appWith((app) => app.get('/', { config }, handler), options)
    expect(paths['/'].get.security).toEqual(security)
    expect(Object.keys(document.components.securitySchemes).sort()).toEqual(schemes.sort())
  })

  it("runs the app's own transforms, the last of them on the whole document", async () => {
    const options = withBindings({
      transform: ({ url }) => ({ url: `/api${url}`, schema: { tags: ['all'] } }),
      transformObject: ({ openapiObject }) => structuredClone({ ...openapiObject, info }),
    })
    const { document, paths } = await appWith((app) => app.put('/:id', bound, handler), options)
    expect(document.info).toEqual(info)
    expect(paths['/api/{id}'].put).toMatchObject({ tags: ['all'], requestBody: { content: {} } })
  })

  it.each([[{ openapi: { openapi: '3.0.3' } }], [{ swagger: { info } }]])(
    'refuses the older version of %j',
    (options) => {
      expect(() => withBindings(options)).toThrow(/cannot be described in version (3\.0\.3|2\.0).*3\.1\.0/)
    },
  )
})
