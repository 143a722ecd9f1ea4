import type { Misfit } from '../errors/misfit.js'

/** Text, a file, null for a key with no `=`, undefined for an empty file input, or what made it unreadable. */
export type SentValue = string | File | Misfit | null | undefined

/** One value that a client sent, linked to those it sent earlier under the same key: repeats, or a list's items. */
export class Leaf {
  constructor(
    /** As the client wrote it. */
    readonly key: string,
    readonly value: SentValue,
    readonly previous: Leaf | undefined = undefined,
  ) {}
}

/** What a client sent for a list, an object, a record or a map. */
export class Branch {
  /** The key of each entry, or the place in the order of each item; undefined for a list whose items came in order. */
  labels: (string | number)[] | undefined = undefined
  /** The position in `children` of each label. */
  positions: Map<string | number, number> | undefined = undefined
  /** The highest index of a list so far. */
  highest = -1
  /** The keys in the last row of a list whose rows have no index. */
  row: Set<string> | undefined = undefined
  /** Values sent for the branch itself, and keys under it that could not be read. */
  plain: Leaf | undefined = undefined
  /** The keys, or in a document the names, that are no member's; kept only in strict mode. */
  strangers: string[] | undefined = undefined
  /** Nothing but empty file inputs came under it, so it was not sent. */
  isVacant = false
  /** A list's items once they are ordered and split. */
  items: Sent[] | undefined = undefined

  constructor(
    /** A key under the branch, of which the first `length` characters name the branch itself. */
    private readonly firstKey: string,
    private readonly length: number = firstKey.length,
    /** Members by their index in the declaration; items and entries in the order they came. */
    public children: (Sent | undefined)[] = [],
  ) {}

  get key(): string {
    return this.firstKey.slice(0, Math.max(this.length, 0))
  }
}

export type Sent = Leaf | Branch

export const isBlank = (value: SentValue): boolean => value === '' || value === null

export function inOrder(last: Leaf): Leaf[] {
  let count = 0
  for (let leaf: Leaf | undefined = last; leaf; leaf = leaf.previous) count++
  const leaves: Leaf[] = new Array(count)
  for (let leaf: Leaf | undefined = last; leaf; leaf = leaf.previous) leaves[--count] = leaf
  return leaves
}

/** The values of a chain, each on its own, as the items of a list. */
export function unchained(last: Leaf): Leaf[] {
  const leaves = inOrder(last)
  for (let at = 1; at < leaves.length; at++) leaves[at] = new Leaf((leaves[at] as Leaf).key, (leaves[at] as Leaf).value)
  return leaves
}

/** A list of texts that needs no further splitting. */
export function listOf(key: string, texts: readonly string[]): Branch {
  const list = new Branch(key)
  list.items = texts.map((text) => new Leaf(key, text))
  return list
}
