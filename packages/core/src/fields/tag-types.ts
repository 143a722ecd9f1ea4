/** The names of the built-in directives. */
export type BuiltinDirective =
  | 'query'
  | 'header'
  | 'cookie'
  | 'path'
  | 'form'
  | 'postform'
  | 'body'
  | 'default'
  | 'required'
  | 'nonzero'
  | 'min'
  | 'max'
  | 'pattern'
  | 'format'
  | 'trim'
  | 'lowercase'
  | 'uppercase'
  | 'maxsize'
  | 'accept'
  | 'name'
  | 'name=-'
  | 'coder'
  | 'delim'
  | 'pick'
  | 'tz'
  | 'omitempty'
  | 'secret'
  | 'description'
  | 'example'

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

type NameOf<Directive> = Directive extends `${infer Name}=${infer Args}`
  ? Name extends Exclude<BuiltinDirective, 'name'>
    ? Name
    : `${Trim<Name>}=${Trim<Args>}` extends 'name=-'
      ? 'name=-'
      : Trim<Name>
  : Exclude<Trim<Directive>, ''>

type Split<Tag> = Tag extends `${infer Directive};${infer Rest}` ? NameOf<Directive> | Split<Rest> : NameOf<Tag>

/** True of `string` and of patterns such as `query=${string}`, which say nothing certain. */
type IsOpen<Tag extends string> = Record<never, never> extends Record<Tag, true> ? true : false

/** The directive names in a tag. */
export type NamesIn<Tag extends string> =
  IsOpen<Tag> extends true ? never : Split<Tag extends `${string}'${string}` ? Unquote<Tag> : Tag>

/**
 * When a field has a value. `always` and `demanded` hold even where directives do not run; `required` and `demanded`
 * also bind the sender.
 */
export type Presence = 'optional' | 'defaulted' | 'required' | 'always' | 'demanded' | 'hidden'

type PresenceBy<Names> = 'name=-' extends Names
  ? 'hidden'
  : 'default' extends Names
    ? 'defaulted'
    : [Names & ('required' | 'nonzero')] extends [never]
      ? 'optional'
      : 'required'

/** It distributes, so that a choice between tags promises only what all of them do. */
export type PresenceIn<Tag extends string> = Tag extends unknown ? PresenceBy<NamesIn<Tag>> : never

/** The presence of a field that has a value even when nothing was sent; `Unsent` is its presence with no directives. */
export type SettledPresenceIn<Tag extends string, Unsent extends Presence> =
  IsOpen<Tag> extends true
    ? 'optional'
    : { optional: Unsent; defaulted: 'always'; required: 'demanded'; hidden: 'hidden' }[PresenceIn<Tag>]

export type HasDirectives<Tag extends string> =
  IsOpen<Tag> extends true ? true : [NamesIn<Tag>] extends [never] ? false : true
