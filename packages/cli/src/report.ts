import type { Note } from './document/note.js'
import { printable } from './module/text.js'
import { type Route, typesOf } from './routes/route.js'
import { type Definition, definitionsIn } from './types/type.js'

export interface Inexact extends Note {
  /** Those that depend on this place. */
  readonly operations: Set<string>
}

/** Each place that the routes or the other definitions reach and that has a note, and the other notes. */
export function inexactPlaces(
  routes: readonly Route[],
  others: readonly Definition[],
  otherNotes: readonly Note[],
): Inexact[] {
  const found = new Map<string, Inexact>()
  const needs = new Map<Definition, Definition[]>()
  const add = (own: readonly Note[], roots: readonly Definition[], operation?: string): void => {
    const reached = new Set(roots)
    for (const definition of reached) {
      if (!needs.has(definition)) needs.set(definition, definitionsIn(definition.type))
      for (const needed of needs.get(definition) ?? []) reached.add(needed)
    }
    for (const note of [...own, ...[...reached].flatMap(({ notes }) => notes)]) {
      const key = `${note.place}: ${note.reason}`
      const entry = found.get(key) ?? { ...note, operations: new Set<string>() }
      if (operation !== undefined) entry.operations.add(operation)
      found.set(key, entry)
    }
  }
  for (const route of routes) add(route.notes, typesOf(route).flatMap(definitionsIn), route.name)
  add(otherNotes, others)
  return [...found.values()]
}

const countOperations = (places: readonly Inexact[]): number =>
  new Set(places.flatMap(({ operations }) => [...operations])).size

export const countInexact = (places: readonly Inexact[]): number => countOperations(places.filter(({ rule }) => !rule))

function usersOf({ operations }: Inexact): string {
  if (operations.size === 0) return 'no operation'
  const named = [...operations].slice(0, 3).join(', ')
  return operations.size > 3 ? `${named} and ${operations.size - 3} more` : named
}

/** A line for each place, and then the count. */
export function reportLines(places: readonly Inexact[], total: number): string[] {
  const inexact = countInexact(places)
  const overlapping = countOperations(places.filter(({ rule }) => rule !== 'uniqueItems')) - inexact
  return [
    ...places.map((each) => printable(`${each.place}: ${each.reason} (${usersOf(each)})`)),
    ...(overlapping > 0
      ? [`Reading oneOf as anyOf counts as exact, and may matter to ${overlapping} of the exact operations`]
      : []),
    `${total - inexact} of ${total} operations are exact`,
  ]
}
