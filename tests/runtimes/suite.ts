import { brotliCompressSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { accepted, refused, upload } from './cases.ts'
import { tableSuite } from './table-suite.ts'

/** What every runtime must do, asked over HTTP of app/worker.ts. */
export function runtimeSuite(origin: () => string): void {
  tableSuite(origin)

  describe.each(['core', 'hono'])('%s', (host) => {
    // workerd drops a connection whose body was left unread, so none is used twice.
    const send = (path: string, init: RequestInit = {}) =>
      fetch(new URL(path, `${origin()}/${host}/`), { ...init, headers: { ...init.headers, connection: 'close' } })
    const encoded = async (path: string, init?: RequestInit) =>
      (await send(`${path}${path.includes('?') ? '&' : '?'}echo`, init)).json()

    it.each([...accepted, ['an upload past the memory limit', 'upload', ...upload(3_000_000)]])(
      'binds %s',
      async (_, path, init, value) => {
        expect(await (await send(path, init)).json()).toEqual(value)
      },
    )

    it.each(refused)('answers %s with a problem', async (_, path, init, status, codes) => {
      const response = await send(path, init)
      expect(response.status).toBe(status)
      expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/)
      expect(await response.json()).toMatchObject({ status, errors: codes.map((code) => ({ code })) })
    })

    it('reads Brotli if it offers it, and refuses it otherwise', async () => {
      const order = (encoding: string, body: BodyInit) =>
        send('order', {
          method: 'POST',
          headers: { 'content-type': 'application/json', 'content-encoding': encoding },
          body,
        })
      const offered = (await order('compress', '{}')).headers.get('accept-encoding')
      const statuses = []
      for (const body of [brotliCompressSync('{"id":1}'), '{"id":1}']) statuses.push((await order('br', body)).status)
      expect(statuses).toEqual({ 'gzip, deflate, br': [200, 400], 'gzip, deflate': [415, 415] }[offered])
    })

    it('encodes each field to its own source', async () => {
      const { url, headers } = await encoded('search?id[]=1&id[]=2', { headers: { 'x-token': 'abc' } })
      expect([new URL(url).search, headers]).toEqual(['?page=1&id=1&id=2', { 'x-token': 'abc' }])
    })

    it.each(accepted)('encodes %s so that it reads back', async (_, path, init, value) => {
      const { url, headers, body } = await encoded(path, init)
      const again = await send(url, { method: init.method, headers, body: init.body && Uint8Array.from(body) })
      expect(await again.json()).toEqual(value)
    })
  })
}
