import { unencodable } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import type { KindDeclaration } from '../fields/declaration.js'
import { type Field, sorts, Type, traits } from '../fields/field.js'
import type { Spelling } from '../formats/writing.js'
import { builtinScalar, codedScalar, customScalar } from '../scalars/choose.js'
import { isSameScalar, type Scalar } from '../scalars/scalar.js'
import { changedFirst, changes, type EnumValue, enumeration } from '../scalars/words.js'
import type { Encoding } from '../walk/outgoing.js'
import type { Stop } from '../walk/trail.js'
import type { Kind } from './kind.js'

// A value that is one piece of text: a string, a number, a time, an enum, a checkbox, or a type of the user's.

/** Counts code points, and CRLF as one, as a browser's `maxlength` does for line breaks. */
function lengthOf(text: string): number {
  let length = text.length
  for (let at = 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 ? text.charCodeAt(at - 1) === 13 : code >> 10 === 0x37 && text.charCodeAt(at - 1) >> 10 === 0x36)
      length--
  }
  return length
}

const measures: Partial<Record<Scalar['family'], Type['measure']>> = {
  string: ['character', lengthOf],
  bytes: ['byte', (bytes: Uint8Array) => bytes.length],
}

/** An object on the heap takes many times the memory of a number. */
const weights: Partial<Record<Scalar['family'], number>> = { bigint: 2, time: 8, custom: 8, bytes: 16 }

const sortsByType: Record<string, number> = { string: sorts.text, boolean: sorts.boolean }

function enumScalar({ type, values }: KindDeclaration, use: Field): Scalar {
  const isValue = (value: unknown): boolean =>
    /string|boolean/.test(typeof value) || value === null || Number.isFinite(value)
  const spelt =
    Array.isArray(values) && values.every(isValue)
      ? (values as (EnumValue | null)[]).filter((value) => value !== null)
      : undefined
  if (!spelt || !values?.length || new Set(spelt.map(String)).size !== new Set(spelt).size) {
    const what =
      type === 'enum'
        ? 'one or more strings, numbers or booleans, each with its own spelling'
        : 'a string, a number or a boolean'
    throw new Mistake(`t.${type} needs ${what}`)
  }
  use.nullable ||= spelt.length < values.length
  const applied = use.muted ? [] : [...use.builtins.keys()].flatMap((name) => changes.get(name) ?? [])
  const scalar = enumeration(spelt)
  return applied.length > 0
    ? changedFirst(scalar, (text) => applied.reduce((changed, change) => change(changed), text))
    : scalar
}

function scalarFor(declaration: KindDeclaration, use: Field): Scalar {
  const { builtin, codec, type } = declaration
  const { coder, zone, settings } = use
  let base: Scalar
  if (builtin) base = builtinScalar(builtin, zone, settings.types)
  else if (codec) base = customScalar(codec, settings.types)
  else if (declaration.values) base = enumScalar(declaration, use)
  else throw new Mistake(`t.${type} is missing its first argument`)
  const scalar = coder === undefined ? base : codedScalar(coder, base, zone, settings.codecs)
  if (!scalar) throw new Mistake(`coder=${coder} does not suit t.${type}`)
  return scalar
}

export function scalarType(builder: string, scalar: Scalar): Type {
  const type = new Type('scalar', builder)
  const { family, holds, schema } = scalar
  // An int64's digits may come in a string too.
  const isExact = family === 'bigint' && schema.type === 'integer'
  type.scalar = scalar
  type.holds = holds
  type.flaw = scalar.flaw
  type.takes = isExact ? sorts.text : 0
  for (const name of typeof schema.type === 'string' ? [schema.type] : schema.type)
    type.takes |= sortsByType[name] ?? sorts.number
  type.traits = (isExact ? traits.exact : 0) | (scalar.fromBytes ? traits.raw : 0)
  type.measure = measures[family]
  type.weight = weights[family] ?? 0
  if (family === 'bool') type.bare = true
  const zero = family === 'custom' ? undefined : ['', 0, 0n, false].find(holds)
  if (family === 'bytes') type.zero = () => new Uint8Array(0)
  else if (zero !== undefined) type.zero = () => zero
  return type
}

/** A codec's writing half, which reports what the codec throws: of the value being written, or of a part of it. */
export function guarded<Output>(
  write: (value: never) => Output,
  scalar?: Scalar,
): (value: never, rt: Encoding, part?: Stop) => Output | undefined {
  const refuse = (value: unknown, rt: Encoding, part: Stop | undefined, cause: unknown): undefined => {
    const reason = scalar?.family === 'time' ? (cause as Error).message : 'its codec cannot write it'
    rt.state.refuse(rt, unencodable(reason).because(cause).of(value), undefined, part)
  }
  return (value, rt, part) => {
    try {
      return write(value)
    } catch (cause) {
      return refuse(value, rt, part, cause)
    }
  }
}

export const spellingOf = (scalar: Scalar): Spelling => ({
  toText: guarded(scalar.format, scalar),
  toData: guarded(scalar.toData, scalar),
})

export const scalar: Kind = {
  hasParts: false,

  build(declaration, use) {
    const type = scalarType(declaration.type, scalarFor(declaration, use))
    if (type.scalar?.family === 'string' && use.coder === undefined) type.blank = ''
    if (declaration.type === 'checkbox') type.unsent = 'false'
    if (declaration.type === 'literal') {
      const [value] = declaration.values ?? []
      type.unsent = 'refused'
      type.zero = () => value
      if (value === '') type.blank = ''
    }
    return type
  },

  reader(field, format) {
    const { weight } = field.type
    const read = format.value(field, field.type.scalar as Scalar)
    if (weight === 0) return read
    return (input, rt) => {
      rt.state.spend(weight)
      return read(input, rt)
    }
  },

  writer: (field, format) => format.value(field, spellingOf(field.type.scalar as Scalar)),

  same: ({ type }, given, back) =>
    type.holds(back) &&
    (type.builder === 'float32' ? Math.fround(given) === back : isSameScalar(type.scalar, given, back)),
}
