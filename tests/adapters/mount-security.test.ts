import { once } from 'node:events'
import { inspect } from 'node:util'
import { define, defineScheme, t } from '@reqbind/core'
import { describe, expect, it } from 'vitest'
import { mounts, serve } from './rig/mounts.js'
import { begin, json } from './rig/wire.js'

const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const basic = defineScheme('basic', { type: 'http', scheme: 'basic' })
const key = defineScheme('key', { type: 'apiKey', in: 'header', name: 'X-Key' })
const inQuery = defineScheme('inQuery', { type: 'apiKey', in: 'query', name: 'key' })
const inCookie = defineScheme('inCookie', { type: 'apiKey', in: 'cookie', name: 'sid' })
const oauth = defineScheme('oauth', { type: 'oauth2', flows: {} })
const openId = defineScheme('openId', { type: 'openIdConnect', openIdConnectUrl: 'https://id.example' })
const custom = defineScheme('custom', { type: 'http', scheme: 'token' })
const tls = defineScheme('tls', { type: 'mutualTLS' })

const isGood = async (text) => text === 'good' && 'in'
const authenticate = {
  ...Object.fromEntries(['token', 'key', 'inQuery', 'inCookie', 'openId', 'custom'].map((name) => [name, isGood])),
  basic: ({ username, password }) => username === 'åda' && password === 'a:b' && 'in',
  oauth: (text, { scopes }) => scopes.every((scope) => text.split('+').includes(scope)) && 'in',
  tls: (_, { scopes }) => scopes.includes('trusted') && 'in',
}

const output = { 200: t.unknown() }
const guarded = (security, more = {}, route = {}) => ({
  api: { it: { method: 'GET', path: '/it', security, output, ...route } },
  handlers: { it: (_, { auth }) => ({ status: 200, data: auth }) },
  authenticate,
  ...more,
})
const as = (authorization) => ({ headers: { authorization } })
const login = (pair: string) => as(`Basic ${Buffer.from(pair).toString('base64')}`)
const both = (bearer: string, own: string) => ({ headers: { authorization: `Bearer ${bearer}`, 'x-key': own } })
const badToken = 'Bearer error="invalid_token"'
const realm = 'Basic realm="basic", charset="UTF-8"'

/** The security, and for each request the schemes that let it in, or the challenge of its 401. */
const schemes = [
  [
    'a bearer token',
    [token()],
    [
      [as('Bearer good'), ['token']],
      [as('bEARER   good'), ['token']],
      [{}, 'Bearer'],
      [as(''), 'Bearer'],
      [as('good'), 'Bearer'],
      [as('Bearergood'), 'Bearer'],
      [as('Basic good'), 'Bearer'],
      [{ url: '/it?access_token=good' }, 'Bearer'],
      [as('Bearer'), badToken],
      [as('Bearer GOOD'), badToken],
      [as('Bearer good more'), badToken],
      [as(['Bearer bad', 'Bearer good']), badToken],
    ],
  ],
  [
    'Basic',
    [basic()],
    [
      [login('åda:a:b'), ['basic']],
      [login('åda:a'), realm],
      [login('åda'), realm],
      [as('Basic !!!'), realm],
      [{}, realm],
    ],
  ],
  [
    'a key in a header',
    [key()],
    [
      [{ headers: { 'X-KEY': 'good' } }, ['key']],
      [{ headers: { 'x-key': '' } }, undefined],
      [{ headers: { 'x-key': ['bad', 'good'] } }, undefined],
      [{ url: '/it?X-Key=good' }, undefined],
    ],
  ],
  [
    'a key in the query',
    [inQuery()],
    [
      [{ url: '/it?a=1&k%65y=g%6Fod' }, ['inQuery']],
      [{ url: '/it?key=good&key=bad' }, undefined],
      [{ url: '/it?key[]=good' }, undefined],
      [{ url: '/it?KEY=good' }, undefined],
      [{ url: '/it?key=%FF' }, undefined],
      [{ url: '/it?key' }, undefined],
    ],
  ],
  [
    'a key in a cookie',
    [inCookie()],
    [
      [{ headers: { cookie: 'a=1; sid="good"' } }, ['inCookie']],
      [{ headers: { cookie: 'xsid=good' } }, undefined],
      [{ headers: { cookie: 'sid=bad' } }, undefined],
    ],
  ],
  [
    'OAuth scopes',
    [oauth('read', 'write'), oauth('admin')],
    [
      [as('Bearer write+read'), ['oauth']],
      [as('Bearer admin'), ['oauth']],
      [as('Bearer read'), badToken],
    ],
  ],
  [
    'OpenID Connect',
    [openId()],
    [
      [as('Bearer good'), ['openId']],
      [{}, 'Bearer'],
    ],
  ],
  [
    'another HTTP scheme',
    [custom()],
    [
      [as('Token good'), ['custom']],
      [as('Bearer good'), 'Token'],
    ],
  ],
  ['a certificate that is accepted', [tls('trusted')], [[{}, ['tls']]]],
  ['a certificate that is not', [tls()], [[{}, undefined]]],
  [
    'either of two',
    [token(), key()],
    [
      [both('good', 'bad'), ['token']],
      [both('bad', 'good'), ['key']],
      [both('bad', 'bad'), badToken],
      [{}, 'Bearer'],
    ],
  ],
  [
    'both of two',
    [[token(), key()]],
    [
      [both('good', 'good'), ['token', 'key']],
      [both('good', 'bad'), 'Bearer'],
      [both('bad', 'good'), badToken],
      [as('Bearer good'), 'Bearer'],
    ],
  ],
  ...[
    [token(), []],
    [[], token()],
  ].map((security) => [
    `a token or nothing, with the token at ${security.findIndex((each) => each.name)}`,
    security,
    [
      [{}, []],
      [as('Bearer good'), ['token']],
      [as('Bearer bad'), badToken],
      [as('Bearer'), badToken],
    ],
  ]),
]

