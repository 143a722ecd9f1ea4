import type { Directive } from '@reqbind/owl'
import { fits, integerRange } from '../schemas/fits.js'
import type { Resolver } from '../schemas/resolver.js'
import type { Concrete, Shape } from '../schemas/shape.js'
import { directive } from '../types/type.js'

function isSafe(value: unknown, options: readonly Concrete[]): boolean {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return false
  // A tag would read these as something else, and `min=` counts CRLF as one character.
  if (/^(?:null|\s.*|.*\s)?$|\r\n|\p{Surrogate}/su.test(String(value))) return false
  if (options.length > 1 && options.some(({ kind }) => kind !== 'enum')) return false
  return options.some((option) => {
    if (option.kind === 'any' || (option.kind === 'string' && option.format !== undefined)) return false
    if (option.kind === 'number' && option.integer && !isWithin(Number(value), option.format)) return false
    return fits(value, { ...option, untyped: false })
  })
}

function isWithin(value: number, format: string | undefined): boolean {
  const [least, most] = integerRange(format)
  return Number.isSafeInteger(value) && value >= least && value <= most
}

/** `default=`, if the value is certain to pass the field's own checks, as `define` demands. */
export function defaultOf(value: unknown, shape: Shape, resolver: Resolver): Directive | undefined {
  const valuesOf = (each: Shape): Concrete[] => resolver.alternatives(each).filter(({ kind }) => kind !== 'null')
  const options = valuesOf(shape)
  if (!Array.isArray(value)) return isSafe(value, options) ? directive('default', String(value)) : undefined
  const [list] = options
  if (list?.kind !== 'array' || options.length > 1) return undefined
  const { min = 0, max = Infinity, unique, item } = list
  const isWhole = value.every((each) => isSafe(each, valuesOf(item)) && !/[,| ]/.test(String(each)))
  const isCounted =
    value.length >= min && value.length <= max && (!unique || new Set(value.map(String)).size === value.length)
  return isWhole && isCounted ? directive('default', ...value.map(String)) : undefined
}
