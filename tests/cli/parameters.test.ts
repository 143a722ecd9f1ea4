import { describe, expect, it } from 'vitest'
import { generate, integer, json, object, routeOf, string } from './documents.ts'

const list = { type: 'array', items: integer }
const pair = object({ a: integer })
const one = (parameter: object) => routeOf({ parameters: [{ name: 'p', in: 'query', ...parameter }] })

describe('a parameter', () => {
  it.each([
    [{ schema: integer, required: true, deprecated: true }, "t.int('query;required;deprecated')"],
    [{ schema: { ...integer, default: 5, minimum: 1 } }, "t.int('query;default=5;min=1')"],
    [{ schema: { ...integer, default: 0, minimum: 1 } }, "t.int('query;min=1')"],
    [{ schema: { ...integer, default: '5' } }, "t.int('query')"],
    [{ schema: { ...integer, format: 'int8', default: 200 } }, "t.int8('query')"],
    [{ schema: { ...list, default: [1, 2] } }, "t.array(t.int(), 'query;default=1,2')"],
    [{ schema: { enum: ['a', ''] } }, "t.union([t.enum(['a']), t.literal('')], 'query')"],
    [{ schema: list, explode: false }, "t.array(t.int(), 'query;delim')"],
    [{ schema: list, style: 'pipeDelimited' }, "t.array(t.int(), 'query;delim=|')"],
    [{ schema: list, style: 'spaceDelimited' }, `t.array(t.int(), "query;delim=' '")`],
    [{ schema: list, style: 'deepObject' }, "t.array(t.int(), 'query=p[]')"],
    [{ schema: pair }, "t.object({ a: t.int() }, 'query;inline')"],
    [{ schema: pair, style: 'deepObject' }, "t.object({ a: t.int() }, 'query')"],
    [{ schema: { type: 'object' }, style: 'deepObject' }, "t.record(t.unknown('nested'), 'query')"],
    [json(pair), "t.object({ a: t.int() }, 'query;coder=json')"],
    [{ in: 'header', schema: list }, "t.array(t.int(), 'header')"],
    [{ in: 'cookie', schema: list }, "t.array(t.int(), 'cookie')"],
    [{ schema: { type: ['object', 'null'], additionalProperties: string } }, "t.record(t.string(), 'query;inline')"],
    [{ in: 'cookie', schema: list, explode: false }, "t.array(t.int(), 'cookie;delim')"],
  ])('%j is %s', (parameter, type) => {
    expect(one(parameter)).toMatchObject({ input: `p: ${type}`, inexact: [] })
  })

  it.each([
    [{ schema: pair, explode: false }, "p: t.string('query')"],
    [{ in: 'header', schema: pair }, "p: t.string('header')"],
    [{ schema: { type: 'array', items: pair } }, "p: t.array(t.object({ a: t.int() }), 'query')"],
    [{ in: 'header', name: 'a b', schema: string }, undefined],
    [{ in: 'path', schema: string }, undefined],
  ])('%j is listed', (parameter, input) => {
    expect(one(parameter)).toMatchObject({ input, inexact: [expect.stringContaining('/post/parameters/0: ')] })
  })

  it('is ignored where OpenAPI says so', () => {
    expect(one({ in: 'header', name: 'Authorization', schema: string })).toMatchObject({
      input: undefined,
      inexact: [],
    })
  })

  it('gets another key if its name is taken', () => {
    const parameters = ['query id', 'path id', 'query body'].map((each) => {
      const [source, name] = each.split(' ')
      return { name, in: source, schema: string }
    })
    expect(routeOf({ parameters, requestBody: json(string) }, '/{id}').input).toBe(
      "id: t.string('path;required'), idQuery: t.string('query=id'), bodyQuery: t.string('query=body'), body: t.string('body;notnull')",
    )
  })

  it('may be shared, stand on the path, and be replaced there', () => {
    const [a, b] = ['a', 'b'].map((name) => ({ name, in: 'query', schema: string }))
    const item = {
      parameters: [{ $ref: '#/components/parameters/a' }, b],
      get: { parameters: [{ ...b, schema: integer }] },
    }
    const { code } = generate({ paths: { '/': item }, components: { parameters: { a } } })
    expect(code).toContain("define({ a: t.string('query'), b: t.int('query') })")
  })
})

describe('a path', () => {
  it.each([
    ['/a/{p}', 'p', 'label', '/a/.{p}', "p: t.int('path;required')"],
    ['/a/{p}', 'p', 'matrix', '/a/;p={p}', "p: t.int('path;required')"],
    ['/a/{p*}:go', 'p*', 'simple', '/a/{p_}:go', "'p*': t.int('path=p_;required')"],
  ])('%s with %s in the style %s is %s', (given, name, style, path, input) => {
    const route = routeOf({ parameters: [{ name, in: 'path', style, schema: integer }] }, given)
    expect(route).toMatchObject({ input, code: expect.stringContaining(`path: '${path}'`), inexact: [] })
  })

  it.each([
    ['/a/{id}', "id: t.string('path=id;required')"],
    ['/a/:id/*', "path: '/a/%3Aid/%2A'"],
  ])('%s is listed', (path, code) => {
    expect(routeOf({}, path)).toMatchObject({
      code: expect.stringContaining(code),
      count: '0 of 1 operations are exact',
    })
  })

  it('takes the placeholders of an earlier one that differs only in them', () => {
    const by = (name: string) => ({ parameters: [{ name, in: 'path', schema: string }] })
    const { code } = generate({ paths: { '/{a}': { get: by('a') }, '/{b}': { put: by('b') } } })
    expect(code).toContain("method: 'PUT', path: '/{a}', input: define({ b: t.string('path=a;required') })")
  })

  it.each([
    ['/a', '/a?beta=1', '/a?beta=1', 2],
    ['/a', '/a#more', '/a#more', 1],
    ['/a?b=1#c', '/a?b=1#d', '/a?b=1#d', 1],
    ['/a', 'a', '/a#second', 1],
  ])('after %s, %s is %s, and %i can be served', (first, second, path, exact) => {
    const { code, count } = generate({ paths: { [first]: { get: {} }, [second]: { get: { operationId: 'second' } } } })
    expect(code).toContain(`second: { method: 'GET', path: '${path}' }`)
    expect(count).toBe(`${exact} of 2 operations are exact`)
  })
})
