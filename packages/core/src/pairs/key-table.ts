import { has, isList, isSingle } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { dot, openBracket } from './keys.js'
import { Trie } from './trie.js'

/** Bits that say which pairs a slot takes. */
export const inQuery = 1
export const inForm = 2
export const inWholeForm = 4

/** One key of one field. A request's pairs are sorted into slots as they are scanned. */
export interface Slot {
  readonly index: number
  readonly field: Field
  readonly parts: number
  /** The field needs its values as they were before decoding. */
  readonly keepsRaw: boolean
  /** Another field's slot for the same key. */
  readonly next: Slot | undefined
}

/** A key that one or more fields read. */
export interface DeclaredKey {
  readonly key: string
  readonly length: number
  readonly slot: Slot
  readonly parts: number
  /** A dot after the key leads into it. After a scalar's key, as in `hub.mode`, it makes another key. */
  readonly nests: boolean
}

/** `ids[]` on a list is a way to write `ids`. */
export const baseKey = (field: Field, key: string): string => (isList(field) ? key.replace(/(?<=.)\[\]$/, '') : key)

/** The keys that a binding reads from queries and forms. */
export class KeyTable {
  private readonly root = new Trie<DeclaredKey>()
  /** The slots of `body=form` on a type with no declared keys, which take every pair. */
  readonly whole: Slot[] = []
  /** The slots that take the pairs of no declared key. */
  readonly rest: Slot[] = []
  size = 0
  /** The parts that any slot takes, and those that the two lists above do. */
  parts = 0
  openParts = 0

  add(field: Field, declaredKey: string, parts: number): Slot {
    const key = baseKey(field, declaredKey)
    const node = this.root.add(key)
    const earlier = node.value
    const slot = this.slot(field, parts, earlier?.slot)
    node.value = {
      key,
      length: key.length,
      slot,
      parts: parts | (earlier?.parts ?? 0),
      nests: !isSingle(field) || earlier?.nests === true,
    }
    return slot
  }

  addOpen(to: 'whole' | 'rest', field: Field, parts: number): Slot {
    const slot = this.slot(field, parts, undefined)
    this[to].push(slot)
    this.openParts |= parts
    return slot
  }

  private slot(field: Field, parts: number, next: Slot | undefined): Slot {
    this.parts |= parts
    const keepsRaw = field.delimiter !== undefined || has(field, 'raw')
    return { index: this.size++, field, parts, keepsRaw, next }
  }

  /**
   * The longest declared key that the key at `start` equals or is nested under. That key ends at `end`, or in
   * urlencoded text at `terminator`.
   */
  match(text: string, start: number, end: number, parts: number, terminator = -1): DeclaredKey | undefined {
    let node: Trie<DeclaredKey> | undefined = this.root
    let found: DeclaredKey | undefined
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at)
      // Lower-case letters come after every character that can end a name.
      if (code <= openBracket) {
        if (code === terminator) break
        const { value } = node
        if (value !== undefined && value.parts & parts && (code === openBracket || (code === dot && value.nests)))
          found = value
      }
      node = node.next(code)
      if (node === undefined) return found
    }
    return node.value !== undefined && node.value.parts & parts ? node.value : found
  }
}
