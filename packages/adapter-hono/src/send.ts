import { isAdditive, responseOf, type WrittenReply } from '@reqbind/core/adapter'
import type { Context } from 'hono'
import type { StatusCode } from 'hono/utils/http-status'

/** A reply as a `Response`, with the headers that middleware has set. */
export function send(served: WrittenReply | Response, c: Context): Response {
  const isHead = c.req.method === 'HEAD'
  if (!Array.isArray(served.headers)) {
    const response = served as Response
    if (!isHead || !response.body) return response
    // Hono drops the body of an answer to HEAD, but does not cancel it.
    response.body.cancel().catch(() => {})
    return new Response(null, response)
  }
  const { status, headers, body } = served as WrittenReply
  const [first] = headers
  // The usual reply, for which Hono makes no Headers.
  if (!isHead && typeof body === 'string' && headers.length === 1 && first?.[0] === 'content-type')
    return c.newResponse(body, status as StatusCode, { 'content-type': first[1] })
  const response = responseOf(served as WrittenReply, isHead)
  for (const [name, value] of response.headers) c.header(name, value, { append: isAdditive(name) })
  return c.newResponse(typeof body === 'string' && !isHead ? body : response.body, status as StatusCode)
}
