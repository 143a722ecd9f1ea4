import type { Route } from '../api/route.js'
import type { SecurityRequirement } from '../api/scheme.js'
import { alternativesOf, challengeOf, isBasic } from '../api/security.js'
import { BindError } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { Issue } from '../errors/issue.js'
import type { RequestSource } from '../http/source.js'
import { credentialIn, unreadable } from './credentials.js'

type Authenticate = (credential: unknown, context: object) => unknown

export type Auth = Record<string, unknown>

function issueOf({ scheme }: SecurityRequirement, wasSent: boolean): Issue {
  const [source, key] = scheme.type === 'apiKey' ? [scheme.in, scheme.name] : ['header', 'authorization']
  const place =
    scheme.type === 'apiKey'
      ? `the ${source === 'query' ? 'query parameter' : source} ${key}`
      : `Authorization: ${challengeOf(scheme)}`
  if (scheme.type === 'mutualTLS')
    return { code: 'invalid', field: '', source: '', key: '', message: 'The client certificate is not accepted' }
  const message = wasSent
    ? `The credential in ${place} is not accepted`
    : `A credential is required; send it in ${place}`
  return { code: wasSent ? 'invalid' : 'required', field: '', source, key, message }
}

function challenge({ name, scheme }: SecurityRequirement, wasSent: boolean): string[] {
  const word = challengeOf(scheme)
  if (isBasic(scheme)) return [`Basic realm="${name}", charset="UTF-8"`]
  return word ? [word.toLowerCase() === 'bearer' && wasSent ? 'Bearer error="invalid_token"' : word] : []
}

/** Enforces one route's `security`. */
export class Guard {
  readonly requirements: readonly SecurityRequirement[]
  private readonly alternatives: readonly (readonly SecurityRequirement[])[]
  private readonly admitsAnyone: boolean
  private readonly functions = new Map<string, Authenticate>()

  constructor(name: string, route: Route, authenticate: object | undefined) {
    const all = alternativesOf(name, route)
    this.alternatives = all.filter((alternative) => alternative.length > 0)
    this.admitsAnyone = all.length > this.alternatives.length
    this.requirements = all.flat()
    for (const { name: scheme, scheme: described } of this.requirements) {
      if (
        this.requirements.some(
          (each) => each.name === scheme && JSON.stringify(each.scheme) !== JSON.stringify(described),
        )
      )
        throw new DefinitionError(name, `another scheme is also named ${scheme}`)
      const own =
        scheme in Object.prototype && !Object.hasOwn(Object(authenticate), scheme)
          ? undefined
          : Object(authenticate)[scheme]
      if (typeof own !== 'function')
        throw new DefinitionError(
          name,
          `its security lists ${scheme}, so the options need a function at authenticate.${scheme}`,
        )
      this.functions.set(scheme, own.bind(authenticate))
    }
  }

  /** What the schemes of the first alternative that passes gave, or the refusal. */
  async check(request: RequestSource, host: object): Promise<Auth | BindError<401>> {
    const sent = new Map(this.requirements.map((each) => [each, credentialIn(request, each.scheme)]))
    const canTry = (each: SecurityRequirement): boolean =>
      each.scheme.type === 'mutualTLS' || (sent.get(each) !== undefined && sent.get(each) !== unreadable)
    const refused = new Set(this.requirements.filter((each) => sent.get(each) === unreadable))
    const results = new Map<string, unknown>()
    for (const alternative of this.alternatives.filter((all) => all.every(canTry))) {
      const auth: Auth = {}
      for (const requirement of alternative) {
        const { name, scopes } = requirement
        const key = JSON.stringify([name, scopes])
        if (!results.has(key))
          results.set(key, await this.functions.get(name)?.(sent.get(requirement), { ...host, scopes }))
        auth[name] = results.get(key)
        if (auth[name]) continue
        refused.add(requirement)
        break
      }
      if (!alternative.some((each) => refused.has(each))) return auth
    }
    // A credential that was sent is never taken for none.
    if (this.admitsAnyone && [...sent.values()].every((credential) => credential === undefined)) return {}
    const atFault = refused.size > 0 ? [...refused] : this.requirements.filter((each) => sent.get(each) === undefined)
    const issues = new Map(atFault.map((each) => [each.name, issueOf(each, refused.has(each))]))
    const error = new BindError([...issues.values()], { status: 401 })
    const challenges = new Set(this.requirements.flatMap((each) => challenge(each, refused.has(each))))
    if (challenges.size > 0) error.headers = { 'www-authenticate': [...challenges].join(', ') }
    return error
  }
}
