import type { BuiltinTypes, Class, Codec } from '@reqbind/strconvx'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { EnumValue } from '../scalars/words.js'

export type KindName = 'scalar' | 'present' | 'file' | 'open' | 'list' | 'object' | 'group' | 'record' | 'union'

/** What `t.refine` takes. */
export type Refinement = (value: never) => unknown

/** A declaration of a type of some kind. */
export interface KindDeclaration {
  readonly kind: KindName
  /** The builder's name. */
  readonly type: string
  readonly tag: string
  readonly builtin?: keyof BuiltinTypes
  readonly values?: readonly (EnumValue | null)[]
  readonly codec?: Codec<unknown> | Class
  readonly schema?: StandardSchemaV1
  readonly key?: Declaration | undefined
  readonly item?: Declaration | undefined
  readonly members?: Readonly<Record<string, Declaration | undefined>>
  readonly options?: readonly (Declaration | undefined)[]
}

/** A declaration that adds something to another: a name, `null`, a test, or only a tag. */
export interface Wrapper {
  readonly kind: 'wrapper'
  readonly type: string
  readonly tag: string
  /** Always gives the same declaration. It is not called before `define`, so a type can refer to itself. */
  readonly inner: () => Declaration | undefined
  readonly name?: string
  readonly nullable?: boolean
  readonly test?: Refinement
  /** Nothing fills the field in or demands it, as for the members of `t.partial`. */
  readonly optional?: boolean
}

/** What a `t.*` builder returns at run time: its arguments, as yet unchecked. */
export type Declaration = KindDeclaration | Wrapper
