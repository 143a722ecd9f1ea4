import { codecFor } from '@reqbind/strconvx'
import type { BasicCredential, SecurityRequirement } from '../api/scheme.js'
import { challengeOf, isBasic } from '../api/security.js'

/** What goes into a request for its credentials. */
export interface Presented {
  readonly headers: [name: string, value: string][]
  readonly query: [name: string, value: string][]
}

function basicText(name: string, { username, password }: BasicCredential): string {
  if (typeof username !== 'string' || typeof password !== 'string' || username.includes(':'))
    throw new TypeError(`The credential of ${name} must be { username, password }, with no colon in the username`)
  return codecFor('bytes').format(new TextEncoder().encode(`${username}:${password}`))
}

/** Another server may not unescape a cookie, so only `%` and what a cookie cannot hold are escaped. */
const notInCookie = /[^!#$&-+\--:<-[\]-~]/gu

function present({ name, scheme }: SecurityRequirement, credential: unknown, { headers, query }: Presented): void {
  if (scheme.type === 'mutualTLS') return
  const text = isBasic(scheme) ? basicText(name, credential as BasicCredential) : credential
  const isEscaped = scheme.type === 'apiKey' && scheme.in !== 'header'
  // The error of `Headers` would quote it.
  if (typeof text !== 'string' || (!isEscaped && /[^\t\x20-\x7e\x80-\xff]/.test(text)))
    throw new TypeError(`The credential of ${name} must be a string${isEscaped ? '' : ' that a header can hold'}`)
  if (scheme.type !== 'apiKey') headers.push(['authorization', `${challengeOf(scheme)} ${text}`])
  else if (scheme.in === 'query') query.push([scheme.name, text])
  else
    headers.push(
      scheme.in === 'header'
        ? [scheme.name.toLowerCase(), text]
        : ['cookie', `${scheme.name}=${text.replace(notInCookie, encodeURIComponent)}`],
    )
}

/** The credentials of the first alternative that has them all; none if no alternative does. */
export async function presentedFor(
  alternatives: readonly (readonly SecurityRequirement[])[],
  credentials: object | undefined,
): Promise<Presented> {
  const presented: Presented = { headers: [], query: [] }
  const known = new Map<string, unknown>()
  for (const alternative of credentials ? alternatives.filter(({ length }) => length > 0) : []) {
    for (const { name } of alternative) {
      const given = Object.hasOwn(credentials as object, name)
        ? (credentials as Record<string, unknown>)[name]
        : undefined
      if (!known.has(name)) known.set(name, typeof given === 'function' ? await given() : given)
    }
    if (!alternative.every(({ name, scheme }) => known.get(name) || scheme.type === 'mutualTLS')) continue
    for (const requirement of alternative) present(requirement, known.get(requirement.name), presented)
    break
  }
  return presented
}
