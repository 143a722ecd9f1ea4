import type { Binding } from '../binding/binding.js'

interface Kept {
  readonly binding: Binding
  readonly value: unknown
  readonly earlier: Kept | undefined
}

type Holder = { [inputs]?: Kept | undefined }

/** The key under which a framework's request holds its bound values. */
const inputs: unique symbol = Symbol.for('reqbind.inputs')

/**
 * Notes what a binding gave for a request.
 *
 * @example
 * keepInput(req, binding, result.value)
 */
export function keepInput(request: object, binding: Binding, value: unknown): void {
  const holder = request as Holder
  holder[inputs] = { binding, value, earlier: holder[inputs] }
}

/**
 * What a binding gave for a request. If it did not run, the error ends with `remedy`.
 *
 * @example
 * keptInput(req, binding, 'Put bind(binding) before the handler.')
 */
export function keptInput<Value>(request: object, binding: Binding<Value>, remedy: string): Value {
  for (let kept = (request as Holder)[inputs]; kept; kept = kept.earlier) {
    if (kept.binding === binding) return kept.value as Value
  }
  throw new Error(`inputOf: this binding did not run on this request, or refused it. ${remedy}`)
}
