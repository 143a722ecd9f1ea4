import type { Readable } from 'node:stream'
import { BindError, type RequestSource } from '@reqbind/core'
import { type Arriving, type Leftovers, NodeSource } from '@reqbind/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isMultipart, LimitedBody } from './body-limit.js'
import { type HeldRequest, held } from './payload.js'

function parserOf(type = ''): string {
  if (isMultipart(type)) return '@fastify/multipart'
  if (/urlencoded/i.test(type)) return '@fastify/formbody'
  return /json/i.test(type) ? "Fastify's JSON parser" : "Fastify's content-type parser"
}

/** The stream of a hook that inflates fails for bad data too. zlib's errors have a number, unlike a lost client's. */
async function* inflatedByHook(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks
  } catch (cause) {
    if (typeof (cause as NodeJS.ErrnoException | undefined)?.errno !== 'number') throw cause
    const message = `The body is not valid ${encoding.slice(0, 40)} data`
    throw new BindError([{ code: 'malformed_body', field: '', source: 'body', key: '', message, cause }])
  }
}

export class FastifySource extends NodeSource {
  /** The encoding that a hook, such as that of @fastify/compress, has undone, so that two headers no longer hold. */
  #undone: string | undefined = undefined
  readonly #request: HeldRequest

  constructor(request: FastifyRequest, reply: FastifyReply, params: unknown = request.params) {
    super(request.raw, reply.raw, params as RequestSource['params'])
    this.#request = request
  }

  protected override headers(): FastifyRequest['headers'] {
    // These hold what a hook has added to the raw headers.
    const { headers } = this.#request
    return this.#undone ? { ...headers, 'content-encoding': undefined, 'content-length': undefined } : headers
  }

  protected override payload(): Readable {
    const payload = this.#request[held]
    if (payload?.isInflated) this.#undone = this.header('content-encoding')
    return payload?.stream ?? this.message
  }

  protected override chunks(payload: Readable): Arriving {
    const body = this.#undone ? inflatedByHook(super.chunks(payload), this.#undone) : super.chunks(payload)
    if (isMultipart(this.header('content-type'))) return body
    return new LimitedBody(body, this.#request.routeOptions.bodyLimit, Number(this.header('content-length')))
  }

  protected override leftovers(): Leftovers {
    const { body, rawBody } = this.#request as Leftovers
    if (body === undefined) return super.leftovers()
    const type = this.header('content-type')
    return { by: parserOf(type), body: isMultipart(type) ? undefined : body, rawBody }
  }
}
