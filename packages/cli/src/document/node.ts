import { InputError } from './error.js'

export interface File {
  /** Its path from the main file's folder; empty for the main file. */
  readonly name: string
  /** What a reference in this file leads to. */
  locate(reference: string, from: Node): Node
  /** The digits of a bound that is too large for a number. */
  integerOf(rounded: number): bigint | undefined
}

/** A value in a document, which knows where it stands. One that is missing has the value `undefined`. */
export class Node {
  /** A JSON Pointer, after the file's name and `#`. */
  readonly place: string

  constructor(
    readonly value: unknown,
    readonly file: File,
    readonly parent?: Node,
    readonly key = '',
  ) {
    this.place = parent ? `${parent.place}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}` : `${file.name}#`
  }

  get isObject(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value)
  }

  raw(key: string): unknown {
    const { value } = this
    return typeof value === 'object' && value !== null && Object.hasOwn(value, key)
      ? (value as Record<string, unknown>)[key]
      : undefined
  }

  get(key: string): Node {
    return new Node(this.raw(key), this.file, this, key)
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined
  }

  is(key: string): boolean {
    return this.raw(key) === true
  }

  text(key: string): string | undefined {
    const value = this.raw(key)
    return typeof value === 'string' ? value : undefined
  }

  number(key: string): number | undefined {
    const value = this.raw(key)
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined
  }

  /** The strings in a list, if there is one. */
  texts(key: string): string[] {
    const value = this.raw(key)
    return Array.isArray(value) ? value.filter((item) => typeof item !== 'object').map(String) : []
  }

  members(key?: string): Node[] {
    if (key !== undefined) return this.get(key).members()
    if (this.value === undefined || this.value === null) return []
    if (!this.isObject) throw new InputError(this.place, 'this must be an object')
    return Object.keys(this.value).map((name) => this.get(name))
  }

  items(key: string): Node[] {
    const list = this.get(key)
    if (list.value === undefined || list.value === null) return []
    if (!Array.isArray(list.value)) throw new InputError(list.place, 'this must be a list')
    return list.value.map((_, index) => list.get(String(index)))
  }

  /** What this node's `$ref` names. */
  target(): Node | undefined {
    const reference = this.text('$ref')
    return reference === undefined ? undefined : this.file.locate(reference, this.get('$ref'))
  }

  /** The end of a chain of references. */
  followed(): Node {
    const seen = new Set<string>()
    let node: Node = this
    for (let next = node.target(); next; next = node.target()) {
      if (seen.has(next.place)) throw new InputError(this.place, 'its references lead in a circle')
      seen.add(next.place)
      node = next
    }
    return node
  }
}
