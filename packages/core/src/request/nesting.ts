import { Misfit } from '../errors/misfit.js'
import { type FieldSpec, isSingle, itemOf } from '../fields/spec.js'
import { Branch, Leaf, type Sent, type SentValue, unchained } from './sent.js'
import type { Trie } from './trie.js'

// Files a pair under a field by the rest of its key. The declared type decides the shape, never the data.

export const openBracket = 0x5b
export const dot = 0x2e
const closeBracket = 0x5d

/** An index of this many digits is still an exact number. */
const mostDigits = 15

/** The position before a key that starts with a member's name, as the keys of `body=form` do. */
export const bareName = -1

const underScalar = /* @__PURE__ */ new Misfit('nesting', 'has brackets or dots under a key that takes one plain value')
const badBrackets = /* @__PURE__ */ new Misfit('syntax', 'must be written like a[b][c] or a.b.c')
const badIndex = /* @__PURE__ */ new Misfit('syntax', 'is under a list, which takes an index such as [0], or []')

function endsSegment(key: string, at: number): boolean {
  const next = at < key.length ? key.charCodeAt(at) : dot
  return next === openBracket || next === dot
}

/** Where the segment that opens at `at` ends, or -1 if it is malformed. */
function endOfSegment(key: string, at: number): number {
  const bracketed = at >= 0 && key.charCodeAt(at) === openBracket
  for (let end = at + 1; end < key.length; end++) {
    const code = key.charCodeAt(end)
    if (!bracketed && (code === openBracket || code === dot)) return end
    if (bracketed && code === openBracket) return -1
    if (bracketed && code === closeBracket) return endsSegment(key, end + 1) ? end + 1 : -1
  }
  return bracketed ? -1 : key.length
}

const nestingFault = (key: string, at: number): Misfit => (endOfSegment(key, at) < 0 ? badBrackets : underScalar)

const labelIn = (key: string, at: number, end: number): string =>
  key.slice(at + 1, at >= 0 && key.charCodeAt(at) === openBracket ? end - 1 : end)

/** Whether the rest of a key is one name with dots in it, as in `labels.app.tier`. */
const isDottedName = (key: string, at: number): boolean => !key.includes('[', Math.max(at, 0))

function branchOf(field: FieldSpec, sent: Sent | undefined, key: string, at: number, value: SentValue): Branch {
  if (sent instanceof Branch) {
    if (value !== undefined) sent.isVacant = false
    return sent
  }
  const branch = new Branch(key, at, field.kind === 'object' ? new Array(field.members.length) : [])
  if (field.kind !== 'array') branch.plain = sent
  else if (sent) branch.children = unchained(sent)
  branch.isVacant = value === undefined && sent === undefined
  return branch
}

function withPlain(sent: Sent | undefined, key: string, value: SentValue): Sent {
  if (!(sent instanceof Branch)) return new Leaf(key, value, sent)
  sent.plain = new Leaf(key, value, sent.plain)
  if (value !== undefined) sent.isVacant = false
  return sent
}

/** Adds a pair to what was sent for a field so far, and gives the result. The field's own key ends at `at`. */
export function file(field: FieldSpec, sent: Sent | undefined, key: string, at: number, value: SentValue): Sent {
  if (isSingle(field)) return new Leaf(key, at === key.length ? value : nestingFault(key, at), sent as Leaf | undefined)
  // A list within a list is always a branch, or its blank would pass for the outer list's.
  if (field.kind === 'array' && (at < key.length || sent instanceof Branch || field.parent?.kind === 'array')) {
    return fileItem(field, branchOf(field, sent, key, at, value), key, at, value)
  }
  if (at === key.length) return withPlain(sent, key, value)
  return field.item ? fileByLabel(field, sent, key, at, value) : fileMember(field, sent, key, at, value)
}

/** Reads `[name]` or `.name` in one pass, and leaves any other segment to `fileByLabel`. */
function fileMember(field: FieldSpec, sent: Sent | undefined, key: string, at: number, value: SentValue): Sent {
  let node: Trie<FieldSpec> | undefined = field.memberNames
  let end = at + 1
  let code = 0
  const bracketed = key.charCodeAt(at) === openBracket
  for (; node !== undefined && end < key.length; end++) {
    code = key.charCodeAt(end)
    if (code === openBracket || code === (bracketed ? closeBracket : dot)) break
    node = node.next(code)
  }
  const member = node?.value
  if (member === undefined || (bracketed && (code !== closeBracket || !endsSegment(key, ++end)))) {
    return fileByLabel(field, sent, key, at, value)
  }
  const branch = branchOf(field, sent, key, at, value)
  branch.children[member.index] = file(member, branch.children[member.index], key, end, value)
  return branch
}

