import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import { isOver } from './transport.js'

type Lines = readonly (readonly [name: string, value: string])[]

interface Reply<Body> {
  readonly status: number
  readonly headers: Lines
  readonly body: Body | undefined
}

type Written = Reply<string | Uint8Array | Blob>

/** These describe the connection that a fetched response came over, and HTTP/2 forbids them. */
const ofConnection = /^(?:connection|keep-alive|transfer-encoding)$/

/** `fetch` undoes these encodings, but leaves the headers that describe them. */
const undoneByFetch = /^(?:(?:x-)?gzip|deflate|br|[\s,])+$/i

function headersOf({ headers, type }: Response): Lines {
  const isDecoded = type !== 'default' && undoneByFetch.test(headers.get('content-encoding') ?? '')
  return [...headers].filter(
    ([name]) => !ofConnection.test(name) && !(isDecoded && /^content-(?:encoding|length)$/.test(name)),
  )
}

/** A stream that is read only as fast as the client takes it, and cancelled when the client goes. */
function streamOf(body: ReadableStream<Uint8Array>, response: ServerResponse): Readable {
  // Looked up, not imported, so that the Hono adapter also bundles for Workers.
  const { Readable } = process.getBuiltinModule('stream')
  if (response.req?.method === 'HEAD' || isOver(response)) {
    body.cancel().catch(() => {})
    // With no body at all, frameworks would announce a length of 0.
    return Readable.from([], { objectMode: false })
  }
  const stream = Readable.fromWeb(body as NodeWebStream)
  // Middleware may replace the body, and then nothing else ends this one.
  response.once('close', () => stream.destroy())
  return stream
}

/**
 * A written reply, or a handler's own `Response`, with a body that Node's frameworks take.
 *
 * @example
 * const { status, headers, body } = forNode(served, res)
 */
export function forNode(served: Written | Response, response: ServerResponse): Reply<string | Buffer | Readable> {
  if (!Array.isArray(served.headers)) {
    const { status, body, bodyUsed } = served as Response
    if (bodyUsed)
      throw new TypeError('A handler gave a Response whose body was read already; make one for each request')
    return { status, headers: headersOf(served as Response), body: body ? streamOf(body, response) : undefined }
  }
  const { status, headers, body } = served as Written
  if (typeof body === 'string' || body === undefined) return served as Reply<string>
  if (body instanceof Uint8Array)
    return { status, headers, body: Buffer.from(body.buffer, body.byteOffset, body.length) }
  return { status, headers: [...headers, ['content-length', `${body.size}`]], body: streamOf(body.stream(), response) }
}
