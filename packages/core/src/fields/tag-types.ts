type Source = 'query' | 'header' | 'cookie' | 'path' | 'form' | 'postform' | 'body' | 'json'
type Covering =
  'secret' | 'skipblank' | 'coerce' | 'notnull' | 'description' | 'deprecated' | 'message' | 'name' | 'example' | 'xml'
type Usual = Source | Covering | 'default' | 'required' | 'nonzero' | 'coder' | 'omitempty' | 'accept' | 'pick'
type Change = 'trim' | 'lowercase' | 'uppercase'
type Size = 'min' | 'max'

/** The directives that suit each sort of type. `define` knows the finer points. */
interface Suits {
  string: Usual | Size | Change | 'pattern' | 'format'
  number: Usual | Size | 'gt' | 'lt' | 'step'
  time: Usual | Size | 'gt' | 'lt' | 'tz'
  bytes: Usual | Size
  bool: Usual
  enum: Usual | Change
  file: Exclude<Usual, 'default' | 'coder' | 'query' | 'header' | 'cookie' | 'path'> | 'maxsize'
  open: Usual | 'nested'
  list: Usual | Size | 'delim' | 'unique' | 'tz'
  record: Usual | Size | 'inline' | 'tz'
  object: Usual | 'inline' | 'strict'
  union: Usual | 'strict' | 'tz'
  group: Covering
}

export type Sort = keyof Suits

/**
 * The names of the built-in directives.
 *
 * @example
 * type Custom = Field<BuiltinDirective | 'bearer'>
 */
export type BuiltinDirective = Suits[Sort] | 'name=-'

type Format =
  | 'email'
  | 'url'
  | 'uuid'
  | 'date'
  | 'zip'
  | 'creditcard'
  | 'uri'
  | 'uri-reference'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'time'
  | 'date-time'
  | 'duration'

interface Offers extends Omit<Suits, 'string'> {
  string: Suits['string'] | `format=${Format}`
}

type UpToLast<Tag, Done extends string = ''> = Tag extends `${infer First};${infer Rest}`
  ? UpToLast<Rest, `${Done}${First};`>
  : Done

/** A tag, for which an editor offers each directive that may come next. One that is whole and right needs no offers. */
export type Tagged<Tag extends string, Of extends Sort> =
  Tag | NoInfer<AllNames<Tag> extends Suits[Of] ? never : `${UpToLast<Tag>}${Offers[Of]}`>

type Space = ' ' | '\n' | '\t' | '\r'
type Trim<Text> = Text extends `${Space}${infer Rest}` | `${infer Rest}${Space}` ? Trim<Rest> : Text

type AfterQuote<Text> = Text extends `${string}'${infer Rest}`
  ? Rest extends `'${infer More}`
    ? AfterQuote<More>
    : Rest
  : ''

/** Replaces each quoted argument, which may hold `;`, by one character. A quote within an argument is plain text. */
type Unquote<Text, Done extends string = ''> = Text extends `${infer Before}'${infer After}`
  ? Trim<Before> extends `${string}${'=' | ','}`
    ? Unquote<AfterQuote<After>, `${Done}${Before}${After extends `-'${string}` ? '-' : '_'}`>
    : Unquote<After, `${Done}${Before}_`>
  : `${Done}${Text & string}`

type Bare = Exclude<BuiltinDirective, 'name' | 'format'>

type NameOf<Directive> = Directive extends `${infer Name}=${infer Args}`
  ? Name extends Bare
    ? Name
    : Spelt<Trim<Name>, Trim<Args>>
  : Directive extends Bare
    ? Directive
    : Trim<Directive>

type Spelt<Name, Args> = [Name, Args] extends ['name', '-']
  ? 'name=-'
  : Name extends 'format'
    ? Args extends Format | '_'
      ? Name
      : IsOpen<Args & string> extends true
        ? Name
        : `format=${Args & string} is unknown`
    : Name

type Split<Tag> = Tag extends `${infer Directive};${infer Rest}` ? NameOf<Directive> | Split<Rest> : NameOf<Tag>

/** True of `string` and of patterns such as `query=${string}`, which say nothing certain. */
type IsOpen<Tag extends string> = Empty extends { [Key in Tag]: true } ? true : false

