import { describe, expect, it } from 'vitest'
import { upload } from './cases.ts'

const as = (pair: string) => ({ headers: { authorization: `Basic ${Buffer.from(pair).toString('base64')}` } })
const challenge = { 'www-authenticate': expect.stringMatching(/^Basic /) }
const pet = '{"id":9007199254740993,"born":"2020-01-02"}'

/** What every runtime must do with app/table.ts. */
export function tableSuite(origin: () => string): void {
  const send = (path: string, init: RequestInit = {}) =>
    fetch(`${origin()}/${path}`, { ...init, redirect: 'manual', headers: { ...init.headers, connection: 'close' } })

  describe.each([
    ['createHandler', 'handler'],
    ["Hono's mount", 'mounted'],
  ])('%s', (_, host) => {
    it.each([
      ['only declared members', 'pets/9007199254740993', {}, 200, { 'content-type': 'application/json' }, pet],
      ['HEAD', 'pets/9007199254740993', { method: 'HEAD' }, 200, { 'content-length': `${pet.length}` }, ''],
      ['no body', 'pets/0', {}, 404, {}, ''],
      ['bad input', 'pets/x', {}, 422, { 'content-type': 'application/problem+json' }, expect.stringContaining('"id"')],
      ['a good credential', 'pets/mine', as('åda:sésame'), 200, {}, 'åda'],
      ['a bad credential', 'pets/mine', as('åda:x'), 401, challenge, expect.stringContaining('not accepted')],
      ['HEAD with no credential', 'pets/mine', { method: 'HEAD' }, 401, challenge, ''],
      ['an escaped path with no credential', 'pets/%6dine', {}, 401, challenge, expect.stringContaining('required')],
      ['a Response', 'away', {}, 303, { location: '/there' }, ''],
    ])('serves %s', async (_, path, init, status, headers, text) => {
      const response = await send(`${host}/${path}`, init)
      expect([response.status, Object.fromEntries(response.headers), await response.text()]).toMatchObject([
        status,
        headers,
        text,
      ])
    })

    it('sends each cookie on its own line', async () => {
      expect((await send(`${host}/pets/mine`, as('åda:sésame'))).headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    })

    it('streams an upload back', async () => {
      const [init] = upload(3_000_000)
      const response = await send(`${host}/copies`, init)
      expect([response.status, response.headers.get('content-type')]).toEqual([201, 'image/png'])
      expect(
        Buffer.from(await response.arrayBuffer()).equals(Buffer.from(await init.body.get('file').arrayBuffer())),
      ).toBe(true)
    })
  })

  it.each([
    ['handler/none', 'GET', 404, null],
    ['handler/pets/1', 'DELETE', 405, 'GET, HEAD'],
  ])('createHandler answers /%s, asked with %s, with %i', async (path, method, status, allow) => {
    const response = await send(path, { method })
    expect([(await response.json()).status, response.status, response.headers.get('allow')]).toEqual([
      status,
      status,
      allow,
    ])
  })
}
