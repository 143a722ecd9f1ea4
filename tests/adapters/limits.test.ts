import type { Socket } from 'node:net'
import { define, t } from '@reqbind/core'
import { fromNode } from '@reqbind/core/node'
import { describe, expect, test, vi } from 'vitest'
import { type Host, hosts } from './rig/hosts.js'
import { begin, json, listen, outcome } from './rig/wire.js'

const limits = { body: 1000, upload: 1_000_000, files: 1, pairs: 3, depth: 2 }
const Upload = define({ q: t.string('query'), doc: t.file('form'), note: t.string('form') }, { limits })
const Document = define({ data: t.unknown('body=json') }, { limits })

const parts = 'multipart/form-data; boundary=b'
const text = '--b\r\ncontent-disposition: form-data; name="note"\r\n\r\nx\r\n'
const file = '--b\r\ncontent-disposition: form-data; name="doc"; filename="a"\r\n\r\nx\r\n'
const chunk = (data: string) => `${data.length.toString(16)}\r\n${data}\r\n`
// More than the buffers of a loopback connection hold, so the server must read it for the client to finish writing.
const filler = Buffer.alloc(12_000_000, 'x')

const nodeHost: Host = {
  name: 'node:http',
  app:
    ({ binding }) =>
    async (req, res) => {
      const result = await binding.safeDecode(fromNode(req))
      res.writeHead(result.ok ? 200 : result.error.status).end(JSON.stringify(result.ok || result.error))
    },
}

const written = (socket: Socket, data: Uint8Array) =>
  new Promise((resolve) => socket.write(data, (error) => resolve(error ?? 'written')))

/** Starts reading, and gives a way to wait for a text in what arrives. */
function reading(socket: Socket) {
  let received = ''
  socket.on('data', (data) => (received += data))
  return (expected: RegExp) => vi.waitFor(() => expect(received).toMatch(expected), { timeout: 20_000, interval: 5 })
}

describe.each([...hosts, nodeHost])('$name', (host) => {
  const serve = async (binding) => listen(await host.app({ binding, handle: () => 'true' }))

  describe.each(['keep-alive', 'close'])(
    'with Connection: %s, a client that reads only once it has written learns of',
    (connection) => {
      test.each([
        ['body', 'in JSON', Document, 'application/json', '"'],
        ['body', 'in a form', Upload, 'application/x-www-form-urlencoded', 'note='],
        ['body', 'in a text part', Upload, parts, text],
        ['upload', 'in a file', Upload, parts, file],
        ['files', 'in multipart', Upload, parts, file.repeat(2)],
        ['pairs', 'in multipart', Upload, parts, text.repeat(4)],
      ])('limits.%s %s, before its body has ended', async (limit, _, binding, type, start) => {
        const socket = await begin(await serve(binding), {
          connection,
          'content-type': type,
          'transfer-encoding': 'chunked',
        })
        socket.write(`${chunk(start)}${filler.length.toString(16)}\r\n`)
        expect(await written(socket, filler)).toBe('written')
        await reading(socket)(new RegExp(`^HTTP/1.1 413.*\\(limits.${limit}\\)`, 's'))
      })

      test.for([
        ['body', Document, 'application/json', '/'],
        ['upload', Upload, parts, '/'],
        // Without an adapter, a body that decoding never came to is Node's business.
        ...(host === nodeHost ? [] : [['pairs', Upload, parts, '/?a&b&c&d']]),
      ])('limits.%s from the head alone', async ([limit, binding, type, url]) => {
        const head = { connection, 'content-type': type, 'content-length': filler.length * 2 }
        const socket = await begin(await serve(binding), head, url)
        expect(await written(socket, filler)).toBe('written')
        await reading(socket)(new RegExp(`^HTTP/1.1 413.*\\(limits.${limit}\\)`, 's'))
      })
    },
  )

  test('fetch gets the refusal of an upload', async () => {
    const body = new FormData()
    body.append('doc', new File([filler], 'a'))
    const response = await fetch(`http://127.0.0.1:${await serve(Upload)}/`, { method: 'POST', body })
    expect([response.status, (await response.json()).detail]).toEqual([413, expect.stringContaining('limits.upload')])
  })

  test('a connection serves the next request after a refused body', async () => {
    const socket = await begin(await serve(Document), {
      'content-type': 'application/json',
      'transfer-encoding': 'chunked',
    })
    socket.write(`${chunk('x'.repeat(200_000))}${chunk('')}GET / HTTP/1.1\r\nhost: localhost\r\n\r\n`)
    await reading(socket)(/^HTTP\/1.1 413.*HTTP\/1.1 200/s)
  })
})

test.each(hosts)('$name names limits.depth', async (host) => {
  expect(await outcome(host, { binding: Document }, json('[[[[1]]]]'))).toMatchObject({
    status: 413,
    issues: [{ message: expect.stringContaining('limits.depth') }],
  })
})

test('every host cuts off a refused client that never stops sending', async () => {
  const cutOff = async (host: Host, connection: string) => {
    const port = await listen(await host.app({ binding: Document, handle: () => '' }))
    const socket = await begin(port, { connection, 'content-type': 'application/json', 'content-length': 2 ** 40 })
    const sending = setInterval(() => socket.write('x'.repeat(1000)), 20)
    await reading(socket)(/^HTTP\/1.1 413/)
    await new Promise((resolve) => socket.once('close', resolve))
    clearInterval(sending)
  }
  await Promise.all([...hosts, nodeHost].flatMap((host) => [cutOff(host, 'keep-alive'), cutOff(host, 'close')]))
})
