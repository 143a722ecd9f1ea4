import type { Note } from '../document/note.js'
import { mergeAnnotations } from './annotations.js'
import { fits } from './fits.js'
import { type Concrete, nothing, type ObjectShape, type Property, type Shape, withNotes } from './shape.js'

/** Gives the intersection of two shapes without working it out. */
type Both = (first: Shape, second: Shape) => Shape
type Bound = number | undefined

const higher = (a: Bound, b: Bound): Bound => (a === undefined || b === undefined ? (a ?? b) : Math.max(a, b))
const lower = (a: Bound, b: Bound): Bound => (a === undefined || b === undefined ? (a ?? b) : Math.min(a, b))

function mergeProperties(a: ObjectShape, b: ObjectShape, both: Both): Map<string, Property> {
  const under = (property: Property, { rest }: ObjectShape): Property =>
    rest ? { ...property, shape: both(property.shape, rest) } : property
  const merged = new Map<string, Property>()
  for (const [name, first] of a.properties) {
    const second = b.properties.get(name)
    merged.set(
      name,
      second ? { ...mergeAnnotations(second, first), shape: both(first.shape, second.shape) } : under(first, b),
    )
  }
  for (const [name, second] of b.properties) if (!merged.has(name)) merged.set(name, under(second, a))
  return merged
}

function mergeSameKind(a: Concrete, b: Concrete, both: Both): Concrete {
  const notes: Note[] = []
  const one = <Value>(keyword: string, first: Value, second: Value): Value => {
    if (first !== undefined && second !== undefined && first !== second)
      notes.push({ place: b.place, reason: `of two values for ${keyword}, only the first is checked` })
    return first ?? second
  }
  const shared = {
    untyped: a.untyped && b.untyped,
    min: higher('min' in a ? a.min : undefined, 'min' in b ? b.min : undefined),
    max: lower('max' in a ? a.max : undefined, 'max' in b ? b.max : undefined),
  }
  if (a.kind === 'number' && b.kind === 'number') {
    const step = one('multipleOf', a.step, b.step)
    const bounds = { gt: higher(a.gt, b.gt), lt: lower(a.lt, b.lt) }
    const format = one('format', a.format, b.format)
    return withNotes({ ...a, ...shared, ...bounds, integer: a.integer || b.integer, format, step }, notes)
  }
  if (a.kind === 'string' && b.kind === 'string') {
    const [format, pattern] = [one('format', a.format, b.format), one('pattern', a.pattern, b.pattern)]
    return withNotes({ ...a, ...shared, format, pattern }, notes)
  }
  if (a.kind === 'array' && b.kind === 'array')
    return { ...a, ...shared, item: both(a.item, b.item), unique: a.unique || b.unique }
  if (a.kind !== 'object' || b.kind !== 'object') return a
  const properties = mergeProperties(a, b, both)
  const rest = a.rest && b.rest ? both(a.rest, b.rest) : (a.rest ?? b.rest)
  const names = a.names && b.names ? both(a.names, b.names) : (a.names ?? b.names)
  const isBase = [a, b].some((each) => each.isBase && each.properties.size === properties.size)
  return { ...a, ...shared, properties, required: [...new Set([...a.required, ...b.required])], rest, names, isBase }
}

/** The intersection of two shapes that are neither unions nor `any`. */
export function merge(a: Concrete, b: Concrete, both: Both): Concrete {
  if (a.kind === 'enum') {
    const values = a.values.filter((value) => fits(value, b))
    return values.length > 0 ? { ...a, values } : nothing(a.place)
  }
  if (b.kind === 'enum') return merge(b, a, both)
  if (a.kind === b.kind) return mergeSameKind(a, b, both)
  if (b.untyped) return a
  return a.untyped ? b : nothing(b.place)
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Map && b instanceof Map) return isSameValue([...a.values()], [...b.values()])
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => item === b[at])
  return a === b || ((a ?? false) === false && (b ?? false) === false)
}

/** Whether a merge left a shape as it was. */
export function isUnchanged(before: Concrete, after: Concrete): boolean {
  const [a, b] = [new Map(Object.entries(before)), new Map(Object.entries(after))]
  return [...a.keys(), ...b.keys()].every(
    (key) => key === 'place' || key === 'notes' || isSameValue(a.get(key), b.get(key)),
  )
}
