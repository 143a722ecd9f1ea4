import { inspect } from 'node:util'
import { createBinder, DefinitionError, define, t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { xml } from '@reqbind/core/xml'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { apiOf, received, sent, served } from './served.js'

const Owner = t.type('Owner', t.object({ name: t.string('required') }))
const Note = t.type('Note', () => t.object({ text: t.string('required'), replies: t.array(Note()) }))
const Home = t.union([t.object({ in: t.literal('house'), floor: t.int() }), t.object({ in: t.literal('barn') })])
const hash = 'not-for-clients'
const row = { name: 'Ada', hash }
const noon = new Date('2024-03-01T12:00:00Z')

class Entity {
  hash = hash
  get name() {
    return 'Ada'
  }
  toJSON() {
    return { hash }
  }
}

describe('only declared members are sent', () => {
  it.each([
    ['an object', Owner(), row, { name: 'Ada' }],
    ['an instance, whatever its toJSON gives', Owner(), new Entity(), { name: 'Ada' }],
    [
      'a nested object',
      t.object({ a: t.object({ b: Owner() }) }),
      { a: { b: row, hash } },
      { a: { b: { name: 'Ada' } } },
    ],
    ['lists in a list', t.array(t.array(Owner())), [[row], []], [[{ name: 'Ada' }], []]],
    ['a record', t.record(Owner()), { a: row }, { a: { name: 'Ada' } }],
    ['a map', t.map(t.int(), Owner()), new Map([[1, row]]), { 1: { name: 'Ada' } }],
    ['a nullable', t.nullable(Owner()), row, { name: 'Ada' }],
    ['a tagged union', Home, { in: 'barn', floor: 2, hash }, { in: 'barn' }],
    ['an untagged union', t.union([t.string(), Owner()]), row, { name: 'Ada' }],
    [
      'a recursive type',
      Note(),
      { text: 'a', replies: [{ text: 'b', hash }] },
      { text: 'a', replies: [{ text: 'b' }] },
    ],
    ['a strict object', t.object({ name: t.string() }, 'strict'), row, { name: 'Ada' }],
    ['a hidden member', t.object({ name: t.string(), hash: t.string('name=-') }), row, { name: 'Ada' }],
    ['t.omit', t.omit(t.extend(Owner(), { hash: t.string() }), ['hash']), row, { name: 'Ada' }],
    ['t.partial', t.partial(Owner()), { hash }, {}],
    ['t.refine', t.refine(Owner(), () => true), row, { name: 'Ada' }],
    ['an empty object', t.object({}), row, {}],
    ['a Zod object', t.schema(z.object({ name: z.string() })), row, { name: 'Ada' }],
    ['a Zod object in a list', t.array(t.schema(z.object({ name: z.string() }))), [row], [{ name: 'Ada' }]],
    ['the body of a binding', define({ owner: Owner('body') }), { owner: row, hash }, { name: 'Ada' }],
    ['json members', define({ owner: Owner('json=user') }), { owner: row, hash }, { user: { name: 'Ada' } }],
  ])('of %s', async (_, declared, data, expected) => {
    expect(await (await sent(declared, data)).json()).toEqual(expected)
  })
})

describe('a value is written as a request writes it, and the client reads it back', () => {
  it.each([
    ['a bigint', t.object({ id: t.int64() }), { id: 2n ** 63n - 1n }, '{"id":9223372036854775807}'],
    ['a bigint alone', t.uint64(), 2n ** 64n - 1n, '18446744073709551615'],
    ['a time', t.time(), noon, '"2024-03-01T12:00:00Z"'],
    ['a date', t.time('coder=date'), new Date('2024-03-01'), '"2024-03-01"'],
    ['bytes', t.object({ key: t.bytes() }), { key: Uint8Array.of(1, 2, 255) }, '{"key":"AQL/"}'],
    ['a map', t.map(t.int64(), t.bool()), new Map([[2n ** 60n, true]]), '{"1152921504606846976":true}'],
    ['a renamed member', t.object({ perPage: t.int('name=per_page') }), { perPage: 1 }, '{"per_page":1}'],
    ['a string', t.string(), 'a "b" é', '"a \\"b\\" é"'],
    ['an empty string', t.string(), '', '""'],
    ['zero', t.int(), 0, '0'],
    ['false', t.bool(), false, 'false'],
    ['an empty list', t.array(t.int()), [], '[]'],
    ['null', t.nullable(Owner()), null, 'null'],
    ['a null member', t.object({ a: t.nullable(t.int()) }), { a: null }, '{"a":null}'],
    ['any value', t.unknown(), { a: [1, null] }, '{"a":[1,null]}'],
    ['null as any value', t.unknown(), null, 'null'],
    ['an option', Home, { in: 'house', floor: 2 }, '{"in":"house","floor":2}'],
    [
      'options of each sort',
      t.array(t.union([t.int(), t.string(), Owner()])),
      [1, '1', { name: '' }],
      '[1,"1",{"name":""}]',
    ],
    ['a value that is its default', t.object({ n: t.int('default=1') }), { n: 1 }, '{"n":1}'],
  ])('%s', async (_, declared, data, text) => {
    const response = await sent(declared, data)
    expect([response.headers.get('content-type'), await response.clone().text()]).toEqual(['application/json', text])
    expect((await received(apiOf({ 200: declared }), response)).data).toEqual(data)
  })
})

describe('a member that has no value', () => {
  it.each([
    [
      'null',
      t.object({ a: t.int(), b: t.time(), c: Owner(), d: t.array(t.int()) }),
      { a: null, b: null, c: null, d: null },
      {},
    ],
    ['null in a list of objects', t.array(t.object({ a: t.string('min=3') })), [{ a: null }], [{}]],
    ['null for a union', t.object({ home: Home }), { home: null }, {}],
    ['null in an option', Home, { in: 'house', floor: null }, { in: 'house' }],
    [
      'null in an untagged option',
      t.union([t.object({ a: t.int(), b: t.int() }), t.string()]),
      { a: 1, b: null },
      { a: 1 },
    ],
    ['null for a json member', define({ a: t.int('json'), b: t.int('json') }), { a: 1, b: null }, { a: 1 }],
    ['no json member at all', define({ a: t.int('json') }), {}, {}],
    ['undefined', t.object({ a: t.nullable(t.int()) }), { a: undefined }, {}],
    ['absent with a default', t.object({ a: t.int('default=3') }), {}, { a: 3 }],
    ['null with a default', t.object({ a: t.int('default=3') }), { a: null }, { a: 3 }],
  ])('%s', async (_, declared, data, expected) => {
    expect(await (await sent(declared, data)).json()).toEqual(expected)
  })
})

describe('headers', () => {
  const Page = define({
    total: t.int64('header=x-total;required'),
    next: t.string('header=link'),
    cache: t.string('header=cache-control;default=no-store'),
    cookies: t.array(t.string(), 'header=set-cookie'),
    owners: t.array(Owner(), 'body;required'),
  })
  const api = apiOf({ 200: Page })

  it('come from the same value as the body', async () => {
    const cookies = ['a=1; Expires=Fri, 01 Mar 2024 12:00:00 GMT', 'b=2']
    const response = await sent(Page, { total: 2n ** 60n, next: null, cookies, owners: [row] })
    expect([...response.headers]).toEqual([
      ['cache-control', 'no-store'],
      ['content-type', 'application/json'],
      ...cookies.map((cookie) => ['set-cookie', cookie]),
      ['x-total', '1152921504606846976'],
    ])
    const { data } = await received(api, response)
    expect(data).toEqual({ total: 2n ** 60n, cache: 'no-store', cookies, owners: [{ name: 'Ada' }] })
  })

  it("of the handler's own are added, outrank a default and yield to a field", async () => {
    const headers = { 'X-Total': '9', 'Cache-Control': 'private', 'Set-Cookie': 'c=3', ETag: '"a"' }
    const response = await served(api, { status: 200, data: { total: 1n, cookies: ['a=1'], owners: [] }, headers })
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'x-total': '1',
      'cache-control': 'private',
      etag: '"a"',
    })
    expect(response.headers.getSetCookie().sort()).toEqual(['a=1', 'c=3'])
  })

  it.each([
    [204, null, undefined, []],
    [404, null, row, []],
    [303, define({ to: t.string('header=location;required') }), { to: '/a' }, [['location', '/a']]],
    [304, define({ tag: t.string('header=etag') }), undefined, []],
  ])('are all that a %i without a body has', async (status, declared, data, headers) => {
    const response = await served(apiOf({ [status]: declared }), { status, data })
    expect([response.status, [...response.headers], response.body]).toEqual([status, headers, null])
  })
})

