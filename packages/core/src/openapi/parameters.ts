import { anyOf } from '../errors/issue.js'
import { type FieldSpec, isList, isSingle, itemOf } from '../fields/spec.js'
import { descriptionOf, isRequired, type Schema, withoutUndefined } from './checks.js'
import { defaultIn, exampleOf } from './samples.js'
import type { Schemas } from './schemas.js'

/** One key that a field may be sent under. `form` is the form in the body. */
export interface Place {
  readonly field: FieldSpec
  readonly part: string
  readonly key: string
  readonly required: boolean
  readonly description: string | undefined
}

const isAlwaysThere = (field: FieldSpec | undefined): boolean =>
  !field || ((field.kind === 'group' || isRequired(field)) && isAlwaysThere(field.parent))

/** `takesForm` is false if the request has no body, or one that must be of another format. */
export function placesOf(field: FieldSpec, hasBody: boolean, takesForm: boolean): Place[] {
  const spots = field.sources.flatMap(({ name, keys, builtin }) => {
    const part = name === 'postform' || (name === 'form' && takesForm) ? 'form' : name === 'form' ? 'query' : name
    return (name === 'body' ? [''] : keys).map((key) => ({ part, key, builtin }))
  })
  const required = isAlwaysThere(field)
  const label = ({ part, key }: (typeof spots)[number]): string => (key ? `\`${key}\` (${part})` : 'the body')
  return spots.flatMap((spot) => {
    if (!spot.builtin || (spot.part === 'form' && !takesForm) || (spot.part === 'body' && !hasBody)) return []
    const others = anyOf(spots.filter((other) => other !== spot).map(label))
    // OpenAPI has no way to require one of several parameters, so the description says it.
    const note = others && (required ? `Required, unless sent as ${others}.` : `May also be sent as ${others}.`)
    const description = [descriptionOf(field), note].filter(Boolean).join('\n\n') || undefined
    return { field, part: spot.part, key: spot.key, required: required && !others, description }
  })
}

const delimitedStyles: Record<string, string> = { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' }

/** How a field is laid out in its part. Undefined for a list whose delimiter OpenAPI has no style for. */
export function styleOf(field: FieldSpec, part: string): { style: string; explode: boolean } | undefined {
  const { delimiter } = field
  if (part === 'header' || part === 'path')
    return (delimiter ?? ',') === ',' ? { style: 'simple', explode: false } : undefined
  if (!isSingle(isList(field) ? itemOf(field) : field)) return { style: 'deepObject', explode: true }
  if (delimiter === undefined) return { style: 'form', explode: true }
  const style = part === 'cookie' && delimiter !== ',' ? undefined : delimitedStyles[delimiter]
  return style ? { style, explode: false } : undefined
}

export function joinedSchema(field: FieldSpec): Schema {
  const [fallback, example] = [defaultIn(field), exampleOf(field)].map((items) =>
    (items as unknown[] | undefined)?.join(field.delimiter),
  )
  const description = `Items joined by \`${field.delimiter}\`.`
  return withoutUndefined({ type: 'string', description, default: fallback, examples: example && [example] })
}

export function parameterOf({ field, part, key, required, description }: Place, schemas: Schemas): Schema {
  const { description: own, ...schema } = schemas.text(field)
  const head = withoutUndefined({
    name: key,
    in: part,
    description: description ?? own,
    required: part === 'path' || required || undefined,
  })
  if (field.json) return { ...head, content: { 'application/json': { schema } } }
  const style = styleOf(field, part)
  const joined = style ? {} : joinedSchema(field)
  return style
    ? withoutUndefined({ ...head, ...style, schema, example: exampleOf(field) })
    : withoutUndefined({ ...head, schema: joined, example: (joined.examples as string[] | undefined)?.[0] })
}
