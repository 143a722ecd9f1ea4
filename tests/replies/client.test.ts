import { DefinitionError, define, defineScheme, t } from '@reqbind/core'
import { createClient, ReplyError } from '@reqbind/core/client'
import { createHandler } from '@reqbind/core/server'
import { describe, expect, it } from 'vitest'
import { apiOf, baseUrl, received } from './served.js'

const Pet = t.type('Pet', t.object({ id: t.int64('required'), name: t.string('required'), born: t.time() }))
const Failure = t.object({ message: t.string('required') })
const input = define({ page: t.int('query;min=1') })
const token = defineScheme('token', { type: 'http', scheme: 'bearer' })

const reply = (status: number, type: string, body: string | null) =>
  new Response(body, { status, headers: { 'content-type': type } })
const json = (status: number, data: unknown) => Response.json(data, { status })
const refusal = async () => (await input.safeDecode(new Request(`${baseUrl}?page=0`))).error.toResponse()
const page = '<html><h1>Bad Gateway</h1></html>'

describe('a reply', () => {
  const api = apiOf({ 200: Pet(), 204: null, 404: null, '4XX': Failure, default: t.string('body=text') })

  it.each([
    [
      json(200, { id: 1, name: 'Rex', born: '2024-03-01T00:00:00Z' }),
      true,
      { id: 1n, name: 'Rex', born: new Date('2024-03-01') },
    ],
    [json(200, { id: 1, name: 'Rex', born: null }), true, { id: 1n, name: 'Rex' }],
    [new Response(null, { status: 204 }), true, undefined],
    [reply(404, 'text/html', page), false, undefined],
    [json(409, { message: 'Taken' }), false, { message: 'Taken' }],
    [reply(503, 'text/plain', 'Later'), false, 'Later'],
    [reply(202, 'text/plain', 'Queued'), true, 'Queued'],
  ])('has the status, ok, the decoded data and the response (%#)', async (response, ok, data) => {
    expect(await received(api, response)).toStrictEqual({ status: response.status, ok, data, response })
  })

  it('may be larger than a request may', async () => {
    const data = Array.from({ length: 120 }, () => 'a'.repeat(100_000))
    expect((await received(apiOf({ 200: t.array(t.string()) }), json(200, data))).data).toHaveLength(120)
  })

  it('to HEAD has no data, whatever the output says of the body', async () => {
    const head = apiOf({ 200: define({ size: t.int('header=content-length') }) }, { method: 'HEAD' })
    const response = new Response(null, { headers: { 'content-length': '12' } })
    expect((await received(head, response)).data).toEqual({ size: 12 })
  })

  it('is the Response itself for a route with no output', async () => {
    const response = reply(502, 'text/html', page)
    expect(await received({ get: { method: 'GET', path: '/' } }, response)).toBe(response)
  })
})

describe('unknown members are dropped', () => {
  it.each([
    [t.array(t.object({ a: t.object({ b: t.int() }) })), [{ a: { b: 1, c: 2 }, d: 3 }], [{ a: { b: 1 } }]],
    [t.object({ a: t.int() }, 'strict'), { a: 1, b: 2 }, { a: 1 }],
    [t.union([t.object({ is: t.literal('a') }), t.object({ is: t.literal('b') })]), { is: 'b', c: 1 }, { is: 'b' }],
    [define({ a: t.int('json') }, { strict: true }), { a: 1, b: 2 }, { a: 1 }],
  ])('from %#', async (declared, sent, data) => {
    expect((await received(apiOf({ 200: declared }), json(200, sent))).data).toStrictEqual(data)
  })
})

