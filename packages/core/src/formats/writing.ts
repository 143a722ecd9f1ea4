import type { Field } from '../fields/field.js'
import type { Encoding } from '../walk/outgoing.js'

/** Writes a checked value at a place of the format's choosing. `key` is an item's index or an entry's key, for issues. */
export type Writer<At, Output> = (value: unknown, rt: Encoding, at: At, key?: unknown) => Output

/** Gives the writer of a part of a value. */
export type WriterOf = <At, Output>(part: Field, format: Writing<At, Output>) => Writer<At, Output>

/** How a kind that is one value spells it. Each gives undefined once it has reported why it cannot. */
export interface Spelling {
  readonly toText: (value: never, rt: Encoding) => string | undefined
  readonly toData: (value: never, rt: Encoding) => unknown
}

export type Labelled = (value: never, rt: Encoding) => [label: string, key: unknown, held: unknown][]

/** What a kind can ask of a format that writes. A writer is given null only for a nullable field. */
export interface Writing<At, Output> {
  value(field: Field, spelling: Spelling): Writer<At, Output>
  items(field: Field, writerOf: WriterOf): Writer<At, Output>
  members(field: Field, writerOf: WriterOf): Writer<At, Output>
  entries(field: Field, writerOf: WriterOf, labelled: Labelled): Writer<At, Output>
  /** The null of a field that has no one way to lie on the wire. */
  null(field: Field): Writer<At, Output>
}
