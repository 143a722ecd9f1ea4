import type { Binding } from '../binding/binding.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { Field } from '../fields/types.js'
import type { SecurityRequirement } from './scheme.js'

/**
 * One operation of an API, for `mount`, `createClient` and `toOpenAPI`.
 *
 * @example
 * const api = { getUser: { method: 'GET', path: '/users/{id}', input: GetUser } } as const satisfies Api
 */
export interface Route {
  readonly method: string
  /** `{id}` and `:id` are placeholders. */
  readonly path: string
  readonly input?: Binding
  /** The replies, by status, `4XX` or `default`: a field for the body, a binding for headers and a body, or null. */
  readonly output?: { readonly [status: string]: Field | Binding | null }
  /** Alternatives, of which one must pass. A list is schemes that must all pass, and an empty one needs no credential. */
  readonly security?: readonly (SecurityRequirement | readonly SecurityRequirement[])[]
  readonly summary?: string
  readonly description?: string
  readonly tags?: readonly string[]
  readonly deprecated?: boolean
  /** OpenAPI Response Objects by status. The problem responses and the outputs are added to them. */
  readonly responses?: {
    readonly [status: string]: { readonly description: string; readonly [member: string]: unknown }
  }
}

/**
 * Routes by name. The name is the client's method and the OpenAPI `operationId`.
 *
 * @example
 * const api = { listUsers: { method: 'GET', path: '/users', input: ListUsers } } as const satisfies Api
 */
export type Api = { readonly [name: string]: Route }

/** Whether a path has a pattern, an optional part or a wildcard, such as `:id(\d+)`, `:id?`, `{/:id}` or `*rest`. */
function hasRouterSyntax(path: string): boolean {
  if (/^[^?]*[/.-]:\w+(?:[({+]|\?(?:\/|$))/.test(path)) return true
  // @fastify/swagger names a wildcard {*}.
  return /^[^?]*[{}*]/.test(path.replace(/\{(?:\*|[^{}/:*?]+)\}/g, ''))
}

/** A route's path with its leading slash. What only a router understands would end up in URLs, so it is refused. */
export function pathOfRoute(name: string, { path }: Route): string {
  const rooted = path.startsWith('/') ? path : `/${path}`
  if (!hasRouterSyntax(rooted)) return rooted
  throw new DefinitionError(name, `the path ${path} has a router's pattern in it; use only {name} or :name`)
}
