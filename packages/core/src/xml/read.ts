import { type XmlElement, XmlText } from '@rgrove/parse-xml'
import { Misfit } from '../errors/misfit.js'
import { type FieldSpec, isSingle, itemOf } from '../fields/spec.js'
import { positionOf } from '../request/nesting.js'
import { Branch, Leaf, type Sent, type SentValue } from '../request/sent.js'
import { elementsIn } from './document.js'

// Puts a document into the form that a query's pairs take, so that its text converts as theirs does.

/** A child element, or an attribute's value. */
type Occurrence = XmlElement | string

const elementsForText = /* @__PURE__ */ new Misfit('nesting', 'must hold text, not elements')
const textForObject = /* @__PURE__ */ new Misfit('syntax', 'must hold elements, not text', 'object')
const wrappedItems = /* @__PURE__ */ new Misfit(
  'nesting',
  'must be one item: repeat the element instead of wrapping items in it',
)
const repeatedObject = /* @__PURE__ */ new Misfit('duplicate', 'must occur only once')

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

function namespaceOf(prefix: string, element: XmlElement): string | undefined {
  const { attributes, parent } = element
  return attributes[`xmlns:${prefix}`] ?? (parent && 'attributes' in parent ? namespaceOf(prefix, parent) : undefined)
}

/** Whether an attribute is XML Schema's own, as `xsi:nil` is, under whatever prefix. */
function isInstanceAttribute(name: string, element: XmlElement): boolean {
  const prefix = name.slice(0, Math.max(name.indexOf(':'), 0))
  return (
    prefix !== '' && (prefix === 'xsi' || namespaceOf(prefix, element) === 'http://www.w3.org/2001/XMLSchema-instance')
  )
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
function isVacant(field: FieldSpec, occurrence: Occurrence | undefined): boolean {
  if (typeof occurrence !== 'object' || attributesOf(occurrence).length > 0) return false
  return isSingle(field)
    ? occurrence.children.length === 0
    : elementsIn(occurrence).length === 0 && occurrence.text.trim() === ''
}

/** The member that takes an element's own text, beside its attributes and children. */
const ownTextName = '#text'

const ownTextOf = ({ children }: XmlElement): string =>
  children.map((child) => (child instanceof XmlText ? child.text : '')).join('')

function textOf(field: FieldSpec, occurrence: Occurrence): SentValue {
  if (isNil(occurrence)) return field.nullable ? '' : undefined
  if (typeof occurrence !== 'string' && elementsIn(occurrence).length > 0) return elementsForText
  const text = typeof occurrence === 'string' ? occurrence : occurrence.text
  // Base64 may be laid out on lines here, and a space is not the lost + that it is in a query.
  return field.scalar?.schema.contentEncoding && field.parent?.delimiter === undefined ? text.replace(/\s+/g, '') : text
}

/** Whether an element is no item itself but holds the items, as `<rows><row>…</row></rows>` does. They would be lost. */
function wrapsItems(item: FieldSpec, occurrence: Occurrence | undefined): boolean {
  const hasMember = (element: XmlElement): boolean =>
    [...membersOf(element).keys()].some((name) => item.wireMembers.has(name))
  return typeof occurrence === 'object' && !hasMember(occurrence) && elementsIn(occurrence).some(hasMember)
}

function listOf(field: FieldSpec, occurrences: readonly Occurrence[]): Sent {
  const only = occurrences.length === 1 ? occurrences[0] : undefined
  if (isNil(only)) return new Leaf('', field.nullable ? '' : undefined)
  if (occurrences.length === 0 || isVacant(itemOf(field), only)) return new Leaf('', '')
  if (wrapsItems(itemOf(field), only)) return new Leaf('', wrappedItems)
  const item = itemOf(field)
  const list = new Branch('')
  list.children = occurrences.map((occurrence) => {
    // A list within a list has no name to repeat, so its items are the children of one element.
    if (!isSingle(item) && item.kind === 'array' && typeof occurrence === 'object') return wrappedList(item, occurrence)
    const sent = sentOf(item, [occurrence])
    return sent instanceof Leaf && sent.value === undefined ? new Leaf('', '') : sent
  })
  return list
}

function wrappedList(field: FieldSpec, element: XmlElement): Sent {
  const items = elementsIn(element)
  return listOf(field, items.length === 0 && element.text.trim() !== '' ? [element] : items)
}

function objectOf(field: FieldSpec, element: Occurrence): Sent {
  if (typeof element === 'string') return new Leaf('', element === '' ? '' : textForObject)
  if (isNil(element) || (field.nullable && isVacant(field, element))) return new Leaf('', '')
  const members = membersOf(element)
  const ownText = field.wireMembers.has(ownTextName) ? ownTextOf(element) : ''
  if (ownText.trim() !== '') members.set(ownTextName, [ownText])
  if (members.size === 0 && element.text.trim() !== '') return new Leaf('', textForObject)
  const branch = new Branch('')
  for (const [name, occurrences] of members) {
    const child = field.item ?? field.wireMembers.get(name)
    if (child) branch.children[field.item ? positionOf(branch, name) : child.index] = sentOf(child, occurrences)
    else if (field.scope.strict && !branch.strangers?.push(name)) branch.strangers = [name]
  }
  return branch
}

function sentOf(field: FieldSpec, occurrences: readonly Occurrence[]): Sent {
  if (isSingle(field))
    return occurrences.reduce<Leaf | undefined>(
      (last, each) => new Leaf('', textOf(field, each), last),
      undefined,
    ) as Leaf
  if (field.kind === 'array') return listOf(field, occurrences)
  return occurrences.length > 1 ? new Leaf('', repeatedObject) : objectOf(field, occurrences[0] as Occurrence)
}

/** What the root element holds for a field. The root may have any name, and a list's items are its children. */
export const sentInRoot = (field: FieldSpec, root: XmlElement): Sent =>
  field.kind === 'array' && !isSingle(field) ? wrappedList(field, root) : sentOf(field, [root])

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
