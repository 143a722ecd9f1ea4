import { type Field, type Type, traits } from '../fields/field.js'

// What can be known of a type only from all the types that it leads to. No function here recurs, since the types of a
// large API make chains thousands long.

const traitsOf = (part: Field): number =>
  part.type.traits |
  (part.secret ? traits.secret : 0) |
  (part.sources.length > 0 ? traits.source : 0) |
  (part.directives.length > part.builtins.size ? traits.custom : 0) |
  (part.delimiter !== undefined || (part.type.layout === 'items' && part.settings.delimiter !== undefined)
    ? traits.raw
    : 0)

/** What a part's own source carries is none of its object's business. */
const carried = traits.file | traits.raw | traits.exact

/** Takes away the types that have no `degree`, and then those that this leaves with none. */
function peel(left: Set<Type>, before: (type: Type) => readonly Type[], next: (type: Type) => readonly Type[]): void {
  const degrees = new Map(Array.from(left, (type) => [type, before(type).filter((other) => left.has(other)).length]))
  const loose = [...left].filter((type) => degrees.get(type) === 0)
  for (const type of loose) {
    left.delete(type)
    for (const other of next(type)) {
      const degree = degrees.get(other)
      if (degree !== undefined) degrees.set(other, degree - 1)
      if (degree === 1) loose.push(other)
    }
  }
}

/** Sets the traits of some new types that have parts, and marks those that hold themselves. */
export function survey(types: readonly Type[]): void {
  const holders = new Map<Type, Type[]>(types.map((type) => [type, []]))
  for (const type of types) for (const part of type.parts) holders.get(part.type)?.push(type)
  const todo = [...types]
  for (let type = todo.pop(); type; type = todo.pop()) {
    let all = type.traits
    for (const part of type.parts) all |= part.sources.length > 0 ? traitsOf(part) & ~carried : traitsOf(part)
    if (all === type.traits) continue
    type.traits = all
    for (const holder of holders.get(type) ?? []) todo.push(holder)
  }
  if (!types.some(({ isShared }) => isShared)) return
  const left = new Set(types)
  const below = (type: Type): Type[] => type.parts.map((part) => part.type)
  const above = (type: Type): Type[] => holders.get(type) ?? []
  peel(left, below, above)
  peel(left, above, below)
  for (const type of left) type.recurs = true
}
