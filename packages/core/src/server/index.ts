import type { Authenticating, Authenticators, AuthFrom, Handlers, Unsecured } from '../api/handlers.js'
import type { Api } from '../api/route.js'
import { internalsOf } from '../binding/internals.js'
import { BindError, type InputStatus } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { FileStore } from '../http/file-store.js'
import { splitUrl } from '../http/path.js'
import { decodePercent } from '../http/percent.js'
import { sourceOf } from '../http/source.js'
import { type Operation, withOverrides } from './operation.js'
import { responseOf } from './replies.js'
import { argumentsOf, type Pattern, patternsOf } from './routing.js'

/** What a handler and an `authenticate` get besides. */
interface Host<Context> {
  request: Request
  /** The second argument that the runtime passed, such as a Worker's `env`. */
  context: Context
}

/**
 * Options of `createHandler`, besides `authenticate`.
 *
 * @example
 * createHandler(api, { onError: (error) => Response.json({ errors: error.issues }, { status: error.status }) }, handlers)
 */
export interface CreateHandlerOptions<Context = unknown> {
  /** Answers bad input, and a refused credential, your way. */
  onError?: (error: BindError<InputStatus | 401>, request: Request, context: Context) => Response | Promise<Response>
  /** Gives a store for one request's large uploads, such as `tempFiles`. Without one they stay in memory. */
  files?: () => FileStore & { dispose?(): unknown }
}

type Handler<Context> = (request: Request, context?: Context) => Promise<Response>

const problem = (status: number, title: string, headers?: Record<string, string>): Response =>
  new Response(JSON.stringify({ type: 'about:blank', title, status, detail: title, errors: [] }), {
    status,
    headers: { ...headers, 'content-type': 'application/problem+json' },
  })

function matcherOf(
  pattern: Pattern,
): (segments: readonly string[], source: ReturnType<typeof sourceOf>) => ReturnType<Pattern['pick']> {
  const own = pattern.path.split('/')
  const { names } = pattern
  return (segments, source) => {
    if (!segments.every((segment, at) => (names[at] ? segment !== '' : segment === own[at]))) return undefined
    const params = Object.fromEntries(names.flatMap((name, at) => (name ? [[name, segments[at]]] : [])))
    return pattern.pick(names.some(Boolean) ? withOverrides(source, { params }) : source)
  }
}

/** Calls `done` once a response's body has been sent, or is no longer wanted. */
function whenSent(response: Response, done: () => unknown): Response {
  if (!response.body) {
    done()
    return response
  }
  const { readable, writable } = new TransformStream()
  response.body.pipeTo(writable).then(done, done)
  return new Response(readable, response)
}

/**
 * Serves a table of routes wherever a function from a `Request` to a `Response` is wanted: in Workers, Next.js, Bun and
 * Deno. It also answers HEAD, 404 and 405. A fault of the server's rejects.
 *
 * @example
 * export default { fetch: createHandler(api, { getPet: ({ id }) => ({ status: 200, data: pets.get(id) }) }) }
 */
export function createHandler<const Routes extends Api, Context = unknown>(
  api: Routes,
  handlers: NoInfer<Handlers<Routes, Record<never, never>, Host<Context>> & Unsecured<Routes>>,
): Handler<Context>
export function createHandler<
  const Routes extends Api,
  Context = unknown,
  Functions extends Authenticators<Routes, Host<Context>> = Authenticators<Routes, Host<Context>, never>,
>(
  api: Routes,
  options: CreateHandlerOptions<Context> & Authenticating<NoInfer<Routes>, Functions>,
  handlers: NoInfer<Handlers<Routes, AuthFrom<Functions>, Host<Context>>>,
): Handler<Context>
export function createHandler(api: Api, first: unknown, second?: unknown): Handler<unknown> {
  const [{ authenticate, onError, files }, handlers] = argumentsOf<CreateHandlerOptions>(first, second)
  for (const [name, option] of Object.entries({ onError, files })) {
    if (option !== undefined && typeof option !== 'function')
      throw new DefinitionError('', `The option ${name} must be a function`)
  }
  const byLength: { method: string; match: ReturnType<typeof matcherOf> }[][] = []
  for (const pattern of patternsOf(api, authenticate, handlers)) {
    const framed = pattern.operations.find(({ before }) => before.length > 0)
    if (framed)
      throw new DefinitionError(framed.name, 'before takes the middleware of a framework, and createHandler has none')
    const { length } = pattern.names
    byLength[length] = [...(byLength[length] ?? []), { method: pattern.method, match: matcherOf(pattern) }]
  }

  async function serve(
    operation: Operation,
    source: ReturnType<typeof sourceOf>,
    request: Request,
    context: unknown,
  ): Promise<Response> {
    const { attempt, reads } = internalsOf(operation.binding)
    let store: ReturnType<NonNullable<typeof files>> | undefined
    const create = (): ReturnType<FileStore['create']> => {
      store ??= (files as NonNullable<typeof files>)()
      return store.create()
    }
    const lazy = files && reads.bodyFields.size > 0 ? { create } : undefined
    const dispose = (): unknown => Promise.resolve(store?.dispose?.()).catch(() => {})
    try {
      const served = await operation.serve(source, { request, context }, (own) =>
        attempt(own, { context: Object(context), files: lazy }),
      )
      const response =
        served instanceof BindError
          ? await (onError ? onError(served, request, context) : served.toResponse())
          : Array.isArray(served.headers)
            ? responseOf(served as Parameters<typeof responseOf>[0], request.method === 'HEAD')
            : (served as Response)
      // The reply may be one of the uploads.
      return store ? whenSent(response, dispose) : response
    } catch (fault) {
      dispose()
      throw fault
    }
  }

  async function answer(request: Request, context: unknown): Promise<Response> {
    const source = sourceOf(request)
    const segments = splitUrl(request.url)
      .path.split('/')
      .map((segment) => decodePercent(segment) ?? segment)
    const patterns = byLength[segments.length] ?? []
    for (const { method, match } of patterns) {
      const picked =
        (method === request.method || (method === 'GET' && request.method === 'HEAD')) && match(segments, source)
      if (picked) return serve(...picked, request, context)
    }
    const allowed = new Set(
      patterns.flatMap(({ method, match }) =>
        match(segments, source) ? (method === 'GET' ? [method, 'HEAD'] : method) : [],
      ),
    )
    return allowed.size > 0
      ? problem(405, 'Method Not Allowed', { allow: [...allowed].sort().join(', ') })
      : problem(404, 'Not Found')
  }

  return async (request, context) => {
    const response = await answer(request, context)
    if (request.method !== 'HEAD' || !response.body) return response
    response.body.cancel().catch(() => {})
    return new Response(null, response)
  }
}
