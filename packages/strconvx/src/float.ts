import { type BuiltinCodec, builtin } from './codec.js'
import { raise, StrconvError } from './error.js'

const float = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?)|nan)$/i

const notFloat = new StrconvError('syntax', 'a float is in decimal or exponent form, NaN or Inf')
const overflow = new StrconvError('range', 'the number is too large for its type')

/** Reads a number such as `12.5`; -1 for any other. Up to 15 digits and their power of ten are exact, and so is the quotient. */
function parseShort(text: string, start: number): number {
  if (text.length === 0 || text.length > 15) return -1
  let digits = 0
  let divisor = 0
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit
      divisor *= 10
    } else if (digit === -2 && divisor === 0 && at > start) divisor = 1
    else return -1
  }
  return divisor > 1 ? digits / divisor : digits
}

function parseLong(text: string): number | StrconvError {
  if (!float.test(text)) return notFloat
  if (/inf/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  const value = Number(text)
  return value === Infinity || value === -Infinity ? overflow : value
}

function parseFloat64(text: string): number | StrconvError {
  const isNegative = text.length > 1 && text.charCodeAt(0) === 0x2d
  const short = parseShort(text, isNegative ? 1 : 0)
  return short < 0 ? parseLong(text) : isNegative ? -short : short
}

function formatFloat64(value: number): string {
  if (value === Infinity) return '+Inf'
  if (value === -Infinity) return '-Inf'
  return Object.is(value, -0) ? '-0' : `${value}`
}

function narrow(value: number): number | StrconvError {
  const narrowed = Math.fround(value)
  return Number.isFinite(value) && !Number.isFinite(narrowed) ? overflow : narrowed
}

function parseFloat32(text: string): number | StrconvError {
  const value = parseFloat64(text)
  return typeof value === 'number' ? narrow(value) : value
}

function formatFloat32(value: number): string {
  const narrowed = narrow(value)
  if (typeof narrowed !== 'number') return raise(narrowed)
  // Nine significant digits tell any two float32 values apart.
  for (let digits = 1; digits <= 9 && narrowed !== 0; digits++) {
    const shorter = Number(narrowed.toPrecision(digits))
    if (Math.fround(shorter) === narrowed) return formatFloat64(shorter)
  }
  return formatFloat64(narrowed)
}

export const float64: BuiltinCodec<number> = builtin(parseFloat64, formatFloat64)
export const float32: BuiltinCodec<number> = builtin(parseFloat32, formatFloat32)
