import type { Declaration } from './declaration.js'
import type {
  BuiltinDirective,
  HasDirectives,
  PathIn,
  Presence,
  PresenceIn,
  SettledPresenceIn,
  Sort,
  Strange,
  Within,
} from './tag-types.js'

/**
 * The ways to see a field: as decoding gives it or as encoding takes it, and with all directives running, with only the
 * field's own (`nestedDirectives: false`), or with none (a member of such a field).
 */
export type View = `${'output' | 'input'}${'' | 'Own' | 'None'}`

/** How the members of a field with directives are seen. */
export interface Below {
  output: 'output'
  outputOwn: 'outputNone'
  outputNone: 'outputNone'
  input: 'input'
  inputOwn: 'inputNone'
  inputNone: 'inputNone'
}

/** The presences that make a property non-optional. */
interface Certain {
  output: 'required' | 'defaulted' | 'always' | 'demanded'
  outputOwn: Certain['output']
  outputNone: 'always' | 'demanded'
  input: 'required' | 'demanded'
  inputOwn: Certain['input']
  inputNone: never
}

/** A list of names that is not that of all the built-in ones may name a binder's own directive, which suits any type. */
export type Replacing<Known> = BuiltinDirective extends Known
  ? never
  : `${'' | `${string}: `}${Known & NewerDirective} does not suit this type`

type NewerDirective = 'json' | 'unique' | 'gt' | 'lt' | 'step' | 'inline' | 'strict' | 'nested'

type Views = { readonly [Each in View]: unknown }

/**
 * What any `t.*` builder returns, provided that its tags use only the directives in `Known`.
 * The `~` members exist in the types alone.
 *
 * @example
 * const listOf = <Item extends Field>(item: Item) => define({ items: t.array(item, 'body;required') })
 */
export interface Field<Known extends string = BuiltinDirective> {
  readonly declaration: Declaration
  readonly '~directives': Known | Replacing<Known> | `${string}: ${Exclude<Known, BuiltinDirective>}`
  readonly '~sort': Sort
  /** What it reads of the path. */
  readonly '~path': string
  readonly '~presence': Presence
  readonly '~views': Views
}

/**
 * Fields by name, as `define`, `t.object` and `t.group` take them.
 *
 * @example
 * const paged = <F extends Fields>(fields: F) => define({ ...fields, page: t.int('query;default=1') })
 */
export type Fields<Known extends string = BuiltinDirective> = { readonly [name: string]: Field<Known> }

export type Plain<Members> = { [Key in keyof Members]: Members[Key] } & {}

export type Shape<F extends Fields<string>, As extends View, Sure = Certain[As], Others = Sure | 'hidden'> = Plain<
  { -readonly [Key in keyof F as F[Key]['~presence'] extends Sure ? Key : never]: F[Key]['~views'][As] } & {
    -readonly [Key in keyof F as F[Key]['~presence'] extends Others ? never : Key]?: (F[Key] & {})['~views'][As]
  }
>

type Always<Output, Input = Output> = {
  readonly [Each in View]: Each extends `output${string}` ? Output : Input
}

export type SortOf<Of extends Field<string>> = Of['~sort']
export type PathOf<Of extends Field<string>> = Of['~path']

type Named<Keys, Name> = Keys extends '' | '!' ? `${Keys}${Name & string}` : Keys

/** The path parameters that some fields read. The `infer` keeps this name, which is private, out of an app's declarations. */
export type PathsOf<F extends Fields<string>> = (F[keyof F] & {})['~path'] extends infer Keys
  ? Keys extends '' | '!'
    ? { [Key in keyof F]-?: Named<(F[Key] & {})['~path'], Key> }[keyof F] & string
    : Keys & string
  : never

export type StrangeIn<F extends Fields<string>> = {
  [Key in keyof F]-?: Within<(F[Key] & {})['~directives'], Key>
}[keyof F] &
  string

export interface Tagging<Tag extends string, Of extends Sort, Inner, Paths = never> {
  readonly declaration: Declaration
  // Inferring a tag from the place where a field is used would cost more than all other checking together.
  readonly '~directives': NoInfer<Strange<Tag, Of> | Inner>
  readonly '~sort': Of
  readonly '~path': NoInfer<PathIn<Tag> | Paths>
}

