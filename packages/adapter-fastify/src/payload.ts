import type { Readable } from 'node:stream'
import { hasBytes, isShared, mayHaveBody } from '@reqbind/core/adapter'
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from 'fastify'
import { isMultipart } from './body-limit.js'
import { readAhead } from './read-ahead.js'

/** The stream that `preParsing` hooks made of each body, and whether one of them inflates it. */
export const payloads = new WeakMap<FastifyRequest, { stream: Readable; isInflated: boolean }>()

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

/** Fastify looks at the headers as soon as the `preParsing` hooks are done, and for that look they announce no body. */
function hideBody(request: FastifyRequest): void {
  const { method, headers } = request
  showOnce(request, 'headers', { ...headers, ...noBody })
  // Fastify refuses a QUERY that has no Content-Type.
  if (method === 'QUERY') showOnce(request, 'method', 'POST')
}

/**
 * A route's last `preParsing` hook, which keeps the body from Fastify's parsers. Parsers belong to a whole scope, so
 * one of our own would collide with a plugin's, or take the 415 from routes with no binding.
 *
 * A body whose type `isParsed` goes to its parser as usual.
 */
export function holdPayload(readsBody: boolean, isParsed?: (type: string) => boolean): preParsingHookHandler {
  return (request, reply, payload, done) => {
    const { method, headers } = request
    if (method === 'GET' || method === 'HEAD' || method === 'TRACE' || reply.sent) return done()
    const held = { stream: payload as Readable, isInflated: 'receivedEncodedLength' in payload }
    payloads.set(request, held)
    const type = headers['content-type']
    const length = headers['content-length']
    const isAnnounced = headers['transfer-encoding'] !== undefined || Number(length) > 0
    const isUnannounced = !isAnnounced && length === undefined && mayHaveBody(request.raw)
    const keepFromParsers = (): void => {
      if (isAnnounced || type !== undefined) hideBody(request)
      done()
    }

    if (isAnnounced && isParsed?.(type ?? '')) return done()
    // Fastify's JSON parser refuses an empty body, and only the stream can tell whether this is one.
    if (isUnannounced && type !== undefined && isParsed?.(type))
      return void hasBytes(payload).then((hasContent) => (hasContent ? done() : keepFromParsers()), done)
    if (readsBody && (isAnnounced || isUnannounced) && isShared(payload)) {
      if (!isMultipart(type)) {
        return void readAhead(payload, request).then((stream) => {
          held.stream = stream
          keepFromParsers()
        }, done)
      }
      // The other reader has set the stream flowing. An upload is too large to read ahead, so it waits for the binding.
      payload.pause()
    }
    keepFromParsers()
  }
}
