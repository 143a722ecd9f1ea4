import { lostBy, mustWait } from '../errors/refusal.js'
import { isSingle } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { after, type Eventually } from '../http/eventually.js'
import { tooLarge } from '../http/limits.js'
import { isObject } from '../http/objects.js'
import { fileNamed, jsonPartText, partText, safeFileName } from '../http/part-headers.js'
import type { PairValue } from '../pairs/pair.js'
import type { Pairs } from '../pairs/pairs.js'
import type { SinkValue } from '../pairs/sinks.js'
import { useOfFile } from './multipart.js'

// Forms that something else has parsed already: FormData, URLSearchParams, or the object of a body parser.

type Entry = readonly [key: string, value: SinkValue]

/** Writes a parser's object out as pairs again, unless the parser has lost keys or an order that a field needs. */
export function entriesOfParsed(data: unknown, parser: string, pairs: Pairs): Iterable<Entry> {
  if (!isObject(data)) throw lostBy(parser, 'the form')
  if (Symbol.iterator in data) return data as Iterable<Entry>
  const entries: Entry[] = []

  const addList = (key: string, items: unknown[]): void => {
    if (/\[\][[.]/.test(key) && pairs.readersOf(key).length > 0) throw lostBy(parser, `the order of the rows in ${key}`)
    const isFlat = items.every((item) => typeof item !== 'object' || item instanceof Blob)
    // A list where keys were declared, or texts where objects were, is what a parser makes of keys that it drops.
    const isKeyed = ({ type }: Field): boolean => type.layout !== 'items'
    const needsKeys = (reader: Field): boolean =>
      !isSingle(reader) &&
      !reader.nested &&
      reader.role !== 'option' &&
      (isKeyed(reader) || (isFlat && items.some((item) => item && !/^\s*[[{]/.test(item as string))))
    const isEntry = ({ role, nested }: Field): boolean => role !== 'item' && role !== 'option' && !nested
    if (pairs.readersOf(key).some(needsKeys) || pairs.readersOf(`${key}[0]`).some(isEntry))
      throw lostBy(parser, `the keys of ${key}`)
    // Only brackets make a list of one text, and a scalar must get to refuse them.
    const flatKey = items.length === 1 && typeof items[0] === 'string' && !key.endsWith('[]') ? `${key}[]` : key
    items.forEach((item, index) => {
      add(isFlat ? flatKey : `${key}[${index}]`, item)
    })
  }
  const add = (key: string, value: unknown): void => {
    if (Array.isArray(value)) addList(key, value)
    else if (value instanceof Blob) entries.push([key, value as File])
    else if (isObject(value)) for (const [name, member] of Object.entries(value)) add(`${key}[${name}]`, member)
    else if (value !== undefined) entries.push([key, String(value ?? '')])
  }
  for (const [key, value] of Object.entries(data)) add(key, value)
  return entries
}

function fileValue(key: string, file: File, pairs: Pairs, mayWait: boolean): Eventually<PairValue | Uint8Array> {
  if (file.size === 0 && !file.name) return undefined
  const use = useOfFile(pairs.readersOf(key), file.type)
  if (use === 'file' || use === 'skipped')
    return safeFileName(file.name) === file.name ? file : fileNamed([file], file.name, file.type)
  if (!mayWait) throw mustWait('A JSON file part')
  return file
    .arrayBuffer()
    .then((bytes) => (use === 'json' ? jsonPartText(new Uint8Array(bytes), undefined) : new Uint8Array(bytes)))
}

export function addEntries(pairs: Pairs, entries: Iterable<Entry>, mayWait: boolean): Eventually<Pairs> {
  const all = [...entries]
  const { files } = pairs.settings.limits
  const count = all.filter(([, value]) => value instanceof Blob && (value.name || value.size)).length
  if (count > files) throw tooLarge('files', files)
  pairs.areParts ||= count > 0
  const values = all.map(([key, value]) => (value instanceof Blob ? fileValue(key, value, pairs, mayWait) : value))
  const settled = values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as (PairValue | Uint8Array)[])
  return after(settled, (ready) => {
    for (const [index, [key]] of all.entries()) {
      const value = ready[index]
      if (value instanceof Uint8Array) pairs.add(key, partText(value, undefined), value)
      else pairs.add(key, value)
    }
    return pairs
  })
}
