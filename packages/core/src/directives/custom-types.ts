import type { Context, Executor, Runtime } from '@reqbind/owl'
import type { RequestSource } from '../http/source.js'

interface DirectiveRuntime extends Pick<Runtime<Context>, 'args' | 'directive' | 'node' | 'context'> {
  /** The field's value; undefined while it is unset. Setting one of the wrong type is a `TypeError`. */
  value: unknown
  /** The name of the field's builder, such as `int` or `array`. */
  readonly type: string
  /** Reports a `constraint` issue. The message follows the key: `must be even`. */
  fail(message: string): void
}

/**
 * What a custom directive's `decode` sees.
 *
 * @example
 * const bearer = (rt: DecodeRuntime) => rt.read(rt.request.header('authorization')?.replace(/^Bearer /i, ''))
 */
export interface DecodeRuntime extends DirectiveRuntime {
  readonly request: RequestSource
  /** Sets the field through its codec. With null or undefined, the field stays as it is. */
  read(text: string | readonly string[] | null | undefined): void
}

interface RequestPart {
  /** Adds a value, escaped as this part needs. */
  append(name: string, value: string): void
  /** Like `append`, after removing the name's earlier values. */
  set(name: string, value: string): void
}

/**
 * What a custom directive's `encode` sees.
 *
 * @example
 * const bearer = (rt: EncodeRuntime) => rt.request.headers.set('authorization', `Bearer ${rt.text()}`)
 */
export interface EncodeRuntime extends DirectiveRuntime {
  readonly request: { readonly [Part in 'query' | 'headers' | 'cookies' | 'form']: RequestPart }
  /** The field's value through its codec; `''` if it is absent. */
  text(): string
}

/**
 * A directive of your own. `decode` and `encode` are owl executors, and `decode` may be async.
 *
 * @example
 * const even: CustomDirective = { decode: (rt) => (Number(rt.value) % 2 ? rt.fail('must be even') : undefined) }
 */
export interface CustomDirective {
  /** It sets the field, and is skipped once the field is set. Any other directive also runs on an absent field. */
  readonly source?: boolean
  /** It runs after the field's other directives and those of its members or items, and only if all of them passed. */
  readonly last?: boolean
  readonly decode?: Executor<DecodeRuntime>
  readonly encode?: Executor<EncodeRuntime>
}
