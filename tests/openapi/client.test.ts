import { EventEmitter, once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { BindError, define, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'

const api = {
  list: {
    method: 'GET',
    path: '/users',
    input: define({ page: t.int('query;default=1;min=1'), ids: t.array(t.int('min=1'), 'query=id') }),
  },
  rename: {
    method: 'PATCH',
    path: '/users/{id}',
    input: define({ id: t.string('path;required'), user: t.object({ name: t.string() }, 'body') }),
  },
  trace: { method: 'GET', path: '/trace', input: define({ trace: t.string('header=x-trace') }) },
  missing: { method: 'GET', path: '/missing' },
  stall: { method: 'GET', path: '/stall' },
} as const

const stalls = new EventEmitter()
const server = createServer(async (req, res) => {
  if (req.url === '/stall') return stalls.emit('request', res)
  res.statusCode = req.url === '/missing' ? 404 : 200
  return res.end(JSON.stringify({ method: req.method, url: req.url, headers: req.headers, body: await text(req) }))
})
let baseUrl: string

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
afterAll(() => void server.close().closeAllConnections())

const received = async (call: Promise<Response>) => (await call).json()

describe('createClient', () => {
  it("sends the route's method, path and body", async () => {
    expect(await received(createClient(api, { baseUrl }).rename({ id: 'a/b?', user: { name: 'é' } }))).toMatchObject({
      method: 'PATCH',
      url: '/users/a%2Fb%3F',
      headers: { 'content-type': 'application/json' },
      body: '{"name":"é"}',
    })
  })

  it.each([
    ['', '/users?page=1&id=2&id=3'],
    ['/', '/users?page=1&id=2&id=3'],
    ['/api/v1', '/api/v1/users?page=1&id=2&id=3'],
    ['/api/v1/', '/api/v1/users?page=1&id=2&id=3'],
    ['/v1?key=k', '/v1/users?key=k&page=1&id=2&id=3'],
  ])('keeps "%s" of the base URL, given as text or as a URL', async (suffix, url) => {
    for (const base of [baseUrl + suffix, new URL(baseUrl + suffix)]) {
      expect(await received(createClient(api, { baseUrl: base }).list({ ids: [2, 3] }))).toMatchObject({ url })
    }
  })

  it.each([
    ['the shared header', {}, {}, 'shared'],
    ["the call's header over the shared one", {}, { 'X-Trace': 'call' }, 'call'],
    ['a header field over both', { trace: 'field' }, { 'X-Trace': 'call' }, 'field'],
  ])('sends %s', async (_, input, headers, expected) => {
    const client = createClient(api, { baseUrl, headers: { 'x-trace': 'shared', 'x-other': 'kept' } })
    const request = await received(client.trace(input, { headers }))
    expect(request.headers).toMatchObject({ 'x-trace': expected, 'x-other': 'kept' })
  })

  it('asks a function for the shared headers before each call', async () => {
    let calls = 0
    const client = createClient(api, { baseUrl, headers: async () => ({ 'x-trace': String(++calls) }) })
    for (const expected of ['1', '2']) expect((await received(client.trace())).headers['x-trace']).toBe(expected)
  })

  it('gives the response whatever its status', async () => {
    expect((await createClient(api, { baseUrl }).missing()).status).toBe(404)
  })

  it('gives up the connection when the signal aborts', async () => {
    const controller = new AbortController()
    const call = createClient(api, { baseUrl }).stall({}, { signal: controller.signal })
    const [response] = await once(stalls, 'request')
    const closed = once(response, 'close')
    controller.abort(new Error('Enough'))
    await expect(call).rejects.toThrow('Enough')
    await closed
  })

  it("hands a Request with the call's options to a replaced fetch", async () => {
    const send = vi.fn((request: Request) => fetch(request))
    expect((await createClient(api, { baseUrl, fetch: send }).list({}, { redirect: 'error' })).status).toBe(200)
    expect(send.mock.calls.map(([{ url, redirect }]) => [url, redirect])).toEqual([
      [`${baseUrl}/users?page=1`, 'error'],
    ])
  })

  it('rejects with every bad field, and sends nothing', async () => {
    const send = vi.fn()
    const call = createClient(api, { baseUrl, fetch: send }).list({ page: 0, ids: [1, 0] })
    await expect(call).rejects.toThrow(BindError)
    await expect(call).rejects.toMatchObject({ issues: [{ field: 'page' }, { field: 'ids[1]' }] })
    expect(send).not.toHaveBeenCalled()
  })
})

it.each([undefined, new AbortController().signal])(
  'a call keeps its referrer and policy, signal: %s',
  async (signal) => {
    const fetch = (request, init) => {
      const { referrer, referrerPolicy } = new Request(request, init)
      return Response.json({ referrer, referrerPolicy })
    }
    const client = createClient({ home: { method: 'GET', path: '/' } }, { baseUrl: 'http://localhost', fetch })
    const given = { referrer: 'http://localhost/page', referrerPolicy: 'origin' } as const
    expect(await (await client.home({}, { ...given, signal })).json()).toEqual(given)
  },
)
