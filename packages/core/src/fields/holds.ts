import { type Misfit, mustBe } from '../errors/misfit.js'
import { entriesOf, type FieldSpec, itemOf, memberOf } from './spec.js'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  // The prototypes of some parsers' "null objects" are one step longer.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Whether a value is of a field's type, leaving aside its items and members. */
export function holderTest(field: FieldSpec): (value: unknown) => boolean {
  switch (field.kind) {
    case 'scalar':
    case 'checkbox':
      return (field.scalar as NonNullable<FieldSpec['scalar']>).holds
    case 'present':
      return (value) => typeof value === 'boolean'
    case 'file':
      return (value) => value instanceof Blob && typeof (value as File).name === 'string'
    case 'array':
      return Array.isArray
    case 'record':
      return isPlainObject
    case 'map':
      return (value) => value instanceof Map && [...value.keys()].every(holderTest(field.key as FieldSpec))
    case 'object':
    case 'group':
      return (value) => isObject(value) && !(value instanceof Map || value instanceof Date || value instanceof Blob)
    default:
      return (value) => value !== undefined
  }
}

export function holdsDeeply(field: FieldSpec, value: unknown): boolean {
  if (value === null && field.nullable) return true
  if (!holderTest(field)(value)) return false
  if (field.kind === 'array') return Array.from(value as unknown[]).every((item) => holdsDeeply(itemOf(field), item))
  if (field.item) return entriesOf(value as object).every(([, item]) => holdsDeeply(itemOf(field), item))
  return field.members.every((member) => {
    const held = memberOf(value as object, member)
    return held === undefined || holdsDeeply(member, held)
  })
}

const kindNames: Partial<Record<FieldSpec['kind'], string>> = {
  array: 'a list',
  file: 'a file',
  present: 'true or false',
}

/** Says what a right value of a field is. */
export const misfitOf = (field: FieldSpec): Misfit =>
  field.scalar?.misfit ??
  mustBe(kindNames[field.kind] ?? (field.kind === 'unknown' || field.schema ? 'a value' : 'an object'))

/** `''`, 0, false, or an empty list, record, map, object or run of bytes. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === '' || value === 0 || value === 0n || value === false
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length === 0
  if (value instanceof Map || value instanceof Blob) return value.size === 0
  return isPlainObject(value) && Object.values(value).every((member) => member === undefined)
}
