import type { Scope } from '../binding/scope.js'
import { Misfit } from '../errors/misfit.js'
import type { FieldSpec } from '../fields/spec.js'
import type { Charset } from './charset.js'
import { inQuery, inWholeForm, type KeyNode, type Slot } from './key-table.js'
import { tooLarge } from './limits.js'
import { bareName, file } from './nesting.js'
import { decodeAscii, decodeKey, decodeValue, notUtf8 } from './percent.js'
import { Branch, Leaf, type Sent, type SentValue } from './sent.js'

function seek(text: string, character: string, from: number, to: number): number {
  const at = text.indexOf(character, from)
  return at < 0 || at > to ? to : at
}

function valueIn(text: string, keyEnd: number, end: number, mayBeEscaped: boolean, charset: Charset): SentValue {
  if (keyEnd === end) return null
  return mayBeEscaped ? (decodeValue(text, keyEnd + 1, end, charset) ?? notUtf8) : text.slice(keyEnd + 1, end)
}

/** The pairs of a query or a form, sorted into the slots of a binding's declared keys. */
export class Pairs {
  readonly sent: (Sent | undefined)[]
  /** The keys that no field reads; kept only in strict mode. */
  strangers: string[] | undefined = undefined
  private count = 0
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
    const { keys, strict } = this.scope
    const needsEveryKey = strict || this.wholeForms !== undefined
    // Where each of these next occurs. Each is sought again only once the scan has passed it.
    let equals = -1
    let percent = -1
    let plus = -1
    for (let start = from, end = from; start < to; start = end + 1) {
      end = seek(text, '&', start, to)
      if (end === start) continue
      this.countOne()
      if (equals < start) equals = seek(text, '=', start, to)
      if (percent < start) percent = seek(text, '%', start, to)
      if (plus < start) plus = seek(text, '+', start, to)
      const keyEnd = Math.min(equals, end)
      const firstEscape = Math.min(percent, plus)

      if (firstEscape < keyEnd) {
        const decoded = decodeKey(text, start, keyEnd, charset)
        const key = decoded ?? decodeAscii(text.slice(start, keyEnd))
        const node = keys.match(key, 0, key.length, this.parts)
        if (node === undefined && !needsEveryKey) continue
        this.put(node, key, decoded === undefined ? notUtf8 : valueIn(text, keyEnd, end, true, charset))
      } else {
        const node = keys.match(text, start, keyEnd, this.parts)
        if (node === undefined && !needsEveryKey) continue
        const key = node !== undefined && node.length === keyEnd - start ? node.key : text.slice(start, keyEnd)
        this.put(node, key, valueIn(text, keyEnd, end, firstEscape < end, charset))
      }
    }
    return this
  }

  /** Adds a pair that is already decoded. */
  add(key: string, value: SentValue): void {
    this.countOne()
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

  private countOne(): void {
    const { pairs } = this.scope.limits
    if (++this.count > pairs) throw tooLarge('pairs', pairs, this.parts & inQuery ? 'query' : 'form')
  }

  private put(node: KeyNode | undefined, key: string, value: SentValue): void {
    const { sent } = this
    for (let slot = node?.slot; slot !== undefined; slot = slot.next) {
      const { index, field, parts } = slot
      if (parts & this.parts) sent[index] = file(field, sent[index], key, (node as KeyNode).length, value)
    }
    if (this.wholeForms !== undefined) {
      for (const { index, field } of this.wholeForms) {
        sent[index] = isOpen(field)
          ? new Leaf(key, value, sent[index] as Leaf)
          : file(field, sent[index], key, bareName, value)
      }
    } else if (node === undefined && this.scope.strict && value !== undefined) {
      this.strangers ??= []
      this.strangers.push(key)
    }
  }
}

/** A field that takes a whole form as it comes, with no declared shape. */
export const isOpen = ({ kind }: FieldSpec): boolean => kind === 'unknown' || kind === 'schema'

function readerOf(field: FieldSpec, sent: Sent | undefined): FieldSpec | undefined {
  if (!(sent instanceof Branch)) return sent && !(sent.value instanceof Misfit) ? field : undefined
  const child = field.item ?? field.members.find(({ index }) => sent.children[index])
  return child && readerOf(child, sent.children[child.index])
}
