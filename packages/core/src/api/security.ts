import { DefinitionError } from '../errors/definition-error.js'
import type { Route } from './route.js'
import type { SchemeObject, SecurityRequirement } from './scheme.js'

/** A route's alternatives, each with the schemes that must all pass. An empty one needs no credential. */
export function alternativesOf(name: string, { security = [] }: Route): (readonly SecurityRequirement[])[] {
  const alternatives = Array.isArray(security)
    ? security.map((each) => [each].flat() as SecurityRequirement[])
    : undefined
  if (alternatives?.flat().every((each) => typeof each?.scheme?.type === 'string')) return alternatives
  throw new DefinitionError(name, 'security must list schemes that are called, as in [token()] or [[token(), key()]]')
}

/** The word that a scheme's credential follows in the Authorization header, if that is where it goes. */
export function challengeOf(scheme: SchemeObject): string | undefined {
  if (scheme.type === 'http') return scheme.scheme.replace(/^./, (first) => first.toUpperCase())
  return scheme.type === 'oauth2' || scheme.type === 'openIdConnect' ? 'Bearer' : undefined
}

export const isBasic = (scheme: SchemeObject): boolean => challengeOf(scheme)?.toLowerCase() === 'basic'
