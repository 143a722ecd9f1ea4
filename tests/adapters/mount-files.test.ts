import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { setTimeout as pause } from 'node:timers/promises'
import { define, defineScheme, t } from '@reqbind/core'
import { describe, expect, it, vi } from 'vitest'
import { frameworks, mounts, serve } from './rig/mounts.js'
import { gate, spool } from './rig/spool.js'
import { begin, multipart, open } from './rig/wire.js'

const content = 'abcdefg'.repeat(300_000)
const upload = await multipart([['file', new File([content], 'a.txt')]])
const input = define({ file: t.file('form;required'), n: t.int('query') })
const output = { 200: t.file(), 201: t.int() }

function uploading(handler, more = {}, route = {}) {
  const folder = spool()
  const api = { it: { method: 'POST', path: '/it', input, output, ...route } }
  return { folder, site: { api, handlers: { it: handler }, uploads: { dir: folder.dir }, caught: [], ...more } }
}

/** A body that never ends, unless it is told to fail, and that counts what is taken from it. */
function endless(failAt = Number.POSITIVE_INFINITY) {
  const state = { taken: 0, isCancelled: false }
  const stream = () =>
    new ReadableStream({
      async pull(controller) {
        await pause(0)
        if (state.taken >= failAt) throw new Error('The disk is gone')
        state.taken += 2 ** 18
        controller.enqueue(new Uint8Array(2 ** 18))
      },
      cancel() {
        state.isCancelled = true
      },
    })
  const file = Object.defineProperties(new File([], 'a.bin'), { size: { value: 2 ** 40 }, stream: { value: stream } })
  return {
    state,
    answers: { 'a file': () => ({ status: 200, data: file }), 'a Response': () => new Response(stream()) },
  }
}

const downloading = (handler) => ({
  api: { it: { method: 'GET', path: '/it', output } },
  handlers: { it: handler },
  caught: [],
})

describe.each(mounts)('$name', (mount) => {
  describe('an upload', () => {
    it.each([
      ['answers', () => ({ status: 201, data: 1 }), 201],
      ['throws', () => JSON.parse('{'), 500],
      ['gives what does not fit', () => ({ status: 201, data: 'x' }), 500],
    ])('is on disk for a handler that %s, and is then deleted', async (_, end, status) => {
      let seen: unknown
      const { folder, site } = uploading(async ({ file }) => {
        seen = [folder.names().length, (await file.text()) === content]
        return end()
      })
      expect([(await (await serve(mount, site))('/it', upload)).status, seen]).toEqual([status, [1, true]])
      await folder.reaches(0)
    })

    it('lasts while the reply streams it', async () => {
      const { folder, site } = uploading(({ file }) => ({ status: 200, data: file }))
      const { headers, text } = await (await serve(mount, site))('/it', upload)
      expect([headers['content-disposition'], text === content]).toEqual([expect.stringContaining('a.txt'), true])
      await folder.reaches(0)
    })

    it('outlasts a client that leaves while the handler runs', async () => {
      const [started, left, read] = [gate(), gate(), gate<unknown>()]
      const { folder, site } = uploading(async ({ file }) => {
        started.open()
        await left.opened
        read.open(await file.text().catch((error) => error))
        return { status: 200, data: file }
      })
      const { port } = await serve(mount, site)
      const socket = await begin(port, { 'content-type': upload.type, 'content-length': upload.body.length }, '/it')
      socket.write(upload.body)
      await started.opened
      socket.destroy()
      await pause(150)
      left.open()
      expect((await read.opened) === content).toBe(true)
      await folder.reaches(0)
    })

    it('is deleted when the client leaves in the middle of it', async () => {
      const handler = vi.fn()
      const { folder, site } = uploading(handler)
      const { port } = await serve(mount, site)
      const socket = await begin(port, { 'content-type': upload.type, 'content-length': upload.body.length }, '/it')
      socket.write(upload.body.subarray(0, -100))
      await folder.reaches(1)
      socket.destroy()
      await folder.reaches(0)
      expect(handler).not.toHaveBeenCalled()
    })

    it('is deleted when other input is bad', async () => {
      const { folder, site } = uploading(vi.fn())
      expect((await (await serve(mount, site))('/it?n=x', upload)).status).toBe(422)
      await folder.reaches(0)
    })

    it('is not stored for a request with no credential', async () => {
      const security = [defineScheme('token', { type: 'http', scheme: 'bearer' })()]
      // Storing it there would be a server error.
      const { site } = uploading(vi.fn(), { authenticate: { token: () => true } }, { security })
      const { port } = await serve(mount, { ...site, uploads: { dir: `${site.uploads.dir}/missing` } })
      const socket = await begin(port, { 'content-type': upload.type, 'content-length': upload.body.length }, '/it')
      socket.write(upload.body)
      expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 401/)
    })
  })

  describe.each(['a file', 'a Response'])('a download of %s', (kind) => {
    it('waits for a slow client, and stops when that goes', async () => {
      const { state, answers } = endless()
      const response = await open((await serve(mount, downloading(answers[kind]))).port, { url: '/it' })
      for (let earlier = -1; state.taken > earlier && state.taken < 2 ** 26; await pause(50)) earlier = state.taken
      // What the sockets' buffers hold.
      expect(state.taken).toBeLessThan(2 ** 25)
      expect(state.isCancelled).toBe(false)
      response.destroy()
      await vi.waitFor(() => expect(state.isCancelled).toBe(true), 5000)
    })

    it('is not read for HEAD', async () => {
      const { state, answers } = endless()
      const reply = await (await serve(mount, downloading(answers[kind])))('/it', { method: 'HEAD' })
      expect([reply.status, reply.headers['content-length']]).toEqual([
        200,
        kind === 'a file' ? `${2 ** 40}` : undefined,
      ])
      if (kind === 'a Response') expect(state.isCancelled).toBe(true)
      expect(state.taken).toBeLessThanOrEqual(2 ** 18)
    })
  })

  it('a download that fails half way does not look whole', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { port } = await serve(mount, downloading(endless(2 ** 21).answers['a file']))
    await expect(open(port, { url: '/it' }).then(buffer)).rejects.toThrow(/aborted|hang up|ECONNRESET/)
    vi.restoreAllMocks()
  })
})

