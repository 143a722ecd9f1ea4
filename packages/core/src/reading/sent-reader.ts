import { skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { misfitOf } from '../fields/holds.js'
import { type FieldSpec, isSingle, itemOf } from '../fields/spec.js'
import { tooLarge } from '../request/limits.js'
import { type Branch, inOrder, isBlank, Leaf, type Sent } from '../request/sent.js'
import { entriesReader } from './entries.js'
import type { Reading } from './incoming.js'
import { isMisfit, type Reader, refuse, unknownKey } from './reader.js'
import { refuseNonText, repeated, valueReader } from './value-reader.js'

/** Reads a field from the texts and files that were sent for it. */
export function sentReader(field: FieldSpec): Reader<Sent> {
  if (isSingle(field)) return valueReader(field) as Reader<Sent>
  if (field.kind === 'array') return listReader(field)
  const readBranch = field.item ? recordReader(field) : objectReader(field)
  return (sent, rt) => {
    if (sent instanceof Leaf) return readPlain(field, sent, rt)
    const plain = sent.plain && readPlain(field, sent.plain, rt)
    if (plain === undefined) return readBranch(sent, rt)
    return plain === skip ? skip : refuse(rt, field, repeated, {})
  }
}

const plainForObject = /* @__PURE__ */ new Misfit(
  'syntax',
  'is an object, so its members go under it, as in key[member]=value',
  'object',
)

/** Only a blank may be sent for an object itself. */
function readPlain(field: FieldSpec, last: Leaf, rt: Reading): unknown {
  const sent = inOrder(last).filter(({ value }) => value !== undefined)
  const bad = sent.find(({ value }) => !isBlank(value))
  if (!bad) return field.nullable && sent.length > 0 ? null : undefined
  return isMisfit(bad.value) ? refuseNonText(rt, field, bad) : refuse(rt, field, plainForObject, { key: bad.key })
}

function objectReader(field: FieldSpec): Reader<Branch> {
  const members = [...field.wireMembers.values()].map((member) => ({
    name: member.name,
    index: member.index,
    read: sentReader(member),
  }))
  return ({ children, strangers }, rt) => {
    const result: Record<string, unknown> = {}
    for (const { name, index, read } of members) {
      const sent = index < children.length ? children[index] : undefined
      const value = sent && read(sent, rt)
      if (value !== undefined) result[name] = value
    }
    if (strangers)
      for (const key of new Set(strangers))
        refuse(rt, field, unknownKey, rt.state.origin?.sent ? { key } : { below: [key] })
    return result
  }
}

function recordReader(field: FieldSpec): Reader<Branch> {
  const read = entriesReader(field, sentReader(itemOf(field)))
  return ({ labels = [], children }, rt) => read(labels as string[], children as Sent[], rt)
}

function inIndexOrder({ children, labels }: Branch): Sent[] {
  const places = labels as number[] | undefined
  if (!places || places.every((place, at) => at === 0 || place >= (places[at - 1] as number))) return children as Sent[]
  const positions = places.map((_, position) => position).sort((a, b) => (places[a] as number) - (places[b] as number))
  return positions.map((position) => children[position] as Sent)
}

function split(field: FieldSpec, items: Sent[], delimiter: string, rt: Reading): Sent[] {
  const { pairs } = field.scope.limits
  const pieces: Sent[] = []
  for (const item of items) {
    if (!(item instanceof Leaf) || typeof item.value !== 'string' || item.previous) pieces.push(item)
    else for (const text of item.value.split(delimiter, pairs + 1)) pieces.push(new Leaf(item.key, text))
    // Each piece stands for a pair, or one long value could make millions of items.
    if (pieces.length > pairs) throw tooLarge('pairs', pairs, rt.state.origin?.source)
  }
  return pieces
}

const isEmptyFileInput = (item: Sent): boolean => item instanceof Leaf && item.value === undefined && !item.previous

function listReader(field: FieldSpec): Reader<Sent> {
  const { depth, delimiter } = field
  const item = itemOf(field)
  const readItem = sentReader(item)
  const { predicate, expected } = misfitOf(item)
  const blankItem = new Misfit('invalid', `${predicate}, not blank`, expected)

  const itemsOf = (sent: Sent, rt: Reading): Sent[] => {
    let items = sent instanceof Leaf ? [sent] : inIndexOrder(sent)
    if (items.some(isEmptyFileInput)) items = items.filter((each) => !isEmptyFileInput(each))
    if (delimiter !== undefined) items = split(field, items, delimiter, rt)
    if (!(sent instanceof Leaf)) sent.items = items
    return items
  }

  return (sent, rt) => {
    const isLeaf = sent instanceof Leaf
    if (!isLeaf && sent.plain) return readPlain(field, sent.plain, rt)
    const items = (isLeaf ? undefined : sent.items) ?? itemsOf(sent, rt)
    const first = items[0]
    if (first === undefined) return undefined
    if (items.length === 1 && first instanceof Leaf && isBlank(first.value) && !first.previous) {
      return field.nullable && !first.key.endsWith('[]') ? null : []
    }
    const values: unknown[] = []
    for (let index = 0; index < items.length; index++) {
      rt.keys[depth] = index
      const each = items[index] as Sent
      const value = readItem(each, rt)
      values.push(value === undefined ? refuse(rt, item, blankItem, { key: each.key }) : value)
    }
    return values
  }
}
