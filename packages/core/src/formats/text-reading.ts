import { assembler } from '@reqbind/owl'
import { Flaw, isFlaw, unknownKey } from '../errors/flaw.js'
import { has, isList, isSingle, itemOf, layoutOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { decodeCookie } from '../http/cookies.js'
import { tooLarge } from '../http/limits.js'
import { decodeComponent } from '../http/percent.js'
import { divideEntries, divideItems, memberDivider } from '../pairs/divide.js'
import { endOfIndex, endOfSegment, labelIn } from '../pairs/keys.js'
import { Divided, isBlank, isPlain, movedTo, Pair, type PairValue, pairsIn } from '../pairs/pair.js'
import type { Decoding } from '../walk/incoming.js'
import { jsonPart, repeats } from '../walk/locate.js'
import { areUnsent, blankOf } from './blank.js'
import { nestedData } from './nested-data.js'
import { Entries, type Opener, type Reading, slight, Unpacked } from './reading.js'
import { notText, repeated, suiting, textValue } from './text-value.js'

// How pairs answer the kinds. Headers, cookies and path values are pairs whose keys never nest.

const plainForObject = /* @__PURE__ */ new Flaw(
  'syntax',
  'is an object, so its members go under it, as in key[member]=value',
  'object',
)

/** What is known of the pairs that led to no part. */
class Strays {
  flaw: Flaw | undefined = undefined
  isBlank = false

  constructor(private readonly field: Field) {}

  /** Only a blank may be sent for an object itself. */
  add(pair: Pair, flaw: Flaw | undefined): void {
    const { key, value } = pair
    if (!flaw && (value === undefined || isBlank(value))) this.isBlank ||= value !== undefined
    else this.flaw ??= flaw || !isFlaw(value) ? (flaw ?? plainForObject).of(undefined, key) : notText(this.field, pair)
  }

  /** What the field is, unless its parts say that. */
  outcome(first: Pair, parts: object): unknown {
    if (this.flaw) return this.flaw
    const value = this.isBlank ? blankOf(this.field, false) : undefined
    const nested = pairsIn(first).filter((pair) => !isPlain(pair))
    if (nested.length === 0) return value
    return value === null ? repeated : parts
  }
}

/** Nothing but empty file inputs came, so the field was not sent. */
function isVacant(first: Pair): boolean {
  let pair: Pair | undefined = first
  while (pair !== undefined && pair.value === undefined) pair = pair.next
  return pair === undefined && !(first instanceof Divided)
}

/** Whether a form's value is JSON text, which is how OpenAPI and its clients send an object. */
const isJsonPart = (pair: Pair, opener: RegExp, { state }: Decoding): boolean =>
  pair.next === undefined &&
  isPlain(pair) &&
  typeof pair.value === 'string' &&
  state.origin?.source !== 'query' &&
  Boolean(state.form) &&
  opener.test(pair.value)

function jsonTextIn(pair: Pair): Unpacked {
  pair.parts = jsonPart
  return new Unpacked(pair.value, undefined)
}

const opensObject = /^\s*\{/
const opensList = /^\s*\[/

function split(field: Field, items: Pair[], delimiter: string, { state }: Decoding): Pair[] {
  const { pairs } = field.settings.limits
  const isCookie = state.origin?.source === 'cookie'
  const charset = (state.origin?.source !== 'query' && state.form?.charset) || 'UTF-8'
  // A space has no bare form in a URL, and a + that is bare stands for one.
  const mayBeBare = !/[ +%\dA-Fa-f]/.test(delimiter)
  return items.flatMap((item) => {
    const { key, value, raw } = item
    if (typeof value !== 'string' || item.next || !isPlain(item)) return item
    const escaped = mayBeBare && typeof raw === 'string' && raw.includes(delimiter) ? raw : undefined
    const texts = (escaped ?? value).split(delimiter, Math.min(pairs + 1, 2 ** 32 - 1))
    // Each piece stands for a pair, or a few long values could make millions of items.
    state.pieces += texts.length
    if (state.pieces > pairs) throw tooLarge('pairs', pairs, state.origin?.source)
    const decode = (text: string): PairValue =>
      isCookie ? decodeCookie(text) : decodeComponent(text, 0, text.length, charset)
    return texts.map((text) => new Pair(key, key.length, escaped ? (decode(text) ?? text) : text, undefined))
  })
}

/** What a list is when its items are these pairs: the items, null, or undefined for *not sent*. */
function itemsFrom(field: Field, given: Pair[], isSplit: boolean, rt: Decoding): Pair[] | null | undefined {
  let items = given
  if (rt.state.form) items = items.filter((item) => !isVacant(item))
  if (rt.state.form?.areParts && items.every(isPlain)) items = suiting(field, items)
  if (field.delimiter !== undefined && !isSplit) items = split(field, items, field.delimiter, rt)
  const only = items.length === 1 ? items[0] : undefined
  if (items.length === 0 || (only !== undefined && isVacant(only))) return undefined
  const isBlankItem = (item: Pair): boolean => isBlank(item.value) && item.next === undefined && isPlain(item)
  if (only !== undefined && isBlankItem(only))
    return only.key.endsWith('[]') ? [] : field.skipBlank ? undefined : field.nullable ? null : []
  return field.skipBlank ? items.filter((item) => !isBlankItem(item)) : items
}

/** The items of `k=a&k=b`, if that is all that was sent. They need no ordering. */
function repeatedTexts(first: Pair): Pair[] | undefined {
  const items = [movedTo(first, first.at)]
  for (let pair: Pair | undefined = first; pair !== undefined; pair = pair.next) {
    if (typeof pair.value !== 'string' || pair.value.length === 0 || !isPlain(pair)) return undefined
    if (pair !== first) items.push(movedTo(pair, pair.at))
  }
  first.parts = repeats
  return items
}

/** Opens pairs by `divide`, and deals with all that is out of the ordinary. */
function opener(field: Field, divide: (first: Pair, stray: Strays['add']) => object): Opener {
  let strays: Strays | undefined
  const stray: Strays['add'] = (pair, flaw) => {
    strays ??= new Strays(field)
    strays.add(pair, flaw)
  }
  return (first: Pair, rt) => {
    if (first.value === undefined && isVacant(first)) return undefined
    strays = undefined
    const parts = divide(first, stray)
    if (strays === undefined) return parts
    return isJsonPart(first, opensObject, rt) && !isList(field)
      ? jsonTextIn(first)
      : (strays as Strays).outcome(first, parts)
  }
}

/** The function gives the pairs of an object that lead to no member. */
function unknownFinder(type: Field['type']): (first: Pair) => Pair[] {
  const divide = memberDivider(type)
  return (first) => {
    if (first instanceof Divided) return pairsIn(first.next)
    const unknown: Pair[] = []
    divide(first, () => {}, unknown)
    return unknown
  }
}

export const textReading: Reading = {
  isTyped: false,
  identityOf: (first: Pair, numberOf) =>
    pairsIn(first)
      .map((pair) => `${numberOf(pair.original ?? pair)} ${pair.at}`)
      .join(),

  value(field, conversion) {
    const read = textValue(field, conversion)
    if (!field.nested) return read
    const dataOf = nestedData(field)
    return (first: Pair, rt) => {
      if (first.next === undefined && isPlain(first) && !first.value) return read(first, rt)
      const data = dataOf(first, rt.state.origin?.source)
      return data === undefined || isFlaw(data) ? data : conversion.fromData(data, rt)
    }
  },

  items(field) {
    const item = itemOf(field)
    const hasRows = !isSingle(item)
    const isNested = layoutOf(item) === 'items'
    const open = opener(field, (first, stray) => divideItems(first, hasRows, stray))
    const isSimple = !hasRows && field.delimiter === undefined && item.type.scalar !== undefined
    return (first: Pair, rt) => {
      const texts = isSimple ? repeatedTexts(first) : undefined
      if (texts !== undefined) return texts
      if (hasRows && !has(field, 'file') && isJsonPart(first, opensList, rt)) return jsonTextIn(first)
      const given = first instanceof Divided ? first.parts : open(first as never, rt)
      if (!Array.isArray(given)) return given
      // The blank under an index is the inner list's own.
      const isInner = isNested && !isPlain(first) && !first.key.endsWith('[]', first.at + 2)
      const isOrdinary = given.length > 1 && !rt.state.form && field.delimiter === undefined && !field.skipBlank
      const items =
        isOrdinary || (isInner && given.length === 1)
          ? given
          : itemsFrom(field, given as Pair[], first instanceof Divided, rt)
      if (!items) return items
      first.parts = items
      return items.slice()
    }
  },

  members(field) {
    const { type, settings } = field
    const divide = memberDivider(type)
    const assemble = assembler(
      type.wireMembers.map((member) => {
        const isAbsent = this.isAbsent(member)
        return { from: member.index, name: member.name, read: (pair: never) => (isAbsent(pair) ? undefined : pair) }
      }),
      settings,
    )
    return opener(field, (first, stray) => {
      if (!(first instanceof Divided)) first.parts = divide(first, stray)
      return assemble(first.parts as object, undefined)
    })
  },

  entries(field) {
    const dotsNest = !isSingle(itemOf(field))
    return opener(field, (first, stray) => {
      const entries = first instanceof Divided ? new Map<string, Pair>() : divideEntries(first, dotsNest, stray)
      const inputs = [...entries.values()]
      first.parts = entries
      return new Entries([...entries.keys()], (position) => inputs[position])
    })
  },

  unknownKeys({ type }) {
    const unknownIn = unknownFinder(type)
    return (first: Pair) =>
      Array.from(new Set(unknownIn(first).map(({ key }) => key)), (key) => unknownKey.of(undefined, key))
  },

  unread({ type }) {
    const unknownIn = unknownFinder(type)
    return (first: Pair) => {
      const weights = new Map<string, number>()
      for (const { key, at, value } of unknownIn(first)) {
        const name = labelIn(key, at, endOfSegment(key, at))
        if (weights.get(name) !== 1) weights.set(name, isBlank(value) ? slight : 1)
      }
      return [...weights.values()].reduce((sum, weight) => sum + weight, 0)
    }
  },

  sortsOf(_, first: Pair, rt) {
    const pairs = pairsIn(first).filter(({ value }) => value !== undefined)
    const [only = first] = pairs
    if (first instanceof Divided) return first.key === '' ? sorts.object : sorts.texts | sorts.list
    if (!pairs.every(isPlain)) {
      const isIndexed = pairs.every((pair) => isPlain(pair) || endOfIndex(pair.key, pair.at) >= 0)
      const isAppended = pairs.some(({ key, at }) => key.startsWith('[]', at))
      return (isIndexed ? sorts.list | sorts.texts : 0) | (isAppended ? 0 : sorts.object)
    }
    if (only.value instanceof Blob) return sorts.file | sorts.texts
    const json = isJsonPart(first, opensObject, rt) ? sorts.object : isJsonPart(first, opensList, rt) ? sorts.list : 0
    return sorts.text | sorts.number | sorts.boolean | sorts.texts | json | (isBlank(only.value) ? sorts.list : 0)
  },

  isAbsent: (field) => (first: Pair) => {
    const { value } = first
    const startsVisibly =
      typeof value === 'string' && value.length > 0 && value.charCodeAt(0) > 0x20 && value.charCodeAt(0) < 0x7f
    return !startsVisibly && !(first instanceof Divided) && areUnsent(field, first)
  },

  isNull: (first: Pair) => pairsIn(first).every((pair) => isPlain(pair) && isBlank(pair.value)),

  absentItem: ({ type: { flaw } }, { key }: Pair) =>
    new Flaw('invalid', `${flaw.predicate}, not blank`, flaw.expected).of(undefined, key),
}
