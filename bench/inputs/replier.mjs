import { tableOf } from '@reqbind/core/adapter'
import { get, sourceOf } from './requests.mjs'

const request = sourceOf(get('/'))
const host = {}

/**
 * Writes data as a mounted route does: it calls a handler, picks the output by status, and makes headers and a body.
 * @type {(output: import('@reqbind/core').Field) => (data: unknown) => Uint8Array}
 */
export function replierOf(output) {
  const api = { reply: { method: 'GET', path: '/', output: { 200: output } } }
  const [operation] = tableOf(api, {}, { reply: (data) => ({ status: 200, data }) }).patterns[0].operations
  return (value) => {
    const { body } = operation.serve(request, host, () => ({ ok: true, value }))
    return typeof body === 'string' ? Buffer.from(body) : body
  }
}
