import type { BindError } from '../errors/bind-error.js'
import type { RequestSource } from '../request/source.js'
import type { DecodeOptions } from './options.js'

/**
 * What `safeDecode` gives.
 *
 * @example
 * const result: DecodeResult<ListUsers> = await ListUsers.safeDecode(request)
 */
export type DecodeResult<Value> = { ok: true; value: Value } | { ok: false; error: BindError }

/**
 * One declaration of a request's inputs, which decodes requests and encodes them.
 *
 * @example
 * const handle = async <Value>(binding: Binding<Value>, request: Request): Promise<Value> => binding.decode(request)
 */
export interface Binding<Output = unknown, Input = never> {
  /** Gives the value, or rejects with a `BindError`. */
  decode(request: Request | RequestSource, options?: DecodeOptions): Promise<Output>
  /** Like `decode`, but a `BindError` is a result. */
  safeDecode(request: Request | RequestSource, options?: DecodeOptions): Promise<DecodeResult<Output>>
  /** Gives the value where nothing must be awaited; otherwise it throws a `TypeError`. */
  decodeSync(request: Request | RequestSource, options?: DecodeOptions): Output
  /**
   * Fills and returns `target`. An unsent field keeps its value, which beats `default` and meets `required`.
   * A failure changes nothing.
   */
  decodeInto<Target extends Partial<Output> & object>(
    target: Target,
    request: Request | RequestSource,
    options?: DecodeOptions,
  ): Promise<Omit<Target, keyof Output> & Output>
  /** Reads pairs that are at hand, as the source of `query`, `form` and `postform`. */
  parse(pairs: string | URLSearchParams | FormData): Output
  /** Builds a request that decodes to `value`, or throws a `BindError`. `{id}` and `:id` in the path are filled in. */
  encode(method: string, url: string | URL, value: Input, init?: RequestInit): Request
  /** The query string of a GET request for `value`, with no `?`. */
  stringify(value: Input): string
}

/**
 * The value that a binding decodes.
 *
 * @example
 * type ListUsers = Infer<typeof ListUsers>
 */
export type Infer<Bound extends Binding> = ReturnType<Bound['parse']>

/**
 * The value that a binding encodes: like `Infer`, but defaulted fields, checkboxes and all-optional groups are optional.
 *
 * @example
 * const search = (input: InferInput<typeof ListUsers>) => fetch(ListUsers.encode('GET', url, input))
 */
export type InferInput<Bound extends Binding> = Parameters<Bound['stringify']>[0]
