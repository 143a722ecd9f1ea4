import type { Scope } from '../binding/scope.js'
import { Misfit } from '../errors/misfit.js'
import type { Refusal } from '../errors/refusal.js'
import { type FieldSpec, isList, itemOf } from '../fields/spec.js'
import type { Charset } from './charset.js'
import { type DeclaredKey, inQuery, inWholeForm, type Slot } from './key-table.js'
import { tooLarge } from './limits.js'
import { bareName, file } from './nesting.js'
import { decodeAscii, decodeComponent, notUtf8 } from './percent.js'
import { Branch, Leaf, type Sent, type SentValue } from './sent.js'

const equalsSign = 0x3d

function seek(text: string, character: string, from: number, to: number): number {
  const at = text.indexOf(character, from)
  return at < 0 || at > to ? to : at
}

function valueIn(text: string, keyEnd: number, end: number, mayBeEscaped: boolean, charset: Charset): SentValue {
  if (keyEnd === end) return null
  return mayBeEscaped ? (decodeComponent(text, keyEnd + 1, end, charset) ?? notUtf8) : text.slice(keyEnd + 1, end)
}

/** The pairs of a query or a form, sorted into the slots of a binding's declared keys. */
export class Pairs {
  readonly sent: (Sent | undefined)[]
  /** The keys that no field reads; kept only in strict mode. */
  strangers: string[] | undefined = undefined
  private added = 0
  private readonly wholeForms: readonly Slot[] | undefined

  constructor(
    readonly scope: Scope,
    private readonly parts: number,
  ) {
    const { keys } = scope
    this.sent = new Array(keys.size)
    this.wholeForms = parts & inWholeForm && keys.wholeForms.length > 0 ? keys.wholeForms : undefined
  }

  /** Reads urlencoded text in one pass, and decodes only the values of declared keys. */
  scan(text: string, from: number, to: number, charset: Charset): this {
    const { sent, parts, wholeForms } = this
    const { keys, limits } = this.scope
    let count = 0
    // Where each of these next occurs. Each is sought again only once the scan has passed it.
    let equals = -1
    let percent = -1
    let plus = -1
    for (let start = from, end = from; start < to; start = end + 1) {
      end = seek(text, '&', start, to)
      if (end === start) continue
      if (++count > limits.pairs) throw this.tooMany()
      if (percent < start) percent = seek(text, '%', start, to)
      if (plus < start) plus = seek(text, '+', start, to)
      const firstEscape = Math.min(percent, plus)

      const declared = keys.match(text, start, end, parts, equalsSign)
      let keyEnd = declared === undefined ? start : start + declared.length

      // Most pairs are a declared key as it is written, and need no search for their `=`.
      if (declared !== undefined && keyEnd < end && text.charCodeAt(keyEnd) === equalsSign && firstEscape > keyEnd) {
        const value = firstEscape < end ? valueIn(text, keyEnd, end, true, charset) : text.slice(keyEnd + 1, end)
        const { slot, key } = declared
        const earlier = sent[slot.index]
        if (slot.next !== undefined || wholeForms !== undefined || earlier instanceof Branch)
          this.put(declared, key, value)
        else sent[slot.index] = new Leaf(key, value, earlier)
        continue
      }
      if (declared === undefined && firstEscape >= end && !this.needsEveryKey) continue
      if (equals < start) equals = seek(text, '=', start, to)
      keyEnd = Math.min(equals, end)
      if (firstEscape < keyEnd) this.putEscaped(text, start, keyEnd, end, charset)
      else if (declared !== undefined || this.needsEveryKey) {
        this.put(declared, text.slice(start, keyEnd), valueIn(text, keyEnd, end, firstEscape < end, charset))
      }
    }
    return this
  }

  /** Adds a pair that is already decoded. */
  add(key: string, value: SentValue): void {
    if (++this.added > this.scope.limits.pairs) throw this.tooMany()
    this.put(this.scope.keys.match(key, 0, key.length, this.parts), key, value)
  }

  /** The fields that would read a key. A file that none of them wants need not be stored. */
  readersOf(key: string): FieldSpec[] {
    const { scope, parts } = this
    const trial = new Pairs(scope, parts)
    trial.add(key, '')
    const slots = [...scope.keys.wholeForms]
    for (let slot = scope.keys.match(key, 0, key.length, parts)?.slot; slot; slot = slot.next) slots.push(slot)
    return slots.flatMap(({ index, field }) => readerOf(field, trial.sent[index]) ?? [])
  }

  private get needsEveryKey(): boolean {
    return this.scope.strict || this.wholeForms !== undefined
  }

  private putEscaped(text: string, start: number, keyEnd: number, end: number, charset: Charset): void {
    const decoded = decodeComponent(text, start, keyEnd, charset)
    const key = decoded ?? decodeAscii(text.slice(start, keyEnd))
    const declared = this.scope.keys.match(key, 0, key.length, this.parts)
    if (declared === undefined && !this.needsEveryKey) return
    this.put(declared, key, decoded === undefined ? notUtf8 : valueIn(text, keyEnd, end, true, charset))
  }

  private tooMany(): Refusal {
    return tooLarge('pairs', this.scope.limits.pairs, this.parts & inQuery ? 'query' : 'form')
  }

  private put(declared: DeclaredKey | undefined, key: string, value: SentValue): void {
    const { sent } = this
    for (let slot = declared?.slot; slot !== undefined; slot = slot.next) {
      const { index, field, parts } = slot
      if (parts & this.parts) sent[index] = file(field, sent[index], key, (declared as DeclaredKey).length, value)
    }
    if (this.wholeForms !== undefined || declared === undefined) this.putElsewhere(key, value)
  }

  private putElsewhere(key: string, value: SentValue): void {
    const { sent, wholeForms } = this
    for (const { index, field } of wholeForms ?? []) {
      sent[index] = isOpen(field)
        ? new Leaf(key, value, sent[index] as Leaf)
        : file(field, sent[index], key, bareName, value)
    }
    if (wholeForms === undefined && this.scope.strict && value !== undefined) {
      this.strangers ??= []
      this.strangers.push(key)
    }
  }
}

/** A field that takes a whole form as it comes, with no declared shape. */
export const isOpen = ({ kind }: FieldSpec): boolean => kind === 'unknown' || kind === 'schema'

function readerOf(field: FieldSpec, sent: Sent | undefined): FieldSpec | undefined {
  if (sent instanceof Leaf && isList(field)) return readerOf(itemOf(field), sent)
  if (!(sent instanceof Branch)) return sent && !(sent.value instanceof Misfit) ? field : undefined
  const child = field.item ?? field.members.find(({ index }) => sent.children[index])
  return child && readerOf(child, sent.children[child.index])
}

/** The pairs of a URL's query; undefined if the binding has no use for them. */
export function queryOf(scope: Scope, url: string): Pairs | undefined {
  if (!(scope.keys.parts & inQuery || scope.strict)) return undefined
  const fragment = url.indexOf('#')
  const end = fragment < 0 ? url.length : fragment
  return new Pairs(scope, inQuery).scan(url, url.indexOf('?') + 1 || end, end, 'UTF-8')
}
