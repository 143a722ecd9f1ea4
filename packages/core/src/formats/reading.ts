import { Flaw } from '../errors/flaw.js'
import type { Field } from '../fields/field.js'
import type { Decoding } from '../walk/incoming.js'
import type { Trial } from '../walk/progress.js'

/** How a kind that is one value gets it from each thing that can be sent. Each gives the value or a `Flaw`. */
export interface Conversion {
  readonly parse: (text: string, rt: Decoding) => unknown
  readonly fromData: (data: unknown, rt: Decoding) => unknown
  readonly fromFile?: ((file: File, rt: Decoding) => unknown) | undefined
}

/** Input that is to be read in another format. With none, it is JSON text, as a form's value may be. */
export class Unpacked {
  constructor(
    readonly input: unknown,
    readonly format: Reading | undefined,
  ) {}
}

/** What was sent for a record or a map. */
export class Entries {
  constructor(
    readonly keys: readonly unknown[],
    readonly inputAt: (position: number) => unknown,
  ) {}
}

/** Gives what its method says, or else a `Flaw`, an `Unpacked`, null, or undefined for *not sent*. */
export type Opener = (input: never, rt: Decoding) => unknown

/**
 * What a kind can ask of a format. A format opens its input one level at a time: what it gives for a part is that
 * part's input, which is read when the walk gets there.
 */
export interface Reading {
  /** One value, converted. */
  value(field: Field, conversion: Conversion): Opener
  /** A new array of each item's input. It may leave out those that come after the first past `field.most`. */
  items(field: Field): Opener
  /** A new object of each member's input, under the member's name, without those that were not sent. */
  members(field: Field): Opener
  /** `Entries`. */
  entries(field: Field): Opener
  /** A flaw for each key of an object's input that no member reads. It may leave out those past `mostIssues`. */
  unknownKeys(field: Field): (input: never) => Flaw[]
  /** How many members of an object's input no member reads, where one that is null or blank counts as `slight`. */
  unread(field: Field): (input: never, trial: Trial) => number
  /** The `sorts` that an input can pass for. */
  sortsOf(field: Field, input: never, rt: Decoding): number
  /** Whether an input counts as not sent. */
  isAbsent(field: Field): (input: never) => boolean
  /** Whether an input is null, for a nullable field. */
  isNull(input: never): boolean
  /** What is wrong with an item that counts as not sent. */
  absentItem(item: Field, input: never): Flaw
  /** Its inputs are values already, so nothing in them is packed. */
  readonly isTyped: boolean
  /** What is equal for two inputs only if they are the same part of a request. `numberOf` numbers any object. */
  identityOf(input: never, numberOf: (part: object) => number): unknown
}

/** Clients send null or a blank for what they lack, so any number of those weigh less than one member with a value. */
export const slight = 2 ** -30

const weightOf = (held: unknown): number => (held === undefined ? 0 : held === null || held === '' ? slight : 1)

/** An object with more keys than this is gone through once, not once for each option. */
const wide = 256

/** The weight of those members of some data that are not `names`. */
export function unreadIn(
  data: Record<string, unknown>,
  names: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  { memory }: Trial,
): number {
  let weight = memory.weights?.get(data)
  if (weight === undefined) {
    const keys = Object.keys(data)
    if (keys.length <= wide) return keys.reduce((sum, key) => (names.has(key) ? sum : sum + weightOf(data[key])), 0)
    weight = keys.reduce((sum, key) => sum + weightOf(data[key]), 0)
    memory.weights = (memory.weights ?? new Map()).set(data, weight)
  }
  for (const name of names.keys())
    if (Object.prototype.propertyIsEnumerable.call(data, name)) weight -= weightOf(data[name])
  return weight
}

/** Whether an opener gave the parts that it was asked for. */
export const isOpened = (result: unknown): result is object =>
  typeof result === 'object' && result !== null && !(result instanceof Flaw || result instanceof Unpacked)
