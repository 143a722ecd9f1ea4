import type { Class, Codec } from '@reqbind/strconvx'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type {
  ExtendedField,
  NamedType,
  ObjectLike,
  PartialField,
  PickedField,
  RetaggedField,
} from '../fields/derived-types.js'
import type { Sort, Tagged } from '../fields/tag-types.js'
import type {
  ArrayField,
  Field,
  Fields,
  FlagField,
  GroupField,
  LiteralField,
  MapField,
  NullableField,
  ObjectField,
  RecordField,
  SortOf,
  UnionField,
  ValueField,
} from '../fields/types.js'

// Without NoInfer, the place where an untagged field is used would infer a tag for it.
type Builder<Value, Of extends Sort> = <Tag extends string = ''>(
  tag?: Tagged<Tag, Of>,
) => ValueField<Value, NoInfer<Tag>, Value, Of>
type FlagBuilder = <Tag extends string = ''>(tag?: Tagged<Tag, 'bool'>) => FlagField<NoInfer<Tag>>

type Constant = string | number | boolean | null
type KeysOf<Value> = Value extends unknown ? keyof Value & string : never

/**
 * The type of `t`.
 *
 * @example
 * const id = (build: Builders['int']) => build('path;required')
 */
export interface Builders {
  /** Text as it was sent: never trimmed, split or parsed unasked. `k=` is `''`. */
  readonly string: Builder<string, 'string'>
  /** `true t 1 on yes y` or `false f 0 off no n`, in any case. A bare `?verbose` is true. */
  readonly bool: Builder<boolean, 'bool'>
  /** Decimal digits with an optional sign, up to 2^53-1. */
  readonly int: Builder<number, 'number'>
  readonly int8: Builder<number, 'number'>
  readonly int16: Builder<number, 'number'>
  readonly int32: Builder<number, 'number'>
  /** A `bigint`, exact in JSON too. */
  readonly int64: Builder<bigint, 'number'>
  readonly uint: Builder<number, 'number'>
  readonly uint8: Builder<number, 'number'>
  readonly uint16: Builder<number, 'number'>
  readonly uint32: Builder<number, 'number'>
  readonly uint64: Builder<bigint, 'number'>
  /** A finite number in decimal or exponent form. */
  readonly float: Builder<number, 'number'>
  readonly float32: Builder<number, 'number'>
  /** RFC 3339, `YYYY-MM-DD`, an HTTP date, or Unix seconds of 9 or 10 digits. */
  readonly time: Builder<Date, 'time'>
  /** Base64 in either alphabet, or the whole body with `body=raw`. */
  readonly bytes: Builder<Uint8Array, 'bytes'>
  /** An upload from a multipart form, or with `body` the whole body. */
  readonly file: Builder<File, 'file'>
  /** Any JSON value. */
  readonly unknown: Builder<unknown, 'open'>
  /** Always a boolean: true if any value sent is true, false when absent. */
  readonly checkbox: FlagBuilder
  /** Always a boolean: true if the key came with a non-empty value. */
  readonly present: FlagBuilder
  /** One of the listed values: `t.enum(['asc', 'desc'], 'query=sort')`. */
  enum<const Values extends readonly Constant[], Tag extends string = ''>(
    values: Values,
    tag?: Tagged<Tag, 'enum'>,
  ): ValueField<Values[number], NoInfer<Tag>, Values[number], 'enum'>
  /** That one value. It must be sent, unless it has a bare `default`. */
  literal<const Value extends Constant, Tag extends string = ''>(
    value: Value,
    tag?: Tagged<Tag, 'enum'>,
  ): LiteralField<Value, NoInfer<Tag>>
  /** Whatever a strconvx codec gives, or an instance of a class with `fromString` and `toString`. */
  custom<Value, Tag extends string = ''>(
    codec: Codec<Value>,
    tag?: Tagged<Tag, 'bool'>,
  ): ValueField<Value, NoInfer<Tag>, Value, 'bool'>
  custom<Value, Tag extends string = ''>(
    type: Class<Value>,
    tag?: Tagged<Tag, 'bool'>,
  ): ValueField<Value, NoInfer<Tag>, Value, 'bool'>
  /** The output of a Zod, Valibot or ArkType schema, given the raw text or the parsed body. */
  schema<Schema extends StandardSchemaV1, Tag extends string = ''>(
    schema: Schema,
    tag?: Tagged<Tag, 'open'>,
  ): ValueField<StandardSchemaV1.InferOutput<Schema>, NoInfer<Tag>, StandardSchemaV1.InferInput<Schema>, 'open'>
  /** Also `null`, from a JSON null or a blank value. Sources and presence go here, not on the type inside. */
  nullable<Inner extends Field<string>, Tag extends string = ''>(
    type: Inner,
    tag?: Tagged<Tag, SortOf<Inner>>,
  ): NullableField<Inner, NoInfer<Tag>>
  /** A list: `a=1&a=2`, `a[]=1` or `a[0]=1`. The item has a tag of its own. */
  array<Item extends Field<string>, Tag extends string = ''>(
    item: Item,
    tag?: Tagged<Tag, 'list'>,
  ): ArrayField<Item, NoInfer<Tag>>
  /** An object whose members are read from its source: `f[a]=1`, `f.a=1` or a body. */
  object<Members extends Fields<string>, Tag extends string = ''>(
    members: Members,
    tag?: Tagged<Tag, 'object'>,
  ): ObjectField<Members, NoInfer<Tag>>
  /** An object with any string keys, or with those that pass the checks of a `t.string`. */
  record<Key extends Field<string>, Item extends Field<string>, Tag extends string = ''>(
    key: Key,
    value: Item,
    tag?: Tagged<Tag, 'record'>,
  ): RecordField<Item, NoInfer<Tag>, Key>
  record<Item extends Field<string>, Tag extends string = ''>(
    value: Item,
    tag?: Tagged<Tag, 'record'>,
  ): RecordField<Item, NoInfer<Tag>>
  /** A `Map` with typed keys. */
  map<Key extends Field<string>, Item extends Field<string>, Tag extends string = ''>(
    key: Key,
    value: Item,
    tag?: Tagged<Tag, 'record'>,
  ): MapField<Key, Item, NoInfer<Tag>>
  /** An object that is always there, and whose fields name their own sources. */
  group<F extends Fields<string>, Tag extends string = ''>(
    fields: F,
    tag?: Tagged<Tag, 'group'>,
  ): GroupField<F, NoInfer<Tag>>
  /** A value of one of the options: `t.union([t.int(), t.literal('all')], 'query')`. */
  union<const Options extends readonly Field<string>[], Tag extends string = ''>(
    options: Options,
    tag?: Tagged<Tag, 'union'>,
  ): UnionField<Options[number], NoInfer<Tag>>
  /** A builder for a type with a name, which in the function form may refer to itself: `const Pet = t.type('Pet', t.object({ … }))`. */
  type<Of extends Field<string>>(
    name: string,
    type: Of | (() => Of),
  ): NamedType<Of['~views']['output'], Of['~views']['input'], Of>
  /** An object with only these members of another: `t.pick(Pet(), ['name'])`. */
  pick<Of extends ObjectLike, const Name extends keyof Of['~views']['output'], Tag extends string = ''>(
    object: Of,
    names: readonly Name[],
    tag?: Tagged<Tag, 'object'>,
  ): PickedField<Of, Name, NoInfer<Tag>>
  /** An object without these members of another: `t.omit(Pet(), ['id'])`. */
  omit<Of extends ObjectLike, const Name extends keyof Of['~views']['output'], Tag extends string = ''>(
    object: Of,
    names: readonly Name[],
    tag?: Tagged<Tag, 'object'>,
  ): PickedField<Of, Exclude<keyof Of['~views']['output'], Name>, NoInfer<Tag>>
  /** An object with more members than another, which replace those of the same name. */
  extend<Of extends ObjectLike, Members extends Fields<string>, Tag extends string = ''>(
    object: Of,
    members: Members,
    tag?: Tagged<Tag, 'object'>,
  ): ExtendedField<Of, Members, NoInfer<Tag>>
  /** The same members, none of them required or defaulted, so that a PATCH holds only what was sent. */
  partial<Of extends ObjectLike, Tag extends string = ''>(
    object: Of,
    tag?: Tagged<Tag, 'object'>,
  ): PartialField<Of, NoInfer<Tag>>
  /** The type, checked in both directions: `t.refine(Range(), ({ from, to }) => from <= to || 'must not end before it starts')`. */
  refine<Of extends Field<string>, Tag extends string = ''>(
    type: Of,
    test: (
      value: Of['~views']['output'],
    ) => boolean | string | { member: KeysOf<Of['~views']['output']>; message: string },
    tag?: Tagged<Tag, SortOf<Of>>,
  ): RetaggedField<Of, NoInfer<Tag>>
}
