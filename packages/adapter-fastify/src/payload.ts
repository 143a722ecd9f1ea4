import type { Readable } from 'node:stream'
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from 'fastify'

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

const noBody = { 'content-type': undefined, 'content-length': undefined, 'transfer-encoding': undefined }

/**
 * Tells whether a scope has a parser for a type. `hasContentTypeParser` does not see one that was added for a pattern,
 * so the scope's table is asked. Where that cannot be found, the body is left to Fastify.
 */
export function parsersOf(scope: FastifyInstance): (type: string) => boolean {
  const key = Object.getOwnPropertySymbols(scope).find(({ description }) => description === 'fastify.contentTypeParser')
  const table: { getParser?(type: string): unknown } | undefined = key && Reflect.get(scope, key)
  return (type) => !table?.getParser || table.getParser(type) !== undefined
}

/**
 * A route's last `preParsing` hook, which keeps the body from Fastify's parsers. Parsers belong to a whole scope, so
 * one of our own would collide with a plugin's, or take the 415 from routes with no binding. Fastify looks at the
 * headers as soon as this hook is done, and for that one look they announce no body.
 *
 * A body whose type `isParsed` goes to its parser as usual.
 */
export function holdPayload(isParsed?: (type: string) => boolean): preParsingHookHandler {
  return (request, reply, payload, done) => {
    const { method, headers } = request
    const type = headers['content-type']
    const hasContent = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
    if (method === 'GET' || method === 'HEAD' || method === 'TRACE' || reply.sent) return done()
    payloads.set(request, payload)
    if (hasContent ? isParsed?.(type ?? '') : type === undefined) return done()
    showOnce(request, 'headers', { ...headers, ...noBody })
    // Fastify refuses a QUERY that has no Content-Type.
    if (method === 'QUERY') showOnce(request, 'method', 'POST')
    done()
  }
}
