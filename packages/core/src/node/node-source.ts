import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { escapeHighBytes } from '../request/cookies.js'
import type { RequestSource } from '../request/source.js'
import { copying, earlierBinding } from './body-copy.js'
import { chunksIn } from './chunks.js'
import { drainAfter } from './drain.js'
import { contentLeft, type Leftovers } from './leftovers.js'
import { paramsInUtf8 } from './raw-utf8.js'
import { firstOnly, withRepeats } from './repeated-headers.js'

type Content = Pick<RequestSource, 'body' | 'parsed'>

/** What a binding left of each body that it read. */
const copies = new WeakMap<object, Content>()

const highByte = /[\x80-\xff]/

/** Stands in for `pipe`, since a later parser such as multer would otherwise blame the client for an empty stream. */
function refusePipe(): never {
  throw new Error('reqbind streamed the request body, so a later parser, such as multer, cannot read it. Use inputOf.')
}

/**
 * A request of Node's `http` or `http2`. An adapter overrides what its framework keeps elsewhere.
 *
 * @example
 * class KoaSource extends NodeSource { protected override leftovers() { return this.ctx.request } }
 */
export class NodeSource implements RequestSource {
  readonly method: string
  readonly url: string
  readonly params: RequestSource['params']
  private content: Content | undefined = undefined

  constructor(
    protected readonly message: IncomingMessage,
    private readonly response: ServerResponse | undefined,
    params: RequestSource['params'],
    url = message.url ?? '/',
  ) {
    this.method = message.method ?? 'GET'
    // Node's HTTP/1 parser refuses a URL with bytes past ASCII, but HTTP/2 passes them on.
    const hasRawBytes = message.httpVersionMajor > 1 && highByte.test(url)
    this.url = hasRawBytes ? escapeHighBytes(url) : url
    this.params = hasRawBytes ? paramsInUtf8(params) : params
  }

  header(name: string): string | undefined {
    const headers = this.headers()
    // A custom directive may pass a name as it was written in a tag, which a Web Request would accept.
    const value = headers[name] ?? headers[name.toLowerCase()]
    if (typeof value !== 'string') return Array.isArray(value) ? value.join(', ') : undefined
    return firstOnly.has(name) ? withRepeats(name, value, this.message.rawHeaders) : value
  }

  get body(): RequestSource['body'] {
    this.content ??= this.open()
    return this.content.body
  }

  get parsed(): RequestSource['parsed'] {
    this.content ??= this.open()
    return this.content.parsed
  }

  /** Sees to it that the response reaches a client that is still sending. */
  drain(): void {
    if (this.response) drainAfter(this.response, this.message)
  }

  protected headers(): IncomingHttpHeaders {
    return this.message.headers
  }

  /** The stream that holds the body. */
  protected payload(): Readable {
    return this.message
  }

  protected chunks(payload: Readable): AsyncIterable<Uint8Array> {
    return chunksIn(payload)
  }

  protected leftovers(): Leftovers {
    return this.message as Leftovers
  }

  private open(): Content {
    const { message } = this
    const copy = copies.get(message)
    if (copy) return copy
    const payload = this.payload()
    if (payload.readableDidRead) return contentLeft(this.leftovers(), this)
    const { headers } = message
    const isFramed = message.httpVersionMajor > 1 || 'content-length' in headers || 'transfer-encoding' in headers
    if (payload.readableEnded || !isFramed) return {}
    this.drain()
    return { body: copying(this.chunks(payload), this.header('content-type'), (bytes) => this.keep(payload, bytes)) }
  }

  /** Puts the bytes back into the stream, where a parser or a proxy that runs later finds them as if unread. */
  private keep(payload: Readable, bytes: Uint8Array | undefined): void {
    this.content = bytes ? { body: bytes } : { parsed: earlierBinding }
    copies.set(this.message, this.content)
    if (!bytes) payload.pipe = refusePipe
    const isShared = payload.listenerCount('data') > 0 || payload.readableEncoding
    if (bytes?.length && this.response && !payload.readableEnded && !isShared) payload.unshift(bytes)
    // Removing a `readable` listener takes effect on the next tick, and the stream cannot flow before.
    else process.nextTick(() => payload.resume())
  }
}
