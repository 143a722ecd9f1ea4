import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { Presence, PresenceIn, Tagged } from './tag-types.js'
import type {
  Below,
  Field,
  Fields,
  PathOf,
  PathsOf,
  Plain,
  Retagging,
  Shape,
  SortOf,
  StrangeIn,
  Tagging,
  View,
} from './types.js'

// The types of the fields that are made from others.

type Atom = Date | Uint8Array | Blob | string | number | boolean | bigint | null | undefined

/** A value whose members' directives have not run. */
type Unchecked<Value> = Value extends Atom
  ? Value
  : Value extends Map<infer Key, infer Item>
    ? Map<Key, Unchecked<Item>>
    : Value extends readonly (infer Item)[]
      ? Unchecked<Item>[]
      : { [Key in keyof Value]?: Unchecked<Value[Key]> }

/** A value as JSON data may spell it. */
type AsData<Value> = Value extends Date | bigint
  ? Value | string | number
  : Value extends Uint8Array
    ? string
    : Value extends Map<unknown, infer Item>
      ? Record<string, AsData<Item>>
      : Value extends object
        ? { [Key in keyof Value]: AsData<Value[Key]> }
        : Value

/** A field's presence once a use has added its own tag. */
type Joined<Own extends Presence, Added> = Presence extends Own
  ? Added
  : 'hidden' extends Own | Added
    ? 'hidden'
    : Added extends 'optional'
      ? Own
      : Own extends 'always' | 'demanded'
        ? Added extends 'required'
          ? 'demanded'
          : 'always'
        : Own extends 'defaulted'
          ? Own
          : Added

/** The type of `t.refine`. */
export interface RetaggedField<Of extends Field<string>, Tag extends string> extends Retagging<Of, Tag> {
  readonly '~presence': Joined<Of['~presence'], PresenceIn<Tag>> & Presence
  readonly '~views': Of['~views']
}

/** One use of a named type. */
export interface NamedField<Output, Input, Of extends Field<string>, Tag extends string>
  extends Omit<RetaggedField<Of, Tag>, '~views'> {
  readonly '~views': Presence extends Of['~presence']
    ? {
        output: Output
        outputOwn: Unchecked<Output>
        outputNone: Unchecked<Output>
        input: Input
        inputOwn: Unchecked<Input>
        inputNone: Unchecked<Input>
      }
    : Of['~views']
}

/**
 * What `t.type` gives: a builder, and a Standard Schema over JSON data. A type that refers to itself needs it written
 * out, and then `Of` names the custom directives in it, as `Field<'bearer'>` does.
 *
 * @example
 * type Note = { text: string; replies?: Note[] }
 * const Note: NamedType<Note> = t.type('Note', () => t.object({ text: t.string('required'), replies: t.array(Note()) }))
 */
// biome-ignore format: the compiler's directive must stay on the line before.
/** @ts-expect-error An annotation may promise less than the declaration gives, and take less than it does. */
export interface NamedType<out Output, in Input = Output, out Of extends Field<string> = Field> {
  <Tag extends string = ''>(tag?: Tagged<Tag, SortOf<Of>>): NamedField<Output, Input, Of, NoInfer<Tag>>
  readonly '~standard': StandardSchemaV1.Props<AsData<Input>, Output> & StandardJSONSchemaV1.Props<AsData<Input>, Output>
  /** In the types alone. */
  readonly '~views': { readonly output: Output; readonly input: Input }
}

export type ObjectLike = Field<string> & { readonly '~views': { readonly output: object } }

interface Derived<Of extends Field<string>, Tag extends string, More = never, Paths = never>
  extends Tagging<
    Tag,
    'object',
    Of['~directives'] | More,
    string extends PathOf<Of> ? string : Paths | Unforced<PathOf<Of>>
  > {
  readonly '~presence': PresenceIn<Tag>
}

/** The member that read a path parameter may have been left out, or made optional. */
type Unforced<Keys> = Keys extends `!${infer Key}` ? Key : Keys

/** The type of `t.pick` and `t.omit`. */
export interface PickedField<Of extends Field<string>, Name, Tag extends string> extends Derived<Of, Tag> {
  readonly '~views': { readonly [As in View]: Plain<Pick<Of['~views'][As], Name & keyof Of['~views'][As]>> }
}

/** The type of `t.extend`. */
export interface ExtendedField<Of extends Field<string>, Members extends Fields<string>, Tag extends string>
  extends Derived<Of, Tag, StrangeIn<Members>, PathsOf<Members>> {
  readonly '~views': { readonly [As in View]: Plain<Omit<Of['~views'][As], keyof Members> & Shape<Members, Below[As]>> }
}

/** The type of `t.partial`. */
export interface PartialField<Of extends Field<string>, Tag extends string> extends Derived<Of, Tag> {
  readonly '~views': { readonly [As in View]: Plain<Partial<Of['~views'][As]>> }
}
