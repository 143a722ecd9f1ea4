import { codecFor } from '@reqbind/strconvx'
import { anyOf } from '../errors/issue.js'
import { type Misfit, mustBe } from '../errors/misfit.js'
import type { Scalar } from './scalar.js'

/** A scalar that JSON has a type for. */
function native(parts: Omit<Scalar, 'fromData' | 'toData'>): Scalar {
  const { holds, misfit } = parts
  return { ...parts, fromData: (data) => (holds(data) ? data : misfit), toData: (value) => value }
}

export function string(): Scalar {
  const { tryParse, format } = codecFor('string')
  const holds = (value: unknown): boolean => typeof value === 'string'
  const misfit = mustBe('a string')
  return native({
    family: 'string',
    misfit,
    holds,
    parse: tryParse,
    format,
    schema: { type: 'string' },
  })
}

const spellings = new Map(
  Object.entries({ true: true, on: true, yes: true, y: true, false: false, off: false, no: false, n: false }),
)

export function bool(): Scalar {
  const { tryParse, format } = codecFor('bool')
  const misfit = mustBe('true or false', 'boolean')
  const parse = (text: string): unknown => {
    const value = tryParse(text)
    if (typeof value === 'boolean') return value
    return spellings.get(text.toLowerCase()) ?? misfit.because(value)
  }
  const holds = (value: unknown): boolean => typeof value === 'boolean'
  return native({
    family: 'bool',
    misfit,
    holds,
    parse,
    format,
    schema: { type: 'boolean' },
  })
}

/** The position of a text, or one past the end. */
function positionIn(texts: readonly string[], text: string): number {
  let at = 0
  while (at < texts.length && !((texts[at] as string).length === text.length && texts[at] === text)) at++
  return at
}

export function enumeration(values: readonly (string | number)[]): Scalar {
  const number = codecFor('float64')
  const members = new Set<unknown>(values)
  const byText = new Map(values.map((value) => [String(value), value]))
  const texts = values.map(String)
  const hasNumbers = values.some((value) => typeof value === 'number')
  const misfit = mustBe(anyOf(texts), texts.join(' | '))
  const parse = (text: string): unknown => {
    // Hashing a fresh string costs more than comparing it with a few.
    const exact = texts.length > 8 ? byText.get(text) : values[positionIn(texts, text)]
    if (exact !== undefined) return exact
    const value = hasNumbers && /^[+-]?\d+(?:\.\d*[1-9]0*)?$/.test(text) && number.tryParse(text)
    return members.has(value) ? value : misfit
  }
  const [type = 'string', ...otherTypes] = new Set(values.map((value) => typeof value))
  const schema = { type: otherTypes.length > 0 ? [type, ...otherTypes] : type, enum: values }
  const inOtherType = (data: string | number): Misfit =>
    mustBe(`${anyOf(texts)}, sent as a ${typeof data === 'string' ? 'number' : 'string'}`, misfit.expected)
  const refuse = (data: unknown): Misfit =>
    (typeof data === 'string' || typeof data === 'number') && byText.has(`${data}`) ? inOtherType(data) : misfit
  return {
    family: 'enum',
    misfit,
    holds: values.length > 8 ? (value) => members.has(value) : (value) => values.includes(value as string),
    parse,
    format: (value) => `${value}`,
    fromData: (data) => (members.has(data) ? data : refuse(data)),
    toData: (value) => value,
    schema,
  }
}
