import type { BindError } from '../errors/bind-error.js'
import type { RequestSource } from '../http/source.js'
import type { DecodeOptions } from '../walk/incoming.js'

/** Pairs that are at hand. A repeated key of an object has a list. */
export type GivenPairs =
  string | URLSearchParams | FormData | { readonly [key: string]: string | readonly string[] | undefined }

/**
 * What `safeDecode` gives.
 *
 * @example
 * const result: DecodeResult<ListUsers> = await ListUsers.safeDecode(request)
 */
export type DecodeResult<Value> = { ok: true; value: Value } | { ok: false; error: BindError }

/**
 * One declaration of a request's inputs, which decodes requests and encodes them. Its last parameter lets `mount` check
 * a route's placeholders.
 *
 * @example
 * const handle = async <Value>(binding: Binding<Value>, request: Request): Promise<Value> => binding.decode(request)
 */
export interface Binding<Output = unknown, Input = never, _Paths = string> {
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
    request: Request | RequestSource | GivenPairs,
    options?: DecodeOptions,
  ): Promise<Omit<Target, keyof Output> & Output>
  /** Reads pairs that are at hand, as the source of `query`, `form` and `postform`. */
  parse(pairs: GivenPairs): Output
  /** Builds a request that decodes to `value`, or throws a `BindError`. `{id}` and `:id` in the path are filled in. */
  encode(method: string, url: string | URL, value: Input | WithBlobs<Input>, init?: RequestInit): Request
  /** The query string of a GET request for `value`, with no `?`. */
  stringify(value: Input): string
}

/** A value with a `Blob` wherever it has a `File`, which is sent under the name `blob`. */
export type WithBlobs<Value> = Value extends File
  ? Blob
  : Value extends Date | Uint8Array | Map<unknown, unknown> | ((...args: never) => unknown)
    ? Value
    : Value extends object
      ? { [Key in keyof Value]: WithBlobs<Value[Key]> }
      : Value

export type Typed =
  | { parse(pairs: never): unknown; stringify(value: never): string }
  | { readonly '~views': { readonly output: unknown; readonly input: unknown } }

/**
 * The value that a binding decodes, or that a field or a named type holds.
 *
 * @example
 * type ListUsers = Infer<typeof ListUsers>
 */
export type Infer<Of extends Typed> = Of extends { parse(pairs: never): infer Output }
  ? Output
  : Of extends { '~views': { output: infer Output } }
    ? Output
    : never

/**
 * The value that is encoded: like `Infer`, but defaulted fields, checkboxes and all-optional groups are optional.
 *
 * @example
 * const search = (input: InferInput<typeof ListUsers>) => fetch(ListUsers.encode('GET', url, input))
 */
export type InferInput<Of extends Typed> = Of extends { stringify(value: infer Input): string }
  ? Input
  : Of extends { '~views': { input: infer Input } }
    ? Input
    : never
