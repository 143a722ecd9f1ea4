import type { Refusal } from '../errors/refusal.js'
import { isOpen } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import type { Settings } from '../fields/settings.js'
import type { Charset } from '../http/charset.js'
import { tooLarge } from '../http/limits.js'
import { decodeAscii, decodeComponent, notIn } from '../http/percent.js'
import { readersOf, takesValue } from './divide.js'
import { type DeclaredKey, inQuery, type KeyTable, type Slot } from './key-table.js'
import { append, bareName, Pair, type PairValue } from './pair.js'

const equalsSign = 0x3d

function seek(text: string, character: string, from: number, to: number): number {
  const at = text.indexOf(character, from)
  return at < 0 || at > to ? to : at
}

/** The pairs of a query or a form, sorted into the slots of a binding's declared keys. */
export class Pairs {
  readonly sent: (Pair | undefined)[]
  /** The keys that no field reads; kept only in strict mode. */
  unknown: string[] | undefined = undefined
  charset: Charset = 'UTF-8'
  /** They are the parts of a multipart body. */
  areParts = false
  private added = 0

  constructor(
    readonly settings: Settings,
    private readonly keys: KeyTable,
    private readonly parts: number,
  ) {
    this.sent = new Array(keys.size)
  }

  /** Reads urlencoded text in one pass, and decodes only the values of declared keys. */
  scan(text: string, from: number, to: number): this {
    const { sent, parts, keys, charset } = this
    const most = this.settings.limits.pairs
    const isOpen = (keys.openParts & parts) !== 0
    const needsEveryKey = isOpen || this.settings.strict
    let count = 0
    // Where each of these next occurs. Each is sought again only once the scan has passed it.
    let equals = -1
    let percent = -1
    let plus = -1
    for (let start = from, end = from; start < to; start = end + 1) {
      end = seek(text, '&', start, to)
      if (end === start) continue
      if (++count > most) throw this.tooMany()
      if (percent < start) percent = seek(text, '%', start, to)
      if (plus < start) plus = seek(text, '+', start, to)
      const firstEscape = Math.min(percent, plus)

      const declared = keys.match(text, start, end, parts, equalsSign)
      let keyEnd = declared === undefined ? start : start + declared.length

      // Most pairs are a declared key as it is written, and need no search for their `=`.
      if (declared !== undefined && keyEnd < end && text.charCodeAt(keyEnd) === equalsSign && firstEscape > keyEnd) {
        const { slot, key, length } = declared
        if (slot.next === undefined && !isOpen && !slot.keepsRaw) {
          const value = firstEscape < end ? this.decode(text, keyEnd, end) : text.slice(keyEnd + 1, end)
          sent[slot.index] = append(sent[slot.index], new Pair(key, length, value, undefined))
          continue
        }
      }
      if (declared === undefined && firstEscape >= end && !needsEveryKey) continue
      if (equals < start) equals = seek(text, '=', start, to)
      keyEnd = Math.min(equals, end)
      const written = firstEscape < keyEnd ? decodeComponent(text, start, keyEnd, charset) : text.slice(start, keyEnd)
      const key = written ?? decodeAscii(text.slice(start, keyEnd))
      const found = firstEscape < keyEnd ? keys.match(key, 0, key.length, parts) : declared
      if (found === undefined && !needsEveryKey) continue
      if (written === undefined) this.put(found, key, notIn(charset), undefined)
      else if (keyEnd === end) this.put(found, key, null, undefined)
      else {
        const raw = text.slice(keyEnd + 1, end)
        if (firstEscape < end) this.put(found, key, this.decode(text, keyEnd, end), raw)
        else this.put(found, key, raw, undefined)
      }
    }
    return this
  }

  /** Adds a pair that is already decoded. */
  add(key: string, value: PairValue, raw?: Uint8Array): void {
    if (++this.added > this.settings.limits.pairs) throw this.tooMany()
    this.put(this.keys.match(key, 0, key.length, this.parts), key, value, raw)
  }

  /** The fields that would read a key. A file that none of them wants need not be stored. */
  readersOf(key: string): Field[] {
    const { whole, rest } = this.keys
    const declared = this.keys.match(key, 0, key.length, this.parts)
    const readersIn = ({ field, parts }: Slot, at: number): Field[] => {
      if (!(parts & this.parts)) return []
      if (at === bareName && isOpen(field)) return [field]
      return ['', new Blob() as File].flatMap((value) => readersOf(field, new Pair(key, at, value, undefined)))
    }
    const readers = [...whole, ...(declared ? [] : rest)].flatMap((slot) => readersIn(slot, bareName))
    for (let slot = declared?.slot; declared && slot; slot = slot.next)
      readers.push(...readersIn(slot, declared.length))
    return readers
  }

  private decode(text: string, keyEnd: number, end: number): PairValue {
    return decodeComponent(text, keyEnd + 1, end, this.charset) ?? notIn(this.charset)
  }

  private tooMany(): Refusal {
    return tooLarge('pairs', this.settings.limits.pairs, this.parts & inQuery ? 'query' : 'form')
  }

  private put(declared: DeclaredKey | undefined, key: string, value: PairValue, raw: Pair['raw']): void {
    const { sent, parts } = this
    for (let slot = declared?.slot; declared !== undefined && slot !== undefined; slot = slot.next) {
      if (slot.parts & parts && (declared.slot.next === undefined || this.isFor(slot, declared, value)))
        sent[slot.index] = append(sent[slot.index], new Pair(key, declared.length, value, raw))
    }
    if (declared === undefined || this.keys.openParts & parts)
      this.putElsewhere(declared !== undefined, key, value, raw)
  }

  /** Where one field of a key takes files and another text, neither is given what is the other's. */
  private isFor(slot: Slot, declared: DeclaredKey, value: PairValue): boolean {
    if (takesValue(slot.field, value)) return true
    for (let other: Slot | undefined = declared.slot; other; other = other.next) {
      const isRival =
        takesValue(other.field, value) && !takesValue(other.field, value instanceof Blob ? '' : new Blob())
      if (other.parts & this.parts && isRival) return false
    }
    return true
  }

  private putElsewhere(isDeclared: boolean, key: string, value: PairValue, raw: Pair['raw']): void {
    const { sent, parts, keys } = this
    let isRead = isDeclared
    const give = ({ index }: Slot): void => {
      sent[index] = append(sent[index], new Pair(key, bareName, value, raw))
      isRead = true
    }
    for (const slot of keys.whole) if (slot.parts & parts) give(slot)
    for (const slot of isDeclared ? [] : keys.rest) if (slot.parts & parts && takesValue(slot.field, value)) give(slot)
    if (isRead || !this.settings.strict || value === undefined) return
    this.unknown ??= []
    this.unknown.push(key)
  }
}

/** The pairs of a URL's query; undefined if the binding has no use for them. */
export function queryOf(settings: Settings, keys: KeyTable, url: string): Pairs | undefined {
  if (!(keys.parts & inQuery || settings.strict)) return undefined
  const fragment = url.indexOf('#')
  const end = fragment < 0 ? url.length : fragment
  return new Pairs(settings, keys, inQuery).scan(url, url.indexOf('?') + 1 || end, end)
}