describe('bodies other than JSON', () => {
  it.each([
    [t.string('body=text'), 'blå', 'text/plain; charset=utf-8', 'blå'],
    [t.string('body=text'), '', 'text/plain; charset=utf-8', ''],
    [t.string('body=text;accept=text/csv'), 'a,å', 'text/csv; charset=utf-8', 'a,å'],
    [t.bytes('body=raw'), Uint8Array.of(97, 98), 'application/octet-stream', 'ab'],
    [t.object({ a: t.int() }, 'body=form'), { a: 1 }, 'application/x-www-form-urlencoded', 'a=1'],
    [t.object({ a: t.int() }, 'body;accept=application/hal+json'), { a: 1 }, 'application/hal+json', '{"a":1}'],
  ])('are sent and read with their type (%#)', async (declared, data, type, text) => {
    const response = await sent(declared, data)
    expect([response.headers.get('content-type'), await response.clone().text()]).toEqual([type, text])
    expect((await received(apiOf({ 200: declared }), response)).data).toEqual(data)
  })

  it.each([
    [undefined, 'application/json'],
    ['application/xml', 'application/xml'],
    ['application/json;q=0.5, application/*', 'application/xml'],
    ['image/png', 'application/json'],
  ])('are chosen by Accept: %s', async (accept, type) => {
    const input = createBinder({ bodyFormats: { xml } }).define({})
    const api = apiOf({ 200: Owner('body=json,xml') }, { input })
    const response = await served(api, { status: 200, data: row }, { headers: accept ? { accept } : {} })
    expect([response.headers.get('content-type')?.split(';')[0], response.headers.get('vary')]).toEqual([
      type,
      'accept',
    ])
    expect(await response.clone().text()).not.toContain(hash)
    expect((await received(api, response)).data).toEqual({ name: 'Ada' })
  })

  it.each([
    [new File(['a,b'], 'blå "1".csv', { type: 'text/csv' }), 'blå "1".csv', 'text/csv'],
    [new File([], 'empty.txt', { type: 'text/plain' }), 'empty.txt', 'text/plain'],
    [new Blob(['a,b']), 'blob', 'application/octet-stream'],
  ])('include a file, which keeps its name, type and size (%#)', async (file, name, type) => {
    const response = await sent(t.file(), file)
    expect(response.headers.get('content-length')).toBe(`${file.size}`)
    const { data } = await received(apiOf({ 200: t.file() }), response)
    expect([data.name, data.type, await data.text()]).toEqual([name, type, await file.text()])
  })
})

