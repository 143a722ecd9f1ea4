import { type Misfit, mustBe } from '../errors/misfit.js'
import { lostBy } from '../errors/refusal.js'
import { isObject, misfitOf } from '../fields/holds.js'
import { type FieldSpec, isItem, itemOf } from '../fields/spec.js'
import { jsonParser } from '../formats/json-text.js'
import { tooLarge } from '../request/limits.js'
import { isReady, neverReady, type Ready } from '../scalars/ready.js'
import type { Scalar } from '../scalars/scalar.js'
import { entriesReader } from './entries.js'
import { flawIn } from './open-data.js'
import { isMisfit, type Reader, refuse, textForFile, unknownKey } from './reader.js'
import { schemaReader } from './schema.js'

// Reads JSON's data. Data that was parsed for this field alone is checked where it lies, and becomes the value.

type Members = Record<string, unknown>

/** Reads a field from data, in which a member with `coder=json` is a string of JSON text. */
export function dataReader(field: FieldSpec): Reader<unknown> {
  const read = valueReader(field)
  if (!field.json) return read
  const readText = jsonTextReader(field)
  return (data, rt) => (typeof data === 'string' ? readText(data, rt) : read(data, rt))
}

/** Reads a field from JSON text that is one value among others. */
export function jsonTextReader(field: FieldSpec): Reader<string> {
  const parse = jsonParser(field)
  const read = valueReader(field)
  const notJson = mustBe('JSON text', 'JSON')
  return (text, rt) => {
    let data: unknown
    try {
      data = parse(text)
    } catch (cause) {
      return refuse(rt, field, notJson.because(cause), { value: text })
    }
    return read(data, rt)
  }
}

/** What a reader does with data that is not of its type. Null is *not sent*, unless the field is nullable. */
function otherwise(field: FieldSpec): (data: unknown, rt: Parameters<Reader<unknown>>[1], misfit?: Misfit) => unknown {
  const wrongType = misfitOf(field)
  return (data, rt, misfit = wrongType) => {
    if (data === null || data === undefined) return field.nullable && data === null ? null : undefined
    return refuse(rt, field, misfit, { value: data })
  }
}

function valueReader(field: FieldSpec): Reader<unknown> {
  if (field.scalar) return scalarReader(field, field.scalar)
  const other = otherwise(field)
  switch (field.kind) {
    case 'array':
      return listReader(field)
    case 'object':
      return objectReader(field)
    case 'file':
      return (data, rt) => other(data, rt, textForFile)
    case 'present':
      return (data) => (data === null || data === '' ? undefined : true)
    case 'record':
    case 'map': {
      const read = entriesReader(field, dataReader(itemOf(field)))
      return (data, rt) => (isObject(data) ? read(Object.keys(data), Object.values(data), rt) : other(data, rt))
    }
    default:
      return openReader(field)
  }
}

function scalarReader(field: FieldSpec, { fromData, family }: Scalar): Reader<unknown> {
  const other = otherwise(field)
  return (data, rt) => {
    const value = fromData(data)
    if (!isMisfit(value)) return value
    const { lender } = rt.state
    if (lender && family === 'bigint' && Number.isInteger(data) && !Number.isSafeInteger(data)) {
      throw lostBy(lender, `the digits of ${field.path}`)
    }
    return other(data, rt, value)
  }
}

const readyFor = (field: FieldSpec): Ready => (field.json ? undefined : field.scalar?.ready) ?? neverReady

function listReader(field: FieldSpec): Reader<unknown> {
  const { depth } = field
  const item = itemOf(field)
  const readItem = dataReader(item)
  const other = otherwise(field)
  const nullItem = misfitOf(item)
  const ready = readyFor(item)
  return (data, rt) => {
    if (!Array.isArray(data)) return other(data, rt)
    const items: unknown[] = rt.state.lender === undefined ? data : [...data]
    for (let index = 0; index < items.length; index++) {
      const sent = items[index]
      if (isReady(ready, sent)) continue
      rt.keys[depth] = index
      const value = readItem(sent, rt)
      if (value === undefined) items[index] = refuse(rt, item, nullItem, { value: sent })
      else if (typeof value !== 'object' || value !== sent) items[index] = value
    }
    return items
  }
}

function objectReader(field: FieldSpec): Reader<unknown> {
  const members = [...field.wireMembers.values()].map((member, position) => ({
    name: member.name,
    wireName: member.wireName,
    read: dataReader(member),
    ready: readyFor(member),
    next: position + 1,
  }))
  const byWireName = new Map(members.map((member) => [member.wireName, member]))
  const renames = members.some(({ name, wireName }) => name !== wireName)
  const other = otherwise(field)
  const { strict } = field.scope

  return (data, rt) => {
    if (!isObject(data)) return other(data, rt)
    let result: Members = renames || rt.state.lender !== undefined ? {} : data
    // Clients mostly send members in the declared order, so the next one is tried before the table.
    let expected = 0
    for (const key in data) {
      let member = expected < members.length ? members[expected] : undefined
      if (member === undefined || member.wireName !== key) member = byWireName.get(key)
      const sent = data[key]
      if (member !== undefined && result === data && isReady(member.ready, sent)) {
        expected = member.next
        continue
      }
      const value = member?.read(sent, rt)
      if (member !== undefined) expected = member.next
      else if (strict) refuse(rt, field, unknownKey, { below: [key] })

      if (member === undefined || value === undefined) {
        if (result === data) result = membersBefore(data, key)
      } else if (result !== data || !Object.is(value, sent)) result[member.name] = value
    }
    return result
  }
}

function membersBefore(data: Members, end: string): Members {
  const copy: Members = {}
  for (const key in data) {
    if (key === end) break
    copy[key] = data[key]
  }
  return copy
}

function openReader(field: FieldSpec): Reader<unknown> {
  const { depth } = field.scope.limits
  const read = schemaReader(field)
  return (data, rt) => {
    if (data === null && field.nullable) return null
    if (data === undefined || (data === null && !isItem(field))) return undefined
    const flaw = flawIn(data, depth)
    if (flaw === 'depth') throw tooLarge('depth', depth, rt.state.origin?.source)
    if (flaw) return refuse(rt, field, mustBe('JSON whose numbers are below 1e308', 'JSON'), {})
    return read(data, rt)
  }
}
