import { assembler } from '@reqbind/owl'
import { type Misfit, mustBe } from '../errors/misfit.js'
import { lostBy } from '../errors/refusal.js'
import { isObject, misfitOf } from '../fields/holds.js'
import { type FieldSpec, isItem, itemOf } from '../fields/spec.js'
import { jsonParser } from '../formats/json-text.js'
import { tooLarge } from '../request/limits.js'
import type { Scalar } from '../scalars/scalar.js'
import { entriesReader } from './entries.js'
import type { Reading } from './incoming.js'
import { flawIn } from './open-data.js'
import { isMisfit, type Reader, refuse, textForFile, unknownKey } from './reader.js'
import { schemaReader } from './schema.js'

// Reads JSON's data, and leaves it as it is: an earlier parser, or a format such as YAML, may share it.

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
      data = parse(text.startsWith('\uFEFF') ? text.slice(1) : text)
    } catch (cause) {
      return refuse(rt, field, notJson.because(cause), { value: text })
    }
    return read(data, rt)
  }
}

/** What a reader does with data that is not of its type. Null is *not sent*, unless the field is nullable. */
function otherwise(field: FieldSpec): (data: unknown, rt: Reading, misfit?: Misfit) => unknown {
  const wrongType = misfitOf(field)
  return (data, rt, misfit = wrongType) => {
    if (data === null || data === undefined) return field.nullable && data === null ? null : undefined
    return refuse(rt, field, misfit, { value: data })
  }
}

/** A user's format may give a Set, a Map or a Date, none of which has its content in members. */
function membersTest({ scope }: FieldSpec): (data: unknown) => data is object {
  const hasMembers = (data: unknown): data is object => Object.prototype.toString.call(data) === '[object Object]'
  return [...scope.formats.values()].some(({ foreign }) => foreign) ? hasMembers : isObject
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
      const isMembers = membersTest(field)
      return (data, rt) => (isMembers(data) ? read(Object.keys(data), Object.values(data), rt) : other(data, rt))
    }
    default:
      return openReader(field)
  }
}

function scalarReader(field: FieldSpec, { fromData, family }: Scalar): Reader<unknown> {
  const other = otherwise(field)
  const refuseData = (data: unknown, rt: Reading, misfit: Misfit): unknown => {
    // A format such as YAML may give every integer as a bigint, to keep the large ones exact.
    const value = typeof data === 'bigint' && Number.isSafeInteger(Number(data)) ? fromData(Number(data)) : misfit
    if (!isMisfit(value)) return value
    const { parser } = rt.state
    const isRounded = family === 'bigint' && Number.isInteger(data) && !Number.isSafeInteger(data)
    if (parser !== undefined && isRounded) throw lostBy(parser, `the digits of ${field.path}`)
    return other(data, rt, misfit)
  }
  return (data, rt) => {
    const value = fromData(data)
    return isMisfit(value) ? refuseData(data, rt, value) : value
  }
}

function listReader(field: FieldSpec): Reader<unknown> {
  const { depth } = field
  const item = itemOf(field)
  const readItem = dataReader(item)
  const other = otherwise(field)
  const nullItem = misfitOf(item)
  return (data, rt) => {
    if (!Array.isArray(data)) return other(data, rt)
    const items: unknown[] = data.slice()
    for (let index = 0; index < items.length; index++) {
      rt.keys[depth] = index
      const value = readItem(items[index], rt)
      items[index] = value === undefined ? refuse(rt, item, nullItem, { value: items[index] }) : value
    }
    return items
  }
}

function objectReader(field: FieldSpec): Reader<unknown> {
  const { wireMembers, scope } = field
  const parts = Array.from(wireMembers, ([from, member]) => ({ from, name: member.name, read: dataReader(member) }))
  const assemble = assembler(parts, scope)
  const other = otherwise(field)
  const isMembers = membersTest(field)
  if (!scope.strict && isMembers === isObject)
    return (data, rt) => (isObject(data) ? assemble(data, rt) : other(data, rt))
  return (data, rt) => {
    if (!isMembers(data)) return other(data, rt)
    const result = assemble(data, rt)
    for (const key of scope.strict ? Object.keys(data) : [])
      if (!wireMembers.has(key)) refuse(rt, field, unknownKey, { below: [key] })
    return result
  }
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
