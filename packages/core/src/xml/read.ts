import { type XmlElement, XmlText } from '@rgrove/parse-xml'
import { Flaw, unknownKey } from '../errors/flaw.js'
import { isSingle, itemOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { areUnsent, blankOf } from '../formats/blank.js'
import { Entries, type Reading, slight } from '../formats/reading.js'
import { textReading } from '../formats/text-reading.js'
import { append, type Pair, type PairValue, plainPair } from '../pairs/pair.js'
import type { Trial } from '../walk/progress.js'
import { elementsIn } from './document.js'

// How an XML document answers the kinds. Its text converts as a form's does.

/** A child element, or an attribute's value. */
type Occurrence = XmlElement | string

/** An element's children and attributes by local name, or those of them that an `inline` member takes. */
type Members = Map<string, Occurrence[]>

/** The input of a field: the elements of its name, or an attribute. */
export class Occurrences {
  constructor(
    readonly all: readonly Occurrence[],
    /** A list here has no name to repeat, so its items are the children of the one element. */
    readonly wraps = false,
  ) {}
}

const elementsForText = /* @__PURE__ */ new Flaw('nesting', 'must hold text, not elements')
const textForObject = /* @__PURE__ */ new Flaw('syntax', 'must hold elements, not text', 'object')
const wrappedItems = /* @__PURE__ */ new Flaw(
  'nesting',
  'must be one item: repeat the element instead of wrapping items in it',
)
const repeatedObject = /* @__PURE__ */ new Flaw('duplicate', 'must occur only once')

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** The value of an attribute on an element, or else on the nearest one around it. */
function inherited(name: string, { attributes, parent }: XmlElement): string | undefined {
  return attributes[name] ?? (parent && 'attributes' in parent ? inherited(name, parent) : undefined)
}

/** Whether an attribute is XML Schema's own, as `xsi:nil` is, under whatever prefix. */
function isInstanceAttribute(name: string, element: XmlElement): boolean {
  if (name.startsWith('xsi:')) return true
  const prefix = /^([^:]+):(?:nil|type|(?:noNamespaceS|s)chemaLocation)$/.exec(name)?.[1]
  return prefix !== undefined && inherited(`xmlns:${prefix}`, element) === 'http://www.w3.org/2001/XMLSchema-instance'
}

const attributesOf = (element: XmlElement): [string, string][] =>
  Object.entries(element.attributes).filter(
    ([name]) => !/^xmlns(?::|$)/.test(name) && !isInstanceAttribute(name, element),
  )

/** An element's children and attributes by local name. Children hide an attribute of their name. */
function membersOf(element: XmlElement): Map<string, Occurrence[]> {
  const members = new Map<string, Occurrence[]>()
  for (const child of elementsIn(element)) {
    if (!members.get(localName(child.name))?.push(child)) members.set(localName(child.name), [child])
  }
  for (const [name, value] of attributesOf(element))
    if (!members.has(localName(name))) members.set(localName(name), [value])
  return members
}

const isNil = (occurrence: Occurrence | undefined): boolean =>
  typeof occurrence === 'object' &&
  Object.entries(occurrence.attributes).some(
    ([name, value]) => name.endsWith(':nil') && /^(?:true|1)$/.test(value) && isInstanceAttribute(name, occurrence),
  )

/** White space is content only where text is expected. */
function isVacant(field: Field, occurrence: Occurrence | undefined): boolean {
  if (typeof occurrence !== 'object' || attributesOf(occurrence).length > 0) return false
  return isSingle(field)
    ? occurrence.children.length === 0
    : elementsIn(occurrence).length === 0 && occurrence.text.trim() === ''
}

/** The member that takes an element's own text, beside its attributes and children. */
const ownTextName = '#text'

const ownTextOf = ({ children }: XmlElement): string =>
  children.map((child) => (child instanceof XmlText ? child.text : '')).join('')

function textOf(field: Field, occurrence: Occurrence, isItem: boolean): PairValue {
  if (isNil(occurrence)) return field.nullable || isItem ? '' : undefined
  if (typeof occurrence !== 'string' && elementsIn(occurrence).length > 0) return elementsForText
  const text = typeof occurrence === 'string' ? occurrence : occurrence.text
  // Base64 may be laid out on lines here, and a space is not the lost + that it is in a query.
  return field.type.scalar?.schema.contentEncoding && !field.json ? text.replace(/\s+/g, '') : text
}

const pairsOf = (field: Field, { all }: Occurrences): Pair =>
  all.reduce<Pair | undefined>(
    (first, each) => append(first, plainPair('', textOf(field, each, field.role === 'item'))),
    undefined,
  ) as Pair

const spelt = new WeakMap<Field['type'], Map<string, Field>>()

/** The member that reads each name, as XML spells it. */
function namesOf({ type }: Field): Map<string, Field> {
  const own = (member: Field): string[] =>
    member.inline ? [...namesOf(member).keys()] : xmlNamesOf(member).slice(0, 1)
  const names =
    spelt.get(type) ?? new Map(type.wireMembers.flatMap((member) => own(member).map((name) => [name, member])))
  spelt.set(type, names)
  return names
}

const takesName = (field: Field, name: string): boolean =>
  namesOf(field).has(name) || field.type.options.some((option) => takesName(option, name))

/** Whether an element is no item itself but holds the items, as `<rows><row>…</row></rows>` does. They would be lost. */
function wrapsItems(item: Field, occurrence: Occurrence): boolean {
  const hasMember = (element: XmlElement): boolean =>
    [...membersOf(element).keys()].some((name) => takesName(item, name))
  return (
    typeof occurrence === 'object' &&
    item.type.rest.length === 0 &&
    !hasMember(occurrence) &&
    elementsIn(occurrence).some(hasMember)
  )
}

function itemsIn({ all, wraps }: Occurrences, field: Field): readonly Occurrence[] {
  const [only] = all
  if (!(wraps || isWrapped(field)) || all.length > 1 || typeof only !== 'object') return all
  const children = elementsIn(only)
  return children.length === 0 && (only.text.trim() !== '' || isNil(only)) ? all : children
}

/** `xml=list>item` names the element that holds a list's items, and each of those. */
export const xmlNamesOf = (field: Field): string[] => field.builtins.get('xml')?.[0]?.split('>') ?? [field.wireName]

export const isWrapped = (field: Field): boolean => xmlNamesOf(field).length > 1

/** The members of the one element that was sent for an object, or what an opener gives instead. */
function openElement(field: Field, input: Occurrences | Members, trial?: Trial): Members | Flaw | null | undefined {
  if (input instanceof Map) return input
  const [element = '', second] = input.all
  const blank = blankOf(field, false) as null | undefined
  if (second !== undefined) return repeatedObject
  if (typeof element === 'string') return element === '' ? blank : textForObject
  if (isNil(element) || (field.nullable && isVacant(field, element))) return blank
  const members = membersOf(element)
  const readsText = field.type.names.has(ownTextName)
  const ownText = readsText || trial ? ownTextOf(element) : ''
  if (ownText.trim() !== '') {
    if (readsText) members.set(ownTextName, [ownText])
    else if (trial) trial.unread++
  }
  return members.size === 0 && element.text.trim() !== '' ? textForObject : members
}

const unknownIn = (field: Field, input: Occurrences | Members): [string, Occurrence[]][] =>
  field.type.rest.length > 0
    ? []
    : [...(openElement(field, input) as Members)].filter(([name]) => !namesOf(field).has(name))

const isEmpty = (each: Occurrence): boolean =>
  typeof each === 'string'
    ? each === ''
    : isNil(each) || (each.children.length === 0 && attributesOf(each).length === 0)

export const xmlReading: Reading = {
  isTyped: false,
  // The first element and their number stand for all of one name. An attribute has nothing in it to try again.
  identityOf(input: Occurrences, numberOf) {
    const [first] = input.all
    return typeof first === 'object' ? `${numberOf(first)} ${input.all.length} ${input.wraps}` : input
  },

  value(field, conversion) {
    const read = textReading.value(
      field.nested ? Object.create(field, { nested: { value: false } }) : field,
      conversion,
    )
    return (input: Occurrences, rt) => {
      const { all } = input
      const { trial } = rt.state
      if (trial && !field.nested && typeof all[0] === 'object') trial.unread += attributesOf(all[0]).length
      if (!field.nested || (all.length === 1 && typeof dataOf(all[0] as Occurrence) === 'string'))
        return read(pairsOf(field, input) as never, rt)
      return conversion.fromData(all.length > 1 ? all.map(dataOf) : dataOf(all[0] as Occurrence), rt)
    }
  },

  items(field) {
    const item = itemOf(field)
    const split = textReading.items(field)
    return (input: Occurrences, rt) => {
      const all = itemsIn(input, field)
      const only = all.length === 1 ? all[0] : undefined
      if (isNil(only) && (only === input.all[0] || !item.nullable))
        return blankOf(field, false) === null ? null : undefined
      if (all.length === 0 || isVacant(item, only)) return field.nullable ? null : []
      if (all.some((each) => wrapsItems(item, each))) return wrappedItems
      if (
        field.delimiter === undefined ||
        all.some((each) => typeof each === 'object' && elementsIn(each).length > 0)
      ) {
        const kept = field.skipBlank ? all.filter((each) => !(isSingle(item) && textOf(item, each, true) === '')) : all
        return kept.map((each) => new Occurrences([each], true))
      }
      const texts = all.map((each) => plainPair('', typeof each === 'string' ? each : each.text))
      const pieces = split(texts.reduce<Pair | undefined>(append, undefined) as never, rt)
      return Array.isArray(pieces) ? pieces.map(({ value }) => new Occurrences([value])) : pieces
    }
  },

  members(field) {
    const names = namesOf(field)
    const taker = field.type.rest.find(({ type }) => type.item?.type.takes !== sorts.file)
    const tests = new Map(field.type.wireMembers.map((member) => [member, this.isAbsent(member)]))
    return (input: Occurrences | Members, { state }) => {
      const sent = openElement(field, input, state.trial)
      if (!(sent instanceof Map)) return sent
      const inputs = new Map<Field, Occurrences | Members>()
      for (const [name, all] of sent) {
        const member = names.get(name) ?? taker
        if (member?.inline)
          inputs.set(member, ((inputs.get(member) as Members | undefined) ?? new Map()).set(name, all))
        else if (member) inputs.set(member, new Occurrences(all))
      }
      const kept = [...tests].filter(
        ([member, isAbsent]) => inputs.has(member) && !isAbsent(inputs.get(member) as never),
      )
      return Object.fromEntries(kept.map(([member]) => [member.name, inputs.get(member)]))
    }
  },

  entries:
    (field) =>
    (input: Occurrences | Members, { state }) => {
      const sent = openElement(field, input, state.trial)
      if (!(sent instanceof Map)) return sent
      const all = [...sent.values()]
      return new Entries([...sent.keys()], (position) => new Occurrences(all[position] as Occurrence[]))
    },

  unknownKeys: (field) => (input: Occurrences | Members) =>
    unknownIn(field, input).map(([name]) => unknownKey.of(undefined, undefined, [name])),

  unread: (field) => (input: Occurrences | Members) =>
    unknownIn(field, input).reduce((sum, [, all]) => sum + (all.every(isEmpty) ? slight : 1), 0),

  sortsOf(_, { all, wraps }: Occurrences) {
    const [only = ''] = all
    const texts = sorts.text | sorts.number | sorts.boolean | sorts.texts
    if (all.length > 1) return sorts.list | sorts.texts
    if (typeof only === 'string') return texts
    if (elementsIn(only).length > 0) return sorts.object | sorts.list | (wraps ? sorts.texts : 0)
    if (only.text.trim() === '') return texts | sorts.object | sorts.list
    return texts | (attributesOf(only).length > 0 ? sorts.object | (wraps ? 0 : sorts.list) : 0)
  },

  isAbsent: (field) => (input: Occurrences | Members) => {
    if (input instanceof Map) return false
    if (isSingle(field)) return areUnsent(field, pairsOf(field, input))
    return !field.nullable && input.all.length === 1 && isNil(input.all[0])
  },

  isNull: ({ all }: Occurrences) => all.every(isEmpty),

  absentItem: (item) => textReading.absentItem(item, plainPair('', '') as never),
}

/** A document with no declared shape, for `t.unknown` and `t.schema`: objects of texts, with lists for what repeats. */
export function dataOf(occurrence: Occurrence): unknown {
  if (typeof occurrence === 'string') return occurrence
  const members = [...membersOf(occurrence)].map(([name, all]) => [
    name,
    all.length > 1 ? all.map(dataOf) : dataOf(all[0] as Occurrence),
  ])
  if (members.length === 0) return occurrence.text
  const ownText = ownTextOf(occurrence)
  return Object.fromEntries(ownText.trim() === '' ? members : [...members, [ownTextName, ownText]])
}