describe.each(mounts)('$name', (mount) => {
  it.each(schemes)('checks %s', async (_, security, requests) => {
    const ask = await serve(mount, guarded(security))
    const outcomes = []
    for (const [message] of requests) {
      const { status, headers, text } = await ask('/it', message)
      outcomes.push([message, status, status === 200 ? JSON.parse(text) : headers['www-authenticate']])
    }
    const authOf = (names) => Object.fromEntries(names.map((name) => [name, 'in']))
    expect(outcomes).toEqual(
      requests.map(([message, end]) => (Array.isArray(end) ? [message, 200, authOf(end)] : [message, 401, end])),
    )
  })

  it.each([false, true])(
    'no spelling of a request gets past the schemes, with a lenient router: %s',
    async (isLenient) => {
      const reached = []
      const reach =
        (name: string) =>
        (_, { auth }) => {
          reached.push([name, auth.token])
          return { status: 200, data: name }
        }
      const named = define({ name: t.string('path;required') })
      const ask = await serve(mount, {
        api: {
          plain: { method: 'GET', path: '/admin/keys', security: [token()], output },
          fine: { method: 'GET', path: '/admin/{name}.key', input: named, security: [token()], output },
          twin: { method: 'GET', path: '/admin/list?all=true', security: [token()], output },
          change: { method: 'POST', path: '/admin/keys', security: [token()], output },
          open: { method: 'GET', path: '/admin/{name}', input: named, output },
        },
        handlers: {
          ...Object.fromEntries(['plain', 'fine', 'twin', 'change'].map((name) => [name, reach(name)])),
          open: () => ({ status: 200, data: 'open' }),
        },
        authenticate,
        isLenient,
        caught: [],
      })
      const paths = ['keys', 'a.key', 'list?all=true'].flatMap((last) => {
        const [segment, query = ''] = last.split('?')
        const escaped = Buffer.from(segment).toString('hex').replace(/../g, '%$&')
        return [
          ...[segment, segment.toUpperCase(), escaped, escaped.replaceAll('%', '%25')].map((each) => `/admin/${each}`),
          ...['/', '//', ';a', '%2F', '%00', '%20', '%', '#a', '/.'].map((end) => `/admin/${segment}${end}`),
          ...[
            '/ADMIN/',
            '/%61dmin/',
            '//admin/',
            '/admin//',
            '/admin/./',
            '/admin/a/../',
            '/admin/a/%2e%2e/',
            '/admin%2F',
            '/admin\\',
            'http://localhost/admin/',
          ].map((start) => start + segment),
        ].map((path) => `${path}?${query}`)
      })
      const ways = [
        ...['GET', 'HEAD', 'POST', 'OPTIONS'].map((method) => ({ method })),
        { method: 'POST', headers: { 'x-http-method-override': 'GET', authorization: 'Bearer bad' } },
      ]
      for (const path of paths) await Promise.all(ways.map((way) => ask(path, way)))
      expect(reached).toEqual([])

      for (const method of ['GET', 'HEAD']) {
        for (const path of ['/admin/keys', '/admin/a.key', '/admin/list?all=true']) {
          expect([
            (await ask(path, { method })).status,
            (await ask(path, { method, ...as('Bearer good') })).status,
          ]).toEqual([401, 200])
        }
      }
      expect(reached).toEqual(['plain', 'fine', 'twin', 'plain', 'fine', 'twin'].map((name) => [name, 'in']))
    },
  )

  it.each([undefined, null, false, 0, '', Number.NaN])('%j from authenticate refuses', async (result) => {
    const ask = await serve(mount, guarded([token(), []], { authenticate: { token: async () => result } }))
    expect((await ask('/it', as('Bearer good'))).status).toBe(401)
  })

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('down'))],
    ['rejects with nothing', () => Promise.reject()],
    ["rejects with 'route'", () => Promise.reject('route')],
  ])('an authenticate that %s is a server error, though another alternative would pass', async (_, token_) => {
    const caught = []
    const site = guarded([token(), key(), []], { authenticate: { token: token_, key: isGood }, caught })
    const reply = await (await serve(mount, site))('/it', both('good', 'good'))
    expect([reply.status, reply.text, caught.length]).toEqual([500, 'caught', 1])
  })

  it("authenticate gets the scopes and the host's own objects", async () => {
    const ask = await serve(
      mount,
      guarded([token('a')], { authenticate: { token: (_, all) => [all.scopes, Object.keys(all).sort()] } }),
    )
    expect(JSON.parse((await ask('/it', as('Bearer x'))).text).token).toEqual([
      ['a'],
      [...mount.objects, 'scopes'].sort(),
    ])
  })

  it.each([
    ['reads the body', define({ n: t.int('query'), body: t.object({}, 'body') })],
    ['does not', define({ n: t.int('query') })],
  ])('refuses before any input is read, where the binding %s', async (_, input) => {
    const ask = await serve(mount, guarded([token()], {}, { method: 'POST', input }))
    for (const message of [json('{'), { type: 'text/x', body: 'x' }]) {
      expect(await ask('/it?n=x', message)).toMatchObject({
        status: 401,
        headers: { 'content-type': 'application/problem+json' },
      })
    }
    const unfinished = await begin(ask.port, { 'content-type': 'application/json', 'content-length': 1000 }, '/it')
    expect(`${await once(unfinished, 'data')}`).toMatch(/^HTTP\/1.1 401/)
  })

  it('a refusal goes to onError, and from there to the app', async () => {
    const onError = (error, answer) => answer(403, `${error.status} ${error.headers['www-authenticate']}`)
    expect(await (await serve(mount, guarded([token()], { onError })))('/it')).toMatchObject({
      status: 403,
      text: '401 Bearer',
    })
    const passing = guarded([token()], { onError: (error) => Promise.reject(error), caught: [] })
    expect(await (await serve(mount, passing))('/it')).toMatchObject({ status: 401, text: 'caught' })
  })

  it.each(
    [
      [token, as('Bearer hunter2'), 401],
      [token, as('Bearer hunter2 hunter2'), 401],
      [token, as('hunter2'), 401],
      [basic, as('Basic hunter2'), 401],
      [basic, login('hunter2:hunter2'), 401],
      [key, { headers: { 'x-key': 'hunter2' } }, 401],
      [inCookie, { headers: { cookie: 'sid=hunter2%FF' } }, 401],
      [inQuery, { url: '/it?key=hunter2&key=hunter2x' }, 401],
      [inQuery, { url: '/it?key=hunter2-good&n=x' }, 422],
    ].map(([scheme, ...rest]) => [scheme().name, ...rest, scheme]),
  )('a credential of %s, in %j, is in no error and no reply', async (_, message, status, scheme) => {
    const errors = []
    const onError = (error, answer) => errors.push(error) && answer(error.status, JSON.stringify(error))
    const input = define({ n: t.int('query') }, { strict: true, exposeValues: true })
    const more = { onError, authenticate: { ...authenticate, inQuery: (text) => text === 'hunter2-good' } }
    const reply = await (await serve(mount, guarded([scheme()], more, { input })))('/it', message)
    expect([reply.status, errors.length]).toEqual([status, 1])
    expect(inspect([reply, errors], { depth: 9, showHidden: true })).not.toMatch(/hunter2|aHVudGVy/)
  })
})
