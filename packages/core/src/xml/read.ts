import type { XmlElement } from '@rgrove/parse-xml'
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
const repeatedObject = /* @__PURE__ */ new Misfit('duplicate', 'must occur only once')

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

const attributesOf = (element: XmlElement): [string, string][] =>
  Object.entries(element.attributes).filter(([name]) => !/^(?:xmlns$|xmlns:|xml:|xsi:)/.test(name))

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

const isNil = (element: XmlElement): boolean => /^(?:true|1)$/.test(element.attributes['xsi:nil'] ?? '')

const isVacant = (occurrence: Occurrence | undefined): boolean =>
  typeof occurrence === 'object' && occurrence.children.length === 0 && attributesOf(occurrence).length === 0

function textOf(field: FieldSpec, occurrence: Occurrence): SentValue {
  if (typeof occurrence === 'string') return occurrence
  if (isNil(occurrence)) return field.nullable ? '' : undefined
  return elementsIn(occurrence).length > 0 ? elementsForText : occurrence.text
}

function listOf(field: FieldSpec, occurrences: readonly Occurrence[]): Sent {
  if (occurrences.length === 0 || (occurrences.length === 1 && isVacant(occurrences[0]))) return new Leaf('', '')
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
  if (isNil(element) || (field.nullable && isVacant(element))) return new Leaf('', '')
  const members = membersOf(element)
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
  const hasOwnText = elementsIn(occurrence).length === 0 && occurrence.text.trim() !== ''
  return Object.fromEntries(hasOwnText ? [...members, ['#text', occurrence.text]] : members)
}
