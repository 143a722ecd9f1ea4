import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { define, t } from '@reqbind/core'
import { describe, expect, test } from 'vitest'
import { everyHost, type Host, hosts } from './rig/hosts.js'
import { begin, form, json, listen, multipart, outcome } from './rig/wire.js'

const Path = define({ name: t.string('path') })
const Head = define({
  q: t.string('query'),
  tags: t.array(t.string(), 'header=x-tag'),
  empty: t.string('header=x-empty'),
  sid: t.string('cookie'),
  auth: t.string('header=authorization'),
})
const Order = define({ order: t.object({ id: t.int64() }, 'body=json,form') }, { limits: { body: 100_000 } })
const order = '{"id":9007199254740993}'
const ordered = { value: { order: { id: 9007199254740993n } } }
const refused = (status: number, code: string) => ({ status, issues: [expect.objectContaining({ code })] })
const encoded = (encoding: string, body: Uint8Array) => ({
  ...json(''),
  body,
  headers: { 'content-encoding': encoding },
})
const jsonType = 'application/json'
const bomb = gzipSync(Buffer.alloc(50_000_000, ' '))
const upload = await multipart([['id', '9007199254740993']])

/** Hono's own Lambda handler drops an empty header, and refuses a body on GET. */
const neverArrives = (host: Host, what: string) =>
  host.name === 'Hono on Lambda' && ['an empty header', 'a body on GET'].includes(what)

describe.each(everyHost)('$name', (host) => {
  test.each([
    ['a%20b+c', 'a b+c'],
    ['caf%C3%A9', 'café'],
    ['a%2Fb', 'a/b'],
    ['100%25', '100%'],
    ['%2541', '%41'],
    ['%252F%2F', '%2F/'],
    ['%25E9', '%E9'],
    ['a%3Fb%23c', 'a?b#c'],
    ['a;b=c,d', 'a;b=c,d'],
    ['%F0%9F%8E%89', '🎉'],
  ])('the path value %s is decoded once', async (written, name) => {
    expect(await outcome(host, { binding: Path, path: '/:name' }, { url: `/${written}` })).toEqual({ value: { name } })
  })

  test.each(['%E9', 'a%20%FF', '%C3', '%ED%A0%80', '%25%E9'])(
    'the path value %s is refused, by the router or as invalid',
    async (written) => {
      const result = await outcome(host, { binding: Path, path: '/:name' }, { url: `/${written}` })
      expect(result).toMatchObject(result.status === 400 ? {} : refused(422, 'invalid'))
    },
  )

  test.for([
    ['plus and a stray percent', { url: '/?q=a+b%&x=1' }, { value: { q: 'a b%' } }],
    ['a semicolon and a second question mark', { url: '/?q=a;b=c?d' }, { value: { q: 'a;b=c?d' } }],
    ['characters that a URL parser escapes', { url: `/?q="<'>"` }, { value: { q: `"<'>"` } }],
    ['a fragment', { url: '/?q=a#b' }, { value: { q: 'a' } }],
    ['a key past the thousandth', { url: `/?${'x=1&'.repeat(1500)}q=last` }, { value: { q: 'last' } }],
    ['an escape that is not UTF-8', { url: '/?q=%E9' }, refused(422, 'invalid')],
    ['HEAD', { method: 'HEAD', url: '/?q=a' }, { value: { q: 'a' } }],
    ['a repeated header', { headers: { 'x-tag': ['a', 'b, c'] } }, { value: { tags: ['a', 'b', 'c'] } }],
    ['a header of which Node keeps one line', { headers: { authorization: ['a', 'b'] } }, { value: { auth: 'a, b' } }],
    ['an empty header', { headers: { 'x-empty': '' } }, { value: { empty: '' } }],
    ['cookies', { headers: { cookie: ['a=1', 'sid=%C3%A9; sid=2'] } }, { value: { sid: 'é' } }],
    ['a body that no field reads', { url: '/?q=a', type: 'image/png', body: 'png' }, { value: { q: 'a' } }],
    ['an empty JSON body that no field reads', { method: 'DELETE', ...json('') }, { value: {} }],
  ])('%s', async ([what, message, expected], { skip }) => {
    skip(neverArrives(host, what))
    expect(await outcome(host, { binding: Head }, message)).toEqual(expected)
  })

  test('the host is a header', async () => {
    const route = { binding: define({ host: t.string('header') }) }
    expect(await outcome(host, route, { headers: { host: 'a.example' } })).toEqual({ value: { host: 'a.example' } })
  })

  test.for([
    ['JSON', json(order), ordered],
    ['JSON on DELETE', { ...json(order), method: 'DELETE' }, ordered],
    ['a +json type', { type: 'application/merge-patch+json', body: order }, ordered],
    ['a form', form('id=9007199254740993'), ordered],
    ['multipart', upload, ordered],
    ['gzip', encoded('gzip', gzipSync(order)), ordered],
    ['deflate', encoded('deflate', deflateSync(order)), ordered],
    ['Brotli', encoded('br', brotliCompressSync(order)), ordered],
    ['one type on two lines', { body: order, headers: { 'content-type': [jsonType, jsonType] } }, ordered],
    ['one type twice on a line', { body: order, type: `${jsonType}, ${jsonType}; charset=utf-8` }, ordered],
    ['one multipart type twice', { ...upload, type: `${upload.type}, ${upload.type}` }, ordered],
    ['UTF-16', { type: 'application/json; charset=utf-16le', body: Buffer.from(order, 'utf16le') }, ordered],
    ['an empty body', json(''), { value: {} }],
    ['an empty gzip body', encoded('gzip', new Uint8Array()), { value: {} }],
    ['a body on GET', { ...json(order), method: 'GET' }, { value: {} }],
    ['bad JSON', json('{'), refused(400, 'malformed_body')],
    ['truncated gzip', encoded('gzip', gzipSync(order).subarray(0, -6)), refused(400, 'malformed_body')],
    ['truncated multipart', { ...upload, body: upload.body.subarray(0, -10) }, refused(400, 'malformed_body')],
    ['a gzip bomb', encoded('gzip', bomb), refused(413, 'too_large')],
    ['an unknown encoding', encoded('compress', Buffer.from(order)), refused(415, 'unsupported_media')],
    ['no type', { body: order }, refused(415, 'unsupported_media')],
    ['a type that is not one', { type: 'json', body: order }, refused(415, 'unsupported_media')],
  ])('%s, with a length and chunked', async ([what, message, expected], { skip }) => {
    skip(neverArrives(host, what))
    expect(await outcome(host, { binding: Order }, message)).toEqual(expected)
    expect(await outcome(host, { binding: Order }, { ...message, chunked: true })).toEqual(expected)
  })
})

