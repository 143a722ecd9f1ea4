import { isPlainObject } from '../fields/holds.js'
import { type FieldSpec, isSingle, itemOf } from '../fields/spec.js'
import { safeFileName } from '../formats/part-headers.js'
import { isWellFormed } from '../request/charset.js'
import { baseKey } from '../request/key-table.js'
import { labelledEntries, membersWriter } from './data-writer.js'
import { cannotSend, type Encoding } from './outgoing.js'
import { PairKey, type PairSink } from './sinks.js'
import { isUrlSafe, joinedWriter, oneBlankItem, textWriter } from './text-writer.js'

/** Writes a checked value under a key of a query or a form. The key of a whole form is `''`. */
export type PairWriter = (value: unknown, key: PairKey, sink: PairSink, rt: Encoding) => void

export function pairWriter(field: FieldSpec): PairWriter {
  if (isSingle(field)) return singleWriter(field)
  if (field.kind === 'array') return listWriter(field)
  const write = field.item ? entriesWriter(field) : objectWriter(field)
  const hasDefault = field.argsOf('default') !== undefined
  return (value, key, sink, rt) => {
    if (value === null) return sink.add(key, '')
    const { size } = sink
    write(value, key, sink, rt)
    if (sink.size === size && key.text !== '' && !hasDefault && !rt.state.hasFailed(field)) {
      cannotSend(rt, field, 'an empty object has no pairs, so it reads back as absent; omitempty allows that')
    }
  }
}

function singleWriter(field: FieldSpec): PairWriter {
  const write = textWriter(field)
  const isSafe = isUrlSafe(field)
  const writeText: PairWriter = (value, key, sink, rt) => {
    const text = write(value, rt)
    if (text !== undefined) sink.add(key, text, isSafe)
  }
  if ((field.kind !== 'file' && field.kind !== 'schema') || field.json) return writeText
  return (value, key, sink, rt) => {
    if (!sink.takesFiles || !(value instanceof Blob)) return writeText(value, key, sink, rt)
    const file = checkedFile(field, value as File, rt)
    if (file) sink.add(key, file)
  }
}

function checkedFile(field: FieldSpec, file: File, rt: Encoding): File | undefined {
  const { name = '', size } = file
  if (name === '' && size === 0) return cannotSend(rt, field, 'an empty file with no name reads back as absent')
  return safeFileName(name) === name && isWellFormed(name) && !name.includes('\0')
    ? file
    : cannotSend(rt, field, 'its name would not read back, as with a folder in it')
}

function listWriter(field: FieldSpec): PairWriter {
  const item = itemOf(field)
  const writeItem = pairWriter(item)
  const join = field.delimiter === undefined ? undefined : joinedWriter(field, field.delimiter)
  const indexed = !isSingle(item)
  return (value, key, sink, rt) => {
    const items = value as unknown[] | null
    if (items === null) return sink.add(new PairKey(baseKey(field, key.text)), '')
    if (items.length === 0) return sink.add(field.nullable ? new PairKey(`${baseKey(field, key.text)}[]`) : key, '')
    if (join) return sink.add(key, join(items, rt) ?? '')
    if (items.length === 1 && (items[0] === null || (items[0] === '' && !item.json)))
      return cannotSend(rt, field, oneBlankItem)
    for (let index = 0; index < items.length; index++) {
      rt.keys[field.depth] = index
      writeItem(items[index], indexed ? new PairKey(`${baseKey(field, key.text)}[${index}]`) : key, sink, rt)
    }
  }
}

/** The key of a member or an entry; undefined if its label would be read as something else. */
function keyUnder({ text: key }: PairKey, label: string, child: FieldSpec, rt: Encoding): PairKey | undefined {
  const breaks = key !== '' ? /[[\]]/ : isSingle(child) ? /^\.|\[/ : /[[.]/
  if (label !== '' && !breaks.test(label) && isWellFormed(label))
    return new PairKey(key === '' ? label : `${key}[${label}]`)
  return cannotSend(rt, child, 'its key is empty, or would be read as nesting')
}

function objectWriter(field: FieldSpec): PairWriter {
  const forMembers = membersWriter(field, pairWriter)
  return (value, key, sink, rt) =>
    forMembers(value, (member, held, write) => {
      const memberKey = keyUnder(key, member.wireName, member, rt)
      if (memberKey !== undefined) write(held, memberKey, sink, rt)
    })
}

function entriesWriter(field: FieldSpec): PairWriter {
  const item = itemOf(field)
  const write = pairWriter(item)
  return (value, key, sink, rt) => {
    for (const [label, held] of labelledEntries(field, value, rt)) {
      const entryKey = keyUnder(key, label, item, rt)
      if (entryKey !== undefined) write(held, entryKey, sink, rt)
    }
  }
}

/** Writes `t.unknown` or `t.schema` as a whole form: an object of texts, and of lists of them. */
export function openFormWriter(field: FieldSpec): PairWriter {
  const write = singleWriter(field)
  return (value, _, sink, rt) => {
    if (!isPlainObject(value)) return cannotSend(rt, field, 'a form must be an object')
    for (const [key, held] of Object.entries(value)) {
      const isAmbiguous = Array.isArray(held) && held.length < 2 && !field.schema
      if (isAmbiguous || !isWellFormed(key)) return cannotSend(rt, field, 'a form would not read back as this object')
      for (const each of [held].flat()) {
        if (each === '') sink.add(new PairKey(key), '')
        else if (each !== undefined) write(each, new PairKey(key), sink, rt)
      }
    }
  }
}
