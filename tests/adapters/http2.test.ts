import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { type AddressInfo, connect as connectSocket } from 'node:net'
import { text } from 'node:stream/consumers'
import { define, t } from '@reqbind/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { hugeUpload } from './rig/bodies.js'
import { http2Hosts } from './rig/hosts.js'
import { gate, spool } from './rig/spool.js'

const binding = define(
  { name: t.string('path'), q: t.string('query'), note: t.string('form'), docs: t.array(t.file(), 'form') },
  { limits: { body: 1000, memory: 0 } },
)
const urlencoded = 'application/x-www-form-urlencoded'

/** A GET as frames, since Node's client refuses to repeat many headers. Each name and value is under 127 bytes. */
function framesOf(lines: string[][]): Buffer {
  const frame = (type: number, flags: number, stream: number, content: number[]) => [
    ...[0, content.length >> 8, content.length & 255, type, flags, 0, 0, 0, stream],
    ...content,
  ]
  const literal = (text: string) => [text.length, ...Buffer.from(text)]
  const head = Object.entries({ ':method': 'GET', ':scheme': 'http', ':path': '/', ':authority': 'a.example' })
  const block = [...head, ...lines].flatMap((line) => [0, ...line.flatMap(literal)])
  const [settings, headers] = [frame(4, 0, 0, []), frame(1, 5, 1, block)]
  return Buffer.from([...Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'), ...settings, ...headers])
}

describe.each(http2Hosts)('$name', (host) => {
  async function post(type: string, path = '/', onError?) {
    const files = spool()
    const handle = async ({ input: { docs, ...rest } }) =>
      JSON.stringify({ ...rest, size: (await docs?.[0].text())?.length })
    const server = createServer(
      await host.app({ binding, path: path === '/' ? path : '/:name', handle, onError, uploads: { dir: files.dir } }),
    )
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    onTestFinished(() => {
      session.destroy()
      server.close()
    })
    return { files, stream: session.request({ ':method': 'POST', ':path': path, 'content-type': type }) }
  }

  test('every line of a repeated header is read', async () => {
    const names = ['if-none-match', 'content-language', 'authorization', 'x-tag']
    const lists = Object.fromEntries(names.map((name) => [name, t.array(t.string(), `header=${name}`)]))
    const seen = gate<unknown>()
    const route = { binding: define({ ...lists, b: t.string('cookie') }), handle: ({ input }) => `${seen.open(input)}` }
    const server = createServer(await host.app(route)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const socket = connectSocket((server.address() as AddressInfo).port, '127.0.0.1')
    onTestFinished(() => {
      socket.destroy()
      server.close()
    })
    const lines = names.flatMap((name) => ['a', 'b'].map((value) => [name, value]))
    socket.write(framesOf([...lines, ...['a=1', 'b=2'].map((pair) => ['cookie', pair])]))
    expect(await seen.opened).toEqual({ ...Object.fromEntries(names.map((name) => [name, ['a', 'b']])), b: '2' })
  })

  test('a body with no length is read', async () => {
    const { stream } = await post(urlencoded)
    expect(await text(stream.end('note=a'))).toBe('{"note":"a"}')
  })

  test('long replies to bodies with no length arrive whole, and are ended before any reset', async () => {
    const reply = 'x'.repeat(200_000)
    const server = createServer(await host.app({ binding, handle: () => reply }))
    const endedFirst = []
    server.on('stream', (stream) => {
      const { close } = stream
      stream.close = (...args) => {
        endedFirst.push(stream.destroyed || stream.state.localClose === 1)
        return close.apply(stream, args)
      }
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    onTestFinished(() => {
      session.destroy()
      server.close()
    })
    const call = () => text(session.request({ ':method': 'POST', 'content-type': urlencoded }).end('note=a'))
    const replies = await Promise.all(Array.from({ length: 20 }, call))
    expect(replies.map(({ length }) => length)).toEqual(Array(20).fill(reply.length))
    expect(endedFirst).not.toContain(false)
  })

  test('raw UTF-8 in the URL is read as UTF-8', async () => {
    const { stream } = await post(urlencoded, Buffer.from('/é?q=é').toString('latin1'))
    expect(await text(stream.end())).toBe('{"name":"é","q":"é"}')
  })

  test('an upload is stored and deleted', async () => {
    const { stream, files } = await post(hugeUpload.type)
    expect(await text(stream.end(hugeUpload.body))).toBe('{"size":2000000}')
    await files.reaches(0)
  })

  test('a refusal arrives whole, and ends the stream of a client that is still sending', async () => {
    const { stream } = await post(urlencoded)
    let received = ''
    stream.on('data', (chunk) => (received += chunk)).write('x'.repeat(200_000))
    await once(stream, 'close')
    expect(JSON.parse(received).detail).toContain('limits.body')
  })

  test('a cancelled body does not pass for a whole one', async () => {
    const refused = gate<string>()
    const { stream, files } = await post(hugeUpload.type, '/', (error, answer) => {
      refused.open(error.message)
      return answer(400, '')
    })
    stream.on('error', () => {}).write(hugeUpload.body.subarray(0, 1000))
    await files.reaches(1)
    stream.destroy(new Error('cancelled'))
    expect(await refused.opened).toBe('The body ended before it was complete')
    await files.reaches(0)
  })
})
