import type { RequestSource } from '@reqbind/core'
import {
  type Arriving,
  CopiedBody,
  chunksOf,
  drainAfter,
  earlierBinding,
  http2StreamOf,
  mostKeptOfUpload,
  NodeSource,
} from '@reqbind/core/adapter'
import type { Context } from 'hono'
import { nodeBody } from './node-body.js'
import { incomingOf, outgoingOf } from './node-server.js'

type Content = Pick<RequestSource, 'body' | 'parsed'>

/** Hono's types say that its cache holds values, but it holds promises of them. */
interface BodyCache {
  arrayBuffer?: Promise<ArrayBuffer>
  blob?: Promise<Blob>
  text?: Promise<string>
  json?: Promise<unknown>
  formData?: Promise<FormData>
}

/** The promises that stand in a cache for a body that a binding streamed and did not keep. */
const streamed = new WeakSet<object>()

const bytesOf = (read: () => Promise<ArrayBuffer>): Arriving => ({
  whole: (check) =>
    read().then((buffer) => {
      check(buffer.byteLength)
      return new Uint8Array(buffer)
    }),
  async *[Symbol.asyncIterator]() {
    yield new Uint8Array(await read())
  },
})

/** Fills the cache, so that `c.req.json()` and the like still work after a binding, or say why not. */
function keep(cache: BodyCache, copy: Uint8Array | undefined): void {
  if (copy) {
    cache.arrayBuffer = Promise.resolve(new Uint8Array(copy).buffer)
    return
  }
  const message = 'reqbind streamed the request body, so c.req.parseBody() and the like cannot read it. Use inputOf.'
  cache.arrayBuffer = Promise.reject(new Error(message))
  cache.arrayBuffer.catch(() => {})
  streamed.add(cache.arrayBuffer)
}

export class HonoSource implements RequestSource {
  readonly method: string
  readonly url: string
  readonly #c: Context
  readonly #node: NodeSource | undefined
  #content: Content | undefined = undefined

  constructor(c: Context) {
    this.method = c.req.method
    this.#c = c
    // Only over HTTP/2 can a URL hold raw UTF-8, which @hono/node-server takes for Latin-1.
    const incoming = c.env?.incoming && http2StreamOf(c.env.incoming) ? incomingOf(c) : undefined
    this.#node = incoming && new NodeSource(incoming, undefined, c.req.param())
    this.url = this.#node?.url ?? c.req.url
  }

  header(name: string): string | undefined {
    // HTTP/2 has the host in a pseudo-header, which a Web Request leaves out.
    return this.#c.req.header(name) ?? (this.#node && /^host$/i.test(name) ? this.#node.header(name) : undefined)
  }

  get params(): RequestSource['params'] {
    return this.#node?.params ?? this.#c.req.param()
  }

  get body(): RequestSource['body'] {
    this.#content ??= this.#open()
    return this.#content.body
  }

  get parsed(): RequestSource['parsed'] {
    this.#content ??= this.#open()
    return this.#content.parsed
  }

  drain(): void {
    const outgoing = outgoingOf(this.#c)
    if (outgoing) drainAfter(outgoing, outgoing.req)
  }

  /** Awaits what an earlier call left in the cache, if that is not the bytes. Undefined if there is no such thing. */
  awaitCache(): Promise<unknown> | undefined {
    const { arrayBuffer, blob, text, json } = this.#c.req.bodyCache as object as BodyCache
    if (arrayBuffer || blob) return undefined
    if (text) {
      const by = 'c.req.json() or c.req.text()'
      return text.then((kept) => (this.#content = { parsed: { by, data: undefined, text: kept } }))
    }
    return json?.then((data) => (this.#content = { parsed: { by: 'c.req.json()', data } }))
  }

  #open(): Content {
    const { req } = this.#c
    const cache = req.bodyCache as object as BodyCache
    const { arrayBuffer, blob, formData } = cache
    if (arrayBuffer)
      return streamed.has(arrayBuffer) ? { parsed: earlierBinding } : { body: bytesOf(() => arrayBuffer) }
    if (blob) return { body: bytesOf(async () => (await blob).arrayBuffer()) }
    if (formData) return { parsed: { by: 'c.req.formData()', data: formData } }
    if (req.raw.bodyUsed) return { parsed: { by: 'A call on c.req.raw', data: undefined } }

    const size = this.header('transfer-encoding') ? Number.NaN : Number(this.header('content-length') || Number.NaN)
    // Hono's own way is the quickest, and fills its cache, but nothing bounds it except the declared size.
    if (size <= mostKeptOfUpload) return { body: bytesOf(() => req.arrayBuffer()) }
    const incoming = incomingOf(this.#c)
    const chunks = incoming ? nodeBody(req.raw, incoming) : req.raw.body && chunksOf(req.raw.body)
    this.drain()
    const onEnd = (copy: Uint8Array | undefined): void => {
      keep(cache, copy)
      this.#content = undefined
    }
    return { body: chunks && new CopiedBody(chunks, onEnd) }
  }
}
