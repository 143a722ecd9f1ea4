import { matches } from './pattern.js'
import type { Concrete, Constant, NumberShape, StringShape } from './shape.js'

/** The least and the most of a format such as `uint8`; for any other, of the integers that a number holds. */
export function integerRange(format = ''): [least: bigint, most: bigint] {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(format) ?? []
  if (!bits) return [BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)]
  const size = 2n ** BigInt(bits)
  return unsigned ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n]
}

/** A number's digits, and the power of ten that they are multiplied by. */
function decimalOf(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(`${whole}${fraction}`), Number(exponent) - fraction.length]
}

/** In decimal, as `step=` checks it. */
function isMultiple(value: number, step: number): boolean {
  const [[digits, exponent], [unit, unitExponent]] = [decimalOf(value), decimalOf(step)]
  const least = Math.min(exponent, unitExponent)
  return (digits * 10n ** BigInt(exponent - least)) % (unit * 10n ** BigInt(unitExponent - least)) === 0n
}

const fitsNumber = (value: number, { integer, min, max, gt, lt, step }: NumberShape): boolean =>
  (!integer || Number.isInteger(value)) &&
  value >= (min ?? -Infinity) &&
  value <= (max ?? Infinity) &&
  value > (gt ?? -Infinity) &&
  value < (lt ?? Infinity) &&
  (step === undefined || isMultiple(value, step))

function fitsString(value: string, { min = 0, max = Infinity, pattern, place }: StringShape): boolean {
  const { length } = [...value]
  return length >= min && length <= max && (pattern === undefined || matches(pattern, value, place))
}

/** Whether a shape that is no union takes a value, whatever its format. */
export function fits(value: Constant, shape: Concrete): boolean {
  if (shape.kind === 'any') return true
  if (shape.kind === 'enum') return shape.values.includes(value)
  if (shape.kind === 'number' && typeof value === 'number') return fitsNumber(value, shape)
  if (shape.kind === 'string' && typeof value === 'string') return fitsString(value, shape)
  return shape.kind === typeof value || shape.untyped === true
}
