import type { Codec, Namespace } from '@reqbind/strconvx'
import type { BodyFormat, BundledFormat } from '../bodies/format.js'
import type { CustomDirective } from '../directives/custom-types.js'
import type { Limits } from '../http/limits.js'

type From = 'query' | 'form' | 'postform' | 'json'

/**
 * Options of one binding.
 *
 * @example
 * define({ name: t.string('required') }, { from: 'form', strict: true })
 */
export interface DefineOptions<Nested extends boolean = boolean> {
  /** The source of each field that names none, or several to try in order. */
  from?: From | readonly From[]
  /** An unknown query key, form key or body member is an `unknown_key` error, not ignored. */
  strict?: boolean
  /** `pick=` for every scalar. */
  pick?: 'first' | 'last'
  /** `delim=` for every list of scalars; `true` is a comma. */
  delim?: string | boolean
  /** `skipblank` for every field: an empty string counts as not sent. */
  skipBlank?: boolean
  /** `coerce` for every field: a JSON string is read as text is. */
  coerce?: boolean
  /** `notnull` for every field: a JSON null is invalid for what is not nullable. */
  notNull?: boolean
  /** The charset of a form or a body that names none. Default: UTF-8. */
  charset?: string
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
