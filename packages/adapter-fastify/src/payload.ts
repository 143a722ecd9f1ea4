import type { Readable } from 'node:stream'
import { hasBytes, isShared, mayHaveBody } from '@reqbind/core/adapter'
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from 'fastify'
import { isMultipart } from './body-limit.js'
import { readAhead } from './read-ahead.js'

interface Held {
  /** What the `preParsing` hooks made of the body. */
  stream: Readable
  /** One of them inflates it. */
  readonly isInflated: boolean
  /** What the next look at the request's headers gives. */
  shown: object | undefined
}

export const held: unique symbol = Symbol('reqbind.payload')

export type HeldRequest = FastifyRequest & { [held]?: Held }

/** One accessor serves all requests, since an engine gives up on the shape of an object that has its own. */
const headersAccessor = {
  configurable: true,
  get(this: Required<HeldRequest>): unknown {
    const { shown } = this[held]
    this[held].shown = undefined
    return shown ?? Reflect.get(Object.getPrototypeOf(this), 'headers', this)
  },
  set(this: HeldRequest, headers: unknown): void {
    Reflect.set(Object.getPrototypeOf(this), 'headers', headers, this)
  },
}

const noBody = /* @__PURE__ */ Object.freeze({})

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
function hideBody(request: FastifyRequest, payload: Held): void {
  const { method } = request
  payload.shown = noBody
  Object.defineProperty(request, 'headers', headersAccessor)
  // Fastify refuses a QUERY that has no Content-Type.
  if (method !== 'QUERY') return
  const get = (): string => (Reflect.deleteProperty(request, 'method') ? 'POST' : method)
  Object.defineProperty(request, 'method', { configurable: true, get })
}

/**
 * A route's last `preParsing` hook, which keeps the body from Fastify's parsers. Parsers belong to a whole scope, so
 * one of our own would collide with a plugin's, or take the 415 from routes with no binding.
 *
 * A body whose type `isParsed` goes to its parser as usual.
 */
export function holdPayload(readsBody: boolean, isParsed?: (type: string) => boolean): preParsingHookHandler {
  return (request: HeldRequest, reply, payload, done) => {
    const { method, headers } = request
    if (method === 'GET' || method === 'HEAD' || method === 'TRACE' || reply.sent) return done()
    const kept: Held = { stream: payload as Readable, isInflated: 'receivedEncodedLength' in payload, shown: undefined }
    request[held] = kept
    const type = headers['content-type']
    const length = headers['content-length']
    const isAnnounced = headers['transfer-encoding'] !== undefined || Number(length) > 0
    const isUnannounced = !isAnnounced && length === undefined && mayHaveBody(request.raw)
    const keepFromParsers = (): void => {
      if (isAnnounced || type !== undefined) hideBody(request, kept)
      done()
    }

    if (isAnnounced && isParsed?.(type ?? '')) return done()
    // Fastify's JSON parser refuses an empty body, and only the stream can tell whether this is one.
    if (isUnannounced && type !== undefined && isParsed?.(type))
      return void hasBytes(payload).then((hasContent) => (hasContent ? done() : keepFromParsers()), done)
    if (readsBody && (isAnnounced || isUnannounced) && isShared(payload)) {
      if (!isMultipart(type)) {
        return void readAhead(payload, request).then((stream) => {
          kept.stream = stream
          keepFromParsers()
        }, done)
      }
      // The other reader has set the stream flowing. An upload is too large to read ahead, so it waits for the binding.
      payload.pause()
    }
    // By the next tick most bodies have come, and then nothing that follows has to wait.
    else if (readsBody && isAnnounced && payload.readableLength === 0) return process.nextTick(keepFromParsers)
    keepFromParsers()
  }
}
