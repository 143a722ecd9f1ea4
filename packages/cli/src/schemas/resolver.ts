import { type Budget, limits } from '../document/limits.js'
import type { Note } from '../document/note.js'
import { isUnchanged, merge } from './merge.js'
import {
  type AllShape,
  anything,
  type Concrete,
  isNothing,
  type Reference,
  type Shape,
  type UnionShape,
  withNotes,
} from './shape.js'

/** Works out references and intersections. */
export class Resolver {
  readonly #reduced = new Map<Shape, Concrete | Reference>()
  readonly #resolved = new Map<Shape, Concrete>()
  readonly #open = new Set<Shape>()
  readonly #ids = new Map<Shape, number>()
  readonly #intersections = new Map<string, Shape>()

  constructor(readonly budget: Budget) {}

  /** The same parts give the same object, so that the intersection of two recursive shapes comes to an end. */
  readonly both = (first: Shape, second: Shape): Shape => {
    const partsOf = (shape: Shape): readonly Shape[] =>
      shape.kind === 'all' && !shape.unevaluated && !shape.notes ? shape.parts : [shape]
    const parts = [...new Set([...partsOf(first), ...partsOf(second)])].filter(
      ({ kind, notes }) => kind !== 'any' || notes,
    )
    this.budget.spend(second.place, parts.length)
    if (parts.length < 2) return parts[0] ?? first
    for (const part of parts) if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size)
    const key = String(parts.map((part) => this.#ids.get(part)).sort())
    const shape = this.#intersections.get(key) ?? { kind: 'all', place: second.place, parts }
    this.#intersections.set(key, shape)
    return shape
  }

  /** With intersections worked out. One that adds nothing to a reference is that reference. */
  reduce(shape: Shape): Concrete | Reference {
    if (shape.kind !== 'all' && shape.kind !== 'union') return shape
    return this.#once(shape, this.#reduced, () => (shape.kind === 'all' ? this.#all(shape) : this.#union(shape)))
  }

  /** With references followed too. */
  resolve(shape: Shape): Concrete {
    const reduced = this.reduce(shape)
    if (reduced.kind !== 'reference') return reduced
    const target = this.#once(reduced, this.#resolved, () => this.resolve(reduced.schema.shape()))
    return withNotes(target, reduced.notes)
  }

  /** All that a value may be, with unions opened. */
  alternatives(shape: Shape): Concrete[] {
    const resolved = this.resolve(shape)
    if (resolved.kind !== 'union') return [resolved]
    return this.budget.descend(shape.place, () => resolved.options.flatMap((option) => this.alternatives(option)))
  }

  #once<Result>(shape: Shape, results: Map<Shape, Result>, work: () => Result): Result | Concrete {
    const known = results.get(shape)
    if (known) return known
    if (this.#open.has(shape)) return anything(shape.place, 'this is made of itself, so any value is taken')
    this.#open.add(shape)
    const result = this.budget.descend(shape.place, work)
    this.#open.delete(shape)
    results.set(shape, result)
    return result
  }

  #union(union: UnionShape): Concrete {
    const options = union.options.flatMap((option) => {
      const resolved = this.resolve(option)
      if (isNothing(resolved)) return []
      // No reference is kept for these, as it may be one that leads straight back here.
      return resolved.kind === 'any' ? resolved : this.reduce(option)
    })
    return { ...union, options }
  }

  #all({ parts, place, notes, unevaluated }: AllShape): Concrete | Reference {
    const whole = withNotes(this.#combined(parts, place) ?? this.#withoutUnions(parts, place), notes)
    if (!unevaluated) return whole
    const resolved = this.resolve(whole)
    if (resolved.kind === 'object' && resolved.rest) return whole
    if (resolved.kind === 'object' && !resolved.notes?.some(mayHideMembers)) return { ...resolved, rest: unevaluated }
    return withNotes(whole, [{ place: unevaluated.place, reason: 'unevaluatedProperties is not checked' }])
  }

  #countOptions(shape: Shape): number {
    return this.alternatives(shape).filter(({ kind }) => kind !== 'null').length
  }

  /** None if the unions among the parts multiply into too many options. */
  #combined(parts: readonly Shape[], place: string): Concrete | Reference | undefined {
    let whole: Concrete | Reference = anything(place)
    for (const part of parts) {
      const [ours, theirs] = [this.#countOptions(whole), this.#countOptions(part)]
      const most = Math.max(limits.options, ours, theirs)
      // Options that rule each other out may leave few, but past this it takes too long to find out.
      if (ours * theirs > most * limits.options) return undefined
      whole = this.#intersect(whole, part)
      if (this.#countOptions(whole) > most) return undefined
    }
    return whole
  }

  #withoutUnions(parts: readonly Shape[], place: string): Concrete | Reference {
    const kept = parts.filter((part) => this.#countOptions(part) < 2)
    const dropped = parts.filter((part) => !kept.includes(part)).flatMap((part) => this.alternatives(part))
    // Members that only the options declare would otherwise be lost.
    if (dropped.some((option) => option.kind === 'object' && option.properties.size > 0)) {
      const untyped = dropped.some(({ kind }) => kind !== 'object')
      const isObject = !untyped || kept.some((part) => this.alternatives(part).some(({ kind }) => kind === 'object'))
      if (isObject)
        kept.push({ kind: 'object', place, properties: new Map(), required: [], rest: anything(place), untyped })
    }
    const reason = `its unions combine into more than ${limits.options} options, so they are not checked`
    return kept.reduce<Concrete | Reference>((a, b) => this.#intersect(a, b), anything(place, reason))
  }

  #intersect(first: Shape, second: Shape): Concrete | Reference {
    const [a, b] = [this.resolve(first), this.resolve(second)]
    this.budget.spend(b.place, 1 + sizeOf(a) + sizeOf(b))
    if (a.kind === 'any') return withNotes(b.kind === 'any' ? b : this.reduce(second), a.notes)
    if (b.kind === 'any') return withNotes(this.reduce(first), b.notes)
    const result = this.budget.descend(b.place, () => {
      if (a.kind === 'union') return this.#distribute(a, (option) => this.#intersect(option, second))
      if (b.kind === 'union') return this.#distribute(b, (option) => this.#intersect(first, option))
      return merge(a, b, this.both)
    })
    const added = (own: Concrete): Concrete['notes'] =>
      [a, b, result].flatMap(({ notes }) => notes ?? []).filter((note) => !own.notes?.includes(note))
    if (isUnchanged(b, result) && this.reduce(second).kind === 'reference')
      return withNotes(this.reduce(second), added(b))
    if (isUnchanged(a, result)) return withNotes(this.reduce(first), added(a))
    return withNotes(result, added(result))
  }

  #distribute(union: UnionShape, narrow: (option: Shape) => Shape): Concrete {
    const options = union.options.map((option) => {
      const narrowed = narrow(option)
      const origin = option.kind === 'reference' ? option.schema : option.origin
      return narrowed.kind === 'object' && narrowed !== option ? { ...narrowed, origin } : narrowed
    })
    return { ...union, options: options.filter((option) => !isNothing(option)) }
  }
}

/** What was left out, such as an `if`, may declare members. These two keywords never do. */
const mayHideMembers = ({ place }: Note): boolean => !/\/(?:not|dependentRequired)$/.test(place)

function sizeOf(shape: Concrete): number {
  if (shape.kind === 'enum') return shape.values.length
  return shape.kind === 'object' ? shape.properties.size : 0
}
