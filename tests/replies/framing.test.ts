import { DefinitionError, define, defineScheme, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { toOpenAPI } from '@reqbind/core/openapi'
import { createHandler } from '@reqbind/core/server'
import { describe, expect, it } from 'vitest'
import { apiOf, baseUrl, received, served } from './served.js'

it("a header field beside a body reads the reply's length and encoding", async () => {
  const output = define({
    size: t.int('header=content-length;required'),
    encoding: t.string('header=content-encoding'),
    text: t.string('body=text'),
  })
  const response = new Response('inflated', { headers: { 'content-length': '28', 'content-encoding': 'gzip' } })
  expect((await received(apiOf({ 200: output }), response)).data).toEqual({
    size: 28,
    encoding: 'gzip',
    text: 'inflated',
  })
})

it("a handler's own Content-Length is not sent with a body", async () => {
  const response = await served(apiOf({ 200: t.int() }), { status: 200, data: 1, headers: { 'content-length': '9' } })
  expect(response.headers.get('content-length')).toBeNull()
})

it.each([
  ['GET', 200, null],
  ['HEAD', 200, '9'],
  ['GET', 304, '9'],
])(
  "with no body, a handler's Content-Length is sent only where it describes another reply: %s %i",
  async (method, status, length) => {
    const headers = { 'content-length': '9', 'transfer-encoding': 'chunked' }
    const response = await served(apiOf({ [status]: null }, { method }), { status, headers }, { method })
    expect([response.headers.get('content-length'), response.headers.get('transfer-encoding')]).toEqual([length, null])
  },
)

describe("a query in a route's path", () => {
  const api = apiOf({ 204: null }, { path: '/?beta=true', input: define({}, { strict: true }) })

  it('is no unknown key', async () => {
    const fetch = createHandler(api, { get: () => ({ status: 204 }) } as never)
    expect((await createClient(api, { baseUrl, fetch }).get()).status).toBe(204)
  })

  it('is in the document', () => {
    expect(toOpenAPI(api, { title: 'T', version: '1' }).paths['/'].get.parameters).toEqual([
      { name: 'beta', in: 'query', required: true, schema: { type: 'string', const: 'true' } },
    ])
  })
})

it('two schemes of one name stop the set-up', () => {
  const keyIn = (name) => defineScheme('key', { type: 'apiKey', in: 'header', name })()
  const api = apiOf({ 204: null }, { security: [[keyIn('a'), keyIn('b')]] })
  const setUp = () => createHandler(api, { authenticate: { key: Boolean } } as never, { get: Boolean } as never)
  expect(setUp).toThrow(DefinitionError)
  expect(setUp).toThrow('another scheme is also named key')
})

describe('where only checks tell the options of a reply apart', () => {
  const api = apiOf({
    200: t.union([
      t.object({ id: t.string('required;pattern=^tmp_'), at: t.string(), tags: t.array(t.int(), 'max=1') }),
      t.object({ id: t.string('required;pattern=^ord_'), at: t.time() }),
    ]),
  })

  it('the client takes the one that the server sent', async () => {
    const data = { id: 'ord_1', at: new Date(0) }
    expect((await received(api, served(api, { status: 200, data }))).data).toEqual(data)
  })

  it('a failed check neither refuses a reply nor loses a member', async () => {
    const data = { id: 'ord_1', at: '2024-01-01T00:00:00Z', tags: [1, 2, 3] }
    expect((await received(api, Response.json(data))).data).toEqual(data)
  })
})
