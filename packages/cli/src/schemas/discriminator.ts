import type { Node } from '../document/node.js'
import type { Resolver } from './resolver.js'
import type { NamedSchema, Shape } from './shape.js'

function valuesFor(schema: NamedSchema, discriminator: Node): string[] {
  const mapped = discriminator.members('mapping').filter((entry) => {
    const target = typeof entry.value === 'string' ? entry.value : ''
    return /[#/]|\.(?:json|ya?ml)$/.test(target)
      ? entry.file.locate(target, entry).place === schema.place
      : target === schema.name
  })
  return mapped.length > 0 ? mapped.map(({ key }) => key) : [schema.name]
}

/**
 * Gives each named option the values that select it, if it takes any string there. Whether the member is required stays as
 * the option says, since real clients leave out one that is optional.
 */
export function discriminated(options: readonly Shape[], discriminator: Node, resolver: Resolver): Shape[] {
  const name = discriminator.text('propertyName')
  return options.map((option) => {
    const [reference, object] = [resolver.reduce(option), resolver.resolve(option)]
    const schema = reference.kind === 'reference' ? reference.schema : object.origin
    if (name === undefined || !schema || object.kind !== 'object') return option
    const property = object.properties.get(name)
    if (!property || resolver.resolve(property.shape).kind !== 'string') return option
    const shape: Shape = { kind: 'enum', place: discriminator.place, values: valuesFor(schema, discriminator) }
    return { ...object, isBase: false, properties: new Map(object.properties).set(name, { ...property, shape }) }
  })
}
