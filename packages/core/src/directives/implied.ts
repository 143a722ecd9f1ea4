import { skip } from '@reqbind/owl'
import { unencodable } from '../errors/flaw.js'
import { isOmitted, scalarOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import type { Reading } from '../formats/reading.js'
import { textReading } from '../formats/text-reading.js'
import { parseLone } from '../formats/text-value.js'
import { givenValues } from '../formats/value-reading.js'
import { isObject, isPlainObject } from '../http/objects.js'
import { type Reader, readerOf } from '../kinds/read.js'
import type { Pair } from '../pairs/pair.js'
import type { Decoding } from '../walk/incoming.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { depthPassed } from '../walk/progress.js'
import { trailOf } from '../walk/trail.js'
import type { DirectiveDefinition } from './definition.js'

// The directives that a field has by its type.

/** Converts a plain scalar that was sent as it should be, which is nearly every value. */
function shortcutOf(field: Field): ((input: unknown, format: unknown) => unknown) | undefined {
  const scalar = scalarOf(field)
  if (!scalar || scalar.isCustom || field.type.weight > 0 || field.skipBlank || field.coerce) return undefined
  const { fromData, parse } = scalar
  return (input, format) => {
    const value =
      format === dataReading ? fromData(input) : format === textReading ? parseLone(input as Pair, parse) : undefined
    return typeof value === 'object' ? undefined : value
  }
}

function partReader(field: Field): (rt: Decoding) => unknown {
  const [readData, readText] = [readerOf(field, dataReading), readerOf(field, textReading)]
  const readers = new Map<Reading, Reader>()
  const readOther = (format: Reading, rt: Decoding): unknown => {
    const read = readers.get(format) ?? readerOf(field, format)
    readers.set(format, read)
    return read(rt.value as never, rt)
  }
  const run = (rt: Decoding): unknown => {
    const format = rt.handed as Reading | undefined
    if (format === dataReading) return readData(rt.value as never, rt)
    return format === textReading ? readText(rt.value as never, rt) : format && readOther(format, rt)
  }
  run.shortcut = shortcutOf(field)
  return run
}

/** Reads a part from the input that its parent left for it, in the format that its parent handed down. */
export const readPart: DirectiveDefinition = {
  implied: ({ role, sources, type }) =>
    role !== 'field' && role !== 'item' && sources.length === 0 && type.unsent !== 'built',
  onlyIfSet: true,
  prepare: (field) => ({ decode: () => partReader(field) }),
}

/** The same for an item, which may not be absent. */
export const readItem: DirectiveDefinition = { ...readPart, implied: ({ role }) => role === 'item', onlyIfSet: false }

/** Takes a union's value that was not read from a request through the directives of its option. */
export const chooseOption: DirectiveDefinition = {
  implied: ({ type }) => type.options.length > 0,
  onlyIfSet: true,
  prepare(field) {
    const executor = () => {
      const read = readerOf(field, givenValues, false)
      return (rt: Decoding | Encoding) =>
        rt.value === undefined || rt.value === null || rt.handDown !== undefined || rt.state.hasFailed(rt)
          ? undefined
          : read(rt.value as never, rt as Decoding)
    }
    return { decode: executor, encode: executor }
  },
}

function typeChecker(field: Field): (rt: Encoding) => unknown {
  const { type, sources, role, nullable } = field
  const { holds, flaw, members, recurs } = type
  const hasNoWayOut = sources.length > 0 && !sources.some(({ canEncode }) => canEncode)
  // A database gives null for what a row lacks.
  const dropsNull =
    field.settings.reply !== undefined && !nullable && role !== 'item' && (role !== 'entry' || !holds(null))
  const unread = type.layout === 'members' ? givenValues.unread(field) : undefined
  const check = (rt: Encoding): unknown => {
    const { state } = rt
    if (rt.value === null && dropsNull) rt.value = undefined
    const { value } = rt
    if (value === undefined && type.unsent === 'built') rt.value = {}
    if ((value === undefined && role !== 'item') || (value === null && nullable)) return undefined
    if (!holds(value)) return state.refuse(rt, flaw.of(value))
    if (hasNoWayOut && !isOmitted(field, value)) return cannotSend(rt, `${sources[0]?.name} has no encode`) ?? skip
    const limit = recurs && !state.isOver ? depthPassed(rt, field) : undefined
    if (limit !== undefined) {
      state.report(
        trailOf(rt.place),
        unencodable(`it holds itself, or nests deeper than ${limit} levels (limits.depth)`),
      )
      state.isOver = true
    }
    if (state.isOver) return state.refuse(rt, flaw)
    if (!unread) return undefined
    if (state.trial) state.trial.unread += unread(value as never, state.trial)
    // The members of a class may be getters, which would not work on a copy.
    if (members.length > 0 && !isPlainObject(value))
      rt.value = Object.fromEntries(type.partsOf(value as never).map(([, name, held]) => [name, held]))
    return undefined
  }
  const isSimple = type.layout !== 'members' && !hasNoWayOut && !recurs && !(dropsNull && holds(null))
  if (!isSimple) return check
  const run = (rt: Encoding): unknown => (holds(rt.value) ? undefined : check(rt))
  run.shortcut = (value: unknown): unknown => (holds(value) ? value : undefined)
  return run
}

/** Checks the type of a value to encode, before any directive relies on it. */
export const checkType: DirectiveDefinition = {
  implied: () => true,
  prepare: (field) => ({ encode: () => typeChecker(field) }),
}

/** A member named like `constructor` must not be found on the prototype when it is absent. */
export function hideInherited({ members }: Field['type']): ((value: unknown) => void) | undefined {
  const names = members.map(({ name }) => name).filter((name) => name in Object.prototype)
  if (names.length === 0) return undefined
  return (value) => {
    for (const name of isObject(value) ? names : []) {
      if (Object.hasOwn(value as object, name)) continue
      // It shows nowhere, until it is given a value.
      const set = (held: unknown): unknown =>
        Object.defineProperty(value, name, { value: held, writable: true, enumerable: true })
      Object.defineProperty(value, name, { get: () => undefined, set, configurable: true })
    }
  }
}

export const ownMembers: DirectiveDefinition = {
  implied: ({ type }) => type.members.some(({ name }) => name in Object.prototype),
  last: true,
  prepare: ({ type }) => ({ decode: () => (rt) => hideInherited(type)?.(rt.value) }),
}
