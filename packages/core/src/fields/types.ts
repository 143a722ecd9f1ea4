import type { Declaration } from './declaration.js'
import type { BuiltinDirective, HasDirectives, NamesIn, Presence, PresenceIn, SettledPresenceIn } from './tag-types.js'

/**
 * The ways to see a field: as decoding gives it or as encoding takes it, and with all directives running, with only the
 * field's own (`nestedDirectives: false`), or with none (a member of such a field).
 */
type View = `${'output' | 'input'}${'' | 'Own' | 'None'}`

/** How the members of a field with directives are seen. */
interface Below {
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
  readonly '~directives': Known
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

type Plain<Members> = { [Key in keyof Members]: Members[Key] } & {}

export type Shape<F extends Fields<string>, As extends View> = Plain<
  { -readonly [Key in keyof F as F[Key]['~presence'] extends Certain[As] ? Key : never]: F[Key]['~views'][As] } & {
    -readonly [Key in keyof F as F[Key]['~presence'] extends Certain[As] | 'hidden'
      ? never
      : Key]?: (F[Key] & {})['~views'][As]
  }
>

type Always<Output, Input = Output> = { readonly [Each in View]: Each extends `output${string}` ? Output : Input }

/** A field that holds one value. */
export interface ValueField<Value, Tag extends string, Input = Value> {
  readonly declaration: Declaration
  readonly '~directives': NamesIn<Tag>
  readonly '~presence': PresenceIn<Tag>
  readonly '~views': Always<Value, Input>
}

/** A boolean that is false when nothing was sent. */
export interface FlagField<Tag extends string> {
  readonly declaration: Declaration
  readonly '~directives': NamesIn<Tag>
  readonly '~presence': SettledPresenceIn<Tag, 'always'>
  readonly '~views': Always<boolean>
}

interface Holder<Inner extends Field<string>, Tag extends string> {
  readonly declaration: Declaration
  readonly '~directives': NamesIn<Tag> | Inner['~directives']
  readonly '~presence': PresenceIn<Tag>
}

/** The type of `t.nullable`. */
export interface NullableField<Inner extends Field<string>, Tag extends string> extends Holder<Inner, Tag> {
  readonly '~views': { readonly [As in View]: Inner['~views'][As] | null }
}

/** The type of `t.array`. */
export interface ArrayField<Item extends Field<string>, Tag extends string> extends Holder<Item, Tag> {
  readonly '~views': { readonly [As in View]: Item['~views'][Below[As]][] }
}

/** The type of `t.record`. */
export interface RecordField<Item extends Field<string>, Tag extends string> extends Holder<Item, Tag> {
  readonly '~views': { readonly [As in View]: Record<string, Item['~views'][Below[As]]> }
}

/** The type of `t.map`. */
export interface MapField<Key extends Field<string>, Item extends Field<string>, Tag extends string>
  extends Holder<Key | Item, Tag> {
  readonly '~views': { readonly [As in View]: Map<Key['~views'][As], Item['~views'][Below[As]]> }
}

/** The type of `t.object`. */
export interface ObjectField<Members extends Fields<string>, Tag extends string>
  extends Holder<Members[keyof Members] & {}, Tag> {
  readonly '~views': { readonly [As in View]: Shape<Members, Below[As]> }
}

/** The type of `t.group`. */
export interface GroupField<F extends Fields<string>, Tag extends string> {
  readonly declaration: Declaration
  readonly '~directives': NamesIn<Tag> | (F[keyof F] & {})['~directives']
  readonly '~presence': SettledPresenceIn<
    Tag,
    [(F[keyof F] & {})['~presence'] & Certain['input']] extends [never] ? 'always' : 'demanded'
  >
  readonly '~views': { readonly [As in View]: Shape<F, HasDirectives<Tag> extends true ? Below[As] : As> }
}
