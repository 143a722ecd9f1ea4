import type { KindName } from '../fields/declaration.js'
import { itemOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { isRequired, type Schema, withChecks, withoutUndefined } from './checks.js'

/** What the schema of a kind can ask for. */
export interface Parts {
  /** The schema of a part. */
  of(part: Field): Schema
  /** That of a field's own Standard Schema. */
  foreign(field: Field): Schema
  /** The value is in a document, and not one text among pairs. */
  readonly isData: boolean
}

/** Whether a member is sure to be there: in a request since it is demanded, and in a reply also since it is filled in. */
export const isCertain = (member: Field): boolean =>
  isRequired(member) ||
  (member.settings.reply !== undefined &&
    !member.muted &&
    member.builtins.has('default') &&
    !member.omitEmpty &&
    !member.type.schema)

export interface Member {
  readonly field: Field
  readonly required: boolean
}

/** An object's members, with those of an `inline` object in its place. */
export const membersOf = (field: Field, isThere = true): Member[] =>
  field.type.wireMembers.flatMap((member) => {
    const required = isThere && isCertain(member)
    return member.inline && !member.type.item ? membersOf(member, required) : { field: member, required }
  })

/** `of` gives the schema of a member, or of the entries of one that is an `inline` record. */
export function objectSchema<Each extends Member & { key: string }>(
  members: readonly Each[],
  isStrict: boolean,
  of: (field: Field, member: Each) => Schema,
): Schema {
  const named = members.filter(({ field }) => !field.inline)
  const required = named.filter((member) => member.required).map(({ key }) => key)
  const rests = members.filter(({ field }) => field.inline).map((member) => of(itemOf(member.field), member))
  return withoutUndefined({
    type: 'object',
    properties: Object.fromEntries(named.map((member) => [member.key, of(member.field, member)])),
    required: required.length > 0 ? [...new Set(required)] : undefined,
    additionalProperties: rests.length > 1 ? { anyOf: rests } : (rests[0] ?? (isStrict ? false : undefined)),
  })
}

function keysOf({ type: { key, builder } }: Field): Schema | undefined {
  if (key && builder === 'record') return withChecks(key, {}, key.builtins)
  const schema = key?.type.scalar?.schema
  if (Array.isArray(schema?.enum)) return { enum: schema.enum.map(String) }
  return schema?.type === 'integer' ? { pattern: '^[+-]?\\d+$' } : undefined
}

function unionSchema({ type: { options, tag } }: Field, parts: Parts): Schema {
  const schemas = options.map((option) => parts.of(option))
  if (!tag) return { anyOf: schemas }
  const mapping = Array.from(tag.options, ([value, option]) => [value, schemas[option]?.$ref])
  const isMapped = mapping.every(([value, reference]) => typeof value === 'string' && reference)
  const propertyName = tag.holder.type.members[0]?.wireName
  return { oneOf: schemas, discriminator: { propertyName, ...(isMapped && { mapping: Object.fromEntries(mapping) }) } }
}

const object = (field: Field, parts: Parts): Schema =>
  objectSchema(
    membersOf(field).map((member) => ({ ...member, key: member.field.wireName })),
    field.strict,
    (part) => parts.of(part),
  )

/** The schema of each kind of type, before the checks. */
export const shapes: Record<KindName, (field: Field, parts: Parts) => Schema> = {
  scalar: ({ type: { scalar, builder } }) => {
    const { enum: values, ...schema }: Schema = scalar?.schema ?? {}
    return builder === 'literal' && (values as unknown[]).length > 0
      ? { ...schema, const: (values as unknown[])[0] }
      : { ...scalar?.schema }
  },
  // In a document any value will do, but these.
  present: (_, { isData }) => (isData ? { not: { enum: ['', null] } } : { type: 'string' }),
  file: () => ({ type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }),
  open: (field, parts) => (field.type.schema ? parts.foreign(field) : {}),
  list: (field, parts) => ({ type: 'array', items: parts.of(itemOf(field)) }),
  record: (field, parts) =>
    withoutUndefined({ type: 'object', propertyNames: keysOf(field), additionalProperties: parts.of(itemOf(field)) }),
  object,
  group: object,
  union: unionSchema,
}
