import { type FieldSpec, isList, isSingle } from '../fields/spec.js'
import { dot, openBracket } from './nesting.js'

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

/** A node of the trie of declared keys, which lets a key be matched where it lies in the URL. */
export class KeyNode {
  sibling: KeyNode | undefined = undefined
  child: KeyNode | undefined = undefined
  slot: Slot | undefined = undefined
  parts = 0
  /** A dot after the key leads into it. After a scalar's key, as in `hub.mode`, it makes another key. */
  nests = false

  constructor(
    /** The key up to here. */
    readonly key: string,
    readonly code: number,
    readonly length: number = key.length,
  ) {}
}

/** `ids[]` on a list is a way to write `ids`. */
export const baseKey = (field: FieldSpec, key: string): string => (isList(field) ? key.replace(/(?<=.)\[\]$/, '') : key)

/** The keys that a binding reads from queries and forms. */
export class KeyTable {
  readonly #root = new KeyNode('', 0)
  /** The slots of `body=form` on a type with no declared keys, which take every pair. */
  readonly wholeForms: Slot[] = []
  size = 0

  add(field: FieldSpec, declaredKey: string, parts: number): Slot {
    const key = baseKey(field, declaredKey)
    let node = this.#root
    for (let at = 0; at < key.length; at++) {
      const code = key.charCodeAt(at)
      let child = node.child
      while (child && child.code !== code) child = child.sibling
      if (!child) {
        child = new KeyNode(key.slice(0, at + 1), code)
        child.sibling = node.child
        node.child = child
      }
      node = child
    }
    const slot = { index: this.size++, field, parts, next: node.slot }
    node.slot = slot
    node.parts |= parts
    node.nests ||= !isSingle(field)
    return slot
  }

  addWholeForm(field: FieldSpec): Slot {
    const slot = { index: this.size++, field, parts: inWholeForm, next: undefined }
    this.wholeForms.push(slot)
    return slot
  }

  /** The longest declared key that the key in `text` equals or is nested under. */
  match(text: string, start: number, end: number, parts: number): KeyNode | undefined {
    let node: KeyNode | undefined = this.#root
    let found: KeyNode | undefined
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at)
      if (node.parts & parts && (code === openBracket || (code === dot && node.nests))) found = node
      node = node.child
      while (node !== undefined && node.code !== code) node = node.sibling
      if (node === undefined) return found
    }
    return node.parts & parts ? node : found
  }
}
