import { createClient } from '@reqbind/core/client'
import { createHandler } from '@reqbind/core/server'
import { describe, expect, it } from 'vitest'
import { folderWith, generate, integer, json, object, ref, string, typeOf } from './documents.ts'

// What generated modules do with requests and replies.

/** Serves one operation, which replies with `data`. */
async function served(operation: object, { path = '/a', components = {}, data = undefined as unknown } = {}) {
  const generated = generate({ paths: { [path]: { post: { operationId: 'op', ...operation } } }, components })
  const { api } = await import(folderWith({ 'api.ts': generated.text })('api.ts'))
  let received: unknown
  const op = (input: unknown) => {
    received = input
    return data === undefined ? new Response() : { status: 200, data }
  }
  const handler = createHandler(api, { op })
  const send = (init: RequestInit = {}, url = '/a') =>
    handler(new Request(`http://localhost${url}`, { method: 'POST', ...init }))
  /** The handler's input, or else the status. */
  const inputOf = async (sent: Promise<{ status: number }>) => {
    const { status } = await sent
    return status === 200 ? received : status
  }
  const client = createClient(api, { baseUrl: 'http://localhost', fetch: (request) => handler(request) })
  return {
    ...generated,
    api,
    send,
    read: (init?: RequestInit, url?: string) => inputOf(send(init, url)),
    call: (input: object) => inputOf(client.op(input)),
  }
}

const asJson = (value: unknown) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) })
const taking = (schema: object, schemas = {}) => served({ requestBody: json(schema) }, { components: { schemas } })
const giving = (schema: object, data: unknown, schemas = {}) =>
  served({ responses: { 200: json(schema) } }, { components: { schemas }, data })
const listOf = (items: object, more = {}) => ({ type: 'array', items, ...more })
const formatted = (format: string) => ({ ...string, format })

describe('readOnly and writeOnly', () => {
  const schemasWith = (flag: string) => ({
    Flagged: { ...string, [flag]: true },
    Alias: ref('Flagged'),
    Far: ref('Alias'),
    Wrapped: { allOf: [ref('Far')], description: 'A remark' },
    Maybe: { anyOf: [ref('Wrapped'), { type: 'null' }] },
    Null: { enum: [null] },
  })
  it.each([
    [ref('Far')],
    [ref('Wrapped')],
    [ref('Maybe')],
    [{ anyOf: [{ allOf: [ref('Flagged')] }, { const: null }] }],
    [{ oneOf: [ref('Flagged'), { nullable: true }] }],
    [{ oneOf: [ref('Flagged'), ref('Null')] }],
    [{ anyOf: [ref('Flagged'), ref('Far')] }],
  ])('are found in %j', async (member) => {
    const schema = object({ n: string, m: member }, 'm')
    const reply = await giving(schema, { n: 'a', m: 'secret' }, schemasWith('writeOnly'))
    expect(await (await reply.send()).json()).toEqual({ n: 'a' })
    const request = await taking(schema, schemasWith('readOnly'))
    expect(await request.read(asJson({ n: 'a' }))).toEqual({ body: { n: 'a' } })
  })

  it('do not pass from one option to the others', () => {
    const member = { anyOf: [{ ...string, writeOnly: true }, integer] }
    expect(typeOf(object({ m: member })).type).toContain('m: t.union')
  })

  it.each([[true], [integer]])('are kept out of rest, with additionalProperties %j', async (additionalProperties) => {
    const schemaWith = (flag: string) => ({ ...object({ 'a.b': { ...string, [flag]: true } }), additionalProperties })
    const request = await taking(schemaWith('readOnly'))
    expect(await request.read(asJson({ 'a.b': 'x', c: 1 }))).toEqual({
      body: { rest: { c: 1 }, ignored: { 'a.b': 'x' } },
    })
    expect(await request.call({ body: { rest: { c: 1 } } })).toEqual({ body: { rest: { c: 1 } } })
    const replyWith = async (rest: object) => (await giving(schemaWith('writeOnly'), { rest })).send()
    await expect(replyWith({ 'a.b': 1 })).rejects.toThrow('does not fit its output')
    expect(await (await replyWith({ 'a-b': 1, 'a.bc': 1 })).json()).toEqual({ 'a-b': 1, 'a.bc': 1 })
  })
})

