import type { Codec } from './codec.js'
import { raise, StrconvError } from './error.js'

/**
 * A class whose instances are `T`, whether or not its constructor is public.
 *
 * @example
 * const type: Class<URL> = URL
 */
// biome-ignore lint/complexity/noBannedTypes: a construct signature would shut out private constructors
export type Class<T = unknown> = Function & { prototype: T }

type Method = (this: unknown, text?: string) => unknown

function methodOf(owner: unknown, ...names: string[]): Method | undefined {
  const methods = names.map((name) => (owner as Record<string, unknown> | undefined)?.[name])
  return methods.find(
    (method): method is Method => typeof method === 'function' && method !== Object.prototype.toString,
  )
}

export function hybridCodec<T>(type: Class<T>, complete: boolean): Codec<T> {
  const name = type.name || 'the class'
  const read = methodOf(type, 'fromString', 'parse')
  const write = methodOf(type.prototype, 'toString', 'toJSON')
  const notReadable = (): never => raise(new StrconvError('not_readable', `${name} has no static fromString or parse`))
  const notWritable = (): never => raise(new StrconvError('not_writable', `${name} has no toString or toJSON`))

  if (!read && !write) {
    raise(new StrconvError('unsupported_type', `${name} needs a static fromString or parse, or a toString or toJSON`))
  }
  if (complete && !read) notReadable()
  if (complete && !write) notWritable()

  return {
    parse(text: string): T {
      const value = read ? read.call(type, text) : notReadable()
      if (value instanceof type) return value as T
      if (value === null) raise(new StrconvError('syntax', `the text is not a valid ${name}`))
      const message = `${name}.${read?.name} must return an instance or null, but returned ${typeof value}`
      throw new TypeError(message, { cause: new StrconvError('unsupported_type', message) })
    },
    format(value: T): string {
      // A subclass may override the method that was found on the prototype.
      const text = write ? (methodOf(value, 'toString', 'toJSON') ?? write).call(value) : notWritable()
      if (typeof text === 'string') return text
      throw new TypeError(`${name}.${write?.name} must return a string, but returned ${typeof text}`)
    },
  }
}
