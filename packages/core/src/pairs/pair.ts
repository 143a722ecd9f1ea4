import type { Flaw } from '../errors/flaw.js'

/** Text, a file, null for a key with no `=`, undefined for an empty file input, or what made it unreadable. */
export type PairValue = string | File | Flaw | null | undefined

/** The position before a key that starts with a member's name, as the keys of `body=form` do. */
export const bareName = -1

/** A key and its value. The first pair that was sent for a field leads to the others, and stands for them all. */
export class Pair {
  next: Pair | undefined = undefined
  last: Pair = this
  /** What was sent for each member, item or entry, once the pairs have been divided. Issues take their keys from it. */
  parts: (Pair | undefined)[] | Map<string, Pair> | undefined = undefined

  constructor(
    /** As the client wrote it. */
    readonly key: string,
    /** Where the field's own part of the key ends. */
    readonly at: number,
    readonly value: PairValue,
    /** The value before it was decoded, for the few fields that need it: escaped text, or a part's bytes. */
    readonly raw: string | Uint8Array | undefined,
    /** The pair as it came, if this is a copy for a part of its field. */
    readonly original: Pair | undefined = undefined,
  ) {}
}

/** Pairs that came divided, so that `parts` is all there is to them. `next` leads to those that are no part's. */
export class Divided extends Pair {
  constructor(key: string, parts: (Pair | undefined)[]) {
    super(key, key.length, undefined, undefined)
    this.parts = parts
  }
}

export const plainPair = (key: string, value: PairValue): Pair => new Pair(key, key.length, value, undefined)

/** A list of texts that needs no further splitting. */
export const listOf = (key: string, texts: readonly string[]): Pair =>
  new Divided(
    key,
    texts.map((text) => plainPair(key, text)),
  )

/** Adds a pair to those that were sent so far, and gives the first of them. */
export function append(first: Pair | undefined, pair: Pair): Pair {
  if (first === undefined) return pair
  first.last.next = pair
  first.last = pair
  return first
}

/** A copy of a pair for a part of its field, whose own part of the key ends at `at`. */
export const movedTo = (pair: Pair, at: number): Pair =>
  new Pair(pair.key, at, pair.value, pair.raw, pair.original ?? pair)

export function pairsIn(first: Pair | undefined): Pair[] {
  const pairs: Pair[] = []
  for (let pair = first; pair !== undefined; pair = pair.next) pairs.push(pair)
  return pairs
}

/** The key of the field that a pair was sent for. */
export const ownKeyOf = ({ key, at }: Pair): string => (at === key.length ? key : key.slice(0, Math.max(at, 0)))

/** Whether nothing is nested under the field's own key. */
export const isPlain = ({ key, at }: Pair): boolean => at === key.length

export const isBlank = (value: PairValue): boolean => value === '' || value === null
