import { once } from 'node:events'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { define, t } from '@reqbind/core'
import { describe, expect, test } from 'vitest'
import { hosts, http2Hosts, lambdaHosts, oldestHosts, type Route } from './rig/hosts.js'
import { gate, spool } from './rig/spool.js'
import { begin, exchange, listen, multipart, send } from './rig/wire.js'

const binding = define({ doc: t.file('form;required'), count: t.int('form') }, { limits: { memory: 1000, files: 2 } })
const content = '0123456789'.repeat(300_000)
const doc = new File([content], '../secret name.txt')
const upload = await multipart([['doc', doc]])
const head = { 'content-type': upload.type, 'content-length': upload.body.length }

/** Long enough for a wrong deletion to happen. A slow machine can only make a test that waits this long pass. */
const aWhile = () => sleep(350)

describe.each(hosts)('$name', (host) => {
  async function serve(handle: (doc: File) => unknown, graceMs?: number) {
    const files = spool()
    const route: Route = {
      binding,
      uploads: { dir: files.dir, graceMs },
      handle: ({ inputOf }) => handle(inputOf(binding).doc),
      caught: (error) => error.message,
    }
    return { files, port: await listen(await host.app(route)) }
  }

  /** Uploads, and leaves while the handler waits to `finish`. */
  async function abandon(finish: (doc: File) => unknown, graceMs?: number) {
    const [started, resumed] = [gate(), gate()]
    const { files, port } = await serve((doc) => {
      started.open()
      return resumed.opened.then(() => finish(doc))
    }, graceMs)
    const socket = await begin(port, head)
    socket.write(upload.body)
    await started.opened
    socket.destroy()
    return { files, resume: resumed.open }
  }

  test('a file is private, has a name of ours, and goes after the response', async () => {
    const { files, port } = await serve(async (doc) => {
      const stored = files.names().map((name) => [name, statSync(join(files.dir, name)).mode & 0o777])
      return JSON.stringify([stored, doc.name, (await doc.text()) === content])
    })
    const stored = [[expect.stringMatching(/^reqbind-[\da-f-]{36}$/), 0o600]]
    expect(JSON.parse((await send(port, upload)).text)).toEqual([stored, 'secret name.txt', true])
    await files.reaches(0)
  })

  test('a small file never touches the disk', async () => {
    const { files, port } = await serve(() => `${files.names().length}`)
    expect((await send(port, await multipart([['doc', new File(['hi'], 'a.txt')]]))).text).toBe('0')
  })

  test.each([
    ['a bad field', [['count', 'many']], 422],
    [
      'a limit',
      [
        ['more', doc],
        ['more', doc],
      ],
      413,
    ],
    ['a handler’s error', [], 500],
  ])('files go after %s', async (_, more, status) => {
    const { files, port } = await serve(() => Promise.reject(new Error('No luck')))
    expect(await send(port, await multipart([['doc', doc], ...more]))).toMatchObject({ status })
    await files.reaches(0)
  })

  test('files go when the client leaves in mid-upload, and the handler does not run', async () => {
    let runs = 0
    const { files, port } = await serve(() => `${++runs}`)
    const socket = await begin(port, head)
    socket.write(upload.body.subarray(0, 2_000_000))
    await files.reaches(1)
    socket.destroy()
    await files.reaches(0)
    expect(runs).toBe(0)
  })

  test.each([
    ['answers', () => 'done'],
    ['throws', () => Promise.reject(new Error('No luck'))],
  ])('a handler whose client has left keeps its files until it %s', async (_, end) => {
    const read = gate<Promise<string>>()
    const { files, resume } = await abandon((doc) => {
      read.open(doc.text())
      return read.opened.then(end)
    })
    await aWhile()
    resume()
    expect((await read.opened) === content).toBe(true)
    await files.reaches(0)
  })

  test('a handler that never answers loses its files after the grace time', async () => {
    const { files } = await abandon(() => '', 200)
    expect(files.names()).toHaveLength(1)
    await files.reaches(0)
  })

  test('the grace time does not run while the client waits', async () => {
    const { port } = await serve((doc) => aWhile().then(() => doc.text()), 0)
    expect((await send(port, upload)).text === content).toBe(true)
  })

  /** A response that opens the file only long after the handler has returned. */
  const lateStream = (doc: File, wait: () => Promise<unknown>) =>
    ReadableStream.from(
      (async function* () {
        yield Buffer.from('>')
        await wait()
        yield* doc.stream()
      })(),
    )

  test('a file lasts while it is streamed into the response', async () => {
    const { files, port } = await serve((doc) => lateStream(doc, aWhile))
    expect((await send(port, upload)).text === `>${content}`).toBe(true)
    await files.reaches(0)
  })

  test('a file goes when the client leaves in mid-download', async () => {
    const { files, port } = await serve((doc) => lateStream(doc, () => gate().opened))
    const socket = await begin(port, head)
    socket.write(upload.body)
    await once(socket, 'data')
    expect(files.names()).toHaveLength(1)
    socket.destroy()
    await files.reaches(0)
  })

  test('a folder that does not exist is the server’s error', async () => {
    const uploads = { dir: join(spool().dir, 'missing') }
    const port = await listen(await host.app({ binding, uploads, handle: () => '', caught: (error) => error.message }))
    expect(await send(port, upload)).toMatchObject({ status: 500, text: expect.stringContaining('ENOENT') })
  })
})

describe.each([...oldestHosts, ...http2Hosts, ...lambdaHosts])('$name', (host) => {
  test.each([
    ['the response', [], (doc: File) => doc.text().then((text) => `${text === content}`), 200, 'true'],
    ['a bad field', [['count', 'many']], () => '', 422, expect.any(String)],
    ['a handler’s error', [], () => Promise.reject(new Error('No luck')), 500, 'No luck'],
  ])('files go after %s', async (_, more, handle, status, text) => {
    const { dir, reaches } = spool()
    const route = {
      binding,
      uploads: { dir },
      handle: ({ input }) => handle(input.doc),
      caught: (error) => error.message,
    }
    expect(await exchange(host, route, await multipart([['doc', doc], ...more]))).toMatchObject({ status, text })
    await reaches(0)
  })
})
