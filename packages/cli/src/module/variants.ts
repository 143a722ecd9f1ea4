import { Names, pascalCase } from '../types/names.js'
import { isSameType } from '../types/same.js'
import type { Definition } from '../types/type.js'

/** The definitions of one schema. */
export type Family = readonly Definition[]

interface Name {
  readonly identifier: string
  /** Its key in an OpenAPI document. */
  readonly component: string
}

const rankOf = ({ variant }: Definition): number =>
  (variant.startsWith('NonNull') ? 10 : 0) +
  ['Input', 'Form', 'Query', 'Text'].findIndex((use) => variant.endsWith(use))

const plainestFirst = (family: Family): Family => family.toSorted((a, b) => rankOf(a) - rankOf(b))

/** Gives for each definition the plainest one of its schema that says the same. */
export function mergeVariants(families: readonly Family[]): (definition: Definition) => Definition {
  const merged = new Map<Definition, Definition>()
  for (const family of families) {
    const kept: Definition[] = []
    for (const definition of plainestFirst(family)) {
      const same = kept.find(({ type }) => isSameType(type, definition.type))
      if (same) merged.set(definition, same)
      else kept.push(definition)
    }
  }
  return (definition) => merged.get(definition) ?? definition
}

/** The plainest definition of each schema has the schema's name, and the others have an ending. */
export function nameVariants(families: readonly Family[], identifiers: Names): (definition: Definition) => Name {
  const components = new Names(['BindProblem'])
  const names = new Map<Definition, Name>()
  const give = (definition: Definition, ending: string): void => {
    const name = `${definition.name}${ending}`
    const words = pascalCase(name)
    const wanted = /^\p{ID_Start}/u.test(words) ? words : `Schema${words}`
    const identifier = identifiers.take(wanted, /^(?:Api|Infer|NamedType)$/.test(wanted) ? `${wanted}Schema` : wanted)
    const component = components.take(/^[\w.-]+$/.test(name) ? name : identifier.replace(/\W/g, '_'))
    names.set(definition, { identifier, component })
  }
  const sorted = families.map(plainestFirst)
  for (const [first] of sorted) if (first) give(first, '')
  for (const other of sorted.flatMap((family) => family.slice(1))) give(other, other.variant)
  return (definition) => names.get(definition) as Name
}
