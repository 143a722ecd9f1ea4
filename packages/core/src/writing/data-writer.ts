import { unencodable } from '../errors/misfit.js'
import { isEmpty, isPlainObject } from '../fields/holds.js'
import { entriesOf, type FieldSpec, isItem, itemOf, memberOf } from '../fields/spec.js'
import { writeJson } from '../formats/json-text.js'
import { flawIn } from '../reading/open-data.js'
import { keepsSpaces } from '../scalars/scalar.js'
import { cannotSend, type Encoding } from './outgoing.js'

export type Writer<Output> = (value: unknown, rt: Encoding) => Output

/** Runs a codec's writing half, and reports what it throws. */
export function guarded<Output>(
  field: FieldSpec,
  write: (value: never) => Output,
  scalar = field.scalar,
): Writer<Output | undefined> {
  const refuse = (value: unknown, rt: Encoding, cause: unknown): undefined => {
    const reason = scalar?.family === 'time' ? (cause as Error).message : 'its codec cannot write it'
    rt.state.report(field, rt.keys, unencodable(reason).because(cause), { value })
  }
  return (value, rt) => {
    try {
      return write(value as never)
    } catch (cause) {
      return refuse(value, rt, cause)
    }
  }
}

/** Whether a field's value is left out of the request. */
export const isOmitted = (field: FieldSpec, value: unknown): boolean =>
  value === undefined || (field.omitEmpty && isEmpty(value)) || (field.kind === 'present' && !value)

/** Calls `write` with each member that is sent with its object. */
export function membersWriter<Write>(
  field: FieldSpec,
  writerOf: (member: FieldSpec) => Write,
): (value: unknown, write: (member: FieldSpec, held: unknown, writer: Write) => void) => void {
  const members = [...field.wireMembers.values()].map((member) => [member, writerOf(member)] as const)
  return (value, write) => {
    for (const [member, writer] of members) {
      const held = memberOf(value as object, member)
      if (!isOmitted(member, held)) write(member, held, writer)
    }
  }
}

/** Gives the entries of a record or a map, with each key as text. */
export function* labelledEntries(field: FieldSpec, value: unknown, rt: Encoding): Generator<[string, unknown]> {
  const item = itemOf(field)
  const keys = field.key?.scalar
  const format = keys && guarded(item, keys.format, keys)
  const labels = new Set<string>()
  for (const [key, held] of entriesOf(value as object)) {
    rt.keys[field.depth] = key
    const label = format ? format(key, rt) : (key as string)
    if (label === undefined || held === undefined) continue
    if (label === '__proto__' && !format) cannotSend(rt, item, '__proto__ cannot be the key of a record')
    else if (keys && !keepsSpaces(keys) && label.trim() !== label)
      cannotSend(rt, item, 'the spaces around its key would be dropped')
    else if (labels.has(label)) cannotSend(rt, item, 'another key of the map has the same text')
    else yield [label, held]
    labels.add(label)
  }
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return Array.from(value).every(isJson)
  if (isPlainObject(value)) return Object.values(value).every((member) => member === undefined || isJson(member))
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

function openWriter(field: FieldSpec): Writer<unknown> {
  const { depth } = field.scope.limits
  const throughJson = guarded(field, (value) => JSON.parse(JSON.stringify(value)))
  return (value, rt) => {
    if (flawIn(value, depth) === 'depth')
      return cannotSend(rt, field, `it nests deeper than ${depth} levels (limits.depth)`)
    if (field.schema) return throughJson(value, rt)
    if (value === null && !isItem(field))
      return cannotSend(rt, field, 'null reads back as absent, unless the field is t.nullable')
    return isJson(value) ? value : cannotSend(rt, field, 'it is not a JSON value')
  }
}

function shapeWriter(field: FieldSpec): Writer<unknown> {
  if (field.scalar) return guarded(field, field.scalar.toData)
  if (field.kind === 'present') return () => true
  if (field.kind === 'file') return (_, rt) => cannotSend(rt, field, 'a file needs a multipart form')
  if (field.kind === 'object') {
    const forMembers = membersWriter(field, dataWriter)
    return (value, rt) => {
      const entries: [string, unknown][] = []
      forMembers(value, (member, held, write) => entries.push([member.wireName, write(held, rt)]))
      return Object.fromEntries(entries)
    }
  }
  if (!field.item) return openWriter(field)
  const writeItem = dataWriter(field.item)
  if (field.kind !== 'array') {
    return (value, rt) =>
      Object.fromEntries(Array.from(labelledEntries(field, value, rt), ([label, held]) => [label, writeItem(held, rt)]))
  }
  return (value, rt) =>
    (value as unknown[]).map((held, index) => {
      rt.keys[field.depth] = index
      return writeItem(held, rt)
    })
}

/** Writes a field as JSON text. */
export function jsonTextWriter(field: FieldSpec): Writer<string> {
  const write = shapeWriter(field)
  return (value, rt) => writeJson(write(value, rt) ?? null)
}

/** Turns a checked value into JSON's data. */
export function dataWriter(field: FieldSpec): Writer<unknown> {
  const write = field.json ? jsonTextWriter(field) : shapeWriter(field)
  return (value, rt) => (value === null && field.nullable ? null : write(value, rt))
}
