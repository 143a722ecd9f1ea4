import { lostBy, mustWait } from '../errors/refusal.js'
import { isObject } from '../fields/holds.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import { after, type Eventually } from '../request/eventually.js'
import { tooLarge } from '../request/limits.js'
import type { Pairs } from '../request/pairs.js'
import type { SentValue } from '../request/sent.js'
import { jsonPartText, safeFileName } from './part-headers.js'

// Forms that something else has parsed already: FormData, URLSearchParams, or the object of a body parser.

type Entry = readonly [key: string, value: string | File]

/** Writes a parser's object out as pairs again, unless the parser has lost keys or an order that a field needs. */
export function entriesOfParsed(data: unknown, parser: string, pairs: Pairs): Iterable<Entry> {
  if (!isObject(data)) throw lostBy(parser, 'the form')
  if (Symbol.iterator in data) return data as Iterable<Entry>
  const entries: Entry[] = []

  const addList = (key: string, items: unknown[]): void => {
    if (/\[\][[.]/.test(key) && pairs.readersOf(key).length > 0) throw lostBy(parser, `the order of the rows in ${key}`)
    const isFlat = items.every((item) => typeof item !== 'object' || item instanceof Blob)
    // A list where keys were declared, or texts where objects were, is what a parser makes of keys that it drops.
    const needsKeys = (reader: FieldSpec): boolean =>
      !isSingle(reader) && (reader.parent?.kind !== 'array' || (isFlat && items.some(Boolean)))
    const isEntry = ({ parent }: FieldSpec): boolean => parent?.kind !== 'array'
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

function fileValue(key: string, file: File, pairs: Pairs, mayWait: boolean): Eventually<SentValue> {
  if (file.size === 0 && !file.name) return undefined
  if (pairs.readersOf(key).some(({ json }) => json)) {
    if (!mayWait) throw mustWait('A JSON file part')
    return file.arrayBuffer().then((bytes) => jsonPartText(new Uint8Array(bytes), undefined))
  }
  const name = safeFileName(file.name)
  return name === file.name ? file : new File([file], name, { type: file.type })
}

export function addEntries(pairs: Pairs, entries: Iterable<Entry>, mayWait: boolean): Eventually<Pairs> {
  const all = [...entries]
  const { files } = pairs.scope.limits
  if (all.filter(([, value]) => typeof value !== 'string' && (value.name || value.size)).length > files)
    throw tooLarge('files', files)
  const values = all.map(([key, value]) => (typeof value === 'string' ? value : fileValue(key, value, pairs, mayWait)))
  const settled = values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as SentValue[])
  return after(settled, (ready) => {
    for (const [index, [key]] of all.entries()) pairs.add(key, ready[index])
    return pairs
  })
}
