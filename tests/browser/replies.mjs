import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { createHandler } from '@reqbind/core/server'
import { addClient } from './bundle.mjs'
import { repliesApi } from './replies-api.mjs'

/** @typedef {import('playwright-core').Page} Page */

/** @type {(status: number, text: string) => Response} */
const html = (status, text) => new Response(text, { status, headers: { 'content-type': 'text/html' } })

/** @param {(request: Request) => Response | Promise<Response>} answer */
async function listen(answer) {
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}

/** Serves the API, and a second origin that allows any call. `elsewhere` has the credentials of each call that it got. */
export async function serveReplies() {
  /** @type {string[][]} */
  const elsewhere = []
  const other = await listen(({ method, headers }) => {
    if (method === 'GET') elsewhere.push(['authorization', 'x-key'].flatMap((name) => headers.get(name) ?? []))
    const allowed = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization, x-key' }
    return Response.json({}, { headers: allowed })
  })
  /** @type {(text: string) => string | false} */
  const check = (text) => text !== 'wrong' && text
  const pet = { born: new Date('2024-03-01'), chip: Uint8Array.of(1, 255), owner: 'hidden' }
  const handler = createHandler(
    repliesApi,
    { authenticate: { token: check, key: check, session: check } },
    {
      getPet: ({ id }) => (id ? { status: 200, data: { tag: '"1"', pet: { id, ...pet } } } : { status: 404 }),
      download: () => ({ status: 200, data: new File(['a,b'], 'blåbær 写真.csv', { type: 'text/csv' }) }),
      behindProxy: () => html(502, '<h1>Bad Gateway</h1>'),
      logIn: () => ({ status: 204, data: { cookies: ['lang=no; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'sid=c'] } }),
      me: (_, { auth }) => ({ status: 200, data: auth }),
      moved: () => Response.redirect(other.origin, 307),
    },
  )
  const own = await listen((request) =>
    request.url.endsWith('/page') ? html(200, '<p>Replies</p>') : handler(request),
  )
  return { origins: [own.origin, other.origin], elsewhere, close: () => [own.close(), other.close()] }
}

/**
 * Runs a function in a page, and gives it the function that makes a client.
 *
 * @param {Page} page
 * @param {(clientWith: (options?: object) => Record<string, Function>) => Promise<unknown>} run
 */
async function inPage(page, run) {
  await page.goto('/page')
  await addClient(page)
  return page.evaluate(run, await page.evaluateHandle('repliesClient'))
}

/** @type {Record<string, (page: Page, elsewhere: string[][]) => Promise<void>>} */
export const replyScenarios = {
  async 'data is decoded by its status'(page) {
    const results = await inPage(page, async (clientWith) => {
      const replies = await Promise.all([2n ** 63n - 1n, 0n].map((id) => clientWith().getPet({ id })))
      return replies.map(({ status, ok, data }) => [status, ok, data])
    })
    const pet = { id: 2n ** 63n - 1n, born: new Date('2024-03-01'), chip: Uint8Array.of(1, 255) }
    assert.deepEqual(results, [
      [200, true, { tag: '"1"', pet }],
      [404, false, undefined],
    ])
  },

  async 'a download is a File'(page) {
    const results = await inPage(page, async (clientWith) => {
      const { data } = await clientWith().download()
      return [data instanceof File, data.name, data.type, await data.text()]
    })
    assert.deepEqual(results, [true, 'blåbær 写真.csv', 'text/csv', 'a,b'])
  },

  async "a proxy's page is a ReplyError"(page) {
    const results = await inPage(page, async (clientWith) => {
      const error = await clientWith()
        .behindProxy()
        .catch((thrown) => thrown)
      return [String(error), await error.response.text()]
    })
    const message = 'ReplyError: behindProxy got the status 502 with text/html, which its output does not declare'
    assert.deepEqual(results, [message, '<h1>Bad Gateway</h1>'])
  },

  async 'credentials are sent, and a refusal is a Problem'(page) {
    const results = await inPage(page, async (clientWith) => {
      const calls = [{ token: () => 'a' }, { key: 'b' }, { token: 'wrong' }].map((credentials) =>
        clientWith({ credentials }).me(),
      )
      return (await Promise.all(calls)).map(({ ok, data }) => (ok ? data : data.title))
    })
    assert.deepEqual(results, [{ token: 'a' }, { key: 'b' }, 'Unauthorized'])
  },

  async 'cookies that a reply sets serve as a credential'(page) {
    const results = await inPage(page, async (clientWith) => {
      await clientWith().logIn()
      return [document.cookie, (await clientWith().me()).data]
    })
    assert.deepEqual(results, ['lang=no; sid=c', { session: 'c' }])
  },

  async 'a redirect to another origin is followed without the token'(page, elsewhere) {
    const status = await inPage(
      page,
      async (clientWith) => (await clientWith({ credentials: { token: 'a' } }).moved()).status,
    )
    assert.deepEqual([status, elsewhere], [200, [[]]])
  },

  async 'a redirect is not followed with a key, since a browser hides where it leads'(page, elsewhere) {
    const message = await inPage(page, (clientWith) =>
      clientWith({ credentials: { key: 'b' } })
        .moved()
        .catch(String),
    )
    assert.deepEqual(elsewhere, [])
    assert.match(message, /^ReplyError: moved .*redirect/)
  },
}
