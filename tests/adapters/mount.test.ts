import { gzipSync } from 'node:zlib'
import Router from '@koa/router'
import { createBinder, DefinitionError, define, defineScheme, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import * as onFastify from '@reqbind/fastify'
import * as onHono from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import Koa from 'koa'
import { describe, expect, it } from 'vitest'
import { overHttp2, throughHonoLambda, throughServerlessExpress, throughServerlessHttp } from './rig/carriers.js'
import { frameworks, mounts, oldestMounts, serve } from './rig/mounts.js'
import { json, listen, send } from './rig/wire.js'

const text = { 200: t.string('body=text') }
const Pet = t.object({ id: t.int64('required'), name: t.string('required') })

/** A site whose one route, `/it`, gives `answer`. */
const giving = (output, answer, more = {}) => ({
  api: { it: { method: 'GET', path: '/it', output } },
  handlers: { it: typeof answer === 'function' ? answer : async () => answer },
  ...more,
})

/** A site of routes, written as `GET /pets/{id}`, that each answer with that name and their path values. */
function naming(names: string[], before = (_name: string): unknown[] => []) {
  const routeOf = (name: string) => {
    const [method, path] = name.split(' ')
    const keys = Array.from(path.matchAll(/\{(.+?)\}/g), ([, key]) => [key, t.string('path;required')])
    return { method, path, input: define(Object.fromEntries(keys)), output: text }
  }
  const handlerOf = (name: string) => ({
    before: before(name),
    handle: (input) => ({ status: 200, data: [name, ...Object.values(input)].join(' '), headers: { 'x-route': name } }),
  })
  return {
    api: Object.fromEntries(names.map((name) => [name, routeOf(name)])),
    handlers: Object.fromEntries(names.map((name) => [name, handlerOf(name)])),
  }
}

const echo = {
  api: {
    add: {
      method: 'POST',
      path: '/pets',
      input: define({ pet: t.extend(Pet, {}, 'body;required') }),
      output: { 201: Pet },
    },
  },
  handlers: { add: ({ pet }) => ({ status: 201, data: { ...pet, chip: 'private' } }) },
}
const rex = '{"id":9007199254740993,"name":"Ræx"}'

describe.each([...mounts, ...oldestMounts])('$name', (mount) => {
  describe('replies', () => {
    const Page = define({ total: t.int('header=x-total;required'), ids: t.array(t.int(), 'body;required') })
    const file = new File(['blå'], 'a.csv', { type: 'text/csv' })
    const cases = [
      [
        'JSON',
        { 200: Pet },
        { status: 200, data: { id: 1n, name: 'å', chip: 2 } },
        '{"id":1,"name":"å"}',
        /^application\/json/,
      ],
      ['text', text, { status: 200, data: '<blå>' }, '<blå>', /^text\/plain/],
      ['an empty text', text, { status: 200, data: '' }, '', /^text\/plain/],
      ['null', { 200: t.nullable(Pet) }, { status: 200, data: null }, 'null', /^application\/json/],
      [
        'bytes',
        { 200: t.bytes('body=raw') },
        { status: 200, data: Uint8Array.of(96, 97, 98).subarray(1) },
        'ab',
        /octet/,
      ],
      ['a file', { 200: t.file() }, { status: 200, data: file }, 'blå', /^text\/csv/],
      ['an empty file', { 200: t.file() }, { status: 200, data: new Blob([]) }, '', /octet/],
      ['a class of statuses', { '4XX': t.int() }, { status: 409, data: 7 }, '7', /^application\/json/],
      ['headers and a body', { 200: Page }, { status: 200, data: { total: 9, ids: [1] } }, '[1]', /^application\/json/],
    ]

    it.each(cases)('sends %s, and for HEAD its headers', async (_, output, answer, body, type) => {
      const ask = await serve(mount, giving(output, answer))
      const headers = {
        'content-type': expect.stringMatching(type),
        'content-length': `${Buffer.byteLength(body)}`,
        ...(answer.data?.total && { 'x-total': '9' }),
      }
      expect(await ask('/it')).toMatchObject({ status: answer.status, headers, text: body })
      expect(await ask('/it', { method: 'HEAD' })).toMatchObject({ status: answer.status, headers, text: '' })
    })

    it.each([200, 204, 304, 404])('sends %i with no body, from a handler that waits or not', async (status) => {
      for (const handler of [() => ({ status }), async () => ({ status })]) {
        const caught = []
        const reply = await (await serve(mount, giving({ [status]: null }, handler, { caught })))('/it')
        expect([reply.status, reply.text, reply.headers['content-type'], caught]).toEqual([status, '', undefined, []])
      }
    })

    const cookies = [
      ['set-cookie', 'a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT'],
      ['set-cookie', 'b=2'],
    ]
    it.each([
      ['a reply', () => ({ status: 201, data: 'made', headers: [...cookies, ['X-Own', 'yes']] })],
      ['a Response', () => new Response('made', { status: 201, headers: [...cookies, ['X-Own', 'yes']] })],
    ])('sends the headers of %s, each cookie on its own line', async (_, handler) => {
      const reply = await (await serve(mount, giving({ 201: text[200] }, handler)))('/it')
      expect(reply).toMatchObject({ status: 201, text: 'made', headers: { 'x-own': 'yes' } })
      expect(reply.headers['set-cookie'].slice(-2)).toEqual(cookies.map(([, value]) => value))
    })

    it('sends a Response with no body, from a route with no output', async () => {
      const ask = await serve(
        mount,
        giving(undefined, () => Response.redirect('http://localhost/there', 303)),
      )
      expect(await ask('/it')).toMatchObject({ status: 303, text: '', headers: { location: 'http://localhost/there' } })
    })

    it('reads a body, and answers a bad one with a problem', async () => {
      const ask = await serve(mount, echo)
      expect(await ask('/pets', json(rex))).toMatchObject({ status: 201, text: rex })
      const problem = { 'content-type': 'application/problem+json' }
      for (const [message, status] of [
        [json('{'), 400],
        [{ type: 'text/x', body: 'x' }, 415],
        [json('{}'), 422],
      ]) {
        expect(await ask('/pets', message)).toMatchObject({ status, headers: problem })
      }
    })

    it("gives a handler `auth` and the host's own objects", async () => {
      const ask = await serve(
        mount,
        giving(text, (_, context) => ({ status: 200, data: `${Object.keys(context)}` })),
      )
      expect((await ask('/it')).text.split(',').sort()).toEqual([...mount.objects, 'auth'].sort())
    })
  })

  describe('faults', () => {
    const fault = new Error('down')
    const throwing = (thrown) => () => {
      throw thrown
    }

    it.each([
      ['throws', throwing(fault), /^down$/],
      ['rejects', () => Promise.reject(fault), /^down$/],
      ['gives nothing', () => {}, /handler of it must give/],
      ['gives a status that is not declared', () => ({ status: 201 }), /status 201/],
      ['gives data that does not fit', () => ({ status: 200, data: { id: 'private', name: 'private' } }), /data\.id/],
    ])("the app's error handler hears of a handler that %s", async (_, handler, message) => {
      const caught = []
      const ask = await serve(mount, giving({ 200: Pet }, handler, { caught, onError: (_, answer) => answer(400, '') }))
      expect(await ask('/it')).toMatchObject({ status: 500, text: 'caught' })
      expect(caught.map((error) => error.message)).toEqual([expect.stringMatching(message)])
    })

    it.each([
      ['a value', { 200: Pet }, { id: 'private', name: 'private' }],
      ['a key', { 200: t.record(t.int()) }, { private: 'private' }],
      ['an option', { 200: t.union([t.int(), t.enum(['a'])]) }, 'private'],
      ['a header', { 200: define({ name: t.string('header') }) }, { name: 'private\r\nx: 1' }],
    ])("the host's own error page shows nothing of %s that does not fit", async (_, output, data) => {
      const reply = await (await serve(mount, giving(output, { status: 200, data })))('/it')
      expect(reply.status).toBe(500)
      expect(JSON.stringify(reply)).not.toContain('private')
    })

    it.each([undefined, 'route', { plain: 'object' }])('a handler that throws %j is a server error', async (thrown) => {
      const { api, handlers } = naming(['GET /pets/mine', 'GET /pets/{id}'])
      const site = { api, handlers: { ...handlers, 'GET /pets/mine': throwing(thrown) }, caught: [] }
      expect((await (await serve(mount, site))('/pets/mine')).status).toBe(500)
    })

    it('onError answers bad input, or throws it to the app', async () => {
      const answering = { ...echo, onError: async (error, answer) => answer(400, `${error.status}`) }
      expect(await (await serve(mount, answering))('/pets', json('{}'))).toMatchObject({ status: 400, text: '422' })
      const passing = { ...echo, caught: [], onError: (error) => Promise.reject(error) }
      expect(await (await serve(mount, passing))('/pets', json('{}'))).toMatchObject({ status: 422, text: 'caught' })
    })

    it.each([
      ['a missing handler', { handlers: {} }, /it: it has no handler/],
      ['a placeholder with no field', { api: { it: { method: 'GET', path: '/{id}' } } }, /placeholder id/],
      [
        'a scheme with no function',
        { api: { it: { method: 'GET', path: '/', security: [defineScheme('key', { type: 'mutualTLS' })()] } } },
        /authenticate\.key/,
      ],
    ])('%s stops the start', async (_, mistake, message) => {
      const starting = serve(mount, giving(text, {}, mistake))
      await expect(starting).rejects.toThrow(DefinitionError)
      await expect(starting).rejects.toThrow(message)
    })
  })

  describe('routing', () => {
    const names = [
      'GET /pets/{id}',
      'GET /pets/mine',
      'GET /pets/new?draft=true',
      'DELETE /pets/{pet-id}',
      'GET /{kind}/7/toys',
      'GET /pets/{id}/{part}',
      'GET /files/{name}',
      'GET /files/{name}.{type}',
      'GET /users/@me',
      'GET /users/{id}',
      'POST /jobs/{id}:cancel',
      'POST /jobs/{id}:start',
      'GET /docs/{page}.md/raw',
      'GET /docs/{book}/{page}',
      'GET /teams/@me/{part}',
      'GET /teams/{id}/posts',
      'GET /teams/{id}/{part}',
      'GET /size/{id}',
      'HEAD /size/{id}',
      'GET /',
    ]
    const routed = {
      'GET /pets/mine': 'GET /pets/mine',
      'GET /pets/7': 'GET /pets/{id} 7',
      'GET /pets/a%2Fb%20%C3%A5%2525': 'GET /pets/{id} a/b å%25',
      'GET /pets/new?draft=true': 'GET /pets/new?draft=true',
      'GET /pets/new': 'GET /pets/{id} new',
      'DELETE /pets/mine': 'DELETE /pets/{pet-id} mine',
      'GET /pets/7/toys': 'GET /pets/{id}/{part} 7 toys',
      'GET /cats/7/toys': 'GET /{kind}/7/toys cats',
      'GET /files/a.txt': 'GET /files/{name}.{type} a txt',
      'GET /files/a': 'GET /files/{name} a',
      'GET /users/@me': 'GET /users/@me',
      'GET /users/%40me': 'GET /users/@me',
      'GET /users/me': 'GET /users/{id} me',
      'POST /jobs/7:start': 'POST /jobs/{id}:start 7',
      'POST /jobs/7:cancel': 'POST /jobs/{id}:cancel 7',
      'POST /jobs/7:pause': 404,
      'GET /docs/a.md/raw': 'GET /docs/{page}.md/raw a',
      'GET /docs/a/raw': 'GET /docs/{book}/{page} a raw',
      'GET /teams/7/posts': 'GET /teams/{id}/posts 7',
      'GET /teams/@me/pets': 'GET /teams/@me/{part} pets',
      'GET /teams/7/pets': 'GET /teams/{id}/{part} 7 pets',
      'GET /size/7': 'GET /size/{id} 7',
      'HEAD /size/7': 'HEAD /size/{id}',
      'HEAD /pets/mine': 'GET /pets/mine',
      'GET /': 'GET /',
      'GET /pets': 404,
    }

    it.each([
      ['as written', names],
      ['reversed', names.toReversed()],
    ])('the most exact route serves, after its own middleware alone, with the table %s', async (_, order) => {
      const ran = []
      const ask = await serve(
        mount,
        naming(order, (name) => (mount.middleware ? [mount.middleware(() => ran.push(name))] : [])),
      )
      const [outcomes, served] = [{}, []]
      for (const line of Object.keys(routed)) {
        const [method, url] = line.split(' ')
        const { status, text, headers } = await ask(url, { method })
        outcomes[line] = status === 200 ? text || headers['x-route'] : status
        if (status === 200 && mount.middleware) served.push(headers['x-route'])
      }
      expect(outcomes).toEqual(routed)
      expect(ran).toEqual(served)
    })
  })
})

describe.each([...frameworks, ...oldestMounts])('beside the rest of an app on $name', (mount) => {
  it("leaves other requests to the app's routes and its not-found", async () => {
    const ask = await serve(mount, naming(['GET /{name}.json']))
    expect(await ask('/own')).toMatchObject({ status: 200, text: 'own' })
    expect(await ask('/other')).toMatchObject({ status: 404, text: 'nowhere' })
  })

  it("serves under a prefix, whose parameters are the binding's too", async () => {
    const input = define({ org: t.string('path'), id: t.int('path;required') })
    const ask = await serve(mount, {
      prefix: '/orgs/:org',
      api: { it: { method: 'GET', path: '/pets/{id}.txt', input, output: text } },
      handlers: { it: ({ org, id }) => ({ status: 200, data: `${org} ${id}` }) },
    })
    expect([(await ask('/orgs/acme/pets/7.txt')).text, (await ask('/pets/7.txt')).status]).toEqual(['acme 7', 404])
  })

  it.each([
    ['no headers of its own', undefined, { vary: 'origin', 'set-cookie': ['app=1'] }],
    [
      'the same headers',
      { vary: 'cookie', 'set-cookie': 'own=1' },
      { vary: 'origin, cookie', 'set-cookie': ['app=1', 'own=1'] },
    ],
  ])("keeps the Vary and the cookies of the app's middleware, for a reply with %s", async (_, headers, sent) => {
    const ask = await serve(mount, giving(text, { status: 200, data: '', headers }))
    expect((await ask('/it')).headers).toMatchObject(sent)
  })

  it("gives a directive the request's data", async () => {
    const user = { source: true, decode: (rt) => rt.read(rt.context.user) }
    const input = createBinder({ directives: { user } }).define({ name: t.string('user') })
    const api = { it: { method: 'GET', path: '/it', input, output: text } }
    const ask = await serve(mount, { api, handlers: { it: ({ name }) => ({ status: 200, data: name }) } })
    expect((await ask('/it')).text).toBe('ada')
  })

  it.each([
    ['lets it pass', true, 422, ['first', 'second', 'authenticate']],
    ['answers', false, 403, ['first']],
    ['throws', new Error('down'), 500, ['first']],
  ])('runs `before` ahead of security and the binding, where it %s', async (_, outcome, status, steps) => {
    const ran = []
    const first = mount.middleware(() => {
      ran.push('first')
      if (outcome instanceof Error) throw outcome
      return outcome
    })
    const ask = await serve(mount, {
      api: { add: { ...echo.api.add, security: [defineScheme('tls', { type: 'mutualTLS' })()] } },
      authenticate: { tls: () => ran.push('authenticate') },
      handlers: { add: { before: [first, mount.middleware(() => ran.push('second'))], handle: echo.handlers.add } },
    })
    expect([(await ask('/pets', json('{}'))).status, ran]).toEqual([status, steps])
  })

  it('refuses an option of the wrong type', async () => {
    await expect(serve(mount, { ...echo, uploads: '/tmp' })).rejects.toThrow(/option uploads must be an object/)
  })
})

const named = (pattern: RegExp) => frameworks.filter(({ name }) => pattern.test(name))

it.each(named(/Express|Fastify|Koa/))(
  '$name passes on a fetched Response, which is no longer compressed',
  async (mount) => {
    const body = gzipSync('blå'.repeat(100))
    const upstream = await listen((_, res) =>
      res.writeHead(200, { 'content-encoding': 'gzip', 'content-length': body.length }).end(body),
    )
    const reply = await (
      await serve(
        mount,
        giving(undefined, () => fetch(`http://127.0.0.1:${upstream}`)),
      )
    )('/it')
    expect([reply.text, reply.headers['content-encoding']]).toEqual(['blå'.repeat(100), undefined])
  },
)

describe.each([
  ['over HTTP/2', overHttp2, /Fastify|Koa|Hono/],
  ['under serverless-express', throughServerlessExpress, /Express|Fastify|Koa/],
  ['under serverless-http', throughServerlessHttp, /Express 5|Koa/],
  ['on Lambda', throughHonoLambda, /Hono/],
])('%s', (_, carry, hosts) => {
  it.each(named(hosts))('$name reads a body, and sends JSON and a file', async (mount) => {
    expect(await carry(await mount.app(echo), { url: '/pets', ...json(rex) })).toMatchObject({ status: 201, text: rex })
    const download = giving({ 200: t.file() }, { status: 200, data: new Blob(['a,b'], { type: 'text/csv' }) })
    expect(await carry(await mount.app(download), { url: '/it' })).toMatchObject({ status: 200, text: 'a,b' })
  })
})

it.each([true, 'specificity'])('the most exact route serves on a Koa router with exclusive: %s', async (exclusive) => {
  const { api, handlers } = naming(['GET /pets/{id}', 'GET /pets/mine'])
  const router = new Router({ exclusive })
  onKoa.mount(router, api, handlers)
  expect((await send(await listen(new Koa().use(router.routes()).callback()), { url: '/pets/mine' })).text).toBe(
    'GET /pets/mine',
  )
})

it.each([
  ['an Express app', onExpress],
  ['a Fastify app', onFastify],
  ['a router of @koa/router', onKoa],
  ['a Hono app', onHono],
])('mount says that it takes %s first', (what, { mount }) => {
  expect(() => mount(echo.api, echo.api, echo.handlers)).toThrow(`mount takes ${what}`)
})

it.each(named(/Express/))('$name names a method that it does not know', async (mount) => {
  await expect(serve(mount, naming(['BREW /tea']))).rejects.toThrow('Express does not know the method BREW')
})