describe.each(hosts)('$name over HTTP/1', (host) => {
  test.each([
    ['an encoding', { 'content-type': jsonType, 'content-encoding': 'compress' }, 'gzip, deflate, br'],
    ['a type', { 'content-type': 'image/png' }, null],
  ])('Accept-Encoding on a 415 for %s', async (_, headers, accepted) => {
    const port = await listen(await host.app({ binding: Order, handle: () => '' }))
    const response = await fetch(`http://127.0.0.1:${port}`, { method: 'POST', headers, body: order })
    expect([response.status, response.headers.get('accept-encoding')]).toEqual([415, accepted])
  })

  test('a body that comes a byte at a time is read whole', async () => {
    const port = await listen(
      await host.app({ binding: Order, handle: ({ inputOf }) => `${inputOf(Order).order?.id}` }),
    )
    const socket = await begin(port, {
      'content-type': 'application/json',
      'transfer-encoding': 'chunked',
      connection: 'close',
    })
    for (const chunk of [...order, '']) {
      socket.setNoDelay().write(`${chunk.length}\r\n${chunk}\r\n`)
      await new Promise((resolve) => setTimeout(resolve, 1))
    }
    expect((await socket.toArray()).join('')).toContain('9007199254740993')
  })

  test.each(['/é', '/a?q=é'])('Node refuses the raw bytes of %s before any router sees them', async (url) => {
    const socket = await begin(
      await listen(await host.app({ binding: Path, path: '/:name', handle: () => '' })),
      {},
      url,
    )
    expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 400/)
  })
})
