import { type BuiltinCodec, builtin } from './codec.js'
import { StrconvError } from './error.js'

/**
 * A complex number.
 *
 * @example
 * const value: Complex = codecFor('complex128').parse('1+2i') // { re: 1, im: 2 }
 */
export interface Complex {
  re: number
  im: number
}

function partsOf(text: string): [real: string, imaginary: string] {
  const bare = text.startsWith('(') && text.endsWith(')') ? text.slice(1, -1) : text
  if (!bare.endsWith('i')) return [bare, '0']
  const split = bare.search(/(?<=[^eE])[+-]/)
  if (split < 0) return ['0', bare.slice(0, -1)]
  return [bare.slice(0, split), bare.slice(split, -1).replace(/^\+(?=nan)/i, '')]
}

export function complex(float: BuiltinCodec<number>): BuiltinCodec<Complex> {
  return builtin<Complex>(
    (text) => {
      const [re, im] = partsOf(text).map(float.tryParse)
      if (typeof re === 'number' && typeof im === 'number') return { re, im }
      const error = (typeof re === 'number' ? im : re) as StrconvError
      return error.code === 'range' ? error : new StrconvError('syntax', 'a complex number is like 1+2i, 2i or 3')
    },
    ({ re, im }) => `(${float.format(re)}${float.format(im).replace(/^(?![+-])/, '+')}i)`,
  )
}
