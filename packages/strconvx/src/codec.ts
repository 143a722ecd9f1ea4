import { raise, StrconvError } from './error.js'

/**
 * Reads a value from text and writes it back.
 *
 * @example
 * const yesNo: Codec<boolean> = { parse: (text) => text === 'yes', format: (value) => (value ? 'yes' : 'no') }
 */
export interface Codec<T> {
  parse(text: string): T
  format(value: T): string
}

/**
 * A built-in codec, which can also report bad text without the cost of throwing.
 *
 * @example
 * codecFor('int').tryParse('12px') instanceof StrconvError // true
 */
export interface BuiltinCodec<T> extends Codec<T> {
  tryParse(text: string): T | StrconvError
}

export function builtin<T>(
  tryParse: (text: string) => T | StrconvError,
  format: (value: T) => string,
): BuiltinCodec<T> {
  return {
    tryParse,
    parse(text: string): T {
      const result = tryParse(text)
      return result instanceof StrconvError ? raise(result) : result
    },
    format,
  }
}
