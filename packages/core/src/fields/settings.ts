import type { Namespace as Executors } from '@reqbind/owl'
import type { Codec, Namespace } from '@reqbind/strconvx'
import type { Limits } from '../http/limits.js'

/** The owl namespaces that run a binder's directives. */
export interface Namespaces {
  readonly decoders: Executors
  readonly encoders: Executors
  /** Only what reads a value and its parts, with none of their directives. */
  readonly readers: Executors
  /** The decoders without any directive of a user's, for reading an encoded request back. */
  readonly verifiers: Executors
}

/** A binder's additions with one set of checked options. Bindings that have the same settings share their types. */
export interface Settings {
  readonly namespaces: Namespaces
  readonly codecs: Readonly<Record<string, Codec<unknown>>>
  readonly types: Namespace | undefined
  readonly from: readonly string[]
  readonly strict: boolean
  readonly pick: 'first' | 'last' | undefined
  readonly delimiter: string | undefined
  readonly skipBlank: boolean
  readonly coerce: boolean
  readonly notNull: boolean
  readonly charset: string | undefined
  readonly nestedDirectives: boolean
  readonly exposeValues: boolean
  readonly generateCode: boolean
  /** All is prepared by `define`, since the runtime lets code be generated only while it starts. */
  readonly isEager: boolean
  readonly limits: Limits
  /** `limits.values`, or its default. */
  readonly mostValues: number
  /** The fields describe a reply, as its server writes it or as a client reads it. */
  readonly reply: 'server' | 'client' | undefined
}
