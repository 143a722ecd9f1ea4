import type { IncomingMessage } from 'node:http'
import type { BindError, Binding, DecodeResult } from '@reqbind/core'
import { checkOptions, Endpoint, keepInput, keptInput, type UploadOptions, type Uploads } from '@reqbind/core/adapter'
import type { Middleware, Next, ParameterizedContext } from 'koa'
import { exposed, sendProblem } from './refusal.js'
import { KoaSource } from './source.js'

export { type MountOptions, mount } from './mount.js'

/**
 * Options of `bind`.
 *
 * @example
 * bind(Signup, { onError: (error, ctx) => ctx.throw(error.status, error.message) })
 */
export interface BindOptions {
  /** Answers a bad request in place of the problem response. What it throws goes to the app's error handler. */
  onError?: ((error: BindError, ctx: ParameterizedContext, next: Next) => unknown) | undefined
  uploads?: UploadOptions | undefined
}

/**
 * Middleware that decodes the request, or answers it with a problem response. The value is also at `ctx.state.input`.
 *
 * @example
 * router.get('/users', bind(ListUsers), (ctx) => { ctx.body = inputOf(ctx, ListUsers) })
 */
export function bind(binding: Binding, options: BindOptions = {}): Middleware {
  const endpoint = new Endpoint(binding)
  checkOptions(options)
  const { onError = sendProblem, uploads } = options

  function proceed(result: DecodeResult<unknown>, ctx: ParameterizedContext, next: Next, files?: Uploads): unknown {
    if (!result.ok) return onError(exposed(result.error), ctx, next)
    keepInput(ctx, binding, result.value)
    ctx.state.input = result.value
    return files ? files.during(next()) : next()
  }

  return function reqbind(ctx, next) {
    const files = endpoint.uploadsFor(ctx.res, uploads)
    const result = endpoint.attempt(new KoaSource(ctx), ctx.state, files)
    if (result instanceof Promise) return result.then((later) => proceed(later, ctx, next, files))
    return proceed(result, ctx, next, files)
  }
}

/**
 * The value that `bind(binding)` decoded from this request. It throws if that did not run.
 *
 * @example
 * const { page } = inputOf(ctx, ListUsers)
 */
export function inputOf<Value>(ctx: { req: IncomingMessage; state: unknown }, binding: Binding<Value>): Value {
  return keptInput(ctx, binding, 'Put bind(binding) before the handler.')
}
