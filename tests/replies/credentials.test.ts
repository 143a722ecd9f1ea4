import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import { define, defineScheme, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { createHandler } from '@reqbind/core/server'
import { describe, expect, it, onTestFinished } from 'vitest'
import { apiOf, baseUrl } from './served.js'

const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const basic = defineScheme('basic', { type: 'http', scheme: 'basic' })
const oauth = defineScheme('oauth', { type: 'oauth2', flows: {} })
const header = defineScheme('header', { type: 'apiKey', in: 'header', name: 'X-Key' })
const query = defineScheme('query', { type: 'apiKey', in: 'query', name: 'key' })
const cookie = defineScheme('cookie', { type: 'apiKey', in: 'cookie', name: 'sid' })

/** The query and the headers that a call sends. */
async function presented(security: unknown, options: object, init?: RequestInit) {
  const fetch = ({ url, headers }: Request) =>
    Response.json({ ...Object.fromEntries(headers), url: new URL(url).search || undefined })
  return (await createClient(apiOf({ 200: t.unknown() }, { security }), { baseUrl, fetch, ...options }).get({}, init))
    .data
}

describe('a call presents', () => {
  const credentials = { token: 'a', header: 'b' }

  it.each([
    ['a token', [token()], credentials, { authorization: 'Bearer a' }],
    ['an OAuth token', [oauth('read')], { oauth: 'a' }, { authorization: 'Bearer a' }],
    ['a password', [basic()], { basic: { username: 'a', password: 'å:' } }, { authorization: 'Basic YTrDpTo=' }],
    ['a key in the query', [query()], { query: 'a&b' }, { url: '?key=a%26b' }],
    ['a key in a cookie', [cookie()], { cookie: 'a;b+/=%' }, { cookie: 'sid=a%3Bb+/=%25' }],
    ['the first alternative alone', [header(), token()], credentials, { 'x-key': 'b' }],
    [
      'the first alternative that it has whole',
      [[header(), query()], token()],
      credentials,
      { authorization: 'Bearer a' },
    ],
    ['all of one alternative', [[header(), token()]], credentials, { 'x-key': 'b', authorization: 'Bearer a' }],
    ['an optional credential', [[], token()], credentials, { authorization: 'Bearer a' }],
    ['what a function gives', [token()], { token: async () => 'a' }, { authorization: 'Bearer a' }],
    ['nothing if a function gives none', [token()], { token: () => null }, {}],
    ['nothing to a route with no security', undefined, credentials, {}],
  ])('%s', async (_, security, given, expected) => {
    expect(await presented(security, { credentials: given })).toEqual(expected)
  })

  it("its own header before a credential, and that before the client's header", async () => {
    const options = { credentials: { ...credentials, cookie: 'c' }, headers: { 'x-key': 'shared', cookie: 'lang=no' } }
    const sent = await presented([[token(), header(), cookie()]], options, { headers: { authorization: 'Bearer own' } })
    expect(sent).toEqual({ authorization: 'Bearer own', 'x-key': 'b', cookie: 'sid=c; lang=no' })
  })

  it('its own cookie in place of a credential of that name', async () => {
    const sent = await presented([cookie()], { credentials: { cookie: 'c' } }, { headers: { cookie: 'a=1; sid=own' } })
    expect(sent).toEqual({ cookie: 'a=1; sid=own' })
  })

  it('a fresh credential each time', async () => {
    let count = 0
    const api = apiOf({ 200: t.string() }, { security: [token()] })
    const fetch = ({ headers }: Request) => Response.json(headers.get('authorization'))
    const client = createClient(api, { baseUrl, fetch, credentials: { token: () => `${++count}` } })
    expect([(await client.get()).data, (await client.get()).data]).toEqual(['Bearer 1', 'Bearer 2'])
  })

  it.each([
    [token(), 'a.b-c_d='],
    [basic(), { username: 'blå', password: ':€ ' }],
    [header(), 'a, b'],
    [query(), 'a+b c&%41€'],
    [cookie(), '"a; b=%41€"'],
  ])('what the server then gets (%#)', async (scheme, credential) => {
    const api = apiOf({ 200: t.unknown() }, { security: [scheme] })
    const authenticate = { [scheme.name]: (given: unknown) => given }
    const fetch = createHandler(
      api,
      { authenticate },
      { get: (_, { auth }) => ({ status: 200, data: auth[scheme.name] }) },
    )
    const client = createClient(api, { baseUrl, fetch, credentials: { [scheme.name]: credential } })
    expect((await client.get()).data).toEqual(credential)
  })
})

it.each([
  [token(), 'hunter2\nx'],
  [header(), 'hunter2€'],
  [basic(), 'hunter2'],
  [basic(), { username: 'a:hunter2', password: '' }],
])('refuses a credential that cannot be sent, without quoting it (%#)', async (scheme, credential) => {
  const error = await presented([scheme], { credentials: { [scheme.name]: credential } }).catch((thrown) => thrown)
  expect(error.message).toContain(`The credential of ${scheme.name} must be`)
  expect(inspect(error)).not.toContain('hunter2')
})

describe('on a redirect', () => {
  /** A server that sends each path in `moves` on, and answers any other with what it got. */
  async function listen(status: number, moves: Record<string, string>) {
    const server = createServer(async (request, response) => {
      const { method, url = '', headers } = request
      const body = await text(request)
      const location = moves[url.split('?')[0]]
      const secrets = [headers.authorization, headers['x-key'], headers.cookie, url.split('?')[1]].filter(Boolean)
      if (location) response.writeHead(status, { location }).end()
      else response.setHeader('content-type', 'application/json').end(JSON.stringify({ method, body, secrets }))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  }

  const credentials = { token: 'a', header: 'b', cookie: 'c', query: 'd' }
  const input = define({ note: t.string('body=text') })
  const call = (origin: string, security: unknown, init?: RequestInit, output: object = { 200: t.unknown() }) =>
    createClient(apiOf(output, { method: 'POST', input, security }), { baseUrl: origin, credentials }).get(
      { note: 'hi' },
      init,
    )
  const all = [[token(), header(), cookie(), query()]]

  it("a key among the client's headers stays behind on a route that asks for none", async () => {
    const open = apiOf({ 200: t.unknown() })
    const api = { ...open, other: { ...open.get, path: '/other', security: [header()] } } as typeof open
    const origin = await listen(302, { '/': await listen(302, {}) })
    const { data } = await createClient(api, { baseUrl: origin, headers: { 'x-key': 'b' } }).get()
    expect(data).toMatchObject({ secrets: [] })
  })

  describe.each([
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', 'hi'],
    [308, 'POST', 'hi'],
  ])('with %i', (status, method, body) => {
    it.each([[[token()]], [[header()]], [[cookie()]], [[query()]], [all]])(
      'another origin gets no credential (%#)',
      async (security) => {
        const origin = await listen(status, { '/': await listen(status, {}) })
        expect((await call(origin, security)).data).toEqual({ method, body, secrets: [] })
      },
    )

    it('the same origin gets those in headers', async () => {
      const origin = await listen(status, { '/': '/moved' })
      expect((await call(origin, all)).data).toEqual({ method, body, secrets: ['Bearer a', 'b', 'sid=c'] })
    })
  })

  it.each([
    ["a call's own header", undefined, {}, { headers: { 'x-key': 'b' } }],
    ['a header field', define({ key: t.string('header=X-Key') }), { key: 'b' }, {}],
  ])('another origin gets no key from %s', async (_, input, value, init) => {
    const api = apiOf({ 200: t.unknown() }, { input, security: [header()] })
    const client = createClient(api, { baseUrl: await listen(302, { '/': await listen(302, {}) }) })
    expect((await client.get(value, init)).data.secrets).toEqual([])
  })

  it('they stay dropped when the other origin leads back', async () => {
    const moves: Record<string, string> = {}
    const origin = await listen(307, moves)
    moves['/'] = await listen(307, { '/': `${origin}/back` })
    expect((await call(origin, all)).data.secrets).toEqual([])
  })

  it('a loop ends', async () => {
    await expect(call(await listen(307, { '/': '/' }), all)).rejects.toThrow('The redirects do not end')
  })

  it('a route that declares the status gets it', async () => {
    const output = { 303: define({ to: t.string('header=location') }) }
    expect(await call(await listen(303, { '/': '/moved' }), all, {}, output)).toMatchObject({
      status: 303,
      data: { to: '/moved' },
    })
  })

  it("the caller's redirect option holds", async () => {
    const origin = await listen(307, { '/': '/moved' })
    await expect(call(origin, all, { redirect: 'manual' })).rejects.toMatchObject({ response: { status: 307 } })
    await expect(call(origin, all, { redirect: 'error' })).rejects.toThrow(TypeError)
  })
})
