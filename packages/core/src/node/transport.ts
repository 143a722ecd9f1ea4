import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Readable } from 'node:stream'

// All that depends on how a request came. Only Node's HTTP/1 server fills in the whole of an IncomingMessage: HTTP/2
// has its own class, Lambda hosts and inject() make up a stream, and a test's mock may be no stream at all.

/** The stream of a request that came over HTTP/2. */
export const http2StreamOf = (message: IncomingMessage): ServerHttp2Stream | undefined =>
  message.httpVersionMajor === 2 ? (message as { stream?: ServerHttp2Stream }).stream : undefined

/** Whether Node's HTTP/1 parser read the request from a connection. */
export const isFromHttp1 = ({ httpVersionMajor, socket }: IncomingMessage): boolean =>
  httpVersionMajor === 1 && (socket as { parser?: unknown } | null)?.parser !== undefined

/** A mock has only the `body` that its test gave it. */
export const isStream = (message: IncomingMessage): boolean => typeof message.read === 'function'

/** Whether the request's stream is worth reading. Only HTTP/1 must announce a body in its headers. */
export function mayHaveBody(message: IncomingMessage): boolean {
  const { headers } = message
  if (headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined) return true
  if (isFromHttp1(message)) return false
  const stream = http2StreamOf(message)
  if (stream) return !stream.endAfterHeaders
  // A made-up stream that nothing feeds would never end.
  return headers['content-type'] !== undefined || message.readableLength > 0 || Object.hasOwn(message, '_read')
}

/**
 * Whether the last byte is in the stream's buffer, or was. `complete` says so only for HTTP/1: Lambda hosts set it
 * before the first byte, and HTTP/2 after the last one is read.
 */
export const hasArrived = (stream: Readable): boolean =>
  (stream as { _readableState?: { ended: boolean } })._readableState?.ended ?? stream.readableEnded

/** The body of an HTTP/1 request that nothing has read, if all of it lies in the stream as one chunk. It stays there. */
export function waitingBody(message: IncomingMessage): Uint8Array | undefined {
  if (message.readableFlowing !== null || message.readableDidRead) return undefined
  const [first] = (message as { readableBuffer?: Iterable<unknown> }).readableBuffer ?? []
  return first instanceof Uint8Array && `${first.length}` === declaredLength(message) ? first : undefined
}

/** Middleware may change `headers`, but the parser went by these. */
function declaredLength({ rawHeaders }: IncomingMessage): string | undefined {
  let length: string | undefined
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = rawHeaders[at] as string
    if (name.length === 14 && name.toLowerCase() === 'content-length') length = rawHeaders[at + 1]
    else if (name.length === 17 && name.toLowerCase() === 'transfer-encoding') return undefined
  }
  return length
}

/** HTTP/2 ends a cancelled request as it does a whole one. */
export const wasCancelled = (stream: Readable): boolean =>
  http2StreamOf(stream as IncomingMessage) !== undefined && (stream as IncomingMessage).aborted

/** Whether the response is sent, or nobody is left to read it. A made-up one has no connection to wait for. */
export function isOver(response: ServerResponse): boolean {
  const { req } = response
  if (response.writableFinished || req?.socket?.destroyed) return true
  return response.writableEnded && !(req && (isFromHttp1(req) || http2StreamOf(req)))
}
