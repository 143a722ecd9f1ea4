import type { BuiltinTypes, Class, Codec } from '@reqbind/strconvx'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Declaration } from './declaration.js'
import type {
  ArrayField,
  Field,
  Fields,
  FlagField,
  GroupField,
  MapField,
  NullableField,
  ObjectField,
  RecordField,
  ValueField,
} from './types.js'

// Without NoInfer, the place where an untagged field is used would infer a tag for it.
type Builder<Value> = <Tag extends string = ''>(tag?: Tag) => ValueField<Value, NoInfer<Tag>>
type FlagBuilder = <Tag extends string = ''>(tag?: Tag) => FlagField<NoInfer<Tag>>

/**
 * The type of `t`.
 *
 * @example
 * const id = (build: Builders['int']) => build('path;required')
 */
export interface Builders {
  /** Text as it was sent: never trimmed, split or parsed unasked. `k=` is `''`. */
  readonly string: Builder<string>
  /** `true t 1 on yes y` or `false f 0 off no n`, in any case. A bare `?verbose` is true. */
  readonly bool: Builder<boolean>
  /** Decimal digits with an optional sign, up to 2^53-1. */
  readonly int: Builder<number>
  readonly int8: Builder<number>
  readonly int16: Builder<number>
  readonly int32: Builder<number>
  /** A `bigint`, exact in JSON too. */
  readonly int64: Builder<bigint>
  readonly uint: Builder<number>
  readonly uint8: Builder<number>
  readonly uint16: Builder<number>
  readonly uint32: Builder<number>
  readonly uint64: Builder<bigint>
  /** A finite number in decimal or exponent form. */
  readonly float: Builder<number>
  readonly float32: Builder<number>
  /** RFC 3339, `YYYY-MM-DD`, an HTTP date, or Unix seconds of 9 or 10 digits. */
  readonly time: Builder<Date>
  /** Base64 in either alphabet, or the whole body with `body=raw`. */
  readonly bytes: Builder<Uint8Array>
  /** An upload from a multipart form. */
  readonly file: Builder<File>
  /** Any JSON value. */
  readonly unknown: Builder<unknown>
  /** Always a boolean: true if any value sent is true, false when absent. */
  readonly checkbox: FlagBuilder
  /** Always a boolean: true if the key came with a non-empty value. */
  readonly present: FlagBuilder
  /** One of the listed strings or numbers: `t.enum(['asc', 'desc'], 'query=sort')`. */
  enum<const Values extends readonly (string | number)[], Tag extends string = ''>(
    values: Values,
    tag?: Tag,
  ): ValueField<Values[number], NoInfer<Tag>>
  /** Whatever a strconvx codec gives, or an instance of a class with `fromString` and `toString`. */
  custom<Value, Tag extends string = ''>(codec: Codec<Value>, tag?: Tag): ValueField<Value, NoInfer<Tag>>
  custom<Value, Tag extends string = ''>(type: Class<Value>, tag?: Tag): ValueField<Value, NoInfer<Tag>>
  /** The output of a Zod, Valibot or ArkType schema, given the raw text or the parsed body. */
  schema<Schema extends StandardSchemaV1, Tag extends string = ''>(
    schema: Schema,
    tag?: Tag,
  ): ValueField<StandardSchemaV1.InferOutput<Schema>, NoInfer<Tag>, StandardSchemaV1.InferInput<Schema>>
  /** Also `null`, from a JSON null or a blank value. The tag goes here, not on the type inside. */
  nullable<Inner extends Field<string>, Tag extends string = ''>(
    type: Inner,
    tag?: Tag,
  ): NullableField<Inner, NoInfer<Tag>>
  /** A list: `a=1&a=2`, `a[]=1` or `a[0]=1`. The item has a tag of its own. */
  array<Item extends Field<string>, Tag extends string = ''>(item: Item, tag?: Tag): ArrayField<Item, NoInfer<Tag>>
  /** An object whose members are read from its source: `f[a]=1`, `f.a=1` or a body. */
  object<Members extends Fields<string>, Tag extends string = ''>(
    members: Members,
    tag?: Tag,
  ): ObjectField<Members, NoInfer<Tag>>
  /** An object with any string keys. */
  record<Item extends Field<string>, Tag extends string = ''>(value: Item, tag?: Tag): RecordField<Item, NoInfer<Tag>>
  /** A `Map` with typed keys. */
  map<Key extends Field<string>, Item extends Field<string>, Tag extends string = ''>(
    key: Key,
    value: Item,
    tag?: Tag,
  ): MapField<Key, Item, NoInfer<Tag>>
  /** An object that is always there, and whose fields name their own sources. */
  group<F extends Fields<string>, Tag extends string = ''>(fields: F, tag?: Tag): GroupField<F, NoInfer<Tag>>
}

