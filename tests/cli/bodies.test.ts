import { describe, expect, it } from 'vitest'
import { generate, integer, json, object, routeOf, string } from './documents.ts'

const [form, multipart] = ['application/x-www-form-urlencoded', 'multipart/form-data']
const [pair, pairType] = [object({ a: integer }), 't.object({ a: t.int() }']
const binary = { ...string, format: 'binary' }
const content = (schemas: object, encoding?: object) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema, encoding }])),
})

describe('the body of a request', () => {
  it.each([
    [{ ...json(pair), required: true }, `${pairType}, 'body;required;notnull')`],
    [content({ 'application/json; charset=utf-8': pair }), `${pairType}, 'body;notnull')`],
    [content({ '*/*': pair }), `${pairType}, 'body;notnull')`],
    [content({ 'application/x+json': pair }), `${pairType}, 'body;notnull;accept=application/x+json')`],
    [content({ [form]: pair, 'application/json': pair }), `${pairType}, 'body=json,form;notnull')`],
    [content({ [form]: object({ o: pair }) }), `t.object({ o: ${pairType}, 'coder=json') }, 'body=form')`],
    [
      content(
        { [form]: object({ o: pair, l: { type: 'array' } }) },
        { o: { style: 'deepObject' }, l: { explode: false } },
      ),
      `t.object({ o: ${pairType}), l: t.array(t.unknown('nested'), 'delim') }, 'body=form')`,
    ],
    [
      content({ [multipart]: object({ f: binary, o: pair }) }, { f: { contentType: 'image/png, image/gif' } }),
      `t.object({ f: t.file('accept=image/png,image/gif'), o: ${pairType}) }, 'body=form;accept=multipart/form-data')`,
    ],
    [content({ 'text/csv': string }), "t.string('body=text;accept=text/csv')"],
    [content({ 'application/octet-stream': { ...binary, maxLength: 9 } }), "t.file('body;maxsize=9B')"],
    [content({ 'image/png': undefined, 'image/gif': binary }), "t.file('body;accept=image/png,image/gif')"],
  ])('%j is %s', (requestBody, type) => {
    expect(routeOf({ requestBody })).toMatchObject({ input: `body: ${type}`, inexact: [] })
  })

  it.each([
    [content({ 'application/json': pair, [multipart]: object({ f: binary }) }), 'taken under all of them'],
    [content({ 'application/json': pair, 'text/csv': string }), 'left out of the request'],
    [content({ 'application/yaml': pair }), 'taken as a file'],
    [content({ [multipart]: object({ 'f[0]': binary }) }), 'a bracket in the name'],
    [content({ 'application/json': object({ o: pair }), [form]: object({ o: pair }) }), 'not as JSON text'],
    [content({ 'application/xml': pair }), 'root element'],
  ])('%j is listed as: %s', (requestBody, reason) => {
    expect(routeOf({ requestBody }).inexact).toEqual([expect.stringContaining(reason)])
  })

  it('gets a binder for XML, and is listed if XML wraps a list', () => {
    const of = (schema: object) =>
      routeOf({ requestBody: content({ 'application/xml': schema, 'application/json': schema }) })
    expect(of(pair)).toMatchObject({ input: `body: ${pairType}, 'body=json,xml;notnull')`, inexact: [] })
    expect(of(pair).code).toContain(
      "from '@reqbind/core/xml' const { define } = createBinder({ bodyFormats: { xml } })",
    )
    expect(of(object({ l: { type: 'array', xml: { wrapped: true } } })).inexact.join()).toContain('/l/xml: ')
  })

  it.each([
    ['3.0.3', 1],
    ['3.1.0', 0],
  ])('is left out of a GET, which OpenAPI %s counts as %i exact', (openapi, exact) => {
    const { code, count } = generate({ openapi, paths: { '/': { get: { requestBody: json(pair) } } } })
    expect(code).not.toContain('input')
    expect(count).toBe(`${exact} of 1 operations are exact`)
  })
})

describe('replies', () => {
  const headers = { 'X-Left': { schema: integer, required: true }, 'Content-Type': { schema: string } }
  it.each([
    [
      { 200: json(string), '4xx': {}, default: json({}), 'x-a': 1 },
      "200: t.string(), '4XX': null, default: t.unknown()",
    ],
    [{ 204: json(pair) }, '204: null'],
    [{ 200: content({ 'text/html': string }) }, "200: t.string('body=text;accept=text/html')"],
    [{ 200: content({ 'application/octet-stream': binary }) }, '200: t.file()'],
    [{ 400: content({ 'application/problem+json': string }) }, "400: t.string('body;accept=application/problem+json')"],
    [{ 302: { headers } }, "302: define({ 'X-Left': t.int('header;required') })"],
    [
      { 200: { headers, ...json(string) } },
      "200: define({ 'X-Left': t.int('header;required'), body: t.string('body;required') })",
    ],
  ])('%j are %s', (responses, output) => {
    expect(routeOf({ responses })).toMatchObject({ output, inexact: [] })
  })

  it.each([
    [{ 200: content({ 'application/json': pair, 'text/event-stream': pair }) }, '200/content/text~1event-stream: '],
    [{ ok: {} }, 'responses/ok: '],
  ])('%j are listed', (responses, place) => {
    expect(routeOf({ responses }).inexact).toEqual([expect.stringContaining(place)])
  })

  it('that are shared and have headers are declared once', () => {
    const slow = { $ref: '#/components/responses/Slow' }
    const { code, output } = routeOf({ responses: { 429: slow, 503: slow } }, '/a', {
      components: { responses: { Slow: { headers } } },
    })
    expect(output).toBe('429: slowReply, 503: slowReply')
    expect(code).toContain("const slowReply = define({ 'X-Left': t.int('header;required') })")
  })
})