/** It distributes, so that a generic field is judged by its constraint, which any directive may suit. */
type StrangeOn<Of extends Field<string>, Tag extends string> = Of extends unknown
  ? Strange<Tag, SortOf<Of>> | Of['~directives']
  : never

/** A field of the same sort as another, with more in its tag. */
export interface Retagging<Of extends Field<string>, Tag extends string> {
  readonly declaration: Declaration
  readonly '~directives': NoInfer<StrangeOn<Of, Tag>>
  readonly '~sort': SortOf<Of>
  readonly '~path': NoInfer<PathIn<Tag> | PathOf<Of>>
}

/** A field that holds one value. */
export interface ValueField<Value, Tag extends string, Input = Value, Of extends Sort = Sort>
  extends Tagging<Tag, Of, never> {
  readonly '~presence': PresenceIn<Tag>
  readonly '~views': Always<Value, Input>
}

/** The type of `t.literal`. */
export interface LiteralField<Value, Tag extends string> extends Tagging<Tag, 'enum', never> {
  readonly '~presence': {
    optional: string extends Tag ? 'optional' : 'required'
    defaulted: 'defaulted'
    required: 'required'
    hidden: 'hidden'
  }[PresenceIn<Tag>]
  readonly '~views': Always<Value>
}

/** A boolean that is false when nothing was sent. */
export interface FlagField<Tag extends string> extends Tagging<Tag, 'bool', never> {
  readonly '~presence': SettledPresenceIn<Tag, 'always'>
  readonly '~views': Always<boolean>
}

interface Holder<Inner extends Field<string>, Tag extends string, Of extends Sort, Key extends Field<string> = never>
  extends Tagging<Tag, Of, Inner['~directives'] | Key['~directives'], PathOf<Inner>> {
  readonly '~presence': PresenceIn<Tag>
}

/** The type of `t.nullable`. */
export interface NullableField<Inner extends Field<string>, Tag extends string> extends Retagging<Inner, Tag> {
  readonly '~presence': PresenceIn<Tag>
  readonly '~views': { readonly [As in View]: Inner['~views'][As] | null }
}

/** The type of `t.array`. */
export interface ArrayField<Item extends Field<string>, Tag extends string> extends Holder<Item, Tag, 'list'> {
  readonly '~views': { readonly [As in View]: Item['~views'][Below[As]][] }
}

/** The type of `t.record`. */
export interface RecordField<Item extends Field<string>, Tag extends string, Key extends Field<string> = never>
  extends Holder<Item, Tag, 'record', Key> {
  readonly '~views': { readonly [As in View]: Record<string, Item['~views'][Below[As]]> }
}

/** The type of `t.map`. */
export interface MapField<Key extends Field<string>, Item extends Field<string>, Tag extends string>
  extends Holder<Item, Tag, 'record', Key> {
  readonly '~views': { readonly [As in View]: Map<Key['~views'][As], Item['~views'][Below[As]]> }
}

/** The type of `t.union`. */
export interface UnionField<Option extends Field<string>, Tag extends string> extends Holder<Option, Tag, 'union'> {
  readonly '~views': { readonly [As in View]: Option['~views'][Below[As]] }
}

/** The type of `t.object`. */
export interface ObjectField<Members extends Fields<string>, Tag extends string>
  extends Tagging<Tag, 'object', StrangeIn<Members>, PathsOf<Members>> {
  readonly '~presence': PresenceIn<Tag>
  readonly '~views': { readonly [As in View]: Shape<Members, Below[As]> }
}

/** The type of `t.group`. */
export interface GroupField<F extends Fields<string>, Tag extends string>
  extends Tagging<Tag, 'group', StrangeIn<F>, PathsOf<F>> {
  // This comes first, so that the compiler compares two groups by their members instead of taking `F` as invariant.
  readonly '~views': { readonly [As in View]: Shape<F, HasDirectives<Tag> extends true ? Below[As] : As> }
  readonly '~presence': SettledPresenceIn<
    Tag,
    [(F[keyof F] & {})['~presence'] & Certain['input']] extends [never] ? 'always' : 'demanded'
  >
}