const named = (pattern: RegExp) => frameworks.filter(({ name }) => pattern.test(name))

it.each(named(/Express|Fastify/))('a file that cannot be read reaches the error handler of $name', async (mount) => {
  const site = downloading(endless(0).answers['a file'])
  const { status, text, headers } = await (await serve(mount, site))('/it')
  expect([status, text, site.caught.map(({ message }) => message)]).toEqual([500, 'caught', ['The disk is gone']])
  expect(headers['content-disposition']).toBeUndefined()
})

it.each(frameworks)('$name cancels a Response for a client that left before it was given', async (mount) => {
  const { state, answers } = endless()
  const [started, left] = [gate(), gate()]
  const site = downloading(async () => {
    started.open()
    await left.opened
    return answers['a Response']()
  })
  site.api.it.method = 'POST'
  const socket = await begin((await serve(mount, site)).port, { 'content-length': 0 }, '/it')
  await started.opened
  socket.destroy()
  await pause(50)
  left.open()
  await vi.waitFor(() => expect(state.isCancelled).toBe(true), 5000)
})

it.each(named(/Express/))('$name keeps an upload for a handler that a timeout has answered for', async (mount) => {
  const read = gate<unknown>()
  const { folder, site } = uploading(async ({ file }, { res }) => {
    await once(res.status(503).end(), 'close')
    await pause(20)
    read.open(await file.text().catch((error) => error))
    return { status: 201, data: 1 }
  })
  expect((await (await serve(mount, site))('/it', upload)).status).toBe(503)
  expect((await read.opened) === content).toBe(true)
  await folder.reaches(0)
})

it.each(named(/Hono/))('with no server, $name keeps an upload until the reply has been read', async (mount) => {
  const { folder, site } = uploading(({ file }) => ({ status: 200, data: file }))
  const init = { method: 'POST', headers: { 'content-type': upload.type }, body: upload.body }
  const response = await mount.app(site).hono.request('/it', init)
  await pause(150)
  expect([folder.names().length, (await response.text()) === content]).toEqual([1, true])
  await folder.reaches(0)
})
