import type { Field } from '../fields/field.js'
import { jsonWriting } from '../formats/json/writing.js'
import type { Writer, WriterOf, Writing } from '../formats/writing.js'
import type { Encoding } from '../walk/outgoing.js'
import { kinds } from './kinds.js'
import { spellingOf } from './scalar.js'

/** Writes a field as JSON text, whether or not it has `coder=json`. */
export const jsonWriterOf = (field: Field): Writer<undefined, string> =>
  kinds[field.type.kind].writer(field, jsonWriting, partWriterOf)

/** Writes the field that the walk has reached, with all its parts. */
export function writerOf<At, Output>(field: Field, format: Writing<At, Output>): Writer<At, Output> {
  if (field.packing) return format.value(field, spellingOf(field.packing))
  if (!field.json) return kinds[field.type.kind].writer(field, format, partWriterOf)
  const write = jsonWriterOf(field)
  const toText = (value: unknown, rt: Encoding): string => write(value, rt, undefined)
  return format.value(field, { toText, toData: toText })
}

const writers = new WeakMap<object, WeakMap<Field, unknown>>()

let queue: (() => unknown)[] | undefined

/** Runs a task before the outermost call returns. Nested calls would overflow the stack on a long chain of types. */
function inTurn(task: () => unknown): void {
  if (queue) return void queue.push(task)
  queue = [task]
  try {
    for (const each of queue) each()
  } finally {
    queue = undefined
  }
}

/** The writer of a type that may hold itself is made when a value first gets there, unless that is too late to generate code. */
function sharedWriterOf<At, Output>(part: Field, format: Writing<At, Output>): Writer<At, Output> {
  const known = writers.get(format) ?? new WeakMap<Field, unknown>()
  if (known.has(part)) return known.get(part) as Writer<At, Output>
  let write: Writer<At, Output> | undefined
  const made = (): Writer<At, Output> => (write = writerOf(part, format))
  const shared: Writer<At, Output> = (value, rt, at) => (write ?? made())(value, rt, at)
  writers.set(format, known.set(part, shared))
  if (part.settings.isEager) inTurn(made)
  return shared
}

export const partWriterOf: WriterOf = (part, format) => {
  const write = part.type.isShared ? sharedWriterOf(part, format) : writerOf(part, format)
  return (value, rt, at, key) => {
    const { state } = rt
    const { count } = state
    const output = write(value, rt, at)
    if (state.count !== count) state.nest(count, rt.depth, { field: part, key: key ?? part.name, position: part.index })
    return output
  }
}
