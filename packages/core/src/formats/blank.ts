import { isList, layoutOf, scalarOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { isPlain, type Pair } from '../pairs/pair.js'
import { keepsSpaces } from '../scalars/scalar.js'

// What blank text means, in a query, a form, a header, a cookie, a path or XML.

/** The value of `k=`, or with `isBare` of `k`, for a field that is no list. Undefined counts as not sent. */
export function blankOf(field: Field, isBare: boolean): unknown {
  const { type, json, packing } = field
  if (isBare && !json && type.bare !== undefined) return type.bare
  if (field.skipBlank) return undefined
  return field.nullable ? null : json || packing ? undefined : type.blank
}

/** Whether spaces around a field's text are dropped, which makes a text of spaces blank. */
export function trims(field: Field): boolean {
  const scalar = scalarOf(field)
  return scalar !== undefined && !keepsSpaces(scalar)
}

function isUnsent(field: Field, pair: Pair): boolean {
  const { value } = pair
  if (value === undefined) return true
  if (!isPlain(pair) || (value !== null && typeof value !== 'string')) return false
  if (layoutOf(field) === 'options' && !(field.nullable && !value))
    return field.type.options.every((option) => isUnsent(option, pair))
  if (value && !(trims(field) && value.trim() === '')) return false
  return isList(field) ? field.skipBlank && !pair.key.endsWith('[]') : blankOf(field, value === null) === undefined
}

/** Whether all that came for a field counts as not sent. */
export function areUnsent(field: Field, first: Pair): boolean {
  for (let pair: Pair | undefined = first; pair !== undefined; pair = pair.next)
    if (!isUnsent(field, pair)) return false
  return true
}
