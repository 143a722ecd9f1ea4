import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { escapeHighBytes } from '../request/cookies.js'
import type { RequestSource } from '../request/source.js'
import { copying, earlierBinding } from './body-copy.js'
import { chunksIn } from './chunks.js'
import { drainAfter } from './drain.js'
import { contentLeft, type Leftovers } from './leftovers.js'

type Content = Pick<RequestSource, 'body' | 'parsed'>

/** What a binding left of each body that it read. */
const copies = new WeakMap<object, Content>()

const highByte = /[\x80-\xff]/

/**
 * A request of Node's `http` or `http2`. An adapter overrides what its framework keeps elsewhere.
 *
 * @example
 * class KoaSource extends NodeSource { protected override leftovers() { return this.ctx.request } }
 */
export class NodeSource implements RequestSource {
  readonly method: string
  readonly url: string
  private content: Content | undefined = undefined

  constructor(
    protected readonly message: IncomingMessage,
    private readonly response: ServerResponse | undefined,
    readonly params: RequestSource['params'],
    url = message.url ?? '/',
  ) {
    this.method = message.method ?? 'GET'
    this.url = highByte.test(url) ? escapeHighBytes(url) : url
  }

  header(name: string): string | undefined {
    const value = this.message.headers[name]
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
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
    copies.set(this.message, bytes ? { body: bytes } : { parsed: earlierBinding })
    const isShared = payload.listenerCount('data') > 0 || payload.readableEncoding
    if (bytes?.length && this.response && !payload.readableEnded && !isShared) payload.unshift(bytes)
    // Removing a `readable` listener takes effect on the next tick, and the stream cannot flow before.
    else process.nextTick(() => payload.resume())
  }
}
