import type { Codec, Namespace } from '@reqbind/strconvx'
import type { CustomDirective } from '../directives/custom-types.js'
import type { BodyFormat, BundledFormat } from '../formats/format.js'
import type { FileStore } from '../request/file-store.js'
import type { Limits } from '../request/limits.js'

/**
 * Options of one binding.
 *
 * @example
 * define({ name: t.string('required') }, { from: 'form', strict: true })
 */
export interface DefineOptions<Nested extends boolean = boolean> {
  /** The source of each field that names none. */
  from?: 'query' | 'form' | 'postform'
  /** An unknown query key, form key or body member is an `unknown_key` error, not ignored. */
  strict?: boolean
  /** `pick=` for every scalar. */
  pick?: 'first' | 'last'
  /** `delim=` for every list of scalars; `true` is a comma. */
  delim?: string | boolean
  /** If false, the members of a field that has directives skip their checks, changes, defaults and custom directives. */
  nestedDirectives?: Nested
  /** Put each issue's `value` in the response too. */
  exposeValues?: boolean
  limits?: Partial<Limits>
  /** If false, no code is generated, as happens anyway where `eval` is forbidden. Results are the same, but slower. */
  generateCode?: boolean
}

/**
 * What a binder adds to the built-ins, and the defaults of its bindings.
 *
 * @example
 * createBinder({ strict: true, codecs: { hex }, bodyFormats: { xml } })
 */
export interface BinderOptions<Custom extends string = string, Nested extends boolean = boolean>
  extends DefineOptions<Nested> {
  /** A built-in's name replaces it, except `required`, `nonzero` and `default`. */
  directives?: { readonly [Name in Custom]: CustomDirective }
  /** Codecs by name, for `coder=`. */
  codecs?: Readonly<Record<string, Codec<unknown>>>
  /** Its adapted types and classes replace the built-in ones. */
  types?: Namespace
  /** Formats by name, for `body=`. */
  bodyFormats?: Readonly<Record<string, BodyFormat | BundledFormat>>
}

/**
 * Options of one decode.
 *
 * @example
 * await GetUser.decode(request, { path: '/users/{id}' })
 */
export interface DecodeOptions {
  /** The router's parameters, already decoded. */
  params?: Record<string, string | undefined> | undefined
  /** A template to match the path with, where there is no router. With no match, path fields are absent. */
  path?: string | undefined
  /** What custom directives find at `rt.context`. */
  context?: object | undefined
  /** Where large uploads go. With none, they stay in memory. */
  files?: FileStore | undefined
}
