import type { Readable } from 'node:stream'
import type { FastifyRequest, preParsingHookHandler } from 'fastify'

/** The stream that `preParsing` hooks made of each body that Fastify's parsers were kept from. */
export const payloads = new WeakMap<FastifyRequest, Readable>()

/** Makes the next read of one of a request's accessors give `value`, and no later one. */
function showOnce(request: FastifyRequest, name: 'headers' | 'method', value: unknown): void {
  Object.defineProperty(request, name, {
    configurable: true,
    get() {
      Reflect.deleteProperty(request, name)
      return value
    },
  })
}

/** Whether Fastify would parse this body, as opposed to refusing it for its type or for being empty. */
function hasParserFor({ headers, server }: FastifyRequest): boolean {
  const type = headers['content-type']?.split(';')[0]?.trim().toLowerCase()
  const hasContent = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
  return hasContent && type !== undefined && server.hasContentTypeParser(type)
}

/**
 * A route's last `preParsing` hook, which keeps the body from Fastify's parsers. Parsers belong to a whole scope, so
 * one of our own would collide with a plugin's, or take the 415 from routes with no binding. Fastify looks at the
 * headers as soon as this hook is done, and for that one look they announce no body.
 *
 * With `sharesBody`, something else on the route may want `request.body`, so a parser that fits the body still runs.
 */
export function holdPayload(sharesBody: boolean): preParsingHookHandler {
  return (request, reply, payload, done) => {
    const { method } = request
    if (method === 'GET' || method === 'HEAD' || method === 'TRACE' || reply.sent) return done()
    payloads.set(request, payload)
    if (sharesBody && hasParserFor(request)) return done()
    showOnce(request, 'headers', {})
    // Fastify refuses a QUERY that has no Content-Type.
    if (method === 'QUERY') showOnce(request, 'method', 'POST')
    done()
  }
}
