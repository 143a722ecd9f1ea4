import type { Scope } from '../binding/scope.js'
import { Misfit } from '../errors/misfit.js'
import type { FieldSpec } from '../fields/spec.js'
import type { Charset } from './charset.js'
import { inQuery, inWholeForm, type KeyNode, type Slot } from './key-table.js'
import { tooLarge } from './limits.js'
import { bareName, file } from './nesting.js'
import { decodeAscii, decodeComponent, notUtf8 } from './percent.js'
import { Branch, Leaf, type Sent, type SentValue } from './sent.js'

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
    for (let at = from; at < to; at++) {
      const start = at
      let escapedKey = false
      let code = 0
      for (; at < to; at++) {
        code = text.charCodeAt(at)
        if (code === 0x3d || code === 0x26) break
        if (code === 0x25 || code === 0x2b) escapedKey = true
      }
      const keyEnd = at
      let escapedValue = false
      if (code === 0x3d) {
        for (at++; at < to; at++) {
          code = text.charCodeAt(at)
          if (code > 0x2b) continue
          if (code === 0x26) break
          if (code === 0x25 || code === 0x2b) escapedValue = true
        }
      }
      if (at === start) continue
      this.countOne()

      let key = escapedKey ? decodeComponent(text, start, keyEnd, charset) : ''
      const readable = key !== undefined
      key ??= decodeAscii(text.slice(start, keyEnd))
      const { keys } = this.scope
      const node = escapedKey ? keys.match(key, 0, key.length, this.parts) : keys.match(text, start, keyEnd, this.parts)
      if (node === undefined && this.wholeForms === undefined && !this.scope.strict) continue
      if (!escapedKey) key = node?.key.length === keyEnd - start ? node.key : text.slice(start, keyEnd)

      let value: SentValue = null
      if (!readable) value = notUtf8
      else if (escapedValue) value = decodeComponent(text, keyEnd + 1, at, charset) ?? notUtf8
      else if (at > keyEnd) value = text.slice(keyEnd + 1, at)
      this.put(node, key, value)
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
    const slots = [...(scope.keys.match(key, 0, key.length, parts)?.slots ?? []), ...scope.keys.wholeForms]
    return slots.flatMap(({ index, field }) => readerOf(field, trial.sent[index]) ?? [])
  }

  private countOne(): void {
    const { pairs } = this.scope.limits
    if (++this.count > pairs) throw tooLarge('pairs', pairs, this.parts & inQuery ? 'query' : 'form')
  }

  private put(node: KeyNode | undefined, key: string, value: SentValue): void {
    const { sent } = this
    if (node !== undefined) {
      for (const { index, field, parts } of node.slots) {
        if (parts & this.parts) sent[index] = file(field, sent[index], key, node.key.length, value)
      }
    }
    const taken = this.wholeForms !== undefined && this.putInWholeForms(this.wholeForms, key, value)
    if (node === undefined && !taken && this.scope.strict && value !== undefined) {
      this.strangers ??= []
      this.strangers.push(key)
    }
  }

  private putInWholeForms(slots: readonly Slot[], key: string, value: SentValue): boolean {
    const takers = slots.filter(({ field }) => takesFormKey(field, key))
    for (const { index, field } of takers) {
      const sent = this.sent[index]
      this.sent[index] = isOpen(field) ? new Leaf(key, value, sent as Leaf) : file(field, sent, key, bareName, value)
    }
    return takers.length > 0
  }
}

/** A field that takes a whole form as it comes, with no declared shape. */
export const isOpen = ({ kind }: FieldSpec): boolean => kind === 'unknown' || kind === 'schema'

const takesFormKey = (field: FieldSpec, key: string): boolean =>
  field.kind !== 'object' || field.wireMembers.has(key) || field.wireMembers.has(key.split(/[[.]/, 1)[0] as string)

function readerOf(field: FieldSpec, sent: Sent | undefined): FieldSpec | undefined {
  if (!(sent instanceof Branch)) return sent && !(sent.value instanceof Misfit) ? field : undefined
  const child = field.item ?? field.members.find(({ index }) => sent.children[index])
  return child && readerOf(child, sent.children[child.index])
}
