import { type Api, type Authenticators, BindError, type Handlers } from '@reqbind/core'
import {
  type Authenticating,
  type AuthFrom,
  type InputStatus,
  type Served,
  tableOf,
  type Unsecured,
  type UploadOptions,
} from '@reqbind/core/adapter'
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  preHandlerHookHandler,
} from 'fastify'
import { Choice, type Picked } from './choice.js'
import { patternIn, patternKey } from './mounted.js'
import { holdPayload } from './payload.js'
import { refuse, sendProblem } from './refusal.js'
import { payloadOf } from './send.js'

/**
 * Options of `mount`, besides `authenticate`.
 *
 * @example
 * mount(app, api, { onError: (error) => { throw error } }, handlers)
 */
export interface MountOptions {
  /**
   * Answers bad input, and a refused credential, in place of the problem response: it sends a reply, or returns the
   * payload. What it throws goes to the app's error handler.
   */
  onError?: ((error: BindError<InputStatus | 401>, request: FastifyRequest, reply: FastifyReply) => unknown) | undefined
  uploads?: UploadOptions | undefined
}

/** An app or a scope, whatever its server, logger and type provider. */
interface App {
  route(options: never): unknown
  readonly prefix: string
}

/** What a handler and an `authenticate` get besides. */
interface Host {
  request: FastifyRequest
  reply: FastifyReply
}

/** A `preHandler` hook, of either style. */
type Hook = (
  this: FastifyInstance,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown

/**
 * Adds a table of routes to an app or a scope. It does not need the plugin.
 *
 * @example
 * mount(app, api, { getPet: ({ id }) => ({ status: 200, data: pets.get(id) }) })
 */
export function mount<const Routes extends Api>(
  app: App,
  api: Routes,
  handlers: NoInfer<Handlers<Routes, Record<never, never>, Host, Hook> & Unsecured<Routes>>,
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
  app: App,
  api: Routes,
  options: MountOptions & Authenticating<NoInfer<Routes>, Functions>,
  handlers: NoInfer<Handlers<Routes, AuthFrom<Functions>, Host, Hook>>,
): void
export function mount(given: App, api: Api, first: unknown, second?: unknown): void {
  const app = given as FastifyInstance
  if (typeof app?.addHook !== 'function') throw new TypeError('mount takes a Fastify app or scope first')
  const { options, patterns, endpointOf } = tableOf<MountOptions, Hook>(api, first, second)
  const { onError = sendProblem, uploads } = options

  const answer = (served: Served, request: FastifyRequest, reply: FastifyReply): unknown =>
    served instanceof BindError ? refuse(onError, served, request, reply).then(() => reply) : payloadOf(served, reply)

  function serve(picked: Picked<Hook>, request: FastifyRequest, reply: FastifyReply): unknown {
    if (!picked) return reply.callNotFound()
    const endpoint = endpointOf(picked[0])
    const served = endpoint.serve(picked[1], { request, reply }, request, endpoint.uploadsFor(reply.raw, uploads))
    if (served instanceof Promise) return served.then((later) => answer(later, request, reply))
    return answer(served, request, reply)
  }

  const choices = new Map<unknown, Choice<Hook>>(patterns.map((pattern) => [pattern, new Choice(pattern, patterns)]))

  app.addHook('onRoute', function (route) {
    const choice = choices.get(patternIn(route.config))
    if (!choice || route.method === 'GET' || route.method === 'HEAD') return
    // No parser runs, since it would read a body, or refuse it, before the credentials are checked.
    const hold = holdPayload(choice.operations.some((operation) => endpointOf(operation).readsBody))
    // Other plugins' onRoute hooks have then added theirs, and ours comes last.
    this.after(() => {
      route.preParsing = [route.preParsing ?? [], hold].flat()
    })
  })

  for (const choice of choices.values()) {
    const chosen = new WeakMap<FastifyRequest, Picked<Hook>>()
    const before = choice.operations.flatMap((operation) =>
      operation.before.map(
        (hook): Hook =>
          function (request, reply, done) {
            if (!chosen.has(request)) chosen.set(request, choice.pick(request, reply))
            return chosen.get(request)?.[0] === operation ? hook.call(this, request, reply, done) : done()
          },
      ),
    )
    app.route({
      method: choice.pattern.method,
      url: choice.pattern.path,
      config: { [patternKey]: choice.pattern } as object,
      preHandler: [...before] as preHandlerHookHandler[],
      handler: (request, reply) =>
        serve(before.length > 0 ? chosen.get(request) : choice.pick(request, reply), request, reply),
    })
  }
}