describe('no check but types and presence runs', () => {
  it.each([
    ['min and max', t.int('min=1;max=5'), 9],
    ['gt and step', t.float('gt=1;step=2'), 0.5],
    ['a length', t.string('max=1'), 'abc'],
    ['a pattern', t.string('pattern=^a$'), 'b'],
    ['a format', t.string('format=email'), 'b'],
    ['nonzero', t.string('nonzero'), ''],
    ['a change', t.string('trim;lowercase'), ' A '],
    ['skipblank', t.string('skipblank;required'), ''],
    ['the size of a list', t.array(t.int('min=5'), 'max=1;unique'), [1, 1]],
    ['a refinement', t.refine(t.int(), () => 'is wrong'), 1],
  ])('not %s', async (_, a, value) => {
    expect((await received(apiOf({ 200: t.object({ a }) }), json(200, { a: value }))).data).toEqual({ a: value })
  })
})

describe('a ReplyError', () => {
  const api = apiOf(
    { 200: Pet(), 201: t.object({ a: t.string('nonzero'), b: t.enum(['x']) }), 503: Failure },
    { input },
  )

  it.each([
    [
      'an undeclared status',
      json(418, {}),
      'get got the status 418 with application/json, which its output does not declare',
      [],
    ],
    ["a proxy's page", reply(502, 'text/html; charset=utf-8', page), 'the status 502 with text/html', []],
    [
      "a proxy's page for a declared status",
      reply(503, 'text/html', page),
      'the status 503 with text/html',
      [['unsupported_media', '']],
    ],
    ["a proxy's page for a refusal's status", reply(413, 'text/html', page), 'the status 413 with text/html', []],
    ["another server's problem", reply(400, 'application/problem+json', '{"title":"No"}'), 'the status 400', []],
    ['a 401 for a route with no security', reply(401, 'application/problem+json', '{}'), 'the status 401', []],
    ['broken JSON', reply(200, 'application/json', '{"id":'), 'does not fit its output', [['malformed_body', '']]],
    ['no body', reply(200, 'application/json', ''), 'does not fit its output', [['required', '']]],
    [
      'wrong members',
      json(200, { id: 'x' }),
      'does not fit its output',
      [
        ['invalid', '/id'],
        ['required', '/name'],
      ],
    ],
    [
      'an absent nonzero and an unlisted value',
      json(201, { b: 'y' }),
      'does not fit',
      [
        ['required', '/a'],
        ['invalid', '/b'],
      ],
    ],
  ])('for %s has the issues and the unread response', async (_, response, message, issues) => {
    const text = await response.clone().text()
    const error = await received(api, response).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(ReplyError)
    expect(error).toMatchObject({ name: 'ReplyError', message: expect.stringContaining(message), response })
    expect(error.issues.map(({ code, key }) => [code, key])).toEqual(issues)
    expect(await error.response.text()).toBe(text)
  })

  it('names a header that is missing', async () => {
    const headed = apiOf({ 200: define({ total: t.int('header=x-total;required') }) })
    await expect(received(headed, new Response())).rejects.toMatchObject({
      issues: [{ code: 'required', key: 'x-total' }],
    })
  })
})

describe("reqbind's own refusal", () => {
  it.each([
    ['no output for it', { 200: null }],
    ['an output for its class', { '4XX': Failure }],
    ['a default', { default: null }],
  ])('is a Problem where the route has %s', async (_, output) => {
    const { status, ok, data } = await received(apiOf(output, { input }), refusal())
    expect([status, ok, data]).toEqual([422, false, await (await refusal()).json()])
  })

  it('is read as declared where the route has its status', async () => {
    const api = apiOf({ 422: t.object({ title: t.string() }) }, { input })
    expect((await received(api, refusal())).data).toEqual({ title: 'Unprocessable Content' })
  })

  it('includes a 401', async () => {
    const api = apiOf({ 204: null }, { security: [token()] })
    const handler = createHandler(api, { authenticate: { token: () => true } }, { get: () => new Response() })
    const { status, data } = await createClient(api, { baseUrl, fetch: handler }).get()
    expect([status, data.errors[0].key]).toEqual([401, 'authorization'])
  })
})

it('sends nothing if an output is a mistake', async () => {
  const requests: Request[] = []
  const client = createClient(apiOf({ 204: Pet() }), { baseUrl, fetch: (request) => json(requests.push(request), {}) })
  await expect(client.get()).rejects.toThrow(DefinitionError)
  expect(requests).toEqual([])
})
