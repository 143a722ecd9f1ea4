import { type Api, type Authenticators, BindError, type Handlers } from '@reqbind/core'
import {
  type Authenticating,
  type AuthFrom,
  type InputStatus,
  type Operation,
  type Served,
  tableOf,
  type Unsecured,
  type UploadOptions,
} from '@reqbind/core/adapter'
import type { Next, ParameterizedContext } from 'koa'
import { exposed, sendProblem } from './refusal.js'
import { send } from './send.js'
import { KoaSource } from './source.js'

/**
 * Options of `mount`, besides `authenticate`.
 *
 * @example
 * mount(router, api, { onError: (error, ctx) => ctx.throw(error.status, error.message) }, handlers)
 */
export interface MountOptions<Context = ParameterizedContext> {
  /**
   * Answers bad input, and a refused credential, in place of the problem response. What it throws goes to the app's
   * error handler.
   */
  onError?: ((error: BindError<InputStatus | 401>, ctx: Context, next: Next) => unknown) | undefined
  uploads?: UploadOptions | undefined
}

type Middleware<Context = ParameterizedContext> = (ctx: Context, next: Next) => unknown

/** A router of @koa/router, whose own type is not imported, since `bind` has no need of that package. */
interface Router<Context> {
  register(path: string, methods: string[], middleware: never): unknown
  routes(): Middleware<Context>
  readonly opts?: { readonly exclusive?: unknown }
}

/** Runs middleware as Koa does, around `last`. */
async function through(all: readonly Middleware[], ctx: ParameterizedContext, last: () => unknown): Promise<unknown> {
  const [first, ...rest] = all
  if (!first) return last()
  let hasRun = false
  return first(ctx, () => {
    if (hasRun) return Promise.reject(new Error('next() called multiple times'))
    hasRun = true
    return through(rest, ctx, last)
  })
}

/**
 * Adds a table of routes to a router of `@koa/router`.
 *
 * @example
 * mount(router, api, { getPet: ({ id }) => ({ status: 200, data: pets.get(id) }) })
 */
export function mount<const Routes extends Api, Context>(
  router: Router<Context>,
  api: Routes,
  handlers: NoInfer<Handlers<Routes, Record<never, never>, { ctx: Context }, Middleware<Context>> & Unsecured<Routes>>,
): void
/**
 * The same, with options. `authenticate` has a function for each scheme that the routes list.
 *
 * @example
 * mount(router, api, { authenticate: { token: (text) => users.byToken(text) } }, handlers)
 */
export function mount<
  const Routes extends Api,
  Context,
  Functions extends Authenticators<Routes, { ctx: Context }> = Authenticators<Routes, { ctx: Context }, never>,
>(
  router: Router<Context>,
  api: Routes,
  options: MountOptions<NoInfer<Context>> & Authenticating<NoInfer<Routes>, Functions>,
  handlers: NoInfer<Handlers<Routes, AuthFrom<Functions>, { ctx: Context }, Middleware<Context>>>,
): void
export function mount(router: Router<never>, api: Api, first: unknown, second?: unknown): void {
  if (typeof router?.register !== 'function') throw new TypeError('mount takes a router of @koa/router first')
  const { options, patterns, endpointOf } = tableOf<MountOptions, Middleware>(api, first, second)
  const { onError = sendProblem, uploads } = options

  const answer = (served: Served, ctx: ParameterizedContext, next: Next): unknown =>
    served instanceof BindError ? onError(exposed(served), ctx, next) : send(served, ctx)

  function serve(operation: Operation<Middleware>, source: KoaSource, ctx: ParameterizedContext, next: Next): unknown {
    const endpoint = endpointOf(operation)
    const served = endpoint.serve(source, { ctx }, ctx.state, endpoint.uploadsFor(ctx.res, uploads))
    return served instanceof Promise ? served.then((later) => answer(later, ctx, next)) : answer(served, ctx, next)
  }

  // Such a router runs only the last route that matches.
  for (const pattern of router.opts?.exclusive === true ? [...patterns].reverse() : patterns) {
    const reqbind: Middleware = (ctx, next) => {
      const picked = pattern.pick(new KoaSource(ctx))
      if (!picked) return next()
      const [operation, source] = picked
      if (operation.before.length === 0) return serve(operation, source, ctx, next)
      return through(operation.before, ctx, () => serve(operation, source, ctx, next))
    }
    router.register(pattern.path, [pattern.method], reqbind as never)
  }
}
