import { scalarOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { isPlainObject } from '../http/objects.js'
import { textOf } from '../scalars/scalar.js'
import type { Prints } from '../walk/progress.js'
import { optionOf } from './union.js'

// Texts that are equal for two values if the values are. The order of an object's members does not count.

/** Only a value that holds itself gets this deep, and its writer refuses that. */
const deepest = 600

class Endless {}

const isData = (value: object): boolean => Array.isArray(value) || isPlainObject(value)

/** The field that says what is in a value. Plain data could be of several options of a union with no tag. */
function declaring(field: Field | undefined, value: object): Field | undefined {
  if (!field || field.type.options.length === 0 || field.packing) return field
  return field.type.tag || !isData(value) ? declaring(optionOf(field.type, value, undefined), value) : undefined
}

/** What an object shows of itself; undefined if there is no telling, as for a file or a class with private fields. */
function contentOf(value: object): [kind: string, parts: [key: unknown, held: unknown][]] | undefined {
  if (value instanceof Date || value instanceof Uint8Array) return [`<${value instanceof Date ? +value : value}>`, []]
  if (value instanceof Map) return ['', [...value]]
  if (value instanceof Set) return ['set', Array.from(value, (held) => [0, held])]
  const [text, entries] = [isData(value) ? '' : JSON.stringify(`${value}`), Object.entries(value)]
  return value instanceof Blob || (text.startsWith('"[object ') && entries.length === 0) ? undefined : [text, entries]
}

/** A short text for a long one, or for an object that is equal only to itself. */
function nameOf(thing: string | object, { names }: Prints): string {
  const name = names.get(thing) ?? `#${names.size}`
  names.set(thing, name)
  return name
}

function printOf(given: Field | undefined, value: unknown, prints: Prints, depth: number): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? JSON.stringify(value) : `${value}`
  if (depth > deepest) throw new Endless()
  const field = declaring(given, value)
  const scalar = field && scalarOf(field)
  const text = scalar && textOf(scalar, value)
  if (text !== undefined) return `<${JSON.stringify(text)}`
  const below = (part: Field | undefined, held: unknown): string => printOf(part, held, prints, depth + 1)
  if (Array.isArray(value)) {
    // A list gets a short name, so that each list around it costs only its own items.
    const item = field?.type.item
    const known = prints.ofLists.get(item) ?? new Map<object, string>()
    prints.ofLists.set(item, known)
    const short = known.get(value) ?? nameOf(`${value.map((each) => below(item, each))}`, prints)
    known.set(value, short)
    return short
  }
  const content = field?.type.join ? undefined : contentOf(value)
  const parts = content
    ? content[1].map(([key, held]) => [undefined, key, held] as const)
    : field?.type.join && field.type.partsOf(value as never)
  if (!parts) return nameOf(value, prints)
  const members = parts.flatMap(([part, key, held]) =>
    held === undefined ? [] : `${below(field?.type.key, key)}:${below(part, held)}`,
  )
  return `${content?.[0] ?? ''}{${members.sort()}}`
}

export const noPrints = (): Prints => ({ ofLists: new Map(), names: new Map() })

/** Whether two items are equal. `prints` may be those of earlier calls, if no list has changed since. */
export function hasRepeats(item: Field, items: readonly unknown[], prints: Prints): boolean {
  const seen = new Set<string>()
  try {
    return items.some((each) => {
      // An engine hashes a number, and may hash its digits, with no seed, so that chosen ones would all collide.
      const print = `=${printOf(item, each, prints, 0)}`
      return seen.size === seen.add(print).size
    })
  } catch (thrown) {
    if (thrown instanceof Endless) return false
    throw thrown
  }
}
