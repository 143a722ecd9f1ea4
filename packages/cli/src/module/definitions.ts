import type { Names } from '../types/names.js'
import { type Definition, definitionsIn } from '../types/type.js'
import { expression, type IdentifierOf } from './expressions.js'
import { inOrder } from './order.js'
import { comment, quote } from './text.js'
import { valueType } from './value-types.js'
import { type Family, mergeVariants, nameVariants } from './variants.js'

export interface Definitions {
  readonly statements: readonly string[]
  /** The types that the statements import. */
  readonly imports: readonly string[]
  readonly identifierOf: IdentifierOf
}

/** Writes the definitions that `roots` lead to. */
export function writeDefinitions(
  families: readonly Family[],
  roots: readonly Definition[],
  identifiers: Names,
): Definitions {
  const keptFor = mergeVariants(families)
  const { ordered, cyclic } = inOrder(roots.map(keptFor), ({ type }) => definitionsIn(type).map(keptFor))
  const used = new Set(ordered)
  const nameOf = nameVariants(
    families.map((family) => family.filter((each) => used.has(each))),
    identifiers,
  )
  const identifierOf: IdentifierOf = (definition) => nameOf(keptFor(definition)).identifier

  const statements = ordered.map((definition) => {
    const { identifier: id, component } = nameOf(definition)
    const { description, deprecated } = definition.annotations
    const doc = comment({ description, deprecated })
    const call = expression(definition.type, identifierOf)
    if (!cyclic.has(definition))
      return `${doc}export const ${id} = t.type(${quote(component)}, ${call})\nexport type ${id} = Infer<typeof ${id}>`
    const value = `${doc}export const ${id}: NamedType<${id}> = t.type(${quote(component)}, () => ${call})`
    return `${value}\nexport type ${id} = ${valueType(definition.type, identifierOf)}`
  })
  const imports = [...(cyclic.size < ordered.length ? ['Infer'] : []), ...(cyclic.size > 0 ? ['NamedType'] : [])]
  return { statements, imports, identifierOf }
}
