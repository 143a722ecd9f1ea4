import { type BuiltinCodec, type Codec, StrconvError } from '@reqbind/strconvx'
import { Flaw } from '../errors/flaw.js'

type Family = 'string' | 'bool' | 'integer' | 'bigint' | 'float' | 'time' | 'bytes' | 'enum' | 'custom'

/** A strconvx codec together with what HTTP adds to it: spellings, messages and a place in JSON. */
export interface Scalar {
  readonly family: Family
  /** Its codec is a user's. */
  readonly isCustom?: boolean
  /** Says what a right value is. */
  readonly flaw: Flaw
  /** The value, or a `Flaw`. */
  readonly parse: (text: string) => unknown
  /** Throws if the value has no text that reads back equal. */
  readonly format: (value: never) => string
  readonly holds: (value: unknown) => boolean
  /** Reads the bytes that were sent, in place of their text. */
  readonly fromBytes?: (bytes: Uint8Array) => unknown
  /** Reads JSON's data: the value, or a `Flaw`. */
  readonly fromData: (data: unknown) => unknown
  readonly toData: (value: never) => unknown
  /** The JSON Schema of its text or data. */
  readonly schema: { readonly type: string | readonly string[]; readonly [keyword: string]: unknown }
}

/** A scalar that JSON carries as a string. */
export function textual(parts: Omit<Scalar, 'fromData' | 'toData'>): Scalar {
  const { flaw, parse, format } = parts
  const notString = new Flaw('invalid', `${flaw.predicate}, sent as a string`, flaw.expected)
  return { ...parts, fromData: (data) => (typeof data === 'string' ? parse(data) : notString), toData: format }
}

export function parserOf(codec: BuiltinCodec<unknown>, flaw: Flaw): (text: string) => unknown {
  const { tryParse } = codec
  return (text) => {
    const value = tryParse(text)
    return typeof value === 'object' && value instanceof StrconvError ? flaw.because(value) : value
  }
}

/** A class with no reader, or a reader that gives something else, is the server's fault. */
const isServersFault = (error: unknown): boolean =>
  error instanceof StrconvError
    ? error.code === 'not_readable'
    : error instanceof TypeError && error.cause instanceof StrconvError

/** A scalar whose text a user's codec reads and writes. What the codec throws, or gets wrong, makes the text invalid. */
export function coded(codec: Codec<unknown>, base: Pick<Scalar, 'family' | 'flaw' | 'holds'>): Scalar {
  const { family, flaw, holds } = base
  const parse = (text: string): unknown => {
    try {
      const value = codec.parse(text)
      return holds(value) ? value : flaw
    } catch (cause) {
      if (isServersFault(cause)) throw cause
      return flaw.because(cause)
    }
  }
  return textual({
    family,
    isCustom: true,
    flaw,
    holds,
    parse,
    format: (value) => codec.format(value),
    schema: { type: 'string' },
  })
}

/** Spaces around anything but a string or bytes are dropped. */
export const keepsSpaces = ({ family }: Scalar): boolean => family === 'string' || family === 'bytes'

/** A value's text, by which objects are compared; undefined if its codec cannot write it. */
export function textOf(scalar: Scalar, value: unknown): string | undefined {
  try {
    return scalar.format(value as never)
  } catch {
    return undefined
  }
}

export function isSameScalar(scalar: Scalar | undefined, a: unknown, b: unknown): boolean {
  if (a === b || !scalar || typeof a !== 'object' || a === null || b === null) return a === b
  const text = textOf(scalar, a)
  return text !== undefined && text === textOf(scalar, b)
}
