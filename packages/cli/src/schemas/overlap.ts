import { fits } from './fits.js'
import type { Resolver } from './resolver.js'
import type { Concrete, NumberShape, ObjectShape, Shape } from './shape.js'

/** How far into members the search for a difference goes. */
const deepest = 4

const isBelow = (a: NumberShape, b: NumberShape): boolean =>
  (a.max ?? Infinity) < (b.min ?? -Infinity) ||
  (a.lt ?? Infinity) <= Math.max(b.min ?? -Infinity, b.gt ?? -Infinity) ||
  (a.max ?? Infinity) <= (b.gt ?? -Infinity)

const isSmaller = (a: { max?: number | undefined }, b: { min?: number | undefined }): boolean =>
  (a.max ?? Infinity) < (b.min ?? 0)

function areApart(a: Concrete, b: Concrete, resolver: Resolver, depth: number): boolean {
  resolver.budget.spend(a.place)
  if (a.kind === 'any' || b.kind === 'any') return false
  if (a.kind === 'enum') return !a.values.some((value) => fits(value, { ...b, untyped: false }))
  if (b.kind === 'enum') return areApart(b, a, resolver, depth)
  if (a.kind === 'number' && b.kind === 'number') return isBelow(a, b) || isBelow(b, a)
  if (a.kind === 'string' && b.kind === 'string') return isSmaller(a, b) || isSmaller(b, a)
  if (a.kind === 'array' && b.kind === 'array')
    return (
      isSmaller(a, b) ||
      isSmaller(b, a) ||
      (Boolean(a.min || b.min) && areDisjoint(a.item, b.item, resolver, depth + 1))
    )
  if (a.kind !== 'object' || b.kind !== 'object') return a.kind !== b.kind
  const memberOf = ({ properties, rest, place }: ObjectShape, name: string): Shape =>
    properties.get(name)?.shape ?? rest ?? { kind: 'any', place }
  return [...new Set([...a.required, ...b.required])].some((name) =>
    areDisjoint(memberOf(a, name), memberOf(b, name), resolver, depth + 1),
  )
}

function areDisjoint(first: Shape, second: Shape, resolver: Resolver, depth: number): boolean {
  if (depth > deepest) return false
  const others = resolver.alternatives(second)
  return resolver.alternatives(first).every((a) => others.every((b) => areApart(a, b, resolver, depth)))
}

/** False only if it is certain that no value fits two of the options. */
export function mayOverlap(options: readonly Shape[], resolver: Resolver): boolean {
  // A long list of constants, each with its own description, is the common case, and needs no pairs.
  const resolved = options.map((option) => resolver.resolve(option))
  const values = resolved.flatMap((option) => (option.kind === 'enum' ? option.values : []))
  if (new Set(values).size < values.length) return true
  return resolved.some(
    (a, at) =>
      a.kind !== 'enum' &&
      resolved.some((b, other) => (other > at || b.kind === 'enum') && !areDisjoint(a, b, resolver, 0)),
  )
}
