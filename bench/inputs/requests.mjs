import { Readable } from 'node:stream'

/**
 * A request as `node:http` hands it over.
 * @typedef {object} RawRequest
 * @property {string} method
 * @property {string} url
 * @property {Record<string, string>} headers
 * @property {Buffer} [body]
 * @property {Buffer[]} [chunks] A body that arrives as a stream.
 */

export const chunkSize = 64 * 1024

/**
 * A string built by joining is a rope, which the first racer to read it would pay to flatten.
 * @param {string} text
 */
const flat = (text) => Buffer.from(text, 'latin1').toString('latin1')

/** @type {(url: string, headers?: Record<string, string>) => RawRequest} */
export const get = (url, headers = {}) => ({
  method: 'GET',
  url: flat(url),
  headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, flat(value)])),
})

/** @type {(data: unknown) => RawRequest} */
export const postJson = (data) => postJsonText(JSON.stringify(data))

/** @type {(text: string) => RawRequest} */
export function postJsonText(text) {
  const body = Buffer.from(text)
  const headers = { 'content-type': 'application/json', 'content-length': String(body.length) }
  return { ...get('/submit', headers), method: 'POST', body }
}

/** @type {(boundary: string, chunks: Buffer[]) => RawRequest} */
export function postMultipart(boundary, chunks) {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  const headers = { 'content-type': `multipart/form-data; boundary=${boundary}`, 'content-length': String(length) }
  return { ...get('/submit', headers), method: 'POST', chunks }
}

/** @type {(bytes: Buffer) => Buffer[]} */
export const inChunks = (bytes) =>
  Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  )

/** @type {(boundary: string, pairs: [string, unknown][]) => RawRequest} */
export function postFields(boundary, pairs) {
  const parts = pairs.map(
    ([name, value]) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  )
  return postMultipart(boundary, inChunks(Buffer.from(`${parts.join('')}--${boundary}--\r\n`)))
}

/**
 * What comes before and after the content, in a multipart body with one part named `file`.
 * @type {(boundary: string, fileName: string) => [Buffer, Buffer]}
 */
export const aroundFile = (boundary, fileName) => [
  Buffer.from(
    `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="${fileName}"\r\n` +
      'Content-Type: application/octet-stream\r\n\r\n',
  ),
  Buffer.from(`\r\n--${boundary}--\r\n`),
]

/**
 * A byte stream that gives one chunk at a time, as a socket does.
 * @param {Buffer[]} chunks
 */
export function streamOf(chunks) {
  let next = 0
  return new Readable({
    read() {
      this.push(chunks[next++] ?? null)
    },
  })
}

/**
 * Wrapping the request is part of reqbind's time, as it is in an adapter.
 * @type {(request: RawRequest) => import('@reqbind/core').RequestSource}
 */
export const sourceOf = ({ method, url, headers, body, chunks }) => ({
  method,
  url,
  header: (name) => headers[name],
  body: chunks ? streamOf(chunks) : body,
})

/** @type {(url: string) => string} */
export const queryOf = (url) => url.slice(url.indexOf('?') + 1)
