import { forNode, isAdditive, type WrittenReply } from '@reqbind/core/adapter'
import type { FastifyReply } from 'fastify'

/** Sets a reply's status and headers, and gives what a route's handler should return. */
export function payloadOf(served: WrittenReply | Response, reply: FastifyReply): unknown {
  const { status, headers, body } = forNode(served, reply.raw)
  reply.code(status)
  for (const [name, value] of headers) {
    // Fastify itself adds a cookie to the others.
    const earlier = isAdditive(name) && name !== 'set-cookie' ? reply.getHeader(name) : undefined
    reply.header(name, earlier ? `${earlier}, ${value}` : value)
  }
  if (typeof body === 'object' && 'pipe' in body) {
    // The error handler's answer must not be taken for the download.
    body.once('error', () => {
      if (!reply.raw.headersSent) for (const [name] of headers) if (!isAdditive(name)) reply.removeHeader(name)
    })
  }
  return body ?? reply.send()
}
