import { type Api, type Authenticators, BindError, DefinitionError, type Handlers } from '@reqbind/core'
import {
  type Authenticating,
  type AuthFrom,
  type InputStatus,
  type Served,
  tableOf,
  type Unsecured,
  type UploadOptions,
} from '@reqbind/core/adapter'
import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { refuse, sendProblem } from './refusal.js'
import { send } from './send.js'
import { ExpressSource } from './source.js'

/**
 * Options of `mount`, besides `authenticate`.
 *
 * @example
 * mount(app, api, { onError: (error, req, res, next) => next(error) }, handlers)
 */
export interface MountOptions {
  /**
   * Answers bad input, and a refused credential, in place of the problem response. What it throws goes to the app's
   * error handler.
   */
  onError?:
    | ((error: BindError<InputStatus | 401>, req: Request, res: Response, next: NextFunction) => unknown)
    | undefined
  uploads?: UploadOptions | undefined
}

/** An app or a router, of Express 4 or 5. */
interface Router {
  route(path: string): object
}

/** What a handler and an `authenticate` get besides. */
interface Host {
  req: Request
  res: Response
}

/**
 * Adds a table of routes to an app or a router.
 *
 * @example
 * mount(app, api, { getPet: ({ id }) => ({ status: 200, data: pets.get(id) }) })
 */
export function mount<const Routes extends Api>(
  router: Router,
  api: Routes,
  handlers: NoInfer<Handlers<Routes, Record<never, never>, Host, RequestHandler> & Unsecured<Routes>>,
): void
/**
 * The same, with options. `authenticate` has a function for each scheme that the routes list.
 *
 * @example
 * mount(app, api, { authenticate: { token: (text) => users.byToken(text) } }, handlers)
 */
export function mount<
  const Routes extends Api,
  Functions extends Authenticators<Routes, Host> = Authenticators<Routes, Host, never>,
>(
  router: Router,
  api: Routes,
  options: MountOptions & Authenticating<NoInfer<Routes>, Functions>,
  handlers: NoInfer<Handlers<Routes, AuthFrom<Functions>, Host, RequestHandler>>,
): void
export function mount(router: Router, api: Api, first: unknown, second?: unknown): void {
  if (typeof router?.route !== 'function') throw new TypeError('mount takes an Express app or router first')
  const { options, patterns, endpointOf } = tableOf<MountOptions, RequestHandler>(api, first, second)
  const { onError = sendProblem, uploads } = options

  function answer(served: Served, req: Request, res: Response, next: NextFunction): void {
    if (served instanceof BindError) return void refuse(onError, served, req, res, next)
    try {
      send(served, res, next)
    } catch (fault) {
      next(fault)
    }
  }

  for (const pattern of patterns) {
    // Each has a route of its own, so that it has its own middleware.
    for (const operation of pattern.operations) {
      const { name, method, before } = operation
      const endpoint = endpointOf(operation)
      const choose: RequestHandler = (req, res, next) =>
        pattern.pick(new ExpressSource(req, res))?.[0] === operation ? next() : next('route')
      const reqbind: RequestHandler = (req, res, next) => {
        const picked = pattern.pick(new ExpressSource(req, res))
        if (picked?.[0] !== operation) return next('route')
        const served = endpoint.serve(picked[1], { req, res }, res.locals, endpoint.uploadsFor(res, uploads))
        if (served instanceof Promise) served.then((later) => answer(later, req, res, next), next)
        else answer(served, req, res, next)
      }
      const route = router.route(pattern.path)
      const add: unknown = Reflect.get(route, method.toLowerCase())
      if (typeof add !== 'function' || method === 'ALL')
        throw new DefinitionError(name, `Express does not know the method ${method}`)
      add.call(route, before.length > 0 ? [choose, ...before, reqbind] : reqbind)
    }
  }
}
