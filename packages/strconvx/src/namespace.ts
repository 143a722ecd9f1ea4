import type { BuiltinTypes } from './builtins.js'
import type { Codec } from './codec.js'
import { type CodecOptions, type Convertible, codecFor, isBuiltinName, isCodec, type ValueOf } from './codec-for.js'
import { raise, StrconvError } from './error.js'
import type { Class } from './hybrid.js'

/**
 * A set of overrides that no other code sees.
 *
 * @example
 * new Namespace().adapt('bool', yesNo).codecFor('bool').format(true) // 'yes'
 */
export class Namespace {
  readonly #adapted = new Map<unknown, Codec<unknown>>()

  /** Uses `codec` for a built-in type or a class, in this namespace only. */
  adapt<Type extends keyof BuiltinTypes | Class>(type: Type, codec: Codec<ValueOf<Type>>): this {
    if (!isBuiltinName(type) && typeof type !== 'function') {
      raise(new StrconvError('unsupported_type', `'${String(type)}' is not a built-in name or a class`))
    }
    if (!isCodec(codec)) throw new TypeError('adapt needs a codec: an object with parse and format')
    this.#adapted.set(type, codec)
    return this
  }

  /** Like the package's `codecFor`, with this namespace's overrides first. */
  codecFor<Type extends Convertible>(type: Type, options?: CodecOptions): Codec<ValueOf<Type>> {
    return (this.#adapted.get(type) ?? codecFor(type, options)) as Codec<ValueOf<Type>>
  }
}
