import { codecFor } from '@reqbind/strconvx'
import { type Flaw, mustBe } from '../errors/flaw.js'
import { anyOf } from '../errors/issue.js'
import type { Scalar } from './scalar.js'

/** A scalar that JSON has a type for. */
function native(parts: Omit<Scalar, 'fromData' | 'toData'>): Scalar {
  const { holds, flaw } = parts
  return { ...parts, fromData: (data) => (holds(data) ? data : flaw), toData: (value) => value }
}

export function string(): Scalar {
  const { tryParse, format } = codecFor('string')
  const holds = (value: unknown): boolean => typeof value === 'string'
  const flaw = mustBe('a string')
  return native({
    family: 'string',
    flaw,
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
  const flaw = mustBe('true or false', 'boolean')
  const parse = (text: string): unknown => {
    const value = tryParse(text)
    if (typeof value === 'boolean') return value
    return spellings.get(text.toLowerCase()) ?? flaw.because(value)
  }
  const holds = (value: unknown): boolean => typeof value === 'boolean'
  return native({
    family: 'bool',
    flaw,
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

/** An engine inlines this loop, but calls out for `includes`. */
function isAmong(values: readonly unknown[], value: unknown): boolean {
  for (let at = 0; at < values.length; at++) if (values[at] === value) return true
  return false
}

export type EnumValue = string | number | boolean

export function enumeration(values: readonly EnumValue[]): Scalar {
  const number = codecFor('float64')
  const members = new Set<unknown>(values)
  const byText = new Map(values.map((value) => [String(value), value]))
  const texts = values.map(String)
  const hasNumbers = values.some((value) => typeof value === 'number')
  const parseBool = values.some((value) => typeof value === 'boolean') ? bool().parse : undefined
  const flaw = mustBe(anyOf(texts.map((text) => text || "''")) || 'null', texts.join(' | ') || 'null')
  const parse = (text: string): unknown => {
    // Hashing a fresh string costs more than comparing it with a few.
    const exact = texts.length > 8 ? byText.get(text) : values[positionIn(texts, text)]
    if (exact !== undefined) return exact
    const value = hasNumbers && /^[+-]?\d+(?:\.\d*[1-9]0*)?$/.test(text) ? number.tryParse(text) : undefined
    if (members.has(value)) return value
    const truth = parseBool?.(text)
    return members.has(truth) ? truth : flaw
  }
  const [type = 'null', ...otherTypes] = new Set(values.map((value) => typeof value))
  const schema = { type: otherTypes.length > 0 ? [type, ...otherTypes] : type, enum: values }
  const refuse = (data: unknown): Flaw => {
    const meant = typeof data === 'object' ? undefined : byText.get(`${data}`)
    return meant === undefined ? flaw : flaw.hinting(`, sent as a ${typeof meant}`)
  }
  const holds = values.length > 8 ? (value: unknown) => members.has(value) : (value: unknown) => isAmong(values, value)
  return {
    family: 'enum',
    flaw,
    holds,
    parse,
    format: (value) => `${value}`,
    fromData: (data) => (holds(data) ? data : refuse(data)),
    toData: (value) => value,
    schema,
  }
}

/** An enum whose text is changed, as by `lowercase`, before it is matched. */
export function changedFirst(scalar: Scalar, change: (text: string) => string): Scalar {
  return {
    ...scalar,
    parse: (text) => scalar.parse(change(text)),
    fromData: (data) => scalar.fromData(typeof data === 'string' ? change(data) : data),
  }
}

/** What each directive that changes a text does to it. */
export const changes: ReadonlyMap<string, (text: string) => string> = /* @__PURE__ */ new Map([
  ['trim', (text: string) => text.trim()],
  ['lowercase', (text: string) => text.toLowerCase()],
  ['uppercase', (text: string) => text.toUpperCase()],
])
