import type { Directive } from '@reqbind/owl'
import type { Note } from '../document/note.js'
import type { Annotations, Constant } from '../schemas/shape.js'

// A type is one call of a builder, ready to be written.

export type ScalarBuilder =
  'string' | 'bool' | 'float' | 'time' | 'bytes' | 'file' | 'unknown' | 'int' | `${'int' | 'uint'}${8 | 16 | 32 | 64}`

export interface Member {
  readonly key: string
  readonly type: Type
  readonly annotations?: Annotations
}

/** A `t.type`. */
export interface Definition {
  readonly name: string
  /** What sets it apart from other definitions of the same schema, as an ending for its name. */
  readonly variant: string
  readonly annotations: Annotations
  readonly notes: Note[]
  type: Type
}

export type Type = { readonly tag: readonly Directive[] } & (
  | { readonly builder: ScalarBuilder }
  | { readonly builder: 'enum' | 'literal'; readonly values: readonly (Constant | null)[] }
  | { readonly builder: 'array' | 'nullable'; readonly inner: Type }
  | { readonly builder: 'record'; readonly key?: Type | undefined; readonly inner: Type }
  | { readonly builder: 'union'; readonly options: readonly Type[] }
  | { readonly builder: 'object'; readonly members: readonly Member[] }
  | { readonly builder: 'named'; readonly definition: Definition }
)

export const directive = (name: string, ...args: string[]): Directive => ({ name, args })

export const scalar = (builder: ScalarBuilder, ...tag: Directive[]): Type => ({ builder, tag })

/** One directive for each value that is given. */
export const directives = (values: Record<string, string | number | bigint | boolean | undefined>): Directive[] =>
  Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === false) return []
    return value === true ? directive(name) : directive(name, String(value))
  })

/** Sources and presence come before a type's own checks. */
export const tagged = (type: Type, first: readonly Directive[]): Type => ({ ...type, tag: [...first, ...type.tag] })

export const isInline = ({ tag }: Pick<Type, 'tag'>): boolean => tag.some(({ name }) => name === 'inline')

/** What a chain of names ends in. */
export function unnamed(type: Type): Type {
  let whole = type
  while (whole.builder === 'named') whole = whole.definition.type
  return whole
}

export function childrenOf(type: Type): readonly Type[] {
  if (type.builder === 'record' && type.key) return [type.key, type.inner]
  if ('inner' in type) return [type.inner]
  if ('options' in type) return type.options
  return 'members' in type ? type.members.map((member) => member.type) : []
}

/** The definitions that a type names itself. */
export const definitionsIn = (type: Type): Definition[] =>
  type.builder === 'named' ? [type.definition] : childrenOf(type).flatMap(definitionsIn)

/** The types, and all that is in them or in the definitions that they lead to. */
export function reachedFrom(types: readonly Type[]): Set<Type> {
  const reached = new Set(types)
  for (const type of reached)
    for (const child of type.builder === 'named' ? [type.definition.type] : childrenOf(type)) reached.add(child)
  return reached
}
