import { childrenOf, type Definition, type Type } from './type.js'

const outlineOf = (type: Type): string =>
  JSON.stringify([
    type.builder,
    type.tag,
    'values' in type && type.values,
    'members' in type && type.members.map(({ key }) => key),
    childrenOf(type).length,
    'definition' in type && type.definition.name,
  ])

/** Whether two types would be written alike, and so would the definitions that they lead to. */
export function isSameType(first: Type, second: Type): boolean {
  const compared = new Map<Definition, Set<Definition>>()
  const pairs: [Type, Type][] = [[first, second]]
  for (const [a, b] of pairs) {
    if (a === b) continue
    if (outlineOf(a) !== outlineOf(b)) return false
    const others = childrenOf(b)
    for (const [at, child] of childrenOf(a).entries()) pairs.push([child, others[at] as Type])
    if (a.builder !== 'named' || b.builder !== 'named' || compared.get(a.definition)?.has(b.definition)) continue
    compared.set(a.definition, (compared.get(a.definition) ?? new Set<Definition>()).add(b.definition))
    pairs.push([a.definition.type, b.definition.type])
  }
  return true
}

export const distinct = (types: readonly Type[]): Type[] =>
  types.filter(
    (type, at) => types.findIndex((other) => other.builder === type.builder && isSameType(other, type)) === at,
  )
