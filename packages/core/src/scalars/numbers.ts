import { codecFor } from '@reqbind/strconvx'
import { mustBe } from '../errors/flaw.js'
import { parserOf, type Scalar } from './scalar.js'

export type IntegerName = 'int' | 'uint' | `${'int' | 'uint'}${8 | 16 | 32}`

const asItIs = (value: unknown): unknown => value

function rangeOf(name: IntegerName | 'int64' | 'uint64'): [min: bigint, max: bigint] {
  const bits = BigInt(name.replace(/\D+/, ''))
  if (bits === 0n) return [name === 'int' ? 1n - 2n ** 53n : 0n, 2n ** 53n - 1n]
  return name.startsWith('u') ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n]
}

export function integer(name: IntegerName): Scalar {
  const codec = codecFor(name)
  const [minimum, maximum] = rangeOf(name).map(Number) as [number, number]
  const outOfRange = mustBe(`an integer from ${minimum} to ${maximum}`, 'integer')
  const flaw = name === 'int' ? mustBe('an integer') : outOfRange
  const holds = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= minimum && (value as number) <= maximum
  const { tryParse } = codec
  return {
    family: 'integer',
    flaw,
    holds,
    parse(text) {
      const value = tryParse(text)
      return typeof value === 'number' ? value : (value.code === 'range' ? outOfRange : flaw).because(value)
    },
    format: codec.format,
    // Adding zero turns -0 into 0.
    fromData: (data) => (holds(data) ? (data as number) + 0 : Number.isInteger(data) ? outOfRange : flaw),
    toData: asItIs,
    schema: {
      type: 'integer',
      ...(/\d/.test(name) && { format: name }),
      ...(name !== 'int' && { minimum }),
      ...(/\d/.test(name) && { maximum }),
    },
  }
}

export function bigInteger(name: 'int64' | 'uint64'): Scalar {
  const codec = codecFor(name)
  const [min, max] = rangeOf(name)
  const flaw = mustBe(`an integer from ${min} to ${max}`, 'integer')
  const parse = parserOf(codec, flaw)
  return {
    family: 'bigint',
    flaw,
    holds: (value) => typeof value === 'bigint' && value >= min && value <= max,
    parse,
    format: codec.format,
    fromData: (data) =>
      typeof data === 'string' || typeof data === 'bigint' || Number.isSafeInteger(data) ? parse(`${data}`) : flaw,
    toData: asItIs,
    schema: { type: 'integer', format: name, ...(min === 0n && { minimum: 0 }) },
  }
}

export function float(name: 'float32' | 'float64'): Scalar {
  const { tryParse, format } = codecFor(name)
  const round = name === 'float32' ? Math.fround : (value: number): number => value
  const flaw = mustBe(name === 'float32' ? 'a number that fits in 32 bits' : 'a number', 'number')
  const holds = (value: unknown): boolean => typeof value === 'number' && Number.isFinite(round(value))
  return {
    family: 'float',
    flaw,
    holds,
    parse(text) {
      const value = tryParse(text)
      if (typeof value !== 'number') return flaw.because(value)
      return Number.isFinite(value) ? value : flaw
    },
    format,
    fromData: (data) => (holds(data) ? round(data as number) : flaw),
    toData: (value) => Number(format(value)),
    schema: { type: 'number', ...(name === 'float32' && { format: 'float' }) },
  }
}
