import { createBinder, define, t } from '@reqbind/core'
import { describe, expect, it } from 'vitest'
import { described, operationOf } from './documents.js'

const ints = { type: 'array', items: { type: 'integer' } }
const point = { type: 'object', properties: { x: { type: 'integer' } } }

describe('the layout of a parameter', () => {
  it.each([
    ['query=a', 'query', 'form', true],
    ['query=a;delim', 'query', 'form', false],
    ['query=a;delim=|', 'query', 'pipeDelimited', false],
    [`query=a;delim=' '`, 'query', 'spaceDelimited', false],
    ['form=a', 'query', 'form', true],
    ['header=A', 'header', 'simple', false],
    ['cookie=a;delim', 'cookie', 'form', false],
  ])('a list with %s is in the %s, as %s with explode %s', async (tag, part, style, explode) => {
    const { parameters } = await operationOf({ list: t.array(t.int(), tag) })
    expect(parameters).toEqual([{ name: 'a', in: part, style, explode, schema: ints }])
  })

  it.each([
    ['an object', t.object({ x: t.int() }, 'query'), point],
    ['a record', t.record(t.int(), 'query'), { type: 'object', additionalProperties: { type: 'integer' } }],
    ['a list of objects', t.array(t.object({ x: t.int() }), 'query'), { type: 'array', items: point }],
  ])('%s is a deepObject', async (_, a, schema) => {
    const { parameters } = await operationOf({ a })
    expect(parameters).toEqual([{ name: 'a', in: 'query', style: 'deepObject', explode: true, schema }])
  })

  it('gives a value sent as JSON text a media type in place of a style', async () => {
    const { parameters } = await operationOf({ a: t.object({ x: t.int() }, 'query;coder=json') })
    expect(parameters).toEqual([{ name: 'a', in: 'query', content: { 'application/json': { schema: point } } }])
  })

  it('describes a list as one string where OpenAPI has no style for its delimiter', async () => {
    const { parameters } = await operationOf({ a: t.array(t.int(), 'query;delim=:;default=1,2;example=3,4') })
    expect(parameters).toMatchObject([
      { example: '3:4', schema: { type: 'string', description: expect.stringContaining('`:`'), default: '1:2' } },
    ])
  })

  it('requires every placeholder of the path, bound or not, and leaves out path keys that it lacks', async () => {
    const { parameters } = await operationOf({ id: t.int('path'), other: t.int('path') }, 'GET', '/{org}/users/{id}')
    expect(parameters).toMatchObject([
      { name: 'org', in: 'path', required: true, schema: { type: 'string' } },
      { name: 'id', in: 'path', required: true, style: 'simple', schema: { type: 'integer' } },
    ])
  })
})

describe('which parameters there are', () => {
  it.each([
    ['required', { a: t.int('query;required') }, ['query a!']],
    ['nonzero', { a: t.int('query;nonzero') }, ['query a!']],
    ['a default that meets required', { a: t.int('query;default=1;required') }, ['query a']],
    ['a name on the wire', { a: t.int('query;name=b') }, ['query b']],
    ['a hidden field', { a: t.int('name=-'), b: t.int('query') }, ['query b']],
    ['a group', { g: t.group({ a: t.int('query;required'), b: t.int('cookie') }) }, ['query a!', 'cookie b']],
    ['several keys and sources', { a: t.int('header=x-a;query=a,b;required') }, ['header x-a', 'query a', 'query b']],
    ['two fields with one key', { a: t.int('query=k'), b: t.string('query=k') }, ['query k']],
    ['an optional parent', { o: t.object({ a: t.int('header;required') }, 'query') }, ['query o', 'header a']],
  ])('%s', async (_, fields, expected) => {
    const { parameters } = await operationOf(fields)
    expect(parameters.map((each) => `${each.in} ${each.name}${each.required ? '!' : ''}`)).toEqual(expected)
  })

  it('names the other keys and sources of a field', async () => {
    const { parameters } = await operationOf({
      size: t.int('query=per_page,page_size;description=Rows in a page.'),
      token: t.string('header=x-token;query=token;required'),
    })
    expect(parameters.map(({ description }) => description)).toEqual([
      'Rows in a page.\n\nMay also be sent as `page_size` (query).',
      'Rows in a page.\n\nMay also be sent as `per_page` (query).',
      'Required, unless sent as `token` (query).',
      'Required, unless sent as `x-token` (header).',
    ])
  })

  it('takes the source and the delimiter from the options', async () => {
    const { operation } = await described(define({ a: t.array(t.int()) }, { from: 'query', delim: true }))
    expect(operation.parameters).toEqual([{ name: 'a', in: 'query', style: 'form', explode: false, schema: ints }])
  })

  it('leaves out a custom source, of which it knows nothing', async () => {
    const binder = createBinder({ directives: { session: { source: true, decode: (rt) => rt.read('1') } } })
    const { operation } = await described(binder.define({ user: t.int('session;required'), a: t.int('query') }))
    expect(operation.parameters).toMatchObject([{ name: 'a' }])
  })

  it.each([
    ['header=Authorization;required', [{ authorization: [] }]],
    ['header=Authorization', [{ authorization: [] }, {}]],
  ] as const)('makes %s a security scheme, since tools ignore such a parameter', async (tag, security) => {
    const { document, operation } = await described(define({ token: t.string(tag) }))
    expect(operation.security).toEqual(security)
    expect(document.components.securitySchemes).toEqual({
      authorization: { type: 'apiKey', in: 'header', name: 'Authorization' },
    })
  })
})

it('a key that two fields read is required if either is', async () => {
  const { parameters } = await operationOf({ a: t.string('query=k'), b: t.int('query=k;required') })
  expect(parameters).toMatchObject([{ name: 'k', required: true, schema: { type: 'integer' } }])
})
