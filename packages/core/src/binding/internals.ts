import type { Format } from '../bodies/format.js'
import type { Field } from '../fields/field.js'
import type { Settings } from '../fields/settings.js'
import type { Eventually } from '../http/eventually.js'
import type { RequestSource } from '../http/source.js'
import type { DecodeOptions, Reads } from '../walk/incoming.js'
import type { Binding, DecodeResult } from './binding.js'
import type { Decoder } from './decoder.js'
import type { Encoder } from './encoder.js'

/** What the other entry points need of a binding. */
export interface Internals {
  readonly root: Field
  readonly reads: Reads
  readonly formats: ReadonlyMap<string, Format>
  readonly decoder: Decoder
  readonly encoder: Encoder
  attempt(request: Request | RequestSource, options?: DecodeOptions): Eventually<DecodeResult<unknown>>
  /** A binding of the same binder and options for a reply: of the same fields, or of others. */
  forReply(side: Settings['reply'], fields?: object): Binding
}

// A registered symbol, so that a binding still works with an adapter that resolved to another copy of this package.
export const internals: unique symbol = Symbol.for('reqbind.internals')

export const isBinding = (value: unknown): value is Binding => Object(value)[internals] !== undefined

export function internalsOf(binding: Binding): Internals {
  const found = (binding as { [internals]?: Internals } | undefined)?.[internals]
  if (!found) throw new TypeError('Expected a binding made by define()')
  return found
}
