import type { FieldSpec } from '../fields/spec.js'
import type { Eventually } from '../request/eventually.js'
import type { RequestSource } from '../request/source.js'
import type { Binding, DecodeResult } from './binding.js'
import type { DecodeOptions } from './options.js'

/** What the other entry points need of a binding. */
export interface Internals {
  readonly root: FieldSpec
  attempt(request: Request | RequestSource, options?: DecodeOptions): Eventually<DecodeResult<unknown>>
}

// A registered symbol, so that a binding still works with an adapter that resolved to another copy of this package.
export const internals: unique symbol = Symbol.for('reqbind.internals')

export function internalsOf(binding: Binding): Internals {
  const found = (binding as { [internals]?: Internals } | undefined)?.[internals]
  if (!found) throw new TypeError('Expected a binding made by define()')
  return found
}
