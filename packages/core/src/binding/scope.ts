import type { Codec, Namespace } from '@reqbind/strconvx'
import type { DirectiveDefinition } from '../directives/definition.js'
import type { Format } from '../formats/format.js'
import type { KeyTable } from '../request/key-table.js'
import type { Limits } from '../request/limits.js'

/** What all fields of one binding share: its binder's vocabulary and its checked options. */
export interface Scope {
  readonly directives: ReadonlyMap<string, DirectiveDefinition>
  readonly formats: ReadonlyMap<string, Format>
  readonly codecs: Readonly<Record<string, Codec<unknown>>>
  readonly types: Namespace | undefined
  readonly from: string | undefined
  readonly strict: boolean
  readonly pick: 'first' | 'last' | undefined
  readonly delimiter: string | undefined
  readonly nestedDirectives: boolean
  readonly exposeValues: boolean
  readonly generateCode: boolean
  readonly limits: Limits
  readonly keys: KeyTable
  /** Some field takes the body as it is, so a multipart body cannot be streamed. */
  keepsBody: boolean
  /** Some field reads a JSON body. */
  takesJson: boolean
}