describe("data that does not fit is the server's error, with the path and none of the data", () => {
  const cycle = { text: hash, replies: [] as unknown[] }
  cycle.replies.push(cycle)

  it.each([
    ['a missing member', t.array(Owner()), [row, { hash }], 'data[1].name'],
    ['null for a required member', Owner(), { name: null, hash }, 'data.name'],
    ['no data', Owner(), undefined, 'data'],
    ['null as the data', Owner(), null, 'data'],
    ['null in a list', t.array(t.int()), [null], 'data[0]'],
    ['another type', t.object({ id: t.int() }), { id: hash }, 'data.id'],
    ['an object for a string', t.object({ id: t.string() }), { id: row }, 'data.id'],
    ['a number that JSON has not', t.object({ n: t.float() }), { n: Number.NaN }, 'data.n'],
    ['an invalid date', t.object({ at: t.time() }), { at: new Date(hash) }, 'data.at'],
    ['another value than those listed', t.object({ a: t.enum(['x']) }), { a: hash }, 'data.a'],
    ['no option', Home, { in: hash }, 'data.in'],
    ['a broken check', t.object({ a: t.string('max=3') }), { a: hash }, 'data.a'],
    ['a refinement that quotes it', t.refine(t.string(), (text) => `is ${text}`), hash, 'data'],
    ["a record's entry", t.record(t.int()), { [hash]: hash }, 'data[*]'],
    ['a cycle', Note(), cycle, 'data.replies[0]'],
    ['a line break in a header', define({ a: t.string('header=x-a') }), { a: `${hash}\r\nb: c` }, 'a'],
    ['text for a file', t.file(), hash, 'data'],
  ])('%s', async (_, declared, data, path) => {
    const error = await sent(declared, data).catch((thrown) => thrown)
    expect(error.message).toContain(`The 200 reply of get does not fit its output: ${path}`)
    expect(inspect([error.message, error.stack, { ...error }])).not.toContain(hash)
    expect(error.status).toBeUndefined()
  })

  it.each([
    [{ status: 201, data: row }, 'The handler of get gave the status 201, which its output does not declare'],
    [row, 'The handler of get must give { status, data }, or a Response'],
    [undefined, 'The handler of get must give { status, data }, or a Response'],
  ])('as is the answer %j', async (answer, message) => {
    await expect(served(apiOf({ 200: Owner() }), answer)).rejects.toThrow(message)
  })
})

describe('the output of a status', () => {
  const api = apiOf({
    404: t.object({ a: t.int() }),
    '4XX': t.object({ b: t.int() }),
    default: t.object({ c: t.int() }),
  })

  it.each([
    [404, '{"a":1}'],
    [409, '{"b":2}'],
    [503, '{"c":3}'],
    [204, ''],
  ])('is its own, then that of its class, then the default: %i', async (status, text) => {
    const response = await served(api, { status, data: { a: 1, b: 2, c: 3 } })
    expect([response.status, await response.text()]).toEqual([status, text])
  })

  it("does not touch a handler's own Response", async () => {
    const response = Response.json(row, { status: 404 })
    expect(await served(api, response)).toBe(response)
  })

  it.each([
    [{ ok: Owner() }, "get.output.ok: it must be a status, such as 200, or '4XX' or 'default'"],
    [{ 204: Owner() }, 'get.output.204: this status has no body'],
    [{ 200: define({ a: t.int('query') }) }, 'get.output.200.a: a reply has no query'],
    [{ 200: Owner }, /^get\.output\.200.*call/],
    [{ 200: z.string() }, /^get\.output\.200.*t\.schema/],
    [{ 200: undefined }, /^get\.output\.200/],
  ])('is refused at the start if it is a mistake (%#)', (output, message) => {
    const start = () => createHandler(apiOf(output), { get: () => new Response() })
    expect(start).toThrow(DefinitionError)
    expect(start).toThrow(message)
  })
})
