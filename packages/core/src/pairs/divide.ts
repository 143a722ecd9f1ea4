import { Flaw, isFlaw } from '../errors/flaw.js'
import { isSingle, layoutOf } from '../fields/facts.js'
import { type Field, sorts, type Type } from '../fields/field.js'
import { tooLarge } from '../http/limits.js'
import {
  badBrackets,
  closeBracket,
  dot,
  endOfIndex,
  endOfSegment,
  endsSegment,
  indexIn,
  isDottedName,
  labelIn,
  openBracket,
} from './keys.js'
import { append, bareName, movedTo, type Pair } from './pair.js'
import { Trie } from './trie.js'

// Divides a field's pairs among its parts, by the next segment of each key. The declared type decides the shape, never
// the data. Each function is told of a pair that leads to no part: a value for the field itself, or a malformed key.

type Stray = (pair: Pair, flaw: Flaw | undefined) => void

const badIndex = /* @__PURE__ */ new Flaw('syntax', 'is under a list, which takes an index such as [0], or []')

/** Whether a field takes a value of this sort, where a text and a file may have one name. */
export function takesValue(field: Field, value: unknown): boolean {
  const { takes } = (field.type.item ?? field).type
  return value instanceof Blob ? (takes & sorts.file) !== 0 : takes !== sorts.file
}

const tries = new WeakMap<Type, Trie<Field>>()

function trieOf(type: Type): Trie<Field> {
  let names = tries.get(type)
  if (!names) {
    names = new Trie()
    for (const [name, member] of type.names) names.add(name).value = member
    tries.set(type, names)
  }
  return names
}

/** A form's own keys are matched as they stand, dots and brackets and all. Gives the member and where its name ends. */
function longestName(trie: Trie<Field>, key: string): [Field, number] | [] {
  let found: [Field, number] | [] = []
  let node: Trie<Field> | undefined = trie
  for (let end = 1; node && end <= key.length; end++) {
    node = node.next(key.charCodeAt(end - 1))
    const member = node?.value
    if (!member || member.inline) continue
    if (end === key.length || key[end] === '[' || (key[end] === '.' && !isSingle(member))) found = [member, end]
  }
  return found
}

type MemberDivider = (first: Pair, stray: Stray, unknown?: Pair[]) => (Pair | undefined)[]

/** The function gives the pairs of each member at its index, and adds those of no member to `unknown`. */
export function memberDivider(type: Type): MemberDivider {
  const { members, names, rest } = type
  const trie = trieOf(type)
  const byLabel = (pair: Pair, parts: (Pair | undefined)[], stray: Stray, unknown: Pair[] | undefined): void => {
    const { key, at, value } = pair
    const segmentEnd = at === key.length ? at : endOfSegment(key, at)
    const [own, ownEnd] = at === bareName ? longestName(trie, key) : []
    if (own) parts[own.index] = append(parts[own.index], movedTo(pair, ownEnd as number))
    else if (at === key.length) stray(pair, undefined)
    else if (segmentEnd < 0 || labelIn(key, at, segmentEnd) === '') stray(pair, badBrackets)
    else {
      const whole = isDottedName(key, at) ? names.get(labelIn(key, at, key.length)) : undefined
      const member = whole ?? names.get(labelIn(key, at, segmentEnd)) ?? rest.find((each) => takesValue(each, value))
      const end = member?.inline ? at : whole ? key.length : segmentEnd
      if (member) parts[member.index] = append(parts[member.index], movedTo(pair, end))
      else if (value !== undefined) unknown?.push(pair)
    }
  }
  return (first, stray, unknown) => {
    const parts: (Pair | undefined)[] = new Array(members.length)
    for (let pair: Pair | undefined = first; pair !== undefined; pair = pair.next) {
      // Reads `[name]` or `.name` in one pass, with no slicing.
      const { key, at } = pair
      let node: Trie<Field> | undefined = trie
      let end = at + 1
      let code = 0
      const bracketed = at >= 0 && at < key.length && key.charCodeAt(at) === openBracket
      for (; node !== undefined && end < key.length; end++) {
        code = key.charCodeAt(end)
        if (code === openBracket || code === (bracketed ? closeBracket : dot)) break
        node = node.next(code)
      }
      const member = node?.value
      if (
        member === undefined ||
        at === bareName ||
        member.inline ||
        (bracketed && (code !== closeBracket || !endsSegment(key, ++end)))
      )
        byLabel(pair, parts, stray, unknown)
      else parts[member.index] = append(parts[member.index], movedTo(pair, end))
    }
    return parts
  }
}

