import { type BuiltinTypes, builtins } from './builtins.js'
import type { BuiltinCodec, Codec } from './codec.js'
import { raise, StrconvError } from './error.js'
import { type Class, hybridCodec } from './hybrid.js'

/**
 * How a class is treated: one half of a codec is enough (`auto`), both are demanded (`complete`), or it is refused.
 *
 * @example
 * codecFor(Money, { hybrid: 'complete' })
 */
export interface CodecOptions {
  hybrid?: 'auto' | 'complete' | 'none'
}

export type Convertible = keyof BuiltinTypes | Class | Codec<unknown>

export type ValueOf<Type> = Type extends keyof BuiltinTypes
  ? BuiltinTypes[Type]
  : Type extends Codec<infer Value>
    ? Value
    : Type extends Class<infer Value>
      ? Value
      : never

export const isBuiltinName = (type: unknown): type is keyof BuiltinTypes =>
  typeof type === 'string' && Object.hasOwn(builtins, type)

export function isCodec(type: unknown): type is Codec<unknown> {
  const codec = type as Partial<Codec<unknown>> | null | undefined
  return typeof codec?.parse === 'function' && typeof codec.format === 'function'
}

/**
 * The codec for a built-in name or a class. A codec is returned as it is.
 *
 * @example
 * codecFor('int8').parse('-128') // -128
 * codecFor('time').format(new Date(0)) // '1970-01-01T00:00:00Z'
 */
export function codecFor<Name extends keyof BuiltinTypes>(
  type: Name,
  options?: CodecOptions,
): BuiltinCodec<BuiltinTypes[Name]>
export function codecFor<Type extends Convertible>(type: Type, options?: CodecOptions): Codec<ValueOf<Type>>
export function codecFor(type: Convertible, options?: CodecOptions): Codec<unknown> {
  if (isBuiltinName(type)) return builtins[type]
  if (isCodec(type)) return type
  if (typeof type !== 'function') {
    const given = typeof type === 'string' ? `'${type}'` : `this ${typeof type}`
    return raise(new StrconvError('unsupported_type', `${given} is not a built-in name, a codec or a class`))
  }
  if (options?.hybrid === 'none') {
    return raise(new StrconvError('unsupported_type', `${type.name} is a class, and hybrid is 'none'`))
  }
  return hybridCodec(type, options?.hybrid === 'complete')
}
