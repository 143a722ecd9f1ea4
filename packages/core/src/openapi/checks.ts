import { boundOf } from '../directives/bounds.js'
import { anyOf } from '../errors/issue.js'
import { type FieldSpec, isMuted, mustBeSent } from '../fields/spec.js'

export type Schema = Record<string, unknown>

export const withoutUndefined = <Members extends object>(members: Members): Members =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Members

/** A directive's arguments, if it is the built-in one and runs on this field. */
export const activeArgs = (field: FieldSpec, name: string): readonly string[] | undefined =>
  isMuted(field) || field.scope.directives.get(name)?.foreign ? undefined : field.argsOf(name)

export const isRequired = (field: FieldSpec): boolean => !isMuted(field) && mustBeSent(field)

/** The field's own description, and the checks on files that JSON Schema has no keyword for. */
export function descriptionOf(field: FieldSpec): string | undefined {
  const file = field.item ?? field
  const [size] = activeArgs(file, 'maxsize') ?? []
  const accepted = activeArgs(file, 'accept')
  const checks = [size && `At most ${size}.`, accepted && `Accepts ${anyOf(accepted.map((each) => `\`${each}\``))}.`]
  return (
    [field.argsOf('description')?.join(', '), checks.filter(Boolean).join(' ')].filter(Boolean).join('\n\n') ||
    undefined
  )
}

/** What `min` and `max` are joined with to make a keyword, by a schema's type. */
const boundSuffixes: Record<string, string> = { integer: 'imum', number: 'imum', array: 'Items', object: 'Properties' }

function suffixOf({ scalar, coder }: FieldSpec, type: unknown): string | undefined {
  if (scalar?.family === 'string') return coder === undefined ? 'Length' : undefined
  return scalar?.family === 'time' ? undefined : boundSuffixes[String(type)]
}

function withBounds(field: FieldSpec, shape: Schema): Schema {
  const schema = { ...shape }
  const suffix = suffixOf(field, shape.type)
  const tighten = (name: 'min' | 'max', bound: number): void => {
    schema[name + suffix] = Math[name === 'min' ? 'max' : 'min'](
      bound,
      (schema[name + suffix] as number | undefined) ?? bound,
    )
  }
  if (activeArgs(field, 'nonzero')) {
    if (suffix === 'imum') schema.not = { const: 0 }
    else if (shape.type === 'boolean') schema.const = true
    else if (suffix) tighten('min', 1)
  }
  for (const name of ['min', 'max'] as const) {
    const args = activeArgs(field, name)
    const bound = args && Number(boundOf(field, name, args))
    if (bound === undefined) continue
    if (suffix) tighten(name, bound)
    else if (field.scalar?.family === 'time') schema[`x-${name}imum`] = new Date(bound).toISOString()
  }
  return schema
}

const formatKeywords: Record<string, Schema> = {
  url: { format: 'uri' },
  zip: { format: 'zip', pattern: '^\\d{5}(-\\d{4})?$' },
}

function orNull(schema: Schema): Schema {
  if (Object.keys(schema).length === 0) return schema
  if (!schema.type || 'const' in schema) return { anyOf: [schema, { type: 'null' }] }
  const type = [...new Set([schema.type, 'null'].flat())]
  return { ...schema, type, ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }) }
}

/** Adds a field's checks to the schema of its type. */
export function withChecks(field: FieldSpec, shape: Schema): Schema {
  const [format] = activeArgs(field, 'format') ?? []
  const [pattern] = activeArgs(field, 'pattern') ?? []
  const schema: Schema = { ...withBounds(field, shape), ...(format && (formatKeywords[format] ?? { format })) }
  if (pattern) Object.assign(schema, schema.pattern ? { allOf: [{ pattern }] } : { pattern })
  return field.nullable && !activeArgs(field, 'nonzero') ? orNull(schema) : schema
}
