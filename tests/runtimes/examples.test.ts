import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { root } from '../../tools/workspace.mjs'
import { scratchFolder } from '../packaging/project.ts'
import { type Server, startServer } from './server.ts'
import { startWorkerd } from './workerd.ts'

describe('examples/worker', () => {
  let server: Server
  beforeAll(async () => {
    server = await startWorkerd(join(root, 'examples/worker/config.capnp'))
  })
  afterAll(() => server?.stop())

  it.each([
    ['/greet/Ada', {}, 200, 'Hello, Ada!\n'],
    ['/greet/%C3%85se?lang=no&times=2', {}, 200, 'Hei, Åse!\nHei, Åse!\n'],
    ['/greet/Ada', { cookie: 'lang=no' }, 200, 'Hei, Ada!\n'],
    ['/greet/Ada?times=11', {}, 422, expect.stringContaining('"key":"times"')],
    ['/elsewhere', {}, 404, 'Try /greet/Ada\n'],
  ])('answers %s with headers %j', async (path, headers, status, text) => {
    const response = await fetch(server.origin + path, { headers })
    expect([response.status, await response.text()]).toEqual([status, text])
  })
})

describe('examples/node-http', () => {
  const temp = scratchFolder()
  let server: Server
  beforeAll(async () => {
    const env = { PORT: '0', TMPDIR: temp, TEMP: temp }
    server = await startServer(process.execPath, [join(root, 'examples/node-http/dist/server.js')], { env })
  })
  afterAll(() => server?.stop())

  const large = 'abc'.repeat(1_000_000)
  const digest = (algorithm: string, text: string, encoding) => createHash(algorithm).update(text).digest(encoding)

  it.each([
    ['/checksums/sha256', 200, 'abc', { name: 'a.txt', size: 3, sha256: digest('sha256', 'abc', 'hex') }],
    ['/checksums/sha512?encoding=base64', 200, large, { size: 3_000_000, sha512: digest('sha512', large, 'base64') }],
    ['/checksums/md5', 422, large, { errors: [{ code: 'invalid', field: 'algorithm' }] }],
    ['/checksums/sha256', 422, undefined, { errors: [{ code: 'required', field: 'file' }] }],
    ['/elsewhere', 404, undefined, { title: 'Not Found' }],
  ])('answers %s with %i, and leaves no file', async (path, status, content, answer) => {
    const body = new FormData()
    if (content) body.set('file', new File([content], 'a.txt'))
    const response = await fetch(server.origin + path, { method: 'POST', body })
    expect(response.status).toBe(status)
    expect(await response.json()).toMatchObject(answer)
    expect(readdirSync(temp)).toEqual([])
  })
})
