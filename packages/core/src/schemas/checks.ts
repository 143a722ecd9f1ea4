import { boundOf } from '../directives/bounds.js'
import { anyOf } from '../errors/issue.js'
import { mustBeSent } from '../fields/facts.js'
import type { Field } from '../fields/field.js'

export type Schema = Record<string, unknown>

/** The arguments of each directive that a schema is to tell of. */
export type Said = ReadonlyMap<string, readonly string[]>

export const withoutUndefined = <Members extends object>(members: Members): Members =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Members

/** A directive's arguments, if it is the built-in one and runs on this field. */
export const activeArgs = (field: Field, name: string, said: Said = field.builtins): readonly string[] | undefined =>
  field.muted ? undefined : said.get(name)

export const isRequired = (field: Field): boolean => !field.muted && mustBeSent(field)

/** The field's own description, and the checks on files that JSON Schema has no keyword for. */
export function descriptionOf(field: Field, said: Said = field.builtins): string | undefined {
  const file = field.type.item ?? field
  const [size] = activeArgs(file, 'maxsize') ?? []
  const accepted = file.builtins.has('body') ? undefined : activeArgs(file, 'accept')
  const checks = [size && `At most ${size}.`, accepted && `Accepts ${anyOf(accepted.map((each) => `\`${each}\``))}.`]
  return (
    [said.get('description')?.join(', '), checks.filter(Boolean).join(' ')].filter(Boolean).join('\n\n') || undefined
  )
}

/** What `min` and `max` are joined with to make a keyword, by what they bound. */
const suffixes: Record<string, string> = { character: 'Length', item: 'Items', key: 'Properties' }

function suffixOf({ type, coder, packing }: Field): string | undefined {
  const { scalar, measure, layout } = type
  if (packing || (scalar && coder !== undefined && scalar.isCustom)) return undefined
  if (measure)
    return measure[0] === 'byte' ? (scalar?.schema.contentEncoding ? 'Length' : undefined) : suffixes[measure[0]]
  if (layout === 'members') return 'Properties'
  return scalar?.family !== 'time' && /^(?:integer|number)$/.test(`${scalar?.schema.type}`) ? 'imum' : undefined
}

/** A bound as it was written, since that of a `float32` is rounded, and that of bytes counts their base64. */
function boundIn(field: Field, name: string, args: readonly string[]): number {
  const bound = field.type.scalar?.family === 'float' ? Number(args[0]) : Number(boundOf(field, name, args))
  if (field.type.scalar?.family !== 'bytes') return bound
  return name === 'min' ? Math.ceil((bound * 4) / 3) : Math.ceil(bound / 3) * 4
}

const exclusive = { gt: 'exclusiveMinimum', lt: 'exclusiveMaximum' }

function withBounds(field: Field, shape: Schema, said: Said): Schema {
  const schema = { ...shape }
  const { scalar } = field.type
  const suffix = suffixOf(field)
  const tighten = (name: 'min' | 'max', bound: number): void => {
    schema[name + suffix] = Math[name === 'min' ? 'max' : 'min'](
      bound,
      (schema[name + suffix] as number | undefined) ?? bound,
    )
  }
  if (activeArgs(field, 'nonzero', said)) {
    if (suffix === 'imum') schema.not = { const: 0 }
    else if (scalar?.schema.type === 'boolean') schema.const = true
    else if (suffix) tighten('min', 1)
    else if (!scalar || scalar.family === 'enum') schema.not = { enum: ['', 0, false, [], {}] }
  }
  for (const name of ['min', 'max', 'gt', 'lt'] as const) {
    const args = activeArgs(field, name, said)
    if (!args) continue
    const keyword = name === 'gt' || name === 'lt' ? exclusive[name] : `${name}imum`
    if (scalar?.family === 'time') schema[`x-${keyword}`] = new Date(boundIn(field, name, args)).toISOString()
    else if (suffix && (name === 'min' || name === 'max')) tighten(name, boundIn(field, name, args))
    else if (suffix) schema[keyword] = boundIn(field, name, args)
  }
  const [step] = activeArgs(field, 'step', said) ?? []
  if (step && suffix) schema.multipleOf = Number(step)
  return schema
}

const formatKeywords: Record<string, Schema> = {
  url: { format: 'uri' },
  zip: { format: 'zip', pattern: '^\\d{5}(-\\d{4})?$' },
}

export function orNull(schema: Schema): Schema {
  if (Object.keys(schema).length === 0) return schema
  if (Object.keys(schema).join() === 'anyOf') return { anyOf: [...(schema.anyOf as Schema[]), { type: 'null' }] }
  if (!schema.type || 'const' in schema) return { anyOf: [schema, { type: 'null' }] }
  const type = [...new Set([schema.type, 'null'].flat())]
  return {
    ...schema,
    type: type.length > 1 ? type : 'null',
    ...(Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] }),
  }
}

/** Adds a field's checks to the schema of its type. */
export function withChecks(field: Field, shape: Schema, said: Said): Schema {
  const [format] = activeArgs(field, 'format', said) ?? []
  const [pattern] = activeArgs(field, 'pattern', said) ?? []
  const schema: Schema = { ...withBounds(field, shape, said), ...(format && (formatKeywords[format] ?? { format })) }
  if (pattern) Object.assign(schema, schema.pattern ? { allOf: [{ pattern }] } : { pattern })
  if (activeArgs(field, 'unique', said)) schema.uniqueItems = true
  return schema
}
