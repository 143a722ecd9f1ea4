import type { BuiltinTypes } from '@reqbind/strconvx'
import type { Declaration, KindDeclaration, KindName } from '../fields/declaration.js'
import { type Declared, declarationsOf, extend, omit, partial, pick, refine, wrap } from '../kinds/derived.js'
import type { EnumValue } from '../scalars/words.js'
import type { Builders } from './builders.js'
import { namedType } from './named.js'

type Parts = { [Key in keyof KindDeclaration]?: KindDeclaration[Key] | undefined }

const declare = (type: string, kind: KindName, tag: string | undefined, parts?: Parts): Declared => ({
  declaration: { type, kind, tag: tag ?? '', ...parts } as Declaration,
})

const scalar =
  (type: string, builtin = type) =>
  (tag?: string): Declared =>
    declare(type, 'scalar', tag, { builtin: builtin as keyof BuiltinTypes })

const builders: Record<keyof Builders, (...args: never[]) => unknown> = {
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
  checkbox: scalar('checkbox', 'bool'),
  file: (tag?: string) => declare('file', 'file', tag),
  unknown: (tag?: string) => declare('unknown', 'open', tag),
  present: (tag?: string) => declare('present', 'present', tag),
  enum: (values: Parts['values'], tag?: string) => declare('enum', 'scalar', tag, { values }),
  literal: (value: EnumValue | null, tag?: string) => declare('literal', 'scalar', tag, { values: [value] }),
  custom: (codec: Parts['codec'], tag?: string) => declare('custom', 'scalar', tag, { codec }),
  schema: (schema: Parts['schema'], tag?: string) => declare('schema', 'open', tag, { schema }),
  array: (item?: Declared, tag?: string) => declare('array', 'list', tag, { item: item?.declaration }),
  record: (first?: Declared, second?: Declared | string, tag?: string) =>
    typeof second === 'object'
      ? declare('record', 'record', tag, { key: first?.declaration, item: second?.declaration })
      : declare('record', 'record', second, { item: first?.declaration }),
  map: (key?: Declared, item?: Declared, tag?: string) =>
    declare('map', 'record', tag, { key: key?.declaration, item: item?.declaration }),
  object: (members?: object, tag?: string) => declare('object', 'object', tag, { members: declarationsOf(members) }),
  group: (fields?: object, tag?: string) => declare('group', 'group', tag, { members: declarationsOf(fields) }),
  union: (options?: Declared[], tag?: string) =>
    declare('union', 'union', tag, {
      options: Array.isArray(options) ? options.map((option) => option?.declaration) : undefined,
    }),
  nullable: (type?: Declared, tag?: string) => wrap('nullable', tag, () => type?.declaration, { nullable: true }),
  refine,
  pick,
  omit,
  partial,
  extend: (object: Declared, members: object, tag?: string) => extend(object, declarationsOf(members), tag),
  type: namedType,
}

/**
 * The types of fields. The tag is always the last argument, and optional.
 *
 * @example
 * t.array(t.int('min=1'), 'query=id;max=5')
 */
export const t: Builders = builders as unknown as Builders