describe('an open part of a multipart body', () => {
  const file = new File(['a'], 'a.png', { type: 'image/png' })
  const sent = expect.objectContaining({ name: 'a.png' })
  const multipart = (schema: unknown, encoding?: object) =>
    served(
      { requestBody: { content: { 'multipart/form-data': { schema, encoding } } } },
      { components: { schemas: { Any: {}, Upload: object({ m: ref('Any') }, 'm') } } },
    )
  const parts = (...values: (string | File)[]) => {
    const body = new FormData()
    for (const value of values) body.append('m', value)
    return { body }
  }

  it.each([[object({ m: {} })], [ref('Upload')], [{ type: 'object' }], [undefined]])(
    'is a file, several or text in %j',
    async (schema) => {
      const { read, call, inexact } = await multipart(schema)
      expect(inexact).toEqual([])
      expect(await read(parts(file))).toEqual({ body: { m: sent } })
      expect(await read(parts(file, file))).toEqual({ body: { m: [sent, sent] } })
      expect(await read(parts('x'))).toEqual({ body: { m: 'x' } })
      expect(await read(parts('x', 'y'))).toEqual({ body: { m: ['x', 'y'] } })
      expect(await call({ body: { m: file } })).toEqual({ body: { m: sent } })
      expect(await call({ body: { m: [file, file] } })).toEqual({ body: { m: [sent, sent] } })
      expect(await call({ body: { m: { k: ['x', 'y'] } } })).toEqual({ body: { m: { k: ['x', 'y'] } } })
    },
  )

  it.each([
    [object({ m: listOf({}) }), { m: [sent] }],
    [{ ...object({ n: string }), additionalProperties: true }, { rest: { m: sent } }],
    [{ anyOf: [object({ n: string }, 'n'), ref('Upload')] }, { m: sent }],
  ])('is a file in %j', async (schema, body) => {
    expect(await (await multipart(schema)).read(parts(file))).toEqual({ body })
  })

  it.each([
    ['image/png', { body: { m: sent } }],
    ['application/pdf', 422],
  ])('is held to the contentType %s', async (contentType, outcome) => {
    expect(await (await multipart(object({ m: {} }), { m: { contentType } })).read(parts(file))).toEqual(outcome)
  })
})

describe('a union keeps each value as it was sent', () => {
  const int64 = { ...integer, format: 'int64' }
  const [date, time, byte] = ['date', 'date-time', 'byte'].map(formatted)
  const schemas = { Id: int64, IdOrFlag: { oneOf: [ref('Id'), { type: 'boolean' }] }, Day: date }
  const times = ['2020-01-01', '2020-01-01T10:00:00+02:00']
  it.each([
    [{ enum: [true, false, 'true', 'false'] }, [true, 'true']],
    [{ oneOf: [{ enum: [0, 1] }, { enum: ['0', '1'] }] }, [1, '1']],
    [{ oneOf: [int64, string] }, ['007']],
    [{ oneOf: [ref('IdOrFlag'), string] }, ['007', true]],
    [{ type: ['integer', 'string'], maximum: 2 ** 60 }, ['007']],
    [{ anyOf: [byte, string] }, ['abc']],
    [{ anyOf: [date, time] }, times],
    [{ anyOf: [time, ref('Day'), { type: 'null' }] }, [...times, null]],
    [{ anyOf: [time, string] }, times],
  ])('%j', async (schema, values) => {
    const { read, call, inexact } = await taking(object({ m: schema }), schemas)
    expect(inexact).toEqual([])
    for (const m of values) {
      expect(await read(asJson({ m }))).toEqual({ body: { m } })
      expect(await call({ body: { m } })).toEqual({ body: { m } })
    }
  })

  it('still refuses what is neither a date nor a time', async () => {
    expect(await (await taking({ anyOf: [date, time] })).read(asJson('soon'))).toBe(422)
  })

  it('reads digits as an integer in a form, and a string as a string in JSON of the same schema', async () => {
    const media = { schema: object({ m: { oneOf: [int64, string] } }) }
    const content = { 'application/json': media, 'application/x-www-form-urlencoded': media }
    const { read } = await served({ requestBody: { content } })
    expect(await read({ body: new URLSearchParams('m=7') })).toEqual({ body: { m: 7n } })
    expect(await read(asJson({ m: 7 }))).toEqual({ body: { m: 7n } })
    expect(await read(asJson({ m: '007' }))).toEqual({ body: { m: '007' } })
  })
})

