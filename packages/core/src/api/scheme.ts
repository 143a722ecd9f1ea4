import { DefinitionError } from '../errors/definition-error.js'
import { isToken } from '../http/header-values.js'

/** An OpenAPI Security Scheme Object. */
export type SchemeObject = { readonly description?: string; readonly [extension: `x-${string}`]: unknown } & (
  | { readonly type: 'http'; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly type: 'apiKey'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
  | { readonly type: 'oauth2'; readonly flows: object }
  | { readonly type: 'openIdConnect'; readonly openIdConnectUrl: string }
  | { readonly type: 'mutualTLS' }
)

/**
 * The credential of the Basic scheme.
 *
 * @example
 * const basic = ({ username, password }: BasicCredential) => users.logIn(username, password)
 */
export interface BasicCredential {
  username: string
  password: string
}

type CredentialOf<Scheme> = Scheme extends { scheme: infer Name extends string }
  ? Lowercase<Name> extends 'basic'
    ? BasicCredential
    : string
  : Scheme extends { type: 'mutualTLS' }
    ? undefined
    : string

/**
 * A scheme with the scopes that a route asks for.
 *
 * @example
 * const admins: SecurityRequirement<'token', string> = token('admin')
 */
export interface SecurityRequirement<Name extends string = string, Credential = unknown> {
  readonly name: Name
  readonly scheme: SchemeObject
  readonly scopes: readonly string[]
  /** In the types alone. */
  readonly '~credential'?: Credential
}

function isUsable(scheme: SchemeObject): boolean {
  if (scheme?.type === 'http') return typeof scheme.scheme === 'string' && isToken(scheme.scheme)
  if (scheme?.type !== 'apiKey') return /^(?:oauth2|openIdConnect|mutualTLS)$/.test(scheme?.type)
  return (
    typeof scheme.name === 'string' &&
    (scheme.in === 'query' ? scheme.name !== '' : /^(?:header|cookie)$/.test(scheme.in) && isToken(scheme.name))
  )
}

/**
 * Declares a way to authenticate. It gives a function of scopes, whose results go in a route's `security`.
 *
 * @example
 * const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
 * const api = { me: { method: 'GET', path: '/me', security: [token()], output: { 200: User() } } } as const satisfies Api
 */
export function defineScheme<const Name extends string, const Scheme extends SchemeObject>(
  name: Name,
  scheme: Scheme,
): (...scopes: string[]) => SecurityRequirement<Name, CredentialOf<Scheme>> {
  if (typeof name !== 'string' || !/^[\w.-]+$/.test(name) || name === '__proto__')
    throw new DefinitionError('', 'The name of a scheme may have only letters, digits, _, . and -')
  if (!isUsable(scheme))
    throw new DefinitionError(
      name,
      "a scheme must be like { type: 'http', scheme: 'bearer' } or { type: 'apiKey', in: 'header', name: 'X-Key' }",
    )
  return (...scopes) => ({ name, scheme, scopes: scopes.flat() })
}