/** The pairs of each entry by its label. A dot is part of the label unless it can lead into the value. */
export function divideEntries(first: Pair, dotsNest: boolean, stray: Stray): Map<string, Pair> {
  const entries = new Map<string, Pair>()
  for (let pair: Pair | undefined = first; pair !== undefined; pair = pair.next) {
    const { key, at } = pair
    const segmentEnd = at === key.length ? at : endOfSegment(key, at)
    if (at === key.length) stray(pair, undefined)
    else if (segmentEnd < 0 || labelIn(key, at, segmentEnd) === '') stray(pair, badBrackets)
    else {
      const end = !dotsNest && isDottedName(key, at) ? key.length : segmentEnd
      const label = labelIn(key, at, end)
      entries.set(label, append(entries.get(label), movedTo(pair, end)))
    }
  }
  return entries
}

/** Up to this length, a member's path is the same in brackets and in dots. Respelling a longer one costs too much. */
const longestPath = 1000

/** The rows of `rows[][sku]`, which have no index. */
class Rows {
  private readonly members = new Set<string>()
  private latest = ''

  /** A member that repeats starts the next row, unless it goes on adding to a list of its own. */
  starts(key: string, from: number): boolean {
    const inList = key.indexOf('[]', from)
    const written = key.slice(from, inList < 0 ? key.length : inList + 2)
    const name = written.length > longestPath ? written : written.replace(/\[([^[\]]+)\]/g, '.$1')
    const starts = this.members.size === 0 || (this.members.has(name) && (inList < 0 || name !== this.latest))
    if (starts) this.members.clear()
    this.members.add(name)
    this.latest = name
    return starts
  }
}

/** The pairs of each item, in order. An index only orders, and an item with none follows the highest so far. */
export function divideItems(first: Pair, hasRows: boolean, stray: Stray): Pair[] {
  const items: Pair[] = []
  const ranks: number[] = []
  let positions: Map<number, number> | undefined
  let highest = -1
  let rows: Rows | undefined
  for (let pair: Pair | undefined = first; pair !== undefined; pair = pair.next) {
    const { key, at } = pair
    const end = at === key.length ? at : endOfIndex(key, at)
    if (end < 0) {
      stray(pair, endOfSegment(key, at) < 0 ? badBrackets : badIndex)
      continue
    }
    const index = end === at ? -1 : indexIn(key, at, end)
    let position: number | undefined
    if (index < 0 && hasRows && end < key.length) {
      rows ??= new Rows()
      if (!rows.starts(key, end)) position = items.length - 1
    } else {
      rows = undefined
      // Clients nearly always count up, and then only the last item can have this index.
      if (index >= 0 && ranks.length > 0 && index === ranks[ranks.length - 1]) position = items.length - 1
      else if (index >= 0 && index <= highest) {
        positions ??= new Map(ranks.map((rank, each) => [rank, each]))
        position = positions.get(index)
      }
    }
    if (position !== undefined) append(items[position], movedTo(pair, end))
    else {
      positions?.set(index, items.length)
      items.push(movedTo(pair, end))
      ranks.push(index < 0 ? highest + 0.5 : index)
      if (index > highest) highest = index
    }
  }
  if (!positions) return items
  const order = ranks.map((_, position) => position).sort((a, b) => (ranks[a] as number) - (ranks[b] as number))
  return order.map((position) => items[position] as Pair)
}

const ignore = (): void => {}

/** The fields that one pair would end up with, going through each option of a union. */
export function readersOf(field: Field, pair: Pair): Field[] {
  const readers: Field[] = []
  const reached = new Map<Field, Set<number>>()
  const todo: [Field, Pair | undefined][] = [[field, pair]]
  for (const [each, sent] of todo) {
    const seen = reached.get(each) ?? new Set()
    if (!sent || isFlaw(sent.value) || seen.has(sent.at)) continue
    reached.set(each, seen.add(sent.at))
    const { type, settings } = each
    if (type.recurs && seen.size > settings.limits.depth + 1) throw tooLarge('depth', settings.limits.depth, 'form')
    const { item, options, wireMembers } = type
    const layout = layoutOf(each)
    if (layout === 'options') todo.push(...options.map((option): [Field, Pair] => [option, sent]))
    else if (item && layout === 'items' && !(sent.at === sent.key.length && !isSingle(item)))
      todo.push([item, divideItems(sent, true, ignore)[0]])
    else if (sent.at === sent.key.length || each.nested) readers.push(each)
    else if (item && layout === 'entries')
      todo.push([item, [...divideEntries(sent, !isSingle(item), ignore).values()][0]])
    else if (layout === 'members') {
      const parts = memberDivider(type)(sent, ignore)
      for (const member of wireMembers) todo.push([member, parts[member.index]])
    }
  }
  return readers
}
