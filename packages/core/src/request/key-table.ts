import { type FieldSpec, isList, isSingle } from '../fields/spec.js'
import { dot, openBracket } from './nesting.js'
import { Trie } from './trie.js'

/** Bits that say which pairs a slot takes. */
export const inQuery = 1
export const inForm = 2
export const inWholeForm = 4

/** One key of one field. A request's pairs are sorted into slots as they are scanned. */
export interface Slot {
  readonly index: number
  readonly field: FieldSpec
  readonly parts: number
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
export const baseKey = (field: FieldSpec, key: string): string => (isList(field) ? key.replace(/(?<=.)\[\]$/, '') : key)

/** The keys that a binding reads from queries and forms. */
export class KeyTable {
  private readonly root = new Trie<DeclaredKey>()
  /** The slots of `body=form` on a type with no declared keys, which take every pair. */
  readonly wholeForms: Slot[] = []
  size = 0
  /** The parts that any key is read from. */
  parts = 0

  add(field: FieldSpec, declaredKey: string, parts: number): Slot {
    const key = baseKey(field, declaredKey)
    const node = this.root.add(key)
    const earlier = node.value
    const slot = { index: this.size++, field, parts, next: earlier?.slot }
    node.value = {
      key,
      length: key.length,
      slot,
      parts: parts | (earlier?.parts ?? 0),
      nests: !isSingle(field) || earlier?.nests === true,
    }
    this.parts |= parts
    return slot
  }

  addWholeForm(field: FieldSpec): Slot {
    const slot = { index: this.size++, field, parts: inWholeForm, next: undefined }
    this.wholeForms.push(slot)
    return slot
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
