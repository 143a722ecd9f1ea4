import { assembler } from '@reqbind/owl'
import { type Flaw, isFlaw, unknownKey } from '../errors/flaw.js'
import { mostIssues } from '../errors/issue.js'
import { lostBy } from '../errors/refusal.js'
import { isOpen, isPacked, scalarOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { isObject, setMember } from '../http/objects.js'
import { plainPair } from '../pairs/pair.js'
import type { Decoding } from '../walk/incoming.js'
import { Entries, type Opener, type Reading, Unpacked, unreadIn } from './reading.js'
import { textReading } from './text-reading.js'

// How JSON's data answers the kinds. Unless a field owns it, it is left as it is, since an earlier parser or a format
// such as YAML may share it.

/** What JSON's null is to a field: null, a flaw, or undefined for *not sent*. */
function nullOf(field: Field): Flaw | null | undefined {
  if (field.nullable) return null
  return field.notNull ? field.type.flaw.hinting(', not null').of(null) : undefined
}

/** Data with no declared shape keeps the nulls of its lists and records. */
const keepsNull = (field: Field): boolean =>
  !field.nullable && isOpen(field) && (field.role === 'item' || field.role === 'entry')

/** Under `coerce`, a string is read as text is. */
const isCoerced = (field: Field): boolean => field.coerce && !isPacked(field) && !isOpen(field)

/** Applies what `coerce` and `skipblank` say of strings, ahead of an opener. */
function lenient(field: Field, open: Opener): Opener {
  if (isCoerced(field))
    return (data, rt) => (typeof data === 'string' ? new Unpacked(plainPair('', data), textReading) : open(data, rt))
  return field.skipBlank ? (data, rt) => (data === '' ? undefined : open(data, rt)) : open
}

/** What a field makes of data that is not of its type. */
function otherwise(field: Field): (data: unknown, flaw?: Flaw) => unknown {
  const ofNull = nullOf(field)
  return (data, flaw = field.type.flaw) => (data === null ? ofNull : data === undefined ? data : flaw.of(data))
}

/** A user's format may give a Set, a Map or a Date, none of which has its content in members. */
const hasMembers = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && (data.constructor === Object || Object.prototype.toString.call(data) === '[object Object]')

/** The members of an object that an `inline` member takes, if there are any. */
function claimedBy(member: Field, { names, rest }: Field['type'], data: Record<string, unknown>): object | undefined {
  const taker = rest.find(({ type }) => (type.item ?? member).type.takes !== sorts.file)
  let claimed: Record<string, unknown> | undefined
  for (const key of Object.keys(data)) {
    if ((names.get(key) ?? taker) !== member || data[key] === undefined) continue
    claimed ??= {}
    setMember(claimed, key, data[key])
  }
  return claimed
}

const anyText = sorts.text | sorts.number | sorts.boolean | sorts.texts

function sortsOfData(data: unknown): number {
  if (typeof data === 'string') return sorts.text
  if (typeof data === 'number' || typeof data === 'bigint') return sorts.number
  if (typeof data === 'boolean') return sorts.boolean
  return Array.isArray(data) ? sorts.list | sorts.texts : data instanceof Date ? sorts.text : sorts.object
}

export const dataReading: Reading = {
  isTyped: false,
  identityOf: (data) => data,

  value(field, { fromData, parse }) {
    const scalar = scalarOf(field)
    const other = otherwise(field)
    const readsNull = keepsNull(field)
    const refuse = (data: unknown, rt: Decoding, flaw: Flaw): unknown => {
      if (!scalar) return flaw.isQuoted || flaw.value !== undefined || isOpen(field) ? flaw : flaw.of(data)
      // A format such as YAML may give every integer as a bigint, to keep the large ones exact.
      const value = typeof data === 'bigint' ? fromData(Number(data), rt) : flaw
      if (!isFlaw(value)) return value
      const { parser } = rt.state
      const isRounded =
        scalar.family === 'bigint' && !scalar.isCustom && Number.isInteger(data) && !Number.isSafeInteger(data)
      if (parser !== undefined && isRounded) throw lostBy(parser, `the digits of ${rt.path}`)
      const isQuoted =
        typeof data === 'string' && flaw === scalar.flaw && !(field.type.takes & sorts.text) && !isFlaw(parse(data, rt))
      return other(data, isQuoted ? flaw.hinting(', without the quotes that make it a string') : flaw)
    }
    return lenient(field, (data: unknown, rt) => {
      if (data === undefined || (data === null && !readsNull)) return other(data)
      const value = fromData(data, rt)
      return isFlaw(value) ? refuse(data, rt, value) : value
    })
  },

  items(field) {
    const other = otherwise(field)
    const end = (field.most?.count ?? Infinity) + 1
    return lenient(field, (data: unknown, { state }) => {
      if (!Array.isArray(data)) return other(data)
      if (field.skipBlank) return data.filter((item) => item !== '')
      if (data.length > end) return data.slice(0, end)
      // The walk writes into the list, and the next option of a union must find it as it was.
      return state.ownsData && state.trial === undefined ? data : data.slice()
    })
  },

  members(field) {
    const { type, settings } = field
    const other = otherwise(field)
    const inline = type.wireMembers.filter((member) => member.inline)
    const parts = type.wireMembers.flatMap((member) => {
      const isAbsent = this.isAbsent(member)
      const read = (data: never): unknown => (isAbsent(data) ? undefined : data)
      return member.inline ? [] : { from: member.wireName, name: member.name, read }
    })
    const assemble = assembler(parts, settings)
    if (inline.length === 0)
      return lenient(field, (data: unknown) => (hasMembers(data) ? assemble(data, undefined) : other(data)))
    return lenient(field, (data: unknown) => {
      if (!hasMembers(data)) return other(data)
      const members = assemble(data, undefined)
      for (const member of inline) {
        const claimed = claimedBy(member, type, data)
        if (claimed) members[member.name] = claimed
      }
      return members
    })
  },

  entries(field) {
    const other = otherwise(field)
    return lenient(field, (data: unknown) => {
      if (!hasMembers(data)) return other(data)
      const keys = Object.keys(data)
      return new Entries(keys, (position) => data[keys[position] as string])
    })
  },

  unknownKeys:
    ({ type: { names, rest } }) =>
    (data: Record<string, unknown>) =>
      Object.keys(rest.length > 0 ? {} : data)
        .filter((key) => !names.has(key))
        .slice(0, mostIssues)
        .map((key) => unknownKey.of(undefined, undefined, [key])),

  unread:
    ({ type: { names, rest } }) =>
    (data, trial) =>
      rest.length > 0 ? 0 : unreadIn(data, names, trial),

  sortsOf: (field, data: unknown) => (field.coerce && typeof data === 'string' ? anyText : sortsOfData(data)),

  isAbsent(field) {
    const isNullAbsent = nullOf(field) === undefined && !keepsNull(field)
    if (!field.skipBlank && !isCoerced(field)) return (data) => data === null && isNullAbsent
    const isUnsent = textReading.isAbsent(field)
    return (data) =>
      data === null ? isNullAbsent : data === '' && (field.skipBlank || isUnsent(plainPair('', data) as never))
  },

  isNull: (data) => data === null,

  absentItem: ({ type }, data) => type.flaw.of(data),
}
