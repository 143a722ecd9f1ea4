import { isPacked } from '../fields/facts.js'
import type { Field, Part } from '../fields/field.js'
import { isEmpty, isPlainObject } from '../http/objects.js'
import { isSameScalar, textOf } from '../scalars/scalar.js'
import type { IsSame } from './kind.js'
import { kinds } from './kinds.js'
import { optionOf } from './union.js'

// What can be done to a whole value of any kind.

/** Whether a value is of a field's type, with all its parts. A part that is absent passes, unless it is an item. */
export function holdsDeeply(field: Field, value: unknown): boolean {
  const { type } = field
  if (value === null && field.nullable) return true
  if (type.tag) return type.holds(value) && holdsDeeply(optionOf(type, value, undefined) as Field, value)
  if (type.options.length > 0) return type.options.some((option) => holdsDeeply(option, value))
  const passes = ([part, , held]: Part): boolean =>
    (held === undefined && (part.role === 'member' || part.role === 'field')) || holdsDeeply(part, held)
  return type.holds(value) && type.partsOf(value as never).every(passes)
}

/** Builds a value anew along its declared shape, without the members of an object that are not read from its source. */
export function rebuilt({ type }: Field, value: unknown): unknown {
  if (!type.join || typeof value !== 'object' || value === null) return value
  const parts = type
    .partsOf(value as never)
    .filter(([part]) => part.role !== 'member' || type.wireMembers.includes(part))
  return type.join(parts.map(([part, key, held]) => [part, key, rebuilt(part, held)]))
}

/** Whether `back` is what a receiver should get for the value `given`. */
export const isSame: IsSame = (field, given, back, state, key = field.name) => {
  const same = isEqual(field, given, back, state)
  if (!same) state.differences?.push({ field, key, position: field.index })
  return same
}

const isEqual: IsSame = (field, given, back, state) => {
  const { type, packing } = field
  if (type.schema) return true
  if (field.omitEmpty && isEmpty(given)) return back === undefined || isEmpty(back)
  if (type.unsent === 'false' && !field.optional) return (given ?? false) === back
  if (field.inline && isEmpty(given)) return isEmpty(back ?? {})
  if (given === undefined || given === null || back === undefined || back === null) return given === back
  return packing
    ? isSameScalar(packing, given, back)
    : kinds[type.kind].same(field, given as never, back as never, isSame, state)
}

function plainFingerprint(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? JSON.stringify(value) : `${value}`
  if (Array.isArray(value)) return `[${value.map(plainFingerprint)}]`
  if (value instanceof Date || value instanceof Uint8Array)
    return `<${value instanceof Date ? value.getTime() : value}>`
  if (value instanceof Blob) return `<${(value as File).name} ${value.size} ${value.type}>`
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, held]) => held !== undefined)
  const own = value instanceof Map || isPlainObject(value) ? '' : JSON.stringify(`${value}`)
  return `${own}{${entries.map((entry) => entry.map(plainFingerprint).join(':')).sort()}}`
}

/** What is equal for two values if they are. The order of an object's members does not count. */
export function fingerprintOf(field: Field, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? `"${value}` : value
  const scalar = isPacked(field) ? field.packing : field.type.scalar
  return (scalar && textOf(scalar, value)) ?? plainFingerprint(rebuilt(field, value))
}
