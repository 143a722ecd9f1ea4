import { type BuiltinTypes, type Class, type Codec, codecFor, type Namespace, StrconvError } from '@reqbind/strconvx'
import { mustBe } from '../errors/flaw.js'
import { anyOf } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import { bytes, rawBytes } from './bytes.js'
import { bigInteger, float, type IntegerName, integer } from './numbers.js'
import { coded, type Scalar } from './scalar.js'
import { date, httpDate, time, unixTime } from './time.js'
import { bool, string } from './words.js'
import type { Zone } from './zone.js'

type Codecs = Readonly<Record<string, Codec<unknown>>>

const coders: Record<string, [suits: 'time' | 'bytes', make: (zone: Zone | undefined) => Scalar]> = {
  unix: ['time', () => unixTime('seconds')],
  unixms: ['time', () => unixTime('milliseconds')],
  iso: ['time', (zone) => time(zone, (value) => value.toISOString())],
  date: ['time', date],
  httpdate: ['time', httpDate],
  base64url: ['bytes', () => bytes('base64url')],
  raw: ['bytes', rawBytes],
}

function makeBuiltin(name: keyof BuiltinTypes): Scalar {
  if (name === 'string') return string()
  if (name === 'bool') return bool()
  if (name === 'time') return time(undefined)
  if (name === 'bytes') return bytes('base64')
  if (name === 'float32' || name === 'float64') return float(name)
  return name === 'int64' || name === 'uint64' ? bigInteger(name) : integer(name as IntegerName)
}

const builtins: Partial<Record<keyof BuiltinTypes, Scalar>> = {}

/** The scalar of a built-in type, as a binder's `types` spell it. */
export function builtinScalar(name: keyof BuiltinTypes, zone: Zone | undefined, types: Namespace | undefined): Scalar {
  builtins[name] ??= makeBuiltin(name)
  const base = name === 'time' && zone ? time(zone) : builtins[name]
  const codec = types?.codecFor(name)
  if (!codec || codec === codecFor(name)) return base
  const adapted = coded(codec, { ...base, flaw: mustBe(`a valid ${base.flaw.expected}`, base.flaw.expected) })
  const isText = base.family === 'string' || base.family === 'time' || base.family === 'bytes'
  // JSON keeps its own booleans and numbers, whatever their spelling in text.
  return isText ? adapted : { ...adapted, fromData: base.fromData, toData: base.toData, schema: base.schema }
}

export function customScalar(type: Codec<unknown> | Class, types: Namespace | undefined): Scalar {
  try {
    const codec = types?.codecFor(type) ?? codecFor(type)
    const isClass = typeof type === 'function' && codec !== (type as unknown)
    const holds = (value: unknown): boolean => (isClass ? value instanceof type : value !== undefined && value !== null)
    const flaw = isClass ? mustBe(`a valid ${type.name}`, type.name) : mustBe('a valid value', 'value')
    return coded(codec, { family: 'custom', flaw, holds })
  } catch (cause) {
    throw cause instanceof StrconvError ? new Mistake(cause.message, '', cause) : cause
  }
}

/** What `coder=` makes of a type; undefined if that coder does not suit it. */
export function codedScalar(
  name: string,
  { family, holds }: Pick<Scalar, 'family' | 'holds'>,
  zone: Zone | undefined,
  codecs: Codecs,
): Scalar | undefined {
  const codec = Object.hasOwn(codecs, name) ? codecs[name] : undefined
  if (codec) return coded(codec, { family, holds, flaw: mustBe(`a valid ${name} value`, name) })
  const [suits, make] = (Object.hasOwn(coders, name) && coders[name]) || []
  if (make) return family === suits ? make(zone) : undefined
  throw new Mistake(`coder=${name} is unknown; use ${anyOf([...Object.keys(coders), 'json', ...Object.keys(codecs)])}`)
}
