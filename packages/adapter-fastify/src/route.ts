import type { BindError, DecodeResult } from '@reqbind/core'
import { type Endpoint, keepInput, type UploadOptions, type Uploads } from '@reqbind/core/adapter'
import type { FastifyInstance, FastifyReply, FastifyRequest, preValidationHookHandler, RouteOptions } from 'fastify'
import { holdPayload, parsersOf } from './payload.js'
import { refuse, sendProblem } from './refusal.js'
import { FastifySource } from './source.js'

/**
 * Options of the plugin.
 *
 * @example
 * await app.register(reqbind, { onError: (error) => { throw error } })
 */
export interface ReqbindOptions {
  /**
   * Answers a bad request in place of the problem response: it sends a reply, or returns the payload. What it throws
   * goes to the app's error handler.
   */
  onError?: ((error: BindError, request: FastifyRequest, reply: FastifyReply) => unknown) | undefined
  uploads?: UploadOptions | undefined
}

type Done = (error?: Error) => void

const uploads = new WeakMap<FastifyRequest, Uploads>()

function decoding(endpoint: Endpoint<unknown>, options: ReqbindOptions): preValidationHookHandler {
  const { onError = sendProblem } = options

  function proceed(result: DecodeResult<unknown>, request: FastifyRequest, reply: FastifyReply, done: Done): void {
    if (!result.ok) return void refuse(onError, result.error, request, reply).catch(done)
    keepInput(request, endpoint.binding, result.value)
    request.input = result.value
    done()
  }

  return (request, reply, done) => {
    const source = new FastifySource(request, reply)
    const files = endpoint.uploadsFor(reply.raw, options.uploads)
    const result = endpoint.attempt(source, request, files)
    if (!(result instanceof Promise)) return proceed(result, request, reply, done)
    // `done` runs the handler and may throw, which Fastify catches only while a hook is being called.
    result
      .then((later) => {
        if (files?.isEmpty === false) uploads.set(request, files)
        proceed(later, request, reply, done)
      })
      .catch(done)
  }
}

/** Makes a route decode its requests after its other `preValidation` hooks, where Fastify itself validates. */
export function bindRoute(
  scope: FastifyInstance,
  route: RouteOptions,
  endpoint: Endpoint<unknown>,
  options: ReqbindOptions,
): void {
  route.preValidation = [route.preValidation ?? [], decoding(endpoint, options)].flat()
  if (route.method === 'GET' || route.method === 'HEAD') return
  // The handler or the route's schema may then want request.body.
  const sharesBody = !endpoint.readsBody || route.schema?.body !== undefined
  route.preParsing = [
    route.preParsing ?? [],
    holdPayload(endpoint.readsBody, sharesBody ? parsersOf(scope) : undefined),
  ].flat()
}

/** Makes a route's handler keep the request's temporary files until it has finished. */
export function keepUploads(route: RouteOptions): void {
  if (route.method === 'GET' || route.method === 'HEAD') return
  const { handler } = route
  route.handler = function (request, reply) {
    const handling = handler.call(this, request, reply)
    return uploads.get(request)?.during(handling) ?? handling
  }
}