describe('what cannot be said exactly is taken, and listed', () => {
  const base = object({ k: string })
  const extra = { properties: { x: string } }
  const conditional = JSON.parse(`{ "if": { "required": ["k"] }, "then": ${JSON.stringify(extra)} }`)
  const closed = { unevaluatedProperties: false }
  const either = (at: number) => ({ oneOf: [{ required: [`a${at}`] }, { required: [`b${at}`] }] })
  const wide = (name: string) => ({ anyOf: Array.from({ length: 1500 }, (_, at) => object({ [name + at]: string })) })
  const unique = (items: object) => listOf(items, { uniqueItems: true })
  it.each([
    [{ ...base, ...conditional, ...closed }, { k: 'a', x: '1' }, 'unevaluatedProperties is not checked'],
    [{ ...base, dependentSchemas: { k: extra }, ...closed }, { k: 'a', x: '1' }, 'unevaluatedProperties is not'],
    [{ allOf: [base, conditional], ...closed }, { k: 'a', x: '1' }, 'unevaluatedProperties is not checked'],
    [{ ...base, allOf: Array.from({ length: 40 }, (_, at) => either(at)) }, { k: 'a' }, 'more than 64 options'],
    [{ allOf: [wide('a'), wide('b')] }, { a0: 'x' }, 'more than 64 options'],
    [unique(base), [{ b: 1 }, { b: 2 }], 'uniqueItems: not checked'],
    [unique(listOf(base)), [[{ b: 1 }], [{ b: 2 }]], 'uniqueItems: not checked'],
    [unique(formatted('date-time')), ['2020-01-01T01:00:00Z', '2020-01-01T02:00:00+01:00'], 'uniqueItems: not'],
    [{ type: 'number', exclusiveMinimum: 1, maximum: 1 }, 1, 'no value fits'],
    [{ type: 'number', minimum: 1, exclusiveMaximum: 1 }, 1, 'no value fits'],
    [{ type: 'number', minimum: 5, exclusiveMinimum: 0, exclusiveMaximum: 3 }, 1, 'no value fits'],
  ])('case %#', async (schema, value, reason) => {
    const { send, inexact } = await taking(schema)
    expect((await send(asJson(value))).status).toBe(200)
    expect(inexact.join('\n')).toContain(reason)
  })

  it.each([
    [{ ...base, not: { required: ['z'] }, ...closed }, { x: '1' }],
    [{ ...base, allOf: Array.from({ length: 6 }, (_, at) => either(at)) }, { k: 'a' }],
    [{ ...base, allOf: Array.from({ length: 7 }, (_, at) => either(at)) }, { k: 1 }],
    [unique(string), ['a', 'a']],
    [unique({ ...base, additionalProperties: false }), [{ k: 'a' }, { k: 'a' }]],
  ])('but no more than that, in case %#', async (schema, value) => {
    expect(await (await taking(schema)).read(asJson(value))).toBe(422)
  })

  it('keeps the members of options that are too many', async () => {
    const options = (at: number) => ({ anyOf: ['a', 'b'].map((name) => object({ [name + at]: string }, name + at)) })
    const { read } = await taking({ ...base, allOf: Array.from({ length: 7 }, (_, at) => options(at)) })
    expect(await read(asJson({ k: 'a', a0: 'x' }))).toEqual({ body: { k: 'a', rest: { a0: 'x' } } })
  })

  it('counts an unchecked uniqueItems as exact', async () => {
    expect(await taking(unique(base))).toMatchObject({
      inexact: [expect.any(String)],
      count: '1 of 1 operations are exact',
    })
  })
})

describe('a default', () => {
  it.each([
    [{ type: 'number', multipleOf: 0.1, default: 0.3 }, { p: 0.3 }],
    [{ type: 'number', multipleOf: 0.1, default: 0.30000000001 }, {}],
    [{ ...string, minLength: 4, default: 'a\r\nb' }, {}],
    [listOf({ enum: [1, '1'] }, { uniqueItems: true, default: [1, '1'] }), {}],
  ])('of %j gives %j', async (schema, input) => {
    expect(await (await served({ parameters: [{ name: 'p', in: 'query', schema }] })).read()).toEqual(input)
  })
})

