import { has, isOpen } from '../../fields/facts.js'
import { type Field, sorts, type Type } from '../../fields/field.js'

/** A field with each option of a union in its place. */
const spread = (field: Field): Field[] => (field.type.options.length > 0 ? field.type.options.flatMap(spread) : [field])

/** A record that `inline` puts into an object takes the members that the object does not name. */
const restOf = (field: Field): Field[] =>
  field.type.layout === 'entries'
    ? [field.type.item as Field]
    : isOpen(field)
      ? [field]
      : field.type.rest.flatMap(restOf)

function memberNamed(field: Field, name: string): Field[] {
  const member = field.type.names.get(name)
  return member ? (member.inline ? memberNamed(member, name) : [member]) : restOf(field)
}

/** The walk may drop a blank part, so the reader cannot tell when there are too many. */
const dropsBlanks = (field: Field): boolean => [field, field.type.item].some((each) => each?.skipBlank || each?.coerce)

const mostOf = (fields: readonly Field[]): number =>
  Math.max(0, ...fields.map((field) => (field.most && !dropsBlanks(field) ? field.most.count : Infinity)))

export const codesOf = (text: string): number[] => Array.from(text, (each) => each.charCodeAt(0))

/** What the fields that may read one place in a JSON text want of it. The places below are worked out when reached. */
export class Outline {
  /** Anything may stand here, and is built as it stands. */
  readonly isOpen: boolean
  /** A number must keep all its digits. */
  readonly isExact: boolean
  /** Another option of a union may want the number as it is. */
  readonly isMixed: boolean
  readonly takesList: boolean
  readonly takesObject: boolean
  /** How many items, or entries, are worth building. */
  readonly mostItems: number
  readonly mostEntries: number
  /** The names of members that nothing reads are needed. */
  readonly keepsUnknown: boolean
  /** The least that an object here counts toward `limits.values`. */
  readonly weight: number
  readonly names: readonly string[]
  readonly positions: ReadonlyMap<string, number>
  /** The bytes of each name with its quotes and colon, if it is short and plain. */
  readonly spellings: readonly (readonly number[] | undefined)[]
  readonly hasRest: boolean
  /** Generated code that reads an object here; null if there is to be none. */
  readObject: ((reader: never) => unknown) | null | undefined = undefined
  private readonly below: (Outline | undefined)[] = []
  private items: Outline | undefined = undefined
  private others: Outline | undefined = undefined

  constructor(
    private readonly fields: readonly Field[],
    /** Options of a union will be compared by the members that they leave unread. */
    private readonly isContested: boolean,
  ) {
    const of = (layout: Type['layout']): Field[] =>
      fields.filter((field) => field.type.layout === layout || isOpen(field))
    const objects = [...of('members'), ...of('entries')]
    this.isExact = fields.some((field) => field.type.scalar !== undefined && has(field, 'exact'))
    this.isOpen = fields.some(isOpen) && !fields.some((field) => has(field, 'exact'))
    this.isMixed = fields.length > 1
    this.takesList = of('items').length > 0
    this.takesObject = objects.length > 0
    this.mostItems = mostOf(of('items'))
    this.mostEntries = mostOf(objects)
    this.keepsUnknown = isContested || fields.some(({ strict }) => strict)
    this.weight = Math.max(8, Math.min(...objects.map(({ type }) => type.weight)))
    this.names = [...new Set(fields.flatMap(({ type }) => [...type.names.keys()]))]
    this.positions = new Map(this.names.map((name, position) => [name, position]))
    this.spellings = this.names.map((name) => (/^[ !#-[\]-~]{0,60}$/.test(name) ? codesOf(`"${name}":`) : undefined))
    this.hasRest = fields.some((field) => restOf(field).length > 0)
  }

  get item(): Outline {
    this.items ??= this.of((field) =>
      isOpen(field) ? [field] : field.type.layout === 'items' ? [field.type.item as Field] : [],
    )
    return this.items
  }

  get rest(): Outline {
    this.others ??= this.of(restOf)
    return this.others
  }

  member(position: number): Outline {
    this.below[position] ??= this.of((field) => memberNamed(field, this.names[position] as string))
    return this.below[position]
  }

  /** The `sorts` that the fields here take between them. */
  get takes(): number {
    return this.fields.reduce((all, { type }) => all | type.takes, 0) & ~sorts.file
  }

  /** The strings that their enums list. */
  get words(): string[] {
    const values = this.fields.flatMap(({ type }) => (type.scalar?.schema.enum as unknown[] | undefined) ?? [])
    return [...new Set(values.filter((value) => typeof value === 'string'))]
  }

  private of(partsOf: (field: Field) => Field[]): Outline {
    return outlineOf(this.fields.flatMap(partsOf), this.isContested)
  }
}

const numbers = new WeakMap<Type, number>()
const outlines = new WeakMap<Type, Map<string, Outline>>()
let types = 0

/** Fields of the same types share an outline, which is what ends the outline of a recursive type. */
export function outlineOf(given: readonly Field[], isBelowContest = false): Outline {
  const isContested = isBelowContest || given.some(({ type }) => type.options.length > 1 && !type.tag)
  const byKey = new Map<string, Field>()
  for (const field of given.flatMap(spread)) {
    const { type, strict } = field
    if (!numbers.has(type)) numbers.set(type, types++)
    byKey.set(`${numbers.get(type)} ${strict} ${mostOf([field])}`, field)
  }
  const fields = [...byKey.values()]
  const [first] = fields
  if (!first) return new Outline(fields, false)
  const known = outlines.get(first.type) ?? new Map<string, Outline>()
  const key = `${[...byKey.keys()].sort()} ${isContested}`
  const outline = known.get(key) ?? new Outline(fields, isContested)
  outlines.set(first.type, known.set(key, outline))
  return outline
}
