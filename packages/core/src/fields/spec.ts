import type { Directive } from '@reqbind/owl'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Scope } from '../binding/scope.js'
import { cut, longestKey } from '../errors/issue.js'
import { Trie } from '../request/trie.js'
import type { Scalar } from '../scalars/scalar.js'
import type { Zone } from '../scalars/zone.js'
import type { Kind } from './declaration.js'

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

/** A checked declaration: a field's type with all that its directives say about it. */
export class FieldSpec {
  /** Names joined by dots, with `[]` for an item. */
  readonly path: string
  /** How many lists, records and maps lie above it. */
  readonly depth: number

  directives: readonly Directive[] = []
  readonly sources: Source[] = []
  /** The slot of a scalar, or a list of them, that can come from one query key and nowhere else. */
  onlySlot: number | undefined = undefined
  nullable = false

  scalar: Scalar | undefined = undefined
  schema: StandardSchemaV1 | undefined = undefined
  /** The key of a map. */
  key: FieldSpec | undefined = undefined
  item: FieldSpec | undefined = undefined
  members: readonly FieldSpec[] = []
  /** The members that are read from this object's source, by their name on the wire. */
  readonly wireMembers = new Map<string, FieldSpec>()

  /** The same members, for matching within a key. */
  readonly memberNames: Trie<FieldSpec> = new Trie()

  wireName: string
  hidden = false
  coder: string | undefined = undefined
  /** The whole value travels as JSON text. */
  json = false
  delimiter: string | undefined = undefined
  pick: 'first' | 'last' | undefined = undefined
  zone: Zone | undefined = undefined
  omitEmpty = false
  secret = false

  constructor(
    readonly scope: Scope,
    readonly parent: FieldSpec | undefined,
    readonly name: string,
    /** The place among its parent's members. */
    readonly index: number,
    readonly type: string,
    readonly kind: Kind,
  ) {
    const isItem = parent !== undefined && isCollection(parent)
    this.path = isItem ? `${parent.path}[]` : parent?.path ? `${parent.path}.${name}` : name
    this.depth = (parent?.depth ?? 0) + +isItem
    this.wireName = name
  }

  /** The arguments of one of its directives, if it has that directive. */
  argsOf(name: string): readonly string[] | undefined {
    return this.directives.find((directive) => directive.name === name)?.args
  }
}

export const isCollection = ({ kind }: FieldSpec): boolean => kind === 'array' || kind === 'record' || kind === 'map'

export const isItem = ({ parent }: FieldSpec): boolean => parent !== undefined && isCollection(parent)

/** Whether a field is one value on the wire, as opposed to keys nested under its own. */
export const isSingle = (field: FieldSpec): boolean =>
  field.json || field.scalar !== undefined || !(isCollection(field) || field.kind === 'object')

/** Whether a field is `required` or `nonzero`, with no default written before that. */
export const mustBeSent = ({ directives }: FieldSpec): boolean =>
  (directives.find(({ name }) => name === 'default' || name === 'required' || name === 'nonzero')?.name ??
    'default') !== 'default'

/** Whether `nestedDirectives: false` keeps a field's checks, changes and default from running. */
export const isMuted = ({ parent, scope }: FieldSpec): boolean =>
  !scope.nestedDirectives && parent !== undefined && (parent.directives.length > 0 || isMuted(parent))

export const isList = (field: FieldSpec): boolean => field.kind === 'array' && !field.json

export const itemOf = (field: FieldSpec): FieldSpec => field.item as FieldSpec

/** A field and all fields below it. */
export const fieldsIn = (field: FieldSpec): FieldSpec[] => [
  field,
  ...(field.item ? [field.item] : field.members).flatMap(fieldsIn),
]

/** A field and those below it that are read from its source. */
export const carriedBy = (field: FieldSpec): FieldSpec[] => [
  field,
  ...(field.item ? [field.item] : [...field.wireMembers.values()]).flatMap(carriedBy),
]

export const isWithin = (field: FieldSpec | undefined, ancestor: FieldSpec): boolean =>
  field !== undefined && (field === ancestor || isWithin(field.parent, ancestor))

/** Whether two places lie in the same item of each collection above a field. */
export const inSameItems = (field: FieldSpec, keys: readonly unknown[], others: readonly unknown[]): boolean =>
  keys.slice(0, field.depth).every((key, depth) => key === others[depth])

/** The path in a value, such as `rows[1].count`. `keys` holds the index or key reached in each collection. */
export function pathOf(field: FieldSpec, keys: readonly unknown[]): string {
  const { parent } = field
  if (field.depth === 0 || parent === undefined) return field.path
  const above = pathOf(parent, keys)
  return isCollection(parent) ? `${above}[${labelOf(keys[parent.depth])}]` : `${above}.${field.name}`
}

/** An index or a key as an issue shows it. A client may send a key of any length, and each issue below it repeats it. */
export const labelOf = (key: unknown): string => cut(key instanceof Date ? key.toISOString() : String(key), longestKey)

/** A member's value. An object's inherited `toString` or `constructor` is not one. */
export function memberOf(holder: object, { name }: FieldSpec): unknown {
  return name in Object.prototype && !Object.hasOwn(holder, name)
    ? undefined
    : (holder as Record<string, unknown>)[name]
}

/** The entries of a record or a map. */
export const entriesOf = (value: object): [unknown, unknown][] =>
  value instanceof Map ? [...value] : Object.entries(value)
