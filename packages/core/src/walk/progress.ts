import { type Context, type Place, type Runtime, skip } from '@reqbind/owl'
import type { Flaw } from '../errors/flaw.js'
import { mostIssues } from '../errors/issue.js'
import type { Field, Type } from '../fields/field.js'
import { isWithin, type Stop, type Trail, trailOf } from './trail.js'

export type Walking = Runtime<Context, Progress>

/** An option of a union that fits, and what it made of the value. */
export interface Fit {
  readonly option: number
  readonly value: unknown
  readonly unread: number
}

/** The trying of one option. It needs no issues, only to know of the first. */
export interface Trial {
  hasFailed: boolean
  /** How many members were sent that nothing in the option reads. */
  unread: number
  /** It is kept for the outermost union's other options. */
  readonly memory: {
    /** What the unions within gave for each input. */
    readonly fits: Map<Type, Map<unknown, Fit | undefined>>
    readonly numbers: Map<object, number>
    /** What all the members of each wide object weigh. */
    weights: Map<object, number> | undefined
  }
}

/** What `unique` knows of the lists that it has seen. */
export interface Prints {
  /** By the field of its items, since that says which of their members count. */
  readonly ofLists: Map<Field | undefined, Map<object, string>>
  readonly names: Map<string | object, string>
}

/** Levels of any kind that a value may have, whatever `limits.depth` says, since each takes some of the stack. */
const deepest = 500

/** A list with one more item. The first `push` makes room for sixteen, and most requests have fewer than four issues. */
export function appended<Item>(items: Item[] | undefined, item: Item): Item[] {
  if (items === undefined) return [item]
  if (items.length > 2) items.push(item)
  return items.length === 1
    ? [items[0] as Item, item]
    : items.length === 2
      ? [items[0] as Item, items[1] as Item, item]
      : items
}

/** What decoding and encoding both keep while they walk. */
export abstract class Progress {
  trial: Trial | undefined = undefined
  /** A value is being read whole, with its parts' directives still to come. */
  isBare = false
  /** The option that each value of a union took, where that is needed and it could have been another. */
  choices: Map<Type, Map<unknown, number>> | undefined = undefined
  /** The options that the next union may choose from, where the body's media type rules the others out. */
  allowed: readonly Field[] | undefined = undefined
  /** The way to the first part that did not read back equal, from the inside out. */
  differences: Stop[] | undefined = undefined
  /** The values of unions that were tried while being read whole, and so have been through their directives. */
  finished: WeakSet<object> | undefined = undefined
  prints: Prints | undefined = undefined
  /** The walk has met what ends it, so no more flaws count. */
  isOver = false
  /** The place of each issue so far. */
  protected trails: Stop[][] | undefined = undefined

  /** Notes a flaw in the current field, or in the part of it that `below` leads to. */
  refuse(rt: Walking, flaw: Flaw, directive?: string, below?: Stop): typeof skip {
    if (this.trial !== undefined) {
      this.trial.hasFailed = true
      rt.stopped = true
    } else if (this.isOver) rt.stopped = true
    else {
      const trail = trailOf(rt.place)
      if (below) trail.push(below)
      this.report(trail, flaw, directive)
      if (this.count >= mostIssues) rt.stopped = true
    }
    return skip
  }

  report(trail: Stop[], flaw: Flaw, directive?: string): void {
    if (this.count >= mostIssues) return
    this.trails = appended(this.trails, trail)
    this.add(trail, flaw, directive)
  }

  get count(): number {
    return this.trails === undefined ? 0 : this.trails.length
  }

  /** Whether the current field, or anything in it, was refused. */
  hasFailed(rt: Walking): boolean {
    if (this.trial !== undefined || this.trails === undefined) return this.trial?.hasFailed === true
    const here = trailOf(rt.place)
    return this.trails.some((trail) => isWithin(trail, here))
  }

  protected abstract add(trail: Trail, flaw: Flaw, directive: string | undefined): void
}

/** The limit that a field of a recursive type would pass here, if any. */
export function depthPassed(rt: Walking, { settings, type }: Field): number | undefined {
  const { depth } = settings.limits
  if (rt.depth < Math.min(depth, deepest)) return undefined
  let levels = 0
  for (let place: Place | undefined = rt.place; place; place = place.parent)
    levels += +((place.node.meta as Field).type === type)
  return levels > depth ? depth : rt.depth >= deepest ? levels - 1 : undefined
}
