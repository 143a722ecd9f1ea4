import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { boundOf } from '../directives/bounds.js'
import { defaultOf } from '../directives/default.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import { literalOf } from '../reading/literal.js'
import { jsonTextWriter } from '../writing/data-writer.js'
import { type Encoding, Outgoing } from '../writing/outgoing.js'

export type Schema = Record<string, unknown>

/** A directive's arguments, if it is the built-in one and runs on this field. */
function activeArgs(field: FieldSpec, name: string): readonly string[] | undefined {
  const { scope } = field
  let muted = false
  for (let above = field.parent; above; above = above.parent)
    muted ||= !scope.nestedDirectives && above.directives.length > 0
  return muted || scope.directives.get(name)?.foreign ? undefined : field.argsOf(name)
}

export const isRequired = (field: FieldSpec): boolean =>
  !!(activeArgs(field, 'required') ?? activeArgs(field, 'nonzero')) &&
  field.directives.find(({ name }) => name === 'default' || name === 'required' || name === 'nonzero')?.name !==
    'default'

export const descriptionOf = (field: FieldSpec): string | undefined => field.argsOf('description')?.join(', ')

/** A value as JSON has it. An integer that a double cannot hold becomes a string, which reads the same. */
function dataOf(field: FieldSpec, value: unknown): unknown {
  const state = new Outgoing(false, false)
  const text = value === null ? 'null' : jsonTextWriter(field)(value, { state, keys: [] } as unknown as Encoding)
  const exact = text.replace(/"(?:\\.|[^"\\])*"|-?[\d.]+(?:e[+-]?\d+)?/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  )
  return state.issues ? undefined : JSON.parse(exact)
}

export function exampleOf(field: FieldSpec): unknown {
  const args = field.argsOf('example')
  if (!args) return undefined
  const text = args.join(',')
  if (field.kind === 'schema' && !field.json) return text
  // An object has no text of its own, so its example is JSON.
  const isJson = field.json || !isSingle(field.kind === 'array' ? (field.item as FieldSpec) : field)
  return isJson ? JSON.parse(text) : dataOf(field, literalOf(field, 'example', args)())
}

function defaultIn(field: FieldSpec): unknown {
  const args = activeArgs(field, 'default')
  if (!args) return undefined
  if (field.kind === 'schema') return field.json ? JSON.parse(args[0] ?? 'null') : args[0]
  return dataOf(field, defaultOf(field, args)())
}

function boundsOf(field: FieldSpec, type: unknown): Schema {
  const family = field.scalar?.family
  const isNumber = (type === 'integer' || type === 'number') && family !== 'time'
  const isText = family === 'string' && field.coder === undefined
  const suffix = isNumber
    ? 'imum'
    : isText
      ? 'Length'
      : type === 'array'
        ? 'Items'
        : type === 'object'
          ? 'Properties'
          : undefined
  const bounds: Schema = {}
  if (activeArgs(field, 'nonzero')) {
    if (isNumber) bounds.not = { const: 0 }
    else if (type === 'boolean') bounds.const = true
    else if (suffix) bounds[`min${suffix}`] = 1
  }
  for (const name of ['min', 'max']) {
    const args = activeArgs(field, name)
    if (args && suffix) bounds[name + suffix] = Number(boundOf(field, name, args))
    else if (args && family === 'time')
      bounds[`x-${name}imum`] = new Date(Number(boundOf(field, name, args))).toISOString()
  }
  return bounds
}

const formatKeywords: Record<string, Schema> = {
  url: { format: 'uri' },
  zip: { format: 'zip', pattern: '^\\d{5}(-\\d{4})?$' },
}

function checksOf(field: FieldSpec): Schema {
  const [format] = activeArgs(field, 'format') ?? []
  const [pattern] = activeArgs(field, 'pattern') ?? []
  return { ...(format && (formatKeywords[format] ?? { format })), ...(pattern && { pattern }) }
}

function orNull(schema: Schema): Schema {
  if (Object.keys(schema).length === 0) return schema
  if (!schema.type || 'const' in schema) return { anyOf: [schema, { type: 'null' }] }
  const type = [...new Set([schema.type, 'null'].flat())]
  return { ...schema, type, ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }) }
}

export const withoutUndefined = <Members extends object>(members: Members): Members =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Members

/** Writes the JSON Schemas of one document, and gathers those that must have a name to refer to themselves. */
export class Schemas {
  readonly components: Record<string, Schema> = {}
  private readonly names = new Map<unknown, string>()

  /** The schema of a member, which under `coder=json` is a string of JSON text. */
  member(field: FieldSpec): Schema {
    return field.json
      ? { type: 'string', contentMediaType: 'application/json', contentSchema: this.value(field) }
      : this.value(field)
  }

  value(field: FieldSpec): Schema {
    const shape = this.shape(field)
    const checked = { ...shape, ...boundsOf(field, shape.type), ...checksOf(field) }
    const example = exampleOf(field)
    return {
      ...(field.nullable && !activeArgs(field, 'nonzero') ? orNull(checked) : checked),
      ...withoutUndefined({
        description: descriptionOf(field),
        default: defaultIn(field),
        examples: example === undefined ? example : [example],
      }),
    }
  }

  private shape(field: FieldSpec): Schema {
    const { scalar, item, key, kind } = field
    if (scalar) return { ...scalar.schema }
    if (kind === 'present') return { type: 'string' }
    if (kind === 'file') return { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }
    if (kind === 'schema') return this.standard(field)
    if (kind === 'unknown') return {}
    if (item && kind === 'array') return { type: 'array', items: this.member(item) }
    if (item) {
      const names = key?.scalar?.schema.enum as unknown[] | undefined
      const propertyNames = names
        ? { enum: names.map(String) }
        : key?.scalar?.schema.type === 'integer'
          ? { pattern: '^[+-]?\\d+$' }
          : undefined
      return withoutUndefined({ type: 'object', propertyNames, additionalProperties: this.member(item) })
    }
    const members = [...field.wireMembers]
    const required = members.filter(([, member]) => isRequired(member)).map(([name]) => name)
    return {
      type: 'object',
      properties: Object.fromEntries(members.map(([name, member]) => [name, this.member(member)])),
      ...(required.length > 0 && { required }),
      ...(field.scope.strict && { additionalProperties: false }),
    }
  }

  private standard(field: FieldSpec): Schema {
    let schema: Schema
    try {
      const { $schema: _, ...given } = (field.schema as unknown as StandardJSONSchemaV1)['~standard'].jsonSchema.input({
        target: 'draft-2020-12',
      })
      schema = given
    } catch {
      // The schema offers no JSON Schema, or has a part that none can describe.
      return {}
    }
    if (!JSON.stringify(schema).includes('"$ref":"#')) return schema
    const name = this.names.get(field.schema) ?? `${field.path.replace(/\W+/g, '_')}_${this.names.size + 1}`
    this.names.set(field.schema, name)
    const place = `#/components/schemas/${name}`
    // Not every tool follows a reference into $defs, so each definition becomes a component.
    const rebased = JSON.stringify(schema).replace(
      /"\$ref":"#(\/\$defs\/)?/g,
      (_, inDefs) => `"$ref":"${place}${inDefs ? '_' : ''}`,
    )
    const { $defs = {}, ...own } = JSON.parse(rebased) as { $defs?: Record<string, Schema> }
    this.components[name] = own
    for (const [key, definition] of Object.entries($defs)) this.components[`${name}_${key}`] = definition
    return { $ref: place }
  }
}
