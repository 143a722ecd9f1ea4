import { isEmpty } from '../http/objects.js'
import { type Field, sorts, type Type, traits } from './field.js'

// What the formats and the directives ask of a field.

/** Whether all of a field's value travels in one text, as JSON or in a user's codec. */
export const isPacked = (field: Field): boolean => field.json || field.packing !== undefined

/** How a field lies on a wire. */
export const layoutOf = (field: Field): Type['layout'] => (isPacked(field) ? 'single' : field.type.layout)

/** Whether a field is one value on the wire, as opposed to keys nested under its own. */
export function isSingle(field: Field): boolean {
  const layout = layoutOf(field)
  return layout === 'options' ? field.type.options.every(isSingle) : layout === 'single' && !field.nested
}

export const isList = (field: Field): boolean => layoutOf(field) === 'items'

/** Whether a field takes data of any shape, as `t.unknown` and `t.schema` do. */
export const isOpen = (field: Field): boolean => field.type.takes === sorts.any && layoutOf(field) === 'single'

export const itemOf = (field: Field): Field => field.type.item as Field

/** The conversion of a field that is one text. */
export const scalarOf = (field: Field): Type['scalar'] => field.packing ?? (field.json ? undefined : field.type.scalar)

/** Whether a field or anything in it has a trait. */
export const has = (field: Field, trait: keyof typeof traits): boolean => (field.type.traits & traits[trait]) !== 0

/** Whether a field is `required` or `nonzero`, with no default written before that. */
export function mustBeSent({ directives, optional, type }: Field): boolean {
  const first = directives.find(({ name }) => name === 'default' || name === 'required' || name === 'nonzero')
  return !optional && (first ? first.name !== 'default' : type.unsent === 'refused')
}

/** Whether a field's value is left out of what is sent. */
export const isOmitted = (field: Field, value: unknown): boolean =>
  value === undefined || (field.omitEmpty && isEmpty(value))

/** A field and the fields below it, each once, with its path from the first. `partsOf` says which to go on to. */
export function fieldsIn(
  field: Field,
  partsOf = (each: Field): readonly Field[] => each.type.parts,
): Map<Field, string> {
  const paths = new Map([[field, '']])
  for (const [above, path] of paths) {
    for (const part of partsOf(above)) if (!paths.has(part)) paths.set(part, path + stepTo(part))
  }
  return paths
}

/** How a part shows in the path of a `DefinitionError`. */
export const stepTo = ({ role, name }: Pick<Field, 'role' | 'name'>): string =>
  role === 'field' || role === 'member' ? `.${name}` : role === 'option' ? '' : '[]'

/** The parts that are read from a field's own source. */
export const wirePartsOf = ({ type }: Field): readonly Field[] =>
  type.members.length > 0 ? type.wireMembers : type.parts

/** The fields that have a source of their own. */
export const sourcedIn = (root: Field): Field[] =>
  [...fieldsIn(root, (field) => (has(field, 'source') ? field.type.parts : [])).keys()].filter(
    ({ sources }) => sources.length > 0,
  )
