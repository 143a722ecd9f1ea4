import type { IncomingMessage, ServerResponse } from 'node:http'
import type { BindError, Binding, DecodeResult } from '@reqbind/core'
import { checkOptions, Endpoint, keepInput, keptInput, type UploadOptions } from '@reqbind/core/adapter'
import type { NextFunction, Request, Response } from 'express'
import { refuse, sendProblem } from './refusal.js'
import { ExpressSource } from './source.js'

export { type MountOptions, mount } from './mount.js'

/**
 * Options of `bind`.
 *
 * @example
 * bind(Signup, { onError: (error, req, res) => res.status(error.status).render('signup', { error }) })
 */
export interface BindOptions {
  /** Answers a bad request in place of the problem response. What it throws goes to the app's error handler. */
  onError?: ((error: BindError, req: Request, res: Response, next: NextFunction) => unknown) | undefined
  uploads?: UploadOptions | undefined
}

/** Typed by Node's classes, so that it suits Express 4 and 5 and leaves the types of a route's parameters alone. */
type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void

/**
 * Middleware that decodes the request, or answers it with a problem response. The value is also at `res.locals.input`.
 *
 * @example
 * app.get('/users', bind(ListUsers), (req, res) => { res.json(inputOf(req, ListUsers)) })
 */
export function bind(binding: Binding, options: BindOptions = {}): Middleware {
  const endpoint = new Endpoint(binding)
  checkOptions(options)
  const { onError = sendProblem, uploads } = options

  function proceed(result: DecodeResult<unknown>, req: Request, res: Response, next: NextFunction): void {
    if (!result.ok) return void refuse(onError, result.error, req, res, next)
    keepInput(req, binding, result.value)
    res.locals.input = result.value
    next()
  }

  return function reqbind(req: Request, res: Response, next: NextFunction): void {
    const result = endpoint.attempt(new ExpressSource(req, res), res.locals, endpoint.uploadsFor(res, uploads))
    if (result instanceof Promise) result.then((later) => proceed(later, req, res, next), next)
    else proceed(result, req, res, next)
  } as Middleware
}

/**
 * The value that `bind(binding)` decoded from this request. It throws if that did not run.
 *
 * @example
 * const { page } = inputOf(req, ListUsers)
 */
export function inputOf<Value>(req: IncomingMessage, binding: Binding<Value>): Value {
  return keptInput(req, binding, 'Put bind(binding) before the handler.')
}
