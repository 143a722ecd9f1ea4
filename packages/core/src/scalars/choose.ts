import { type BuiltinTypes, type Codec, codecFor, StrconvError } from '@reqbind/strconvx'
import { DefinitionError } from '../errors/definition-error.js'
import { anyOf } from '../errors/issue.js'
import { mustBe } from '../errors/misfit.js'
import type { Declaration } from '../fields/declaration.js'
import { holdsDeeply } from '../fields/holds.js'
import type { FieldSpec } from '../fields/spec.js'
import { bytes } from './bytes.js'
import { bigInteger, float, type IntegerName, integer } from './numbers.js'
import { coded, type Scalar } from './scalar.js'
import { date, httpDate, time, unixTime } from './time.js'
import { bool, enumeration, string } from './words.js'
import type { Zone } from './zone.js'

type Coder = [suits: 'time' | 'bytes', make: (zone: Zone | undefined) => Scalar]

const coders: Record<string, Coder> = {
  unix: ['time', () => unixTime('seconds')],
  unixms: ['time', () => unixTime('milliseconds')],
  date: ['time', date],
  httpdate: ['time', httpDate],
  base64url: ['bytes', () => bytes('base64url')],
}

function builtinScalar(name: keyof BuiltinTypes, zone: Zone | undefined): Scalar {
  if (name === 'string') return string()
  if (name === 'bool') return bool()
  if (name === 'time') return time(zone)
  if (name === 'bytes') return bytes('base64')
  if (name === 'float32' || name === 'float64') return float(name)
  return name === 'int64' || name === 'uint64' ? bigInteger(name) : integer(name as IntegerName)
}

function namedScalar(field: FieldSpec, name: keyof BuiltinTypes): Scalar {
  const base = builtinScalar(name, field.zone)
  const codec = field.scope.types?.codecFor(name)
  if (!codec || codec === codecFor(name)) return base
  const adapted = coded(codec, { ...base, misfit: mustBe(`a valid ${base.misfit.expected}`, base.misfit.expected) })
  const isText = base.family === 'string' || base.family === 'time' || base.family === 'bytes'
  // JSON keeps its own booleans and numbers, whatever their spelling in text.
  return isText ? adapted : { ...adapted, fromData: base.fromData, toData: base.toData, schema: base.schema }
}

function customScalar(field: FieldSpec, type: NonNullable<Declaration['codec']>): Scalar {
  try {
    const codec = field.scope.types?.codecFor(type) ?? codecFor(type)
    const isClass = typeof type === 'function' && codec !== (type as unknown)
    const holds = (value: unknown): boolean => (isClass ? value instanceof type : value !== undefined && value !== null)
    const misfit = isClass ? mustBe(`a valid ${type.name}`, type.name) : mustBe('a valid value', 'value')
    return coded(codec, { family: 'custom', misfit, holds })
  } catch (cause) {
    throw cause instanceof StrconvError ? new DefinitionError(field.path, cause.message, { cause }) : cause
  }
}

function typeScalar(field: FieldSpec, { builtin, values, codec }: Declaration): Scalar | undefined {
  if (builtin) return namedScalar(field, builtin)
  if (codec) return customScalar(field, codec)
  if (!values) return undefined
  const valid = Array.isArray(values) && values.every((value) => typeof value === 'string' || Number.isFinite(value))
  if (valid && values.length > 0 && new Set(values.map(String)).size === new Set(values).size)
    return enumeration(values)
  throw new DefinitionError(field.path, 't.enum needs one or more strings or numbers, each with its own spelling')
}

function userCoder(field: FieldSpec, name: string, codec: Codec<unknown>, base: Scalar | undefined): Scalar {
  const holds = base?.holds ?? ((value: unknown) => value !== null && holdsDeeply(field, value))
  return coded(codec, { family: base?.family ?? 'custom', holds, misfit: mustBe(`a valid ${name} value`, name) })
}

/** The conversion of a field that is one piece of text, or undefined for any other field. */
export function chooseScalar(field: FieldSpec, declaration: Declaration): Scalar | undefined {
  const base = typeScalar(field, declaration)
  const { coder, scope } = field
  if (coder === undefined || field.kind === 'array') return base
  const codec = Object.hasOwn(scope.codecs, coder) ? scope.codecs[coder] : undefined
  const [suits, make] = (Object.hasOwn(coders, coder) && coders[coder]) || []
  if (!codec && !make) {
    const known = anyOf([...Object.keys(coders), 'json', ...Object.keys(scope.codecs)])
    throw new DefinitionError(field.path, `coder=${coder} is unknown; use ${known}`)
  }
  if (codec && !['file', 'present', 'schema'].includes(field.kind)) return userCoder(field, coder, codec, base)
  if (make && base?.family === suits) return make(field.zone)
  throw new DefinitionError(field.path, `coder=${coder} does not suit t.${field.type}`)
}
