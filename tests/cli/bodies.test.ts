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
        { [form]: object({ o: pair, l: { type: 'array', items: string } }) },
        { o: { style: 'deepObject' }, l: { explode: false } },
      ),
      `t.object({ o: ${pairType}), l: t.array(t.string(), 'delim') }, 'body=form')`,
    ],
    [
      content({ [multipart]: object({ f: binary, o: pair }) }, { f: { contentType: 'image/png, image/gif' } }),
      `t.object({ f: t.file('accept=image/png,image/gif'), o: ${pairType}) }, 'body=form;accept=multipart/form-data')`,
    ],
    [content({ 'text/csv': string }), "t.string('body=text;accept=text/csv')"],
    [content({ 'application/octet-stream': { ...binary, maxLength: 9 } }), "t.file('body;maxsize=9B')"],
    [content({ 'image/png': undefined, 'image/gif': binary }), "t.file('body;accept=image/png,image/gif')"],
    [json({}), "t.nullable(t.unknown(), 'body;notnull')"],
    [
      content({ [multipart]: object({ 'f[0]': binary }) }),
      "t.object({ 'f[0]': t.file() }, 'body=form;accept=multipart/form-data')",
    ],
    [
      content({ 'application/json': object({ o: pair }), [form]: object({ o: pair }) }),
      `t.object({ o: ${pairType}) }, 'body=json,form;notnull')`,
    ],
    [
      content({ 'application/json': pair, [multipart]: object({ f: binary }) }),
      `t.union([${pairType}, 'body'), t.object({ f: t.file() }, 'body=form;accept=multipart/form-data')], 'body;notnull')`,
    ],
    [
      content({ 'text/csv': string, 'application/json': pair }),
      `t.union([${pairType}, 'body'), t.string('body=text;accept=text/csv')], 'body;notnull')`,
    ],
  ])('%j is %s', (requestBody, type) => {
    expect(routeOf({ requestBody })).toMatchObject({ input: `body: ${type}`, inexact: [] })
  })

  it.each([
    [content({ 'application/yaml': pair }), 'taken as a file'],
    [content({ 'application/xml': object({ 'x:a': string }) }), 'taken as a file'],
    [content({ [multipart]: object({ o: object({ 'f[0]': binary }) }) }), 'a bracket in the name'],
    [content({ [form]: object({ o: { anyOf: [pair, string] } }) }), 'not as JSON text'],
    [
      content({ 'application/xml': object({ a: { ...string, xml: { attribute: true } } }) }),
      'written as plain elements',
    ],
    [content({ 'application/xml': object({ a: { ...string, xml: { name: 'a;b' } } }) }), 'no XML name'],
  ])('%j is listed as: %s', (requestBody, reason) => {
    expect(routeOf({ requestBody }).inexact).toEqual([expect.stringContaining(reason)])
  })

  it.each([
    [{ ...string, xml: { name: 'b' } }, "t.string('xml=b')"],
    [{ type: 'array', items: string, xml: { name: 'b' } }, 't.array(t.string())'],
    [{ type: 'array', items: { ...string, xml: { name: 'i' } } }, "t.array(t.string(), 'xml=i')"],
    [{ type: 'array', items: string, xml: { wrapped: true } }, "t.array(t.string(), 'xml=a>a')"],
    [
      { type: 'array', items: { ...string, xml: { name: 'i' } }, xml: { name: 'b', wrapped: true } },
      "t.array(t.string(), 'xml=b>i')",
    ],
  ])('in XML, the member %j is %s', (a, type) => {
    const { input, code, inexact } = routeOf({
      requestBody: content({ 'application/xml': { ...object({ a }), xml: { name: 'top' } } }),
    })
    expect([input, inexact]).toEqual([`body: t.object({ a: ${type} }, 'body=xml;xml=top')`, []])
    expect(code).toContain("from '@reqbind/core/xml' const { define } = createBinder({ bodyFormats: { xml } })")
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
      "200: t.string(), '4XX': null, default: t.nullable(t.unknown())",
    ],
    [{ 200: content({ 'application/xml': pair, 'application/json': pair }) }, `200: ${pairType}, 'body=json,xml')`],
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
