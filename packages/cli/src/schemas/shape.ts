import type { File, Node } from '../document/node.js'
import type { Note } from '../document/note.js'

// A shape is what a schema allows, with the many ways to write that reduced to one.

export type Constant = string | number | boolean

interface Base {
  readonly place: string
  readonly notes?: readonly Note[] | undefined
  /** The schema named no type. In a combination, its checks then say nothing of other types. */
  readonly untyped?: boolean | undefined
  /** For an option of a union, the named schema that it was narrowed from. */
  readonly origin?: NamedSchema | undefined
}

interface Sized extends Base {
  readonly min?: number | undefined
  readonly max?: number | undefined
}

export interface NumberShape extends Sized {
  readonly kind: 'number'
  readonly integer: boolean
  /** Where its bounds are written. */
  readonly file: File
  readonly format?: string | undefined
  readonly gt?: number | undefined
  readonly lt?: number | undefined
  readonly step?: number | undefined
}

export interface StringShape extends Sized {
  readonly kind: 'string'
  readonly format?: string | undefined
  readonly pattern?: string | undefined
}

export interface ArrayShape extends Sized {
  readonly kind: 'array'
  readonly item: Shape
  readonly unique: boolean
}

/** What a schema says of a value without restricting it. */
export interface Annotations {
  readonly description?: string | undefined
  readonly default?: unknown
  readonly deprecated?: boolean | undefined
  readonly readOnly?: boolean | undefined
  readonly writeOnly?: boolean | undefined
  readonly xml?: Node | undefined
  /** The XML Object of a list's items. */
  readonly itemXml?: Node | undefined
}

export interface Property extends Annotations {
  readonly shape: Shape
}

export interface ObjectShape extends Sized {
  readonly kind: 'object'
  readonly properties: ReadonlyMap<string, Property>
  readonly required: readonly string[]
  /** Of undeclared members, if the schema speaks of them. */
  readonly rest?: Shape | undefined
  /** Of the members' names. */
  readonly names?: Shape | undefined
  /** It has a discriminator and no options, so its values are those of schemas that extend it. */
  readonly isBase?: boolean | undefined
}

export interface UnionShape extends Base {
  readonly kind: 'union'
  /** With none, no value fits. */
  readonly options: readonly Shape[]
  readonly exclusive?: boolean | undefined
  readonly discriminator?: Node | undefined
}

interface EnumShape extends Base {
  readonly kind: 'enum'
  readonly values: readonly Constant[]
}

/** A schema that is referred to. There is one for each place. */
export interface NamedSchema {
  readonly name: string
  readonly place: string
  readonly annotations: Annotations
  shape(): Shape
}

export interface Reference extends Base {
  readonly kind: 'reference'
  readonly schema: NamedSchema
}

/** An intersection. It is worked out on demand, since its parts may lead back to it. */
export interface AllShape extends Base {
  readonly kind: 'all'
  readonly parts: readonly Shape[]
  /** Of members that no part declares. */
  readonly unevaluated?: Shape | undefined
}

export type Concrete =
  | (Base & { readonly kind: 'any' })
  | (Base & { readonly kind: 'null' })
  | (Base & { readonly kind: 'boolean' })
  | EnumShape
  | NumberShape
  | StringShape
  | ArrayShape
  | ObjectShape
  | UnionShape

export type Shape = Concrete | Reference | AllShape

export const anything = (place: string, reason?: string): Concrete => ({
  kind: 'any',
  place,
  notes: reason === undefined ? undefined : [{ place, reason }],
})

export const nothing = (place: string): UnionShape => ({ kind: 'union', place, options: [] })

export const isNothing = (shape: Shape): boolean => shape.kind === 'union' && shape.options.length === 0

export const unionOf = (place: string, options: readonly Shape[]): Shape =>
  options.length === 1 && options[0] ? options[0] : { kind: 'union', place, options }

export function withNotes<Noted extends Shape>(shape: Noted, notes: readonly Note[] | undefined): Noted {
  const added = notes?.filter((note) => !shape.notes?.includes(note)) ?? []
  return added.length === 0 ? shape : { ...shape, notes: [...(shape.notes ?? []), ...added] }
}
