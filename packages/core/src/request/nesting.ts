import { Misfit } from '../errors/misfit.js'
import { type FieldSpec, isCarried, isSingle, itemOf } from '../fields/spec.js'
import { Branch, Leaf, type Sent, type SentValue } from './sent.js'

// Files a pair under a field by the rest of its key. The declared type decides the shape, never the data.

export const openBracket = 0x5b
export const dot = 0x2e

/** The position before a key that starts with a member's name, as the keys of `body=form` do. */
export const bareName = -1

const underScalar = /* @__PURE__ */ new Misfit('nesting', 'has brackets or dots under a key that takes one plain value')
const badBrackets = /* @__PURE__ */ new Misfit('syntax', 'must be written like a[b][c] or a.b.c')
const badIndex = /* @__PURE__ */ new Misfit('syntax', 'is under a list, which takes an index such as [0], or []')

/** Where the segment that opens at `at` ends, or -1 if it is malformed. */
function endOfSegment(key: string, at: number): number {
  const bracketed = at >= 0 && key.charCodeAt(at) === openBracket
  for (let end = at + 1; end < key.length; end++) {
    const code = key.charCodeAt(end)
    if (!bracketed && (code === openBracket || code === dot)) return end
    if (bracketed && code === openBracket) return -1
    if (bracketed && code === 0x5d) {
      const next = end + 1 < key.length ? key.charCodeAt(end + 1) : dot
      return next === openBracket || next === dot ? end + 1 : -1
    }
  }
  return bracketed ? -1 : key.length
}

const labelIn = (key: string, at: number, end: number): string =>
  key.slice(at + 1, at >= 0 && key.charCodeAt(at) === openBracket ? end - 1 : end)

/** Whether the rest of a key is one name with dots in it, as in `labels.app.tier`. */
const isDottedName = (key: string, at: number): boolean => !key.includes('[', Math.max(at, 0))

function branchOf(field: FieldSpec, sent: Sent | undefined, key: string, at: number): Branch {
  if (sent instanceof Branch) return sent
  const branch = new Branch(key, at)
  if (field.kind === 'object') branch.children = new Array(field.members.length)
  branch.plain = sent
  return branch
}

function withPlain(sent: Sent | undefined, key: string, value: SentValue): Sent {
  if (!(sent instanceof Branch)) return new Leaf(key, value, sent)
  sent.plain = new Leaf(key, value, sent.plain)
  return sent
}

/** Adds a pair to what was sent for a field so far, and gives the result. The field's own key ends at `at`. */
export function file(field: FieldSpec, sent: Sent | undefined, key: string, at: number, value: SentValue): Sent {
  if (isSingle(field)) return new Leaf(key, at === key.length ? value : underScalar, sent as Leaf | undefined)
  if (field.kind === 'array') return fileItem(field, branchOf(field, sent, key, at), key, at, value)
  if (at === key.length) return withPlain(sent, key, value)
  const end = endOfSegment(key, at)
  const bracket = at >= 0 && key.charCodeAt(at) === openBracket ? 1 : 0
  if (end - bracket <= at + 1) return withPlain(sent, key, badBrackets)
  const branch = branchOf(field, sent, key, at)
  if (field.item) return fileEntry(field.item, branch, key, at, end, value)

  const named = memberNamed(field, key, at + 1, end - bracket)
  const member = named ?? (isDottedName(key, at) ? memberNamed(field, key, at + 1, key.length) : undefined)
  if (member) {
    branch.children[member.index] = file(member, branch.children[member.index], key, named ? end : key.length, value)
  } else if (field.scope.strict && value !== undefined) {
    branch.strangers ??= []
    branch.strangers.push(key)
  }
  return branch
}

/** Finds a member by its name where that lies in a key, which is quicker than cutting the name out and hashing it. */
function memberNamed({ members }: FieldSpec, key: string, start: number, end: number): FieldSpec | undefined {
  for (const member of members) {
    const name = member.wireName
    if (name.length !== end - start) continue
    let at = 0
    while (at < name.length && name.charCodeAt(at) === key.charCodeAt(start + at)) at++
    if (at === name.length && isCarried(member)) return member
  }
  return undefined
}

/** The index in `key` from `start` to `end`; -1 if that is not 1 to 15 digits. */
function indexIn(key: string, start: number, end: number): number {
  let index = end > start && end - start <= 15 ? 0 : -1
  for (let at = start; at < end && index >= 0; at++) {
    const digit = key.charCodeAt(at) - 0x30
    index = digit >= 0 && digit <= 9 ? index * 10 + digit : -1
  }
  return index
}

function fileEntry(
  item: FieldSpec,
  branch: Branch,
  key: string,
  at: number,
  segmentEnd: number,
  value: SentValue,
): Branch {
  const end = isSingle(item) && isDottedName(key, at) ? key.length : segmentEnd
  const position = positionOf(branch, labelIn(key, at, end))
  branch.children[position] = file(item, branch.children[position], key, end, value)
  return branch
}

/** The position of a label's child, which is a new one if the label is new. */
export function positionOf(branch: Branch, label: string | number): number {
  branch.labels ??= []
  branch.positions ??= new Map(branch.labels.map((known, position) => [known, position]))
  const position = branch.positions.get(label) ?? branch.labels.push(label) - 1
  branch.positions.set(label, position)
  return position
}

function fileItem(field: FieldSpec, list: Branch, key: string, at: number, value: SentValue): Sent {
  const item = itemOf(field)
  if (at === key.length) return append(list, new Leaf(key, value))
  const end = endOfSegment(key, at)
  if (end < 0) return withPlain(list, key, badBrackets)
  const bracket = key.charCodeAt(at) === openBracket ? 1 : 0
  if (bracket && end === at + 2) {
    if (end === key.length) return append(list, new Leaf(key, value))
    if (isSingle(item) || startsRow(list, key.slice(end).replace(/\[([^\]]+)\]/g, '.$1')))
      return append(list, file(item, undefined, key, end, value))
    const last = list.children.length - 1
    list.children[last] = file(item, list.children[last], key, end, value)
    return list
  }
  const index = indexIn(key, at + 1, end - bracket)
  if (index < 0) return withPlain(list, key, badIndex)
  const position = positionOfIndex(list, index)
  list.children[position] = file(item, list.children[position], key, end, value)
  list.row = undefined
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
  list.labels ??= list.children.map(() => -0.5)
  const last = list.labels.length - 1
  if (last >= 0 && list.labels[last] === index) return last
  const ascending = index > list.highest
  if (ascending) list.highest = index
  // Clients nearly always count upward, which needs no table of positions.
  return ascending && !list.positions ? list.labels.push(index) - 1 : positionOf(list, index)
}
