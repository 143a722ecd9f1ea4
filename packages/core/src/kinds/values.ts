import type { Field, Part } from '../fields/field.js'
import { isEmpty } from '../http/objects.js'
import { isSameScalar } from '../scalars/scalar.js'
import type { Progress } from '../walk/progress.js'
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

/**
 * Builds a value anew along its declared shape, without the members of an object that are not read from its source. It
 * goes into a union only with the `state` of the walk that chose the option.
 */
export function rebuilt({ type }: Field, value: unknown, state?: Progress): unknown {
  const option = state && type.options.length > 0 && optionOf(type, value, state)
  if (option) return rebuilt(option, value, state)
  if (!type.join || typeof value !== 'object' || value === null) return value
  const parts = type
    .partsOf(value as never)
    .filter(([part]) => part.role !== 'member' || type.wireMembers.includes(part))
  return type.join(parts.map(([part, key, held]) => [part, key, rebuilt(part, held, state)]))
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
