import type { Readable } from 'node:stream'
import { BindError, type RequestSource } from '@reqbind/core'
import { type Leftovers, NodeSource } from '@reqbind/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { payloads } from './payload.js'

const isMultipart = (type = ''): boolean => /^\s*multipart\/form-data/i.test(type)

function parserOf(type = ''): string {
  if (isMultipart(type)) return '@fastify/multipart'
  if (/urlencoded/i.test(type)) return '@fastify/formbody'
  return /json/i.test(type) ? "Fastify's JSON parser" : "Fastify's content-type parser"
}

export class FastifySource extends NodeSource {
  /** A hook, such as that of @fastify/compress, has inflated the body, so two of its headers no longer hold. */
  #isInflated = false
  readonly #request: FastifyRequest

  constructor(request: FastifyRequest, reply: FastifyReply) {
    super(request.raw, reply.raw, request.params as RequestSource['params'])
    this.#request = request
  }

  protected override headers(): FastifyRequest['headers'] {
    // These hold what a hook has added to the raw headers.
    const { headers } = this.#request
    return this.#isInflated ? { ...headers, 'content-encoding': undefined, 'content-length': undefined } : headers
  }

  protected override payload(): Readable {
    const payload = payloads.get(this.#request) ?? this.message
    this.#isInflated = 'receivedEncodedLength' in payload && this.header('content-encoding') !== undefined
    return payload
  }

  protected override chunks(payload: Readable): AsyncIterable<Uint8Array> {
    const chunks = super.chunks(payload)
    return isMultipart(this.header('content-type')) ? chunks : this.#capped(chunks)
  }

  protected override leftovers(): Leftovers {
    const { body, rawBody } = this.#request as Leftovers
    if (body === undefined) return super.leftovers()
    const type = this.header('content-type')
    return { by: parserOf(type), body: isMultipart(type) ? undefined : body, rawBody }
  }

  async *#capped(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const limit = this.#request.routeOptions.bodyLimit
    this.#check(Number(this.header('content-length')), limit)
    let size = 0
    for await (const chunk of chunks) {
      size += chunk.length
      this.#check(size, limit)
      yield chunk
    }
  }

  #check(size: number, limit: number): void {
    if (!(size > limit)) return
    const expected = `at most ${limit} bytes`
    const message = `The body may have ${expected} (bodyLimit)`
    throw new BindError([{ code: 'too_large', field: '', source: 'body', key: '', expected, message }])
  }
}
