import type { Binding, DecodeResult } from '../binding/binding.js'
import { internalsOf } from '../binding/internals.js'
import type { DecodeOptions } from '../binding/options.js'
import type { RequestSource } from '../request/source.js'

/**
 * Like `safeDecode`, but it gives a promise only if something had to be awaited. A server's fault is thrown, or
 * rejects that promise.
 *
 * @example
 * const result = attempt(binding, fromNode(req))
 */
export function attempt<Value>(
  binding: Binding<Value>,
  request: Request | RequestSource,
  options?: DecodeOptions,
): DecodeResult<Value> | Promise<DecodeResult<Value>> {
  return internalsOf(binding).attempt(request, options) as DecodeResult<Value> | Promise<DecodeResult<Value>>
}
