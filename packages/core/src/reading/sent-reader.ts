import { assembler, skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { misfitOf } from '../fields/holds.js'
import { type FieldSpec, isSingle, itemOf } from '../fields/spec.js'
import { tooLarge } from '../request/limits.js'
import { Branch, inOrder, isBlank, Leaf, type Sent, unchained } from '../request/sent.js'
import type { Scalar } from '../scalars/scalar.js'
import { entriesReader } from './entries.js'
import type { Reading } from './incoming.js'
import { isMisfit, type Reader, refuse, unknownKey } from './reader.js'
import { plainParserOf, refuseNonText, repeated, valueReader } from './value-reader.js'

/** Reads a field from the texts and files that were sent for it. */
export function sentReader(field: FieldSpec): Reader<Sent> {
  if (isSingle(field)) return valueReader(field) as Reader<Sent>
  if (field.kind === 'array') return listReader(field)
  const readBranch = field.item ? recordReader(field) : objectReader(field)
  const readOdd: Reader<Sent> = (sent, rt) => {
    if (sent instanceof Leaf) return readPlain(field, sent, rt)
    if (sent.isVacant) return undefined
    const plain = sent.plain && readPlain(field, sent.plain, rt)
    if (plain === undefined) return readBranch(sent, rt)
    return plain === skip ? skip : refuse(rt, field, repeated, {})
  }
  return (sent, rt) =>
    sent instanceof Leaf || sent.plain !== undefined || sent.isVacant ? readOdd(sent, rt) : readBranch(sent, rt)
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
  const parts = Array.from(field.wireMembers.values(), (member) => ({
    from: member.index,
    name: member.name,
    read: sentReader(member),
  }))
  const assemble = assembler(parts, field.scope)
  if (!field.scope.strict) return ({ children }, rt) => assemble(children, rt)
  return ({ children, strangers }, rt) => {
    const result = assemble(children, rt)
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
  return items.flatMap((item) => {
    if (!(item instanceof Leaf) || typeof item.value !== 'string' || item.previous) return item
    const texts = item.value.split(delimiter, Math.min(pairs + 1, 2 ** 32 - 1))
    // Each piece stands for a pair, or a few long values could make millions of items.
    rt.state.pieces += texts.length
    if (rt.state.pieces > pairs) throw tooLarge('pairs', pairs, rt.state.origin?.source)
    return texts.map((text) => new Leaf(item.key, text))
  })
}

/** Whether all that came for an item was an empty file input, or XML's nil. */
const isUnsent = (item: Sent): boolean =>
  item instanceof Leaf ? item.value === undefined && !item.previous : item.isVacant

function listReader(field: FieldSpec): Reader<Sent> {
  const { depth, delimiter } = field
  const item = itemOf(field)
  const readItem = sentReader(item)
  const { predicate, expected } = misfitOf(item)
  const blankItem = new Misfit('invalid', `${predicate}, not blank`, expected)

  const itemsOf = (sent: Sent, rt: Reading): Sent[] => {
    if (sent instanceof Branch && sent.items) return sent.items
    let items = sent instanceof Leaf ? unchained(sent) : inIndexOrder(sent)
    if (rt.state.formPairs && items.some(isUnsent)) items = items.filter((each) => !isUnsent(each))
    if (delimiter !== undefined) items = split(field, items, delimiter, rt)
    if (sent instanceof Branch) sent.items = items
    return items
  }

  const read: Reader<Sent> = (sent, rt) => {
    if (sent instanceof Branch && sent.plain) return readPlain(field, sent.plain, rt)
    const items = itemsOf(sent, rt)
    const only = items.length === 1 ? items[0] : undefined
    if (items.length === 0 || (only !== undefined && isUnsent(only))) return undefined
    if (only instanceof Leaf && isBlank(only.value) && !only.previous)
      return field.nullable && !only.key.endsWith('[]') ? null : []
    // An array that is made at its full length counts as having holes, which slows the app's JSON.stringify.
    const values: unknown[] = []
    for (let index = 0; index < items.length; index++) {
      rt.keys[depth] = index
      const each = items[index] as Sent
      const value = readItem(each, rt)
      values.push(value === undefined ? refuse(rt, item, blankItem, { key: each.key }) : value)
    }
    return values
  }
  const parse = delimiter === undefined ? plainParserOf(item) : undefined
  return parse ? (sent, rt) => (sent instanceof Leaf && parseChain(sent, parse)) || read(sent, rt) : read
}

/** The items of a repeated key, if each is a text that `parse` takes as it came. */
function parseChain(last: Leaf, parse: Scalar['parse']): unknown[] | undefined {
  const values: unknown[] = []
  for (let leaf: Leaf | undefined = last; leaf !== undefined; leaf = leaf.previous) {
    const value = typeof leaf.value === 'string' && leaf.value.length > 0 ? parse(leaf.value) : undefined
    if (value === undefined || isMisfit(value)) return undefined
    values.push(value)
  }
  return values.reverse()
}
