import { type Api, type Authenticators, BindError, type Handlers } from '@reqbind/core'
import {
  type Authenticating,
  type AuthFrom,
  type InputStatus,
  type Operation,
  type Pattern,
  type Served,
  tableOf,
  type Unsecured,
  type Uploads,
} from '@reqbind/core/adapter'
import type { Context, Env, Hono, MiddlewareHandler, Next, Schema } from 'hono'
import { isNode, outgoingOf } from './node-server.js'
import { refuse } from './refusal.js'
import { responseEnd } from './response-end.js'
import { send } from './send.js'
import { HonoSource } from './source.js'

/**
 * Options of `mount`, besides `authenticate`.
 *
 * @example
 * mount(app, api, { onError: (error, c) => c.json({ issues: error.toJSON().errors }, error.status) }, handlers)
 */
export interface MountOptions<E extends Env = Env> {
  /**
   * Answers bad input, and a refused credential, in place of the problem response, which is still sent if it gives no
   * answer. What it throws goes to the app's error handler.
   */
  onError?: ((error: BindError<InputStatus | 401>, c: Context<E>, next: Next) => unknown) | undefined
  /** Where large uploads are kept on Node, and how long an unfinished handler keeps them once the client is gone. */
  uploads?: { dir?: string | undefined; graceMs?: number | undefined } | undefined
}

/** What `basePath` and the like give is not quite a `Hono`. */
type App<E extends Env, S extends Schema, Base extends string> = Pick<Hono<E, S, Base>, 'on' | 'onError'>

type Picked = [operation: Operation<MiddlewareHandler>, source: HonoSource] | undefined

type Serve = (picked: Picked, c: Context, next: Next) => Response | Promise<unknown>

/** The handlers of one pattern: the middleware of each operation, which runs only for its own requests, and `serve`. */
function handlersOf(pattern: Pattern<MiddlewareHandler>, serve: Serve): unknown[] {
  const pick = (c: Context): Picked =>
    pattern.method === 'HEAD' && c.req.method !== 'HEAD' ? undefined : pattern.pick(new HonoSource(c))
  const chosen = new WeakMap<Context, Picked>()
  const before = pattern.operations.flatMap((operation) =>
    operation.before.map(
      (middleware): MiddlewareHandler =>
        (c, next) => {
          if (!chosen.has(c)) chosen.set(c, pick(c))
          return chosen.get(c)?.[0] === operation ? middleware(c, next) : next()
        },
    ),
  )
  const reqbind = (c: Context, next: Next): unknown => serve(before.length > 0 ? chosen.get(c) : pick(c), c, next)
  return [...before, reqbind]
}

/**
 * Adds a table of routes to an app.
 *
 * @example
 * mount(app, api, { getPet: ({ id }) => ({ status: 200, data: pets.get(id) }) })
 */
export function mount<const Routes extends Api, E extends Env, S extends Schema, Base extends string>(
  app: App<E, S, Base>,
  api: Routes,
  handlers: NoInfer<
    Handlers<Routes, Record<never, never>, { c: Context<E> }, MiddlewareHandler<E>> & Unsecured<Routes>
  >,
): void
/**
 * The same, with options. `authenticate` has a function for each scheme that the routes list.
 *
 * @example
 * mount(app, api, { authenticate: { token: (text) => users.byToken(text) } }, handlers)
 */
export function mount<
  const Routes extends Api,
  E extends Env,
  S extends Schema,
  Base extends string,
  Functions extends Authenticators<Routes, { c: Context<E> }> = Authenticators<Routes, { c: Context<E> }, never>,
>(
  app: App<E, S, Base>,
  api: Routes,
  options: MountOptions<NoInfer<E>> & Authenticating<NoInfer<Routes>, Functions>,
  handlers: NoInfer<Handlers<Routes, AuthFrom<Functions>, { c: Context<E> }, MiddlewareHandler<E>>>,
): void
export function mount(app: Pick<Hono, 'on'>, api: Api, first: unknown, second?: unknown): void {
  if (typeof app?.on !== 'function') throw new TypeError('mount takes a Hono app first')
  const { options, patterns, endpointOf } = tableOf<MountOptions, MiddlewareHandler>(api, first, second)
  const hasFiles = isNode()

  function answer(served: Served, c: Context, next: Next, files: Uploads | undefined): Response | Promise<Response> {
    if (served instanceof BindError) return refuse(options.onError, served, c, next)
    if (files?.isEmpty !== false || outgoingOf(c)) return send(served, c)
    // Only the response can tell when it has been sent, and it may be one of the uploads.
    const dispose = (): void => files.dispose()
    c.res = send(served, c)
    responseEnd(c).then(dispose, dispose)
    return c.res
  }

  const serve: Serve = (picked, c, next) => {
    if (!picked) return next()
    const [operation, source] = picked
    const endpoint = endpointOf(operation)
    const run = (): Response | Promise<Response> => {
      const files = hasFiles ? endpoint.uploadsFor(outgoingOf(c), options.uploads) : undefined
      // Each read of c.var builds an object.
      const served = endpoint.serve(source, { c }, endpoint.readsContext ? c.var : undefined, files)
      if (served instanceof Promise) return served.then((later) => answer(later, c, next, files))
      return answer(served, c, next, files)
    }
    const cached = endpoint.readsBody ? source.awaitCache() : undefined
    return cached ? cached.then(run) : run()
  }

  for (const pattern of patterns) {
    // Hono looks for an answer to HEAD among its GET routes.
    const method = pattern.method === 'HEAD' ? 'GET' : pattern.method
    app.on(method, pattern.path, ...(handlersOf(pattern, serve) as [MiddlewareHandler]))
  }
}
