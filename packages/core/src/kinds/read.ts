import { skip } from '@reqbind/owl'
import { Flaw, mustBe } from '../errors/flaw.js'
import { isPacked } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import { jsonParser } from '../formats/json/parse.js'
import { NotJson } from '../formats/json/scanner.js'
import { isOpened, type Opener, type Reading, Unpacked } from '../formats/reading.js'
import { unpackedValues } from '../formats/value-reading.js'
import { tooLarge } from '../http/limits.js'
import type { Decoding } from '../walk/incoming.js'
import { depthPassed } from '../walk/progress.js'
import { Later } from './kind.js'
import { kinds } from './kinds.js'

/**
 * Sets `rt.value` from what was sent for the current field, or to undefined if that counts as not sent. It gives what
 * an owl executor does: `skip` once it has reported a flaw, a promise, or nothing.
 */
export type Reader = (input: never, rt: Decoding) => typeof skip | Promise<unknown> | undefined

const notJson = /* @__PURE__ */ mustBe('JSON text', 'JSON')

/** Takes the one text of a field that has `coder=json`, or a user's codec for all its parts. */
function unpacker(field: Field, format: Reading): Opener {
  const { packing } = field
  if (!packing) {
    const parse = (text: string): unknown => new Unpacked(text, undefined)
    return format.value(field, {
      parse,
      fromData: (data) => new Unpacked(data, typeof data === 'string' ? undefined : dataReading),
    })
  }
  const read = format.value(field, packing)
  return (input, rt) => {
    const value = read(input, rt)
    return value === undefined || value === null || (typeof value === 'object' && !isOpened(value))
      ? value
      : new Unpacked(value, unpackedValues)
  }
}

function makeReader(field: Field, format: Reading, open: Opener, countsDepth: boolean): Reader {
  const isItem = field.role === 'item'
  let parsers: Map<boolean, ReturnType<typeof jsonParser>> | undefined
  const unpacked = new Map<Reading, Reader>()

  const readAs = (other: Reading, input: unknown, rt: Decoding): ReturnType<Reader> => {
    const read = unpacked.get(other) ?? makeReader(field, other, kinds[field.type.kind].reader(field, other), false)
    unpacked.set(other, read)
    return read(input as never, rt)
  }
  const readJson = (text: string, rt: Decoding): ReturnType<Reader> => {
    const isTried = rt.state.trial !== undefined
    parsers ??= new Map()
    const parse = parsers.get(isTried) ?? jsonParser([field], isTried)
    parsers.set(isTried, parse)
    let data: unknown
    try {
      data = parse(text.startsWith('\uFEFF') ? text.slice(1) : text, rt.state.origin?.source)
    } catch (thrown) {
      if (!(thrown instanceof NotJson)) throw thrown
      return conclude(notJson.because(new SyntaxError(`Not JSON at position ${thrown.position}`)).of(text), text, rt)
    }
    return readAs(dataReading, data, rt)
  }
  const conclude = (result: unknown, input: unknown, rt: Decoding, directive?: string): ReturnType<Reader> => {
    if (result instanceof Unpacked)
      return result.format ? readAs(result.format, result.input, rt) : readJson(result.input as string, rt)
    if (result instanceof Later) return result.result.then((settled) => conclude(settled, input, rt, result.directive))
    const value = result === undefined && isItem ? format.absentItem(field, input as never) : result
    rt.value = value instanceof Flaw ? skip : value
    if (value instanceof Flaw) {
      rt.state.refuse(rt, value, directive)
      if (value.others) for (const other of value.others) rt.state.refuse(rt, other, directive)
    }
    return rt.value === skip ? skip : undefined
  }

  const read: Reader = (input, rt) => {
    const result = open(input, rt)
    if (
      typeof result === 'object'
        ? result instanceof Flaw || result instanceof Unpacked || result instanceof Later
        : result === undefined || result === skip
    )
      return conclude(result, input, rt)
    rt.value = result
    return undefined
  }
  if (!field.type.recurs || !countsDepth) return read
  return (input, rt) => {
    const limit = depthPassed(rt, field)
    if (limit !== undefined) throw tooLarge('depth', limit, rt.state.origin?.source)
    return read(input, rt)
  }
}

/** Reads a field in a format. Its parts are read in the same, as the walk goes on to them. */
export function readerOf(field: Field, format: Reading, countsDepth = true): Reader {
  const open =
    isPacked(field) && !format.isTyped ? unpacker(field, format) : kinds[field.type.kind].reader(field, format)
  return makeReader(field, format, open, countsDepth)
}