interface Declared {
  declaration: Declaration
}

type Parts = { [Key in keyof Declaration]?: Declaration[Key] | undefined }

const declare = (type: string, kind: Declaration['kind'], tag: string | undefined, parts?: Parts): Declared => ({
  declaration: { type, kind, tag: tag ?? '', ...parts } as Declaration,
})

/** A mistaken argument gives undefined here, for `define` to report with the field's name. */
export const declarationsOf = (fields: Record<string, Declared> | undefined): Record<string, Declaration> =>
  Object.fromEntries(Object.entries(fields ?? {}).map(([name, field]) => [name, field?.declaration]))

const scalar =
  (type: string, builtin = type) =>
  (tag?: string): Declared =>
    declare(type, 'scalar', tag, { builtin: builtin as keyof BuiltinTypes })

const builders: Record<keyof Builders, (...args: never[]) => Declared> = {
  string: scalar('string'),
  bool: scalar('bool'),
  int: scalar('int'),
  int8: scalar('int8'),
  int16: scalar('int16'),
  int32: scalar('int32'),
  int64: scalar('int64'),
  uint: scalar('uint'),
  uint8: scalar('uint8'),
  uint16: scalar('uint16'),
  uint32: scalar('uint32'),
  uint64: scalar('uint64'),
  float: scalar('float', 'float64'),
  float32: scalar('float32'),
  time: scalar('time'),
  bytes: scalar('bytes'),
  file: (tag?: string) => declare('file', 'file', tag),
  unknown: (tag?: string) => declare('unknown', 'unknown', tag),
  checkbox: (tag?: string) => declare('checkbox', 'checkbox', tag, { builtin: 'bool' }),
  present: (tag?: string) => declare('present', 'present', tag),
  enum: (values: Parts['values'], tag?: string) => declare('enum', 'scalar', tag, { values }),
  custom: (codec: Parts['codec'], tag?: string) => declare('custom', 'scalar', tag, { codec }),
  schema: (schema: Parts['schema'], tag?: string) => declare('schema', 'schema', tag, { schema }),
  nullable: (type?: Declared, tag?: string) => declare('nullable', 'nullable', tag, { item: type?.declaration }),
  array: (item?: Declared, tag?: string) => declare('array', 'array', tag, { item: item?.declaration }),
  record: (item?: Declared, tag?: string) => declare('record', 'record', tag, { item: item?.declaration }),
  map: (key?: Declared, item?: Declared, tag?: string) =>
    declare('map', 'map', tag, { key: key?.declaration, item: item?.declaration }),
  object: (members?: Record<string, Declared>, tag?: string) =>
    declare('object', 'object', tag, { members: declarationsOf(members) }),
  group: (fields?: Record<string, Declared>, tag?: string) =>
    declare('group', 'group', tag, { members: declarationsOf(fields) }),
}

/**
 * The types of fields. The tag is always the last argument, and optional.
 *
 * @example
 * t.array(t.int('min=1'), 'query=id;max=5')
 */
export const t: Builders = builders as unknown as Builders