describe("a placeholder in a path's query", () => {
  const q = (source: string) => [{ name: 'q', in: source, required: true, schema: integer }]
  it.each([
    ['/a?q={q}', q('query'), '/a', '/a?q=1', { q: 1 }, 0],
    ['/a?v=2&q={q}', q('query'), '/a?v=2', '/a?q=1&v=2', { q: 1 }, 0],
    ['/a{?q}', q('query'), '/a', '/a?q=1', { q: 1 }, 0],
    ['/a?find={q}', q('path'), '/a', '/a?find=1', { q: 1 }, 0],
    ['/a?q={q}', [], '/a', '/a?q=1', { q: '1' }, 1],
  ])('%s with %j', async (path, parameters, kept, url, input, listed) => {
    const { api, read, call, inexact } = await served({ parameters }, { path })
    expect([api.op.path, await read({}, url), await call(input)]).toEqual([kept, input, input])
    expect(inexact).toHaveLength(listed)
  })
})

describe('a security scheme', () => {
  const key = (name: string) => ({ type: 'apiKey', in: 'header', name })
  const moduleWith = async (securitySchemes: object, security: object[]) => {
    const generated = generate({
      paths: { '/': { get: { operationId: 'op', security } } },
      components: { securitySchemes },
    })
    const { api } = await import(folderWith({ 'api.ts': generated.text })('api.ts'))
    return { ...generated, security: api.op.security }
  }

  it('gets a name that defineScheme takes, and that no other has', async () => {
    const schemes = { 'API Key': key('a'), API_Key: key('b'), '': key('c') }
    const { security, inexact } = await moduleWith(schemes, [{ 'API Key': [] }, { API_Key: [] }, { '': [] }])
    expect([security.map(({ name }) => name), inexact]).toEqual([['API_Key2', 'API_Key', 'scheme'], []])
  })

  it.each([
    [key('API Key'), { name: 'API-Key' }],
    [{ type: 'http', scheme: 'my token' }, { scheme: 'my-token' }],
  ])('%j still guards its routes, under a name that HTTP can carry', async (k, scheme) => {
    expect(await moduleWith({ k }, [{ k: [] }])).toMatchObject({
      security: [{ scheme }],
      count: '0 of 1 operations are exact',
    })
    expect(await moduleWith({ k }, [])).toMatchObject({
      inexact: [expect.stringContaining('(no operation)')],
      count: '1 of 1 operations are exact',
    })
  })
})

describe('a module can be imported and served', () => {
  const form = (properties: object, encoding: object) => ({
    requestBody: { content: { 'multipart/form-data': { schema: object(properties), encoding } } },
  })
  const list = { name: 'p', style: 'deepObject', schema: listOf(string) }
  const [exploded, open] = [{ explode: true }, { anyOf: [object({ a: string }), {}] }]
  const prefixed = { ...json(object({ 'x:y': string })).content, 'application/xml': { schema: object({ a: string }) } }
  it.each([
    ['deepObject in a header', { parameters: [{ ...list, in: 'header' }] }],
    ['deepObject in a cookie', { parameters: [{ ...list, in: 'cookie' }] }],
    [
      'a renamed exploded object',
      { parameters: [{ name: 'body', in: 'query', schema: object({ a: string }) }], requestBody: json(string) },
    ],
    ['XML beside JSON with a prefixed name', { requestBody: { content: prefixed } }],
    ['an exploded member that repeats a name', form({ a: string, m: object({ a: string }) }, { m: exploded })],
    ['two exploded records', form({ m: { type: 'object' }, n: { type: 'object' } }, { m: exploded, n: exploded })],
    ['any value as JSON text', form({ m: open }, { m: { contentType: 'application/json' } })],
    ['a delimited list that must be empty', form({ m: { type: 'array', items: false } }, { m: { explode: false } })],
    ['null and any value, by name', { requestBody: json({ anyOf: [ref('Any'), string, { type: 'null' }] }) }],
  ])('with %s', async (_, operation) => {
    const { send } = await served(operation, { components: { schemas: { Any: { oneOf: [{}] } } } })
    expect((await send()).status).toBe(200)
  })

  it('with escaped braces in a path', async () => {
    expect(await (await served({}, { path: '/%7Bid%7D' })).read({}, '/7')).toEqual({ id: '7' })
  })
})
