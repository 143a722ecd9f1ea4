import type { Directive } from './directive.js'

/** One tag, its directives, or several tags by name, of which the option `tagName` picks one. */
type Tags = string | readonly Directive[] | Readonly<Record<string, string>>

interface FieldOptions {
  /** Anything that executors should find at `node.meta`. */
  meta?: unknown
  /** Overrides the walk's `nestedDirectives` for this field's children. */
  nestedDirectives?: boolean
  /** If false, the field's children are visited only when an executor calls `rt.descend`. */
  descends?: boolean
}

export type Kind = 'field' | 'struct' | 'optionalStruct' | 'list' | 'map' | 'choice' | 'ref'

/**
 * A declared field whose value is `Value`. `Always` says whether a walk is sure to set it.
 *
 * @example
 * const home: Field<string> = field<string>('env=HOME')
 */
export interface Field<Value = unknown, Always extends boolean = boolean> extends FieldOptions {
  readonly kind: Kind
  readonly tags: Tags
  readonly children: Fields
  /** What a `ref` stands for. */
  readonly target?: (() => Field) | undefined
  readonly '~types'?: { value: Value; always: Always }
}

export type Fields = { readonly [name: string]: Field }

type ValueOf<Declared extends Field> = NonNullable<Declared['~types']>['value']
type Plain<T> = { [Key in keyof T]: T[Key] } & {}

/**
 * The value that resolving some fields gives.
 *
 * @example
 * type Settings = Resolved<{ home: Field<string, false> }> // { home?: string }
 */
export type Resolved<F extends Fields> = Plain<
  { -readonly [Key in keyof F as F[Key] extends Field<unknown, true> ? Key : never]: ValueOf<F[Key]> } & {
    -readonly [Key in keyof F as F[Key] extends Field<unknown, true> ? never : Key]?: ValueOf<F[Key]>
  }
>

/** The name of the one child of a list or a map. */
const itemName = '*'

/**
 * A leaf. It is optional in the result, since owl cannot know that an executor sets it.
 *
 * @example
 * field<string>('env=HOME')
 */
export function field<Value = unknown>(tags: Tags = '', options?: FieldOptions): Field<Value, false> {
  return { ...options, kind: 'field', tags, children: {} }
}

/**
 * An object that resolving always builds.
 *
 * @example
 * struct({ url: field<string>('env=DB_URL') })
 */
export function struct<F extends Fields>(
  children: F,
  tags: Tags = '',
  options?: FieldOptions,
): Field<Resolved<F>, true> {
  return { ...options, kind: 'struct', tags, children }
}

/**
 * An object whose members are visited only if it is there once its own directives have run.
 *
 * @example
 * optionalStruct({ port: field<number>('default=25') }, 'json=SMTP')
 */
export function optionalStruct<F extends Fields>(
  children: F,
  tags: Tags = '',
  options?: FieldOptions,
): Field<Resolved<F>, false> {
  return { ...options, kind: 'optionalStruct', tags, children }
}

/**
 * An array. The item's directives run for each of its items.
 *
 * @example
 * list(field<string>('trim'), 'split=HOSTS')
 */
export function list<Item>(item: Field<Item>, tags: Tags = '', options?: FieldOptions): Field<Item[], false> {
  return { ...options, kind: 'list', tags, children: { [itemName]: item } }
}

/**
 * A `Map`, or an object used as one. The item's directives run for each of its values.
 *
 * @example
 * map(field<string>('trim'), 'json=LABELS')
 */
export function map<Item>(
  item: Field<Item>,
  tags: Tags = '',
  options?: FieldOptions,
): Field<Record<string, Item> | Map<unknown, Item>, false> {
  return { ...options, kind: 'map', tags, children: { [itemName]: item } }
}

/**
 * A value of one of several fields. The first whose directives and children all pass gives the value.
 *
 * @example
 * choice([field<number>('integer'), field<'none'>('word=none')], 'env=LIMIT')
 */
export function choice<const Options extends readonly Field[]>(
  fields: Options,
  tags: Tags = '',
  options?: FieldOptions,
): Field<ValueOf<Options[number]>, false> {
  return { ...options, kind: 'choice', tags, children: Object.fromEntries(fields.entries()) }
}

/**
 * Stands for another field, which may hold this one. It is followed only if there is a value once its own directives
 * have run. However many refs lead to a field, it is prepared once.
 *
 * @example
 * const menu: Field<Menu> = optionalStruct({ items: list(ref(() => menu)) })
 */
export function ref<Value>(target: () => Field<Value>, tags: Tags = '', options?: FieldOptions): Field<Value, false> {
  return { ...options, kind: 'ref', tags, children: {}, target }
}
