import { isOmitted, isSingle, itemOf, scalarOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { isWellFormed } from '../http/charset.js'
import { isPlainObject, memberOf } from '../http/objects.js'
import { safeFileName } from '../http/part-headers.js'
import { baseKey } from '../pairs/key-table.js'
import { PairKey } from '../pairs/sinks.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { shapeOf } from './nested-data.js'
import { isUrlSafe, joinedWriter, oneBlankItem, textWriting } from './text-writing.js'
import type { Spelling, Writer, Writing } from './writing.js'

/** Writes a checked value under a key, to `rt.state.sink`. The key of a whole form is `''`. */
type PairWriter = Writer<PairKey, unknown>

/** A `Blob` has no name, and goes under the one that `FormData` gives it. */
export const asFile = (blob: Blob): File =>
  typeof (blob as File).name === 'string' ? (blob as File) : new File([blob], 'blob', { type: blob.type })

function checkedFile(file: File, rt: Encoding): File | undefined {
  const { name, size } = file
  if (name === '' && size === 0) return cannotSend(rt, 'an empty file with no name reads back as absent')
  return safeFileName(name) === name && isWellFormed(name) && !name.includes('\0')
    ? file
    : cannotSend(rt, 'its name would not read back, as with a folder in it')
}

function singleWriter(field: Field, spelling: Spelling): PairWriter {
  const write = textWriting.value(field, spelling)
  const isSafe = isUrlSafe(field)
  const writeText: PairWriter = (value, rt, key) => {
    const text = write(value, rt, undefined)
    if (text !== undefined) rt.state.sink.add(key, text, isSafe)
  }
  if (scalarOf(field)?.fromBytes)
    return (value, rt, key) =>
      (value as Uint8Array | null)?.length ? rt.state.sink.add(key, value as Uint8Array) : writeText(value, rt, key)
  if (field.json || (field.type.takes !== sorts.file && !field.type.schema)) return writeText
  return (value, rt, key) => {
    const { sink } = rt.state
    if (!sink.takesFiles || !(value instanceof Blob)) return writeText(value, rt, key)
    const file = checkedFile(asFile(value), rt)
    return file && sink.add(key, file)
  }
}

/** The key of a member or an entry; undefined if its label would be read as something else. */
function keyUnder({ text: key }: PairKey, label: string, isOneValue: boolean): PairKey | undefined {
  const breaks = key !== '' ? /[[\]]/ : isOneValue ? /^\.|\[/ : /[[.]/
  if (label === '' || breaks.test(label) || !isWellFormed(label)) return undefined
  return new PairKey(key === '' ? label : `${key}[${label}]`)
}

const badKey = 'its key is empty, or would be read as nesting'

/** Writes data that has no declared shape, with an index for each item, so that a list of one stays a list. */
function nestedWriter(field: Field, writeLeaf: PairWriter): PairWriter {
  const write = (value: unknown, rt: Encoding, key: PairKey, depth: number): unknown => {
    if (value === '' && depth > 0) return rt.state.sink.add(key, '')
    if (!Array.isArray(value) && !isPlainObject(value)) return writeLeaf(value, rt, key)
    const entries = Object.entries(value).filter(
      ([, held]) => held !== undefined && (held !== null || !field.type.schema),
    )
    if (depth >= Math.min(field.settings.limits.depth, 500)) return cannotSend(rt, 'it nests too deep (limits.depth)')
    if (entries.length === 0 && key.text !== '')
      return field.type.schema && Array.isArray(value)
        ? rt.state.sink.add(key, '')
        : cannotSend(rt, 'an empty list or object has no pairs')
    const { count } = rt.state
    for (const [label, held] of entries) {
      const below = keyUnder(key, label, false)
      if (!below || held === null) return cannotSend(rt, below ? 'null has no text' : badKey)
      write(held, rt, below, depth + 1)
      if (rt.state.count !== count) break
    }
    return undefined
  }
  return (value, rt, key) => write(value, rt, key, 0)
}

/** Writes `t.unknown` or `t.schema` as a whole form with no `nested`: an object of texts, and of lists of them. */
function openFormWriter(field: Field, writeLeaf: PairWriter): PairWriter {
  const writeNested = nestedWriter(field, writeLeaf)
  const declares = (name: string): boolean => shapeOf(field).declares(name)
  return (value, rt) => {
    if (!isPlainObject(value)) return cannotSend(rt, 'a form must be an object')
    for (const [key, held] of Object.entries(value)) {
      const isAmbiguous = Array.isArray(held) && held.length < 2 && !field.type.schema
      if (isAmbiguous || !isWellFormed(key)) return cannotSend(rt, 'a form would not read back as this object')
      if (field.type.schema && [held].flat().some(isPlainObject) && declares(key))
        writeNested(held, rt, new PairKey(key))
      else
        for (const each of [held].flat()) {
          if (each === '') rt.state.sink.add(new PairKey(key), '')
          else if (each !== undefined) writeLeaf(each, rt, new PairKey(key))
        }
    }
    return undefined
  }
}

/** An object is its pairs, so one that has none was not sent. */
function holderWriter(field: Field, write: PairWriter): PairWriter {
  const writeNull = pairWriting.null(field)
  const mayBeEmpty = field.defaultsToEmpty || (field.inline && field.type.item !== undefined)
  return (value, rt, key) => {
    if (value === null) return writeNull(value, rt, key)
    const { state } = rt
    const { size } = state.sink
    const { count } = state
    write(value, rt, key)
    if (state.sink.size !== size || (key.text === '' && !field.inline) || mayBeEmpty || state.count !== count)
      return undefined
    return cannotSend(rt, 'an empty object has no pairs, so it reads back as absent; omitempty allows that')
  }
}

export const pairWriting: Writing<PairKey, unknown> = {
  value(field, spelling) {
    const write = singleWriter(field, spelling)
    if (field.nested) return nestedWriter(field, write)
    if (field.type.takes !== sorts.any || field.json || field.packing) return write
    const writeForm = openFormWriter(field, write)
    return (value, rt, key) => (key.text === '' ? writeForm : write)(value, rt, key)
  },

  items(field, writerOf) {
    const item = itemOf(field)
    const writeItem = writerOf(item, this)
    const writeNull = this.null(field)
    const join = field.delimiter === undefined ? undefined : joinedWriter(field, writerOf, field.delimiter)
    const indexed = !isSingle(item)
    // Brackets tell a list from the other options of a union, and an empty one from null.
    const isOption = field.role === 'option'
    const marksEmpty = isOption || field.nullable || field.skipBlank
    const marked = (key: PairKey): PairKey => new PairKey(`${baseKey(field, key.text)}[]`)
    return (value, rt, key) => {
      const items = value as unknown[] | null
      if (items === null) return writeNull(value, rt, new PairKey(baseKey(field, key.text)))
      if (items.length === 0) return rt.state.sink.add(marksEmpty ? marked(key) : key, '')
      const own = isOption ? marked(key) : key
      if (join) return rt.state.sink.add(own, join(items, rt, undefined) ?? '')
      if (items.length === 1 && (items[0] === null || (items[0] === '' && !item.json)))
        return cannotSend(rt, oneBlankItem)
      for (let index = 0; index < items.length; index++)
        writeItem(items[index], rt, indexed ? new PairKey(`${baseKey(field, key.text)}[${index}]`) : own, index)
      return undefined
    }
  },

  members(field, writerOf) {
    const members = field.type.wireMembers.map((member) => [member, writerOf(member, this), isSingle(member)] as const)
    return holderWriter(field, (value, rt, key) => {
      for (const [member, write, isOneValue] of members) {
        const held = memberOf(value as object, member.name)
        if (isOmitted(member, held)) continue
        const { wireName, inline } = member
        // A form's own keys are matched as they stand, brackets and all.
        const isTop = key.text === ''
        const below = inline ? key : isTop ? new PairKey(wireName) : keyUnder(key, wireName, isOneValue)
        if (!below) rt.state.refusePart(rt, member, member.name, badKey)
        else if (!isTop || inline || rt.state.claimKey(baseKey(member, wireName))) write(held, rt, below)
      }
    })
  },

  entries(field, writerOf, labelled) {
    const item = itemOf(field)
    const write = writerOf(item, this)
    const isOneValue = isSingle(item)
    return holderWriter(field, (value, rt, key) => {
      for (const [label, own, held] of labelled(value as never, rt)) {
        const below = keyUnder(key, label, isOneValue)
        if (below) write(held, rt, below, own)
        else rt.state.refusePart(rt, item, own, badKey)
      }
    })
  },

  null(field) {
    const write = textWriting.null(field)
    return (value, rt, key) => {
      if (key.text === '') return cannotSend(rt, 'a form has no way to be null as a whole')
      return write(value, rt, undefined) === '' && rt.state.sink.add(key, '')
    }
  },
}