type Empty = Record<never, never>

/** The names in a tag, with `''` for a directive that is left empty. */
type AllNames<Tag extends string> = Tag extends `${string}'${string}` ? Split<Unquote<Tag>> : Split<Tag>

type Judged<Name, Of extends Sort> = Name extends Suits[Of] | 'name=-' | ''
  ? never
  : Name extends BuiltinDirective
    ? `${Name} does not suit this type`
    : IsOpen<Name & string> extends true
      ? never
      : Name

/** What a binder must have of its own for a tag to be right: other directives, or built-in ones used in other ways. */
export type Strange<Tag extends string, Of extends Sort> = Judged<AllNames<Tag>, Of> & string

/**
 * Adds a member's name to each of those, so that an error says where it is. A built-in name comes only from a generic
 * field's constraint, and is kept because the compiler ignores a constraint that comes to `never`.
 */
export type Within<Names, Key> = Names extends BuiltinDirective
  ? Names
  : `${Key & (string | number)}${Names extends `${string}: ${string}` ? '.' : ': '}${Names & string}`

/** What a binder with these directives takes. */
export type KnownBy<Custom extends string> = [Custom] extends [never]
  ? BuiltinDirective
  : BuiltinDirective | Custom | `${Custom} ${string}` | `${Custom}=${string}`

type KeysIn<Args> = Args extends `${infer Key},${infer Rest}` ? Trim<Key> | KeysIn<Rest> : Trim<Args>

/**
 * The path parameters that a tag reads: `''` for the field's own name, `string` where that is not certain, and with a
 * `!` before one that nothing else can stand in for.
 */
export type PathIn<Tag extends string> =
  AllNames<Tag> extends Pathless ? never : IsOpen<Tag> extends true ? string : PathBy<Tag, AllNames<Tag>>

type Pathless = Exclude<BuiltinDirective, 'path'> | ''

type PathBy<Tag extends string, Names> = 'path' extends Names
  ? `;${Tag};` extends `${string};path=${infer Args};${string}`
    ? Args extends `${string}'${string}`
      ? string
      : Args extends `${string},${string}`
        ? KeysIn<Args>
        : `${Forced<Names>}${Trim<Args>}`
    : 'name' extends Names
      ? string
      : `;${Tag};` extends `${string};path;${string}`
        ? Forced<Names>
        : string
  : never

type Forced<Names> = [Names & (Exclude<Source, 'path'> | 'default')] extends [never]
  ? [Names & ('required' | 'nonzero')] extends [never]
    ? ''
    : '!'
  : ''

/**
 * When a field has a value. `always` and `demanded` hold even where directives do not run; `required` and `demanded`
 * also bind the sender.
 */
export type Presence = 'optional' | 'defaulted' | 'required' | 'always' | 'demanded' | 'hidden'

/** The names that say nothing of presence. A tag of these alone needs no second look. */
type Idle = Exclude<BuiltinDirective, 'name=-' | 'default' | 'required' | 'nonzero'> | ''

type PresenceBy<Names> = 'name=-' extends Names
  ? 'hidden'
  : 'default' extends Names
    ? 'defaulted'
    : [Names & ('required' | 'nonzero')] extends [never]
      ? 'optional'
      : 'required'

/** It distributes, so that a choice between tags promises only what all of them do. */
export type PresenceIn<Tag extends string> = Tag extends unknown
  ? AllNames<Tag> extends Idle
    ? 'optional'
    : Empty extends { [Key in Tag]: true }
      ? 'optional'
      : PresenceBy<AllNames<Tag>>
  : never

/** The presence of a field that has a value even when nothing was sent; `Unsent` is its presence with no directives. */
export type SettledPresenceIn<Tag extends string, Unsent extends Presence> =
  IsOpen<Tag> extends true
    ? 'optional'
    : { optional: Unsent; defaulted: 'always'; required: 'demanded'; hidden: 'hidden' }[PresenceIn<Tag>]

export type HasDirectives<Tag extends string> =
  IsOpen<Tag> extends true ? true : AllNames<Tag> extends '' ? false : true
