import { define } from '../binding/binder.js'
import type { Binding, InferInput } from '../binding/binding.js'
import { type Api, pathOfRoute, type Route } from '../binding/route.js'
import { splitUrl } from '../request/path.js'

type SharedHeaders = NonNullable<RequestInit['headers']>

/**
 * What all calls of a client share.
 *
 * @example
 * createClient(api, { baseUrl: 'https://api.example/v1', headers: () => ({ authorization: `Bearer ${token}` }) })
 */
export interface ClientOptions {
  /** Its path is a prefix of every route's. In a browser it may be relative, or left out. */
  baseUrl?: string | URL
  /** A function is asked before each call. A call's own headers, and header fields, take precedence. */
  headers?: SharedHeaders | (() => SharedHeaders | Promise<SharedHeaders>)
  fetch?: (request: Request, init?: RequestInit) => Response | Promise<Response>
}

type CallOptions = Omit<RequestInit, 'method' | 'body'>

type Call<Input> =
  Record<never, never> extends Input
    ? (input?: Input, options?: CallOptions) => Promise<Response>
    : (input: Input, options?: CallOptions) => Promise<Response>

/**
 * One method for each route.
 *
 * @example
 * const client: Client<typeof api> = createClient(api, { baseUrl })
 */
export type Client<Routes extends Api> = {
  readonly [Name in keyof Routes]: Call<
    Routes[Name] extends { input: infer Bound extends Binding } ? InferInput<Bound> : Record<string, never>
  >
}

function urlOf(base: string, routePath: string): string {
  const { origin, path, query } = splitUrl(base)
  const joined = `${origin}${path.replace(/\/+$/, '')}${routePath}`
  return query ? `${joined}${joined.includes('?') ? '&' : '?'}${query}` : joined
}

/** `fetch` resets these two on a Request whenever it is given any option beside it. */
const referrerOf = ({ referrer, referrerPolicy }: RequestInit): RequestInit => ({
  ...(referrer !== undefined && { referrer }),
  ...(referrerPolicy !== undefined && { referrerPolicy }),
})

/**
 * A typed client. A call rejects with a `BindError`, and sends nothing, if its input is bad.
 *
 * @example
 * const client = createClient(api, { baseUrl: 'https://api.example' })
 * const response = await client.listUsers({ token }, { signal })
 */
export function createClient<const Routes extends Api>(api: Routes, options: ClientOptions = {}): Client<Routes> {
  const callOf = (name: string, route: Route): Call<object> => {
    const url = urlOf(String(options.baseUrl ?? ''), pathOfRoute(name, route))
    const binding = (route.input ?? define({})) as Binding<unknown, object>
    return async (input = {}, init = {}) => {
      const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers)
      for (const [header, value] of new Headers(init.headers)) headers.set(header, value)
      const request = binding.encode(route.method, url, input, { ...init, headers })
      const send = options.fetch ?? fetch
      // Node stops following a signal once the Request that holds it is garbage-collected.
      return init.signal ? send(request, { signal: init.signal, ...referrerOf(init) }) : send(request)
    }
  }
  return Object.fromEntries(Object.entries(api).map(([name, route]) => [name, callOf(name, route)])) as Client<Routes>
}
