import type { BuiltinTypes, Class, Codec } from '@reqbind/strconvx'
import type { StandardSchemaV1 } from '@standard-schema/spec'

export type Kind =
  'scalar' | 'checkbox' | 'present' | 'file' | 'unknown' | 'schema' | 'array' | 'object' | 'record' | 'map' | 'group'

/** What a `t.*` builder returns at run time: its arguments, as yet unchecked. */
export interface Declaration {
  /** The builder's name. */
  readonly type: string
  readonly kind: Kind | 'nullable'
  readonly tag: string
  readonly builtin?: keyof BuiltinTypes
  readonly values?: readonly (string | number)[]
  readonly codec?: Codec<unknown> | Class
  readonly schema?: StandardSchemaV1
  readonly key?: Declaration
  readonly item?: Declaration
  readonly members?: Readonly<Record<string, Declaration>>
}
