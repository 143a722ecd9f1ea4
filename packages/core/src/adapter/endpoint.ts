import type { ServerResponse } from 'node:http'
import type { Binding, DecodeResult } from '../binding/binding.js'
import { type Internals, internalsOf } from '../binding/internals.js'
import { has } from '../fields/facts.js'
import type { RequestSource } from '../http/source.js'
import { type UploadOptions, Uploads } from './uploads.js'

export interface AdapterSource extends RequestSource {
  /** Sees to it that the response reaches a client that is still sending. */
  drain(): void
}

/**
 * A binding mounted on a route, with what an adapter can know of it before any request.
 *
 * @example
 * const endpoint = new Endpoint(binding)
 * const result = endpoint.attempt(new NodeSource(req, res, params), context, endpoint.uploadsFor(res, options))
 */
export class Endpoint<Value> {
  /** Some field is read from the body. */
  readonly readsBody: boolean
  /** Some custom directive may look at its context. */
  readonly readsContext: boolean
  private readonly internals: Internals

  constructor(readonly binding: Binding<Value>) {
    this.internals = internalsOf(binding)
    const { root, reads } = this.internals
    this.readsBody = reads.bodyFields.size > 0
    this.readsContext = has(root, 'custom')
  }

  /** A store for one request's uploads, which costs nothing until a file goes into it. */
  uploadsFor(response: ServerResponse | undefined, options: UploadOptions | undefined): Uploads | undefined {
    return this.readsBody ? new Uploads(response, options) : undefined
  }

  /** Like `safeDecode`, but it gives a promise only if something had to be awaited, or if the server is at fault. */
  attempt(
    source: AdapterSource,
    context: object | undefined,
    files: Uploads | undefined,
  ): DecodeResult<Value> | Promise<DecodeResult<Value>> {
    let result: ReturnType<Internals['attempt']>
    try {
      result = this.internals.attempt(source, { context, files })
    } catch (fault) {
      result = Promise.reject(fault)
    }
    if (!(result instanceof Promise)) return settle(result as DecodeResult<Value>, source, files)
    return result.then(
      (later) => settle(later as DecodeResult<Value>, source, files),
      (fault) => {
        release(source, files)
        // Frameworks take undefined for success, and Express takes 'route' for an order to skip the route.
        throw Object(fault) === fault ? fault : new Error(`A directive threw ${String(fault)}`)
      },
    )
  }
}

function release(source: AdapterSource, files: Uploads | undefined): void {
  source.drain()
  files?.dispose()
}

function settle<Value>(result: DecodeResult<Value>, source: AdapterSource, files?: Uploads): DecodeResult<Value> {
  if (result.ok) return result
  release(source, files)
  // Fastify and NestJS know an error's status only by this name.
  Object.assign(result.error, { statusCode: result.error.status })
  return result
}
