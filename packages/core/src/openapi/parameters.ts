import { naming } from '../errors/mistake.js'
import { isList, isSingle, itemOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { type Schema, withoutUndefined } from '../schemas/checks.js'
import { defaultIn, exampleOf } from '../schemas/samples.js'
import type { Schemas } from '../schemas/schemas.js'
import type { Place } from './places.js'

const delimitedStyles: Record<string, string> = { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' }

const isFlat = (field: Field): boolean =>
  isSingle(isList(field) ? itemOf(field) : field) || (field.type.options.length > 0 && field.type.options.every(isFlat))

/** How a field is laid out in its part. Undefined for a list whose delimiter OpenAPI has no style for. */
export function styleOf(field: Field, part: string): { style: string; explode: boolean } | undefined {
  const { delimiter } = field
  if (part === 'header' || part === 'path')
    return (delimiter ?? ',') === ',' ? { style: 'simple', explode: false } : undefined
  if (!isFlat(field) && !field.inline) return { style: 'deepObject', explode: true }
  if (delimiter === undefined) return { style: 'form', explode: true }
  const style = part === 'cookie' && delimiter !== ',' ? undefined : delimitedStyles[delimiter]
  return style ? { style, explode: false } : undefined
}

export function joinedSchema({ field, path }: Place): Schema {
  const samples = naming(path, () => [defaultIn(field), exampleOf(field, false)])
  const [fallback, example] = samples.map((items) => (items as unknown[] | undefined)?.join(field.delimiter))
  const description = `Items joined by \`${field.delimiter}\`.`
  return withoutUndefined({ type: 'string', description, default: fallback, examples: example && [example] })
}

export function parameterOf(place: Place, schemas: Schemas): Schema {
  const { field, path, part, key, required, description } = place
  const { description: own, deprecated, ...schema } = schemas.text(field, { path, isData: false })
  const head = withoutUndefined({
    name: key,
    in: part,
    description: description ?? own,
    required: part === 'path' || required || undefined,
    deprecated,
  })
  if (field.json) return { ...head, content: { 'application/json': { schema } } }
  const style = styleOf(field, part)
  const joined = style ? {} : joinedSchema(place)
  return style
    ? withoutUndefined({ ...head, ...style, schema, example: naming(path, () => exampleOf(field, false)) })
    : withoutUndefined({ ...head, schema: joined, example: (joined.examples as string[] | undefined)?.[0] })
}
