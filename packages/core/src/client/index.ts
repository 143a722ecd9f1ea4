import { Outputs } from '../api/outputs.js'
import type { Credentials, Reply, RequirementsOf } from '../api/reply-types.js'
import { type Api, pathOfRoute, type Route } from '../api/route.js'
import { alternativesOf } from '../api/security.js'
import { define } from '../binding/binder.js'
import type { Binding, InferInput, WithBlobs } from '../binding/binding.js'
import { internalsOf } from '../binding/internals.js'
import { sourcedIn } from '../fields/facts.js'
import { parseCookies } from '../http/cookies.js'
import { splitUrl } from '../http/path.js'
import { presentedFor } from './credentials.js'
import { follow } from './redirects.js'
import { readReply } from './reply.js'

export { ReplyError } from './reply.js'

type Maybe<Value> = Value | null | undefined

type Given<Each> = {
  readonly [Name in keyof Each]?: Maybe<Each[Name]> | (() => Maybe<Each[Name]> | Promise<Maybe<Each[Name]>>)
}

type SharedHeaders = NonNullable<RequestInit['headers']>

/**
 * What all calls of a client share.
 *
 * @example
 * createClient(api, { baseUrl: 'https://api.example/v1', headers: () => ({ authorization: `Bearer ${token}` }) })
 */
export interface ClientOptions<Routes extends Api = Api> {
  /** Its path is a prefix of every route's. In a browser it may be relative, or left out. */
  baseUrl?: string | URL
  /** A function is asked before each call. A call's own headers, and header fields, take precedence. */
  headers?: SharedHeaders | (() => SharedHeaders | Promise<SharedHeaders>)
  /** For each scheme, its credential, or a function that is asked before each call that lists the scheme. */
  credentials?: Given<Credentials<RequirementsOf<Routes[keyof Routes]>>>
  fetch?: (request: Request, init?: RequestInit) => Response | Promise<Response>
}

type CallOptions = Omit<RequestInit, 'method' | 'body'>

type Call<Input, Result> =
  Record<never, never> extends Input
    ? (input?: Input | WithBlobs<Input>, options?: CallOptions) => Promise<Result>
    : (input: Input | WithBlobs<Input>, options?: CallOptions) => Promise<Result>

/**
 * One method for each route.
 *
 * @example
 * const client: Client<typeof api> = createClient(api, { baseUrl })
 */
export type Client<Routes extends Api> = {
  readonly [Name in keyof Routes]: Call<
    Routes[Name] extends { input: infer Bound extends Binding } ? InferInput<Bound> : Record<string, never>,
    Routes[Name] extends { output: infer Output } ? Reply<Routes[Name], Output> : Response
  >
}

function urlOf(base: string, routePath: string): string {
  const { origin, path, query } = splitUrl(base)
  return withQuery(`${origin}${path.replace(/\/+$/, '')}${routePath}`, query)
}

function withQuery(url: string, more: string): string {
  if (more === '') return url
  const { origin, path, query, fragment } = splitUrl(url)
  return `${origin}${path}?${query && `${query}&`}${more}${fragment}`
}

/** `fetch` resets these two on a Request whenever it is given any option beside it. */
const referrerOf = ({ referrer, referrerPolicy }: RequestInit): RequestInit => ({
  ...(referrer !== undefined && { referrer }),
  ...(referrerPolicy !== undefined && { referrerPolicy }),
})

/** The headers that hold a key for any route. `fetch` keeps only Authorization and Cookie from another origin. */
const keyHeadersOf = (api: Api): string[] =>
  Object.entries(api)
    .flatMap(([name, route]) => alternativesOf(name, route).flat())
    .flatMap(({ scheme }) => (scheme.type === 'apiKey' && scheme.in === 'header' ? scheme.name.toLowerCase() : []))
    .filter((header) => header !== 'authorization' && header !== 'cookie')

function callOf(
  name: string,
  route: Route,
  options: ClientOptions,
  keyHeaders: readonly string[],
): Call<object, unknown> {
  const url = urlOf(String(options.baseUrl ?? ''), pathOfRoute(name, route))
  const alternatives = alternativesOf(name, route)
  const binding = (route.input ?? define({})) as Binding<unknown, object>
  const expectsRedirect = Object.keys(route.output ?? {}).some((key) => /^3(?:0[12378]|XX)$/.test(key))
  const boundHeaders = sourcedIn(internalsOf(binding as Binding).root)
    .flatMap(({ sources }) => sources.flatMap((source) => (source.name === 'header' ? source.keys : [])))
    .map((header) => header.toLowerCase())
  let outputs: Outputs | undefined

  return async (input = {}, init = {}) => {
    // Before anything is sent, since it may find a mistake.
    if (route.output) outputs ??= new Outputs(name, route, 'client')
    const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers)
    const presented = await presentedFor(alternatives, options.credentials)
    for (const [header, value] of presented.headers) if (header !== 'cookie') headers.set(header, value)
    const given = new Headers(init.headers)
    for (const [header, value] of given) headers.set(header, value)
    const givenCookies = parseCookies(given.get('cookie') ?? '')
    const isReplaced = (cookie: string): boolean => givenCookies.has(cookie.slice(0, cookie.indexOf('=')))
    const cookies = [
      ...presented.headers.flatMap(([header, value]) => (header === 'cookie' && !isReplaced(value) ? value : [])),
      headers.get('cookie'),
    ]
    if (cookies.length > 1) headers.set('cookie', cookies.filter(Boolean).join('; '))

    const secrets = keyHeaders.filter((header) => headers.has(header) || boundHeaders.includes(header))
    const redirect = init.redirect ?? (expectsRedirect ? 'manual' : undefined)
    const followsItself = secrets.length > 0 && (redirect ?? 'follow') === 'follow'
    const own: RequestInit = {
      ...init,
      headers,
      ...((followsItself || redirect) && { redirect: followsItself ? 'manual' : (redirect as RequestRedirect) }),
    }
    const target = withQuery(url, `${new URLSearchParams(presented.query)}`)
    const encode = (): Request => binding.encode(route.method, target, input, own)
    const fetcher = options.fetch ?? fetch
    // Node stops following a signal once the Request that holds it is garbage-collected.
    const send = (request: Request): Response | Promise<Response> =>
      init.signal ? fetcher(request, { signal: init.signal, ...referrerOf(init) }) : fetcher(request)

    const response = await (followsItself ? follow(encode, secrets, send) : send(encode()))
    return outputs ? readReply(name, route, outputs, response) : response
  }
}

/**
 * A typed client. A call rejects with a `BindError`, and sends nothing, if its input is bad. It gives the decoded reply
 * of a route that has `output`, and otherwise the `Response`.
 *
 * @example
 * const client = createClient(api, { baseUrl: 'https://api.example', credentials: { token } })
 * const { status, data } = await client.getPet({ id: 7n }, { signal })
 */
export function createClient<const Routes extends Api>(
  api: Routes,
  options: ClientOptions<NoInfer<Routes>> = {},
): Client<Routes> {
  const keyHeaders = [...new Set(keyHeadersOf(api))]
  const calls = Object.entries(api).map(([name, route]) => [
    name,
    callOf(name, route, options as ClientOptions, keyHeaders),
  ])
  return Object.fromEntries(calls) as Client<Routes>
}
