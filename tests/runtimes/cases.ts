import { createHash } from 'node:crypto'
import { deflateSync, gzipSync } from 'node:zlib'

const post = (type: string, body: BodyInit, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
})
const json = (body: BodyInit, headers = {}) => post('application/json', body, headers)
const gzipped = (body: BodyInit) => json(body, { 'content-encoding': 'gzip' })

/** The request and the value of an upload of `size` bytes. */
export function upload(size: number) {
  const content = Uint8Array.from({ length: size }, (_, index) => index % 251)
  const body = new FormData()
  body.set('title', 'Blåbær')
  body.set('file', new File([content], 'bær.png', { type: 'image/png' }))
  const sha256 = createHash('sha256').update(content).digest('hex')
  return [
    { method: 'POST', body },
    { title: 'Blåbær', file: { name: 'bær.png', type: 'image/png', size, sha256 } },
  ]
}

const orderText = '{"id":9007199254740993,"note":"blå","seal":"AQL/","count":[1,2]}'
const orderXml =
  '<order id="9007199254740993"><note>blå</note><seal>AQL/</seal><count>1</count><count>2</count></order>'
const order = { order: { id: { bigint: '9007199254740993' }, note: 'blå', seal: { bytes: '0102ff' }, counts: [1, 2] } }

/** Name, path, request, and the value that it binds. */
export const accepted = [
  ['defaults', 'search', {}, { page: 1 }],
  [
    'a query, a header and a cookie',
    'search?page=3&q=bl%C3%A5+b%C3%A6r&id=1&id=2&filter[status]=active',
    { headers: { 'x-token': 'abc', cookie: 'theme=dark%20blue' } },
    { page: 3, text: 'blå bær', ids: [1, 2], filter: { status: 'active' }, token: 'abc', theme: 'dark blue' },
  ],
  ['a winter time in a zone', 'search?at=2024-01-15T12:00', {}, { page: 1, at: { date: '2024-01-15T11:00:00.000Z' } }],
  ['a summer time in a zone', 'search?at=2024-07-15T12:00', {}, { page: 1, at: { date: '2024-07-15T10:00:00.000Z' } }],
  ['JSON with an exact int64', 'order', json(orderText), order],
  ['JSON in UTF-16', 'order', json(Buffer.from(`\ufeff${orderText}`, 'utf16le')), order],
  ['gzipped JSON', 'order', gzipped(gzipSync(orderText)), order],
  ['deflated JSON', 'order', json(deflateSync(orderText), { 'content-encoding': 'deflate' }), order],
  ['XML', 'order', post('application/xml', orderXml), order],
  ['XML in Latin-1', 'order', post('text/xml; charset=iso-8859-1', Buffer.from(orderXml, 'latin1')), order],
  ['an urlencoded form', 'upload', post('application/x-www-form-urlencoded', 'title=a+b'), { title: 'a b' }],
  ['a small upload', 'upload', ...upload(300)],
]

/** Name, path, request, status, and the code of each issue. */
export const refused = [
  ['every bad field at once', 'search?page=0&id=x', {}, 422, ['constraint', 'invalid']],
  ['an escape that is not UTF-8', 'search?q=%FF', {}, 422, ['invalid']],
  ['a time that the zone skips', 'search?at=2024-03-31T02:30', {}, 422, ['invalid']],
  ['a missing body', 'order', { method: 'POST' }, 422, ['required']],
  ['broken JSON', 'order', json('{"id":'), 400, ['malformed_body']],
  ['bytes that are not UTF-8', 'order', json(Buffer.from(orderText, 'latin1')), 400, ['malformed_body']],
  ['broken XML', 'order', post('application/xml', '<order>'), 400, ['malformed_body']],
  ['a body that is not the gzip it claims', 'order', gzipped(orderText), 400, ['malformed_body']],
  ['gzip that is cut short', 'order', gzipped(gzipSync(orderText).subarray(0, -12)), 400, ['malformed_body']],
  ['a body past the limit', 'order', json(orderText.padEnd(5000)), 413, ['too_large']],
  ['gzip that inflates past the limit', 'order', gzipped(gzipSync(orderText.padEnd(500_000))), 413, ['too_large']],
  ['a media type that is not listed', 'order', post('text/csv', 'id\n1'), 415, ['unsupported_media']],
]
