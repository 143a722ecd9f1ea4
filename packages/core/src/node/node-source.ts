import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { Arriving } from '../http/arriving.js'
import { escapeHighBytes } from '../http/cookies.js'
import type { RequestSource } from '../http/source.js'
import { CopiedBody, earlierBinding } from './body-copy.js'
import { isShared, StreamBody } from './chunks.js'
import { drainAfter } from './drain.js'
import { headerOf } from './headers.js'
import { contentLeft, contentOfMock, type Leftovers } from './leftovers.js'
import { paramsInUtf8 } from './raw-utf8.js'
import { http2StreamOf, isFromHttp1, isStream, mayHaveBody } from './transport.js'

type Content = Pick<RequestSource, 'body' | 'parsed'>

/** The key of what a binding left of a body that it read. A WeakMap would cost the collector more than the reading. */
const left: unique symbol = Symbol('reqbind.body')

type Message = IncomingMessage & { [left]?: Content }

const highByte = /[\x80-\xff]/

/** Stands in for `pipe`, since a later parser such as multer would otherwise blame the client for an empty stream. */
function refusePipe(): never {
  throw new Error('reqbind streamed the request body, so a later parser, such as multer, cannot read it. Use inputOf.')
}

const readableUntilEnded = {
  configurable: true,
  get(this: Readable): boolean {
    return !this.readableEnded && !this.destroyed
  },
  set(): void {},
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
    protected readonly message: Message,
    private readonly response: ServerResponse | undefined,
    params: RequestSource['params'],
    url = message.url ?? '/',
  ) {
    this.method = message.method ?? 'GET'
    // Node's HTTP/1 parser refuses a URL with bytes past ASCII, but HTTP/2 passes them on.
    const hasRawBytes = http2StreamOf(message) !== undefined && highByte.test(url)
    this.url = hasRawBytes ? escapeHighBytes(url) : url
    this.params = hasRawBytes ? paramsInUtf8(params) : params
  }

  header(name: string): string | undefined {
    const headers = this.headers()
    // A custom directive may pass a name as it was written in a tag, which a Web Request would accept.
    const value = headerOf(this.message, headers, name)
    return value ?? headerOf(this.message, headers, name.toLowerCase())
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
    if (this.response && isStream(this.message)) drainAfter(this.response, this.message)
  }

  protected headers(): IncomingHttpHeaders {
    return this.message.headers
  }

  /** The stream that holds the body. */
  protected payload(): Readable {
    return this.message
  }

  protected chunks(payload: Readable): Arriving {
    return new StreamBody(payload)
  }

  protected leftovers(): Leftovers {
    return this.message as Leftovers
  }

  private open(): Content {
    const { message } = this
    const copy = message[left]
    if (copy) return copy
    if (!isStream(message)) return contentOfMock(this.leftovers(), this)
    const payload = this.payload()
    if (payload.readableDidRead) return contentLeft(this.leftovers(), this)
    if (payload.readableEnded || !mayHaveBody(message)) return {}
    this.drain()
    return { body: new CopiedBody(this.chunks(payload), (bytes) => this.keep(payload, bytes)) }
  }

  /** Puts the bytes back into the stream, where a parser or a proxy that runs later finds them as if unread. */
  private keep(payload: Readable, bytes: Uint8Array | undefined): void {
    this.content = bytes ? { body: bytes } : { parsed: earlierBinding }
    const { message } = this
    message[left] = this.content
    if (bytes?.length && !payload.readableDidRead) return
    if (!bytes) payload.pipe = refusePipe
    const isSpent = payload.readableEnded || payload.readableEncoding || isShared(payload)
    // Removing a `readable` listener takes effect on the next tick, and the stream cannot flow before.
    if (!bytes?.length || !this.response || this.response.writableFinished || isSpent)
      return void process.nextTick(() => payload.resume())
    payload.unshift(bytes)
    // serverless-express calls its stream unreadable as soon as the app has waited for anything, which may be yet to come.
    if (!isFromHttp1(message)) Object.defineProperty(payload, 'readable', readableUntilEnded)
  }
}
