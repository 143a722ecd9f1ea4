import { DefinitionError, define, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { toOpenAPI } from '@reqbind/core/openapi'
import { describe, expect, it } from 'vitest'
import { acceptorOf, described, expectValid, info } from './documents.js'

describe('a document', () => {
  it('carries what is said of the API and of its routes', async () => {
    const said = { summary: 'Get one', description: 'By id.', tags: ['users'], deprecated: true }
    const responses = {
      200: {
        description: 'Found.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/User' } } },
      },
      422: { description: 'In other words.' },
    }
    const document = toOpenAPI(
      {
        getUser: { method: 'GET', path: '/users/:id', input: define({ id: t.int('path') }), ...said, responses },
        deleteUser: { method: 'delete', path: '/users/{id}' },
      },
      { ...info, description: 'All users.', servers: [{ url: '/v1' }], schemas: { User: { type: 'object' } } },
    )
    await expectValid(document)
    expect(document).toMatchObject({
      openapi: '3.1.0',
      info: { ...info, description: 'All users.' },
      servers: [{ url: '/v1' }],
      paths: { '/users/{id}': { get: { operationId: 'getUser', ...said, responses } } },
    })
    expect(document.paths['/users/{id}']?.delete).toEqual({
      operationId: 'deleteUser',
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
      responses: { 200: { description: 'Success.' } },
    })
  })

  it.each([
    ['a method that OpenAPI lacks', { method: 'PURGE', path: '/' }, /second.*PURGE/],
    ['a route that is there twice', { method: 'get', path: '/:id' }, /second.*another route/],
  ])('refuses %s', (_, second, message) => {
    const build = () => toOpenAPI({ first: { method: 'GET', path: '/{id}' }, second }, info)
    expect(build).toThrow(DefinitionError)
    expect(build).toThrow(message)
  })

  it('is checked by a validator that notices a dangling reference', async () => {
    const responses = { 200: { description: '', content: { 'a/b': { schema: { $ref: '#/components/schemas/No' } } } } }
    await expect(expectValid(toOpenAPI({ a: { method: 'GET', path: '/', responses } }, info))).rejects.toThrow()
  })
})

describe('the problem response', () => {
  const binding = define({ a: t.object({ x: t.int() }, 'body') }, { limits: { body: 20 }, exposeValues: true })

  it.each([
    [400, 'application/json', '{'],
    [413, 'application/json', ' '.repeat(21)],
    [415, 'text/plain', '{}'],
    [422, 'application/json', '{"x":"one"}'],
  ])('describes a real %i', async (status, type, body) => {
    const { document, operation } = await described(binding, 'POST')
    const request = new Request('http://localhost/', { method: 'POST', headers: { 'content-type': type }, body })
    const response = await binding.decode(request).catch((error) => error.toResponse())
    expect(response.status).toBe(status)
    const { schema } = operation.responses[status].content[response.headers.get('content-type')]
    const problem = await response.json()
    expect([problem, { ...problem, errors: [{}] }].map(acceptorOf(schema, document))).toEqual([true, false])
  })

  it('has no statuses about a body where none is read', async () => {
    const { operation } = await described(define({ a: t.int('query') }))
    expect(Object.keys(operation.responses)).toEqual(['200', '422'])
  })
})

describe("a route's path", () => {
  it.each([
    '/u/:id(\\d+)',
    '/u/:id{[0-9]+}',
    '/u{/:id}',
    '/u/:id?',
    '/u/:id?/posts',
    '/u/*rest',
    '/u/:rest*',
    '/u/{*rest}',
    '/u/(.*)',
    '/u/{id?}',
  ])("cannot hold a router's pattern: %s", (path) => {
    const api = { get: { method: 'GET', path } }
    expect(() => toOpenAPI(api, info)).toThrow(/get: the path .* has a router's pattern/)
    expect(() => createClient(api)).toThrow(DefinitionError)
  })

  it.each([
    ['users', '/users'],
    ['/{set}({id})', '/{set}({id})'],
    ['/s?q={a:1}&f=a/*', '/s'],
    ['/u/:id?v=2', '/u/{id}'],
    ['/u/{id}:cancel', '/u/{id}:cancel'],
  ])('%s is described as %s', (path, expected) => {
    expect(Object.keys(toOpenAPI({ get: { method: 'GET', path } }, info).paths)).toEqual([expected])
  })

  it("cannot differ from another's by its names alone", () => {
    const api = { get: { method: 'GET', path: '/u/{id}' }, remove: { method: 'DELETE', path: '/u/{user}' } }
    expect(() => toOpenAPI(api, info)).toThrow(/same placeholder names/)
  })
})
