import type { Directive } from '@reqbind/owl'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Flaw } from '../errors/flaw.js'
import type { Scalar } from '../scalars/scalar.js'
import type { Zone } from '../scalars/zone.js'
import type { KindName, Refinement, Wrapper } from './declaration.js'
import type { Settings } from './settings.js'

/** What a value may be sent as, as bits. A union drops the options that cannot take what was sent. */
export const sorts = { text: 1, number: 2, boolean: 4, list: 8, texts: 16, object: 32, file: 64, any: 127 } as const

/** What a type may have in it, at any depth, as bits. */
export const traits = {
  file: 1,
  secret: 2,
  source: 4,
  custom: 8,
  raw: 16,
  ambiguous: 32,
  schema: 64,
  union: 128,
  exact: 256,
} as const

/** One part of a value, with its field, and its name, index or key. */
export type Part = readonly [field: Field, key: unknown, value: unknown]

/**
 * What a kind makes of a declaration. It has no parent, path or depth, so any number of fields can share it, those
 * within it included. It is fixed once `define` returns.
 */
export class Type {
  /** How it lies on a wire: as one value, or as parts that have indexes, declared names or any names. */
  layout: 'single' | 'items' | 'members' | 'entries' | 'options' = 'single'
  /** The `sorts` that it can be read from. */
  takes: number = sorts.text
  traits = 0
  /** What one value counts toward `limits.values`, besides its parts. */
  weight = 0
  /** More than one field has it. */
  isShared = false
  /** It holds itself. */
  recurs = false
  /** Null is one of its values, so each field that has it is nullable. */
  isNullable = false

  /** Whether a value is of this type, leaving aside its parts. */
  holds!: (value: unknown) => boolean
  /** Says what a right value is. */
  flaw!: Flaw
  /** Builds what a bare `default` gives. */
  zero: (() => unknown) | undefined = undefined
  /** What `min` and `max` count, if they bound its size and not its value. */
  measure: readonly [unit: string, sizeOf: (value: never) => number] | undefined = undefined
  /** What it is when nothing was sent: absent, `false`, an object of its parts, or an issue. */
  unsent: 'absent' | 'false' | 'built' | 'refused' = 'absent'
  /** What the text `''` gives, and a key with no `=`. Undefined counts as not sent. */
  blank: unknown = undefined
  bare: unknown = undefined

  scalar: Scalar | undefined = undefined
  schema: StandardSchemaV1 | undefined = undefined
  /** The key of a map. */
  key: Field | undefined = undefined
  item: Field | undefined = undefined
  members: readonly Field[] = none
  options: readonly Field[] = none
  /** The members that are read from this object's source. */
  wireMembers: readonly Field[] = none
  /** Those members by each name on the wire that leads to them, which for an `inline` object are its own members'. */
  names: ReadonlyMap<string, Field> = noNames
  /** The `inline` members that take the other names. */
  rest: readonly Field[] = none
  /** An object of the one member whose value says which option of a union was sent. */
  tag: { readonly holder: Field; readonly options: ReadonlyMap<unknown, number> } | undefined = undefined

  /** The parts of a value that it holds. */
  partsOf: (value: never) => Part[] = noParts
  /** A value made of parts. */
  join: ((parts: readonly Part[]) => unknown) | undefined = undefined

  constructor(
    readonly kind: KindName,
    /** The builder's name, such as `int` or `array`. */
    readonly builder: string,
  ) {}

  get parts(): readonly Field[] {
    return this.item ? [this.item] : this.options.length > 0 ? this.options : this.members
  }
}

const none: readonly never[] = []
const noNames: ReadonlyMap<string, Field> = /* @__PURE__ */ new Map()
const noParts = (): Part[] => []

/** One place that a field may be read from. */
export interface Source {
  /** The directive's name. */
  readonly name: string
  /** The keys in order of priority; for `body`, the formats. */
  readonly keys: readonly string[]
  /** False for a custom source. */
  readonly builtin: boolean
  readonly canEncode: boolean
}

/** A check or a change: it gives the value, changed or not, or a `Flaw`. */
export type Rule = (value: never) => unknown

/** A directive of one field, with its arguments read. Its owl executors are made when a walk first needs them. */
export interface Step extends Directive {
  readonly rule?: Rule | undefined
  readonly decode?: ((node: never) => ((rt: never) => unknown) | undefined) | undefined
  readonly encode?: ((node: never) => ((rt: never) => unknown) | undefined) | undefined
}

/** The `t.type` that a field is a use of. */
export interface Named {
  readonly declaration: Wrapper
  /** The type's own directives, without those that the use adds or changes. */
  readonly directives: readonly Directive[]
  readonly nullable: boolean
}

/** What a field is to the type that has it: a field of a group, a member of an object, and so on. */
export type Role = 'field' | 'member' | 'item' | 'entry' | 'key' | 'option'

/** One use of a type, with all that its directives say about it. */
export class Field {
  type!: Type
  directives: readonly Directive[] = none
  /** The arguments of those directives that the binder has not replaced. */
  readonly builtins = new Map<string, readonly string[]>()
  readonly sources: Source[] = []
  steps: readonly Step[] = none
  /** The tests of `t.refine`. One that stands inside `t.nullable` is not given null. */
  tests: readonly { readonly test: Refinement; readonly takesNull: boolean }[] = none
  named: Named | undefined = undefined
  /** Its place among its object's members. */
  index = 0

  wireName: string
  nullable = false
  /** Nothing fills it in or demands it. */
  optional = false
  hidden = false
  /** The whole value travels as JSON text. */
  json = false
  /** The user's codec whose one text stands for all of the value's parts. */
  packing: Scalar | undefined = undefined
  delimiter: string | undefined = undefined
  pick: 'first' | 'last' | undefined = undefined
  omitEmpty = false
  /** Not sent, it reads as an empty value. */
  defaultsToEmpty = false
  strict = false
  inline = false
  nested = false
  message: string | undefined = undefined
  /** How many items or entries are read before `max` refuses them all, and what it then says. */
  most: { readonly count: number; readonly flaw: Flaw } | undefined = undefined

  // These may come from a field above it.
  coder: string | undefined = undefined
  zone: Zone | undefined = undefined
  secret = false
  skipBlank = false
  coerce = false
  notNull = false
  /** `nestedDirectives: false` keeps its checks, changes and default from running. */
  muted = false

  constructor(
    readonly settings: Settings,
    readonly name: string,
    readonly role: Role,
  ) {
    this.wireName = name
  }
}