function fileByLabel(field: FieldSpec, sent: Sent | undefined, key: string, at: number, value: SentValue): Sent {
  const segmentEnd = endOfSegment(key, at)
  if (segmentEnd < 0 || labelIn(key, at, segmentEnd) === '') return withPlain(sent, key, badBrackets)
  const branch = branchOf(field, sent, key, at, value)
  const { item } = field
  const end = (!item || isSingle(item)) && isDottedName(key, at) ? key.length : segmentEnd
  const label = labelIn(key, at, end)
  const child = item ?? field.wireMembers.get(label)
  if (child) {
    const position = item ? positionOf(branch, label) : child.index
    branch.children[position] = file(child, branch.children[position], key, end, value)
  } else if (field.scope.strict && value !== undefined) {
    branch.strangers ??= []
    branch.strangers.push(key)
  }
  return branch
}

/** The position of a label's child, which is a new one if the label is new. */
export function positionOf(branch: Branch, label: string | number): number {
  branch.labels ??= []
  branch.positions ??= new Map(branch.labels.map((known, position) => [known, position]))
  const known = branch.positions.get(label)
  if (known !== undefined) return known
  branch.positions.set(label, branch.labels.length)
  return branch.labels.push(label) - 1
}

function fileItem(field: FieldSpec, list: Branch, key: string, at: number, value: SentValue): Sent {
  if (at === key.length) return append(list, new Leaf(key, value))
  const bracketed = key.charCodeAt(at) === openBracket
  let index = 0
  let end = at + 1
  for (; end < key.length && end <= at + mostDigits; end++) {
    const digit = key.charCodeAt(end) - 0x30
    if (digit < 0 || digit > 9) break
    index = index * 10 + digit
  }
  const hasDigits = end > at + 1
  const isClosed = !bracketed || (end < key.length && key.charCodeAt(end++) === closeBracket)
  if (!isClosed || !endsSegment(key, end) || !(hasDigits || bracketed)) {
    return withPlain(list, key, endOfSegment(key, at) < 0 ? badBrackets : badIndex)
  }
  if (!hasDigits) return fileUnindexed(itemOf(field), list, key, end, value)
  const position = positionOfIndex(list, index)
  const { children } = list
  children[position] = file(itemOf(field), position < children.length ? children[position] : undefined, key, end, value)
  list.row = undefined
  return list
}

/** Files a key that goes on at `at` after `[]`. */
function fileUnindexed(item: FieldSpec, list: Branch, key: string, at: number, value: SentValue): Sent {
  if (at === key.length) return append(list, new Leaf(key, value))
  if (isSingle(item) || startsRow(list, key.slice(at).replace(/\[([^[\]]+)\]/g, '.$1'))) {
    return append(list, file(item, undefined, key, at, value))
  }
  const last = list.children.length - 1
  list.children[last] = file(item, list.children[last], key, at, value)
  return list
}

/** An item with no index follows the highest index so far. */
function append(list: Branch, item: Sent): Branch {
  list.children.push(item)
  list.labels?.push(list.highest + 0.5)
  if (item instanceof Leaf) list.row = undefined
  return list
}

/** In `rows[][sku]`, a member that repeats starts the next row, unless it adds to a list of its own. */
function startsRow(list: Branch, member: string): boolean {
  const starts = !list.row || (list.row.has(member) && !member.includes('[]'))
  if (starts) list.row = new Set()
  list.row?.add(member)
  return starts
}

function positionOfIndex(list: Branch, index: number): number {
  const { highest, children } = list
  if (index > highest) list.highest = index
  // Clients nearly always count up from 0, and then an index is its own position.
  if (!list.labels && highest === children.length - 1 && (index === highest || index === highest + 1)) return index
  list.labels ??= children.map((_, position) => (position <= highest ? position : highest + 0.5))
  const last = list.labels.length - 1
  if (last >= 0 && list.labels[last] === index) return last
  return index > highest && !list.positions ? list.labels.push(index) - 1 : positionOf(list, index)
}
