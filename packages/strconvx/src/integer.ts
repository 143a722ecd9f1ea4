import { type BuiltinCodec, builtin } from './codec.js'
import { raise, StrconvError } from './error.js'

const plus = 0x2b
const minus = 0x2d
const zero = 0x30

const notDigits = new StrconvError('syntax', 'an integer is decimal digits with an optional sign')

export function integer(min: number, max: number): BuiltinCodec<number> {
  const outOfRange = new StrconvError('range', `the integer must be from ${min} to ${max}`)
  return builtin(
    (text) => {
      const sign = text.length > 1 ? text.charCodeAt(0) : 0
      let at = sign === minus || sign === plus ? 1 : 0
      if (text.length === 0) return notDigits
      let value = 0
      for (; at < text.length; at++) {
        const digit = text.charCodeAt(at) - zero
        if (digit < 0 || digit > 9) return notDigits
        // Past 2^53 the sum is rounded, but never back into the range.
        value = value * 10 + digit
      }
      if (sign === minus) value = 0 - value
      return value >= min && value <= max ? value : outOfRange
    },
    (value) => (Number.isInteger(value) && value >= min && value <= max ? `${value}` : raise(outOfRange)),
  )
}

export function bigInteger(min: bigint, max: bigint): BuiltinCodec<bigint> {
  const outOfRange = new StrconvError('range', `the integer must be from ${min} to ${max}`)
  return builtin(
    (text) => {
      if (!/^[+-]?\d+$/.test(text)) return notDigits
      // BigInt() takes more than linear time, so a long text is refused before it gets there.
      if (text.length > 21 && text.replace(/^[+-]?0*/, '').length > 20) return outOfRange
      const value = BigInt(text)
      return value >= min && value <= max ? value : outOfRange
    },
    (value) => (value >= min && value <= max ? `${value}` : raise(outOfRange)),
  )
}
