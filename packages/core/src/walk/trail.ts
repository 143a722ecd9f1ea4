import type { Place } from '@reqbind/owl'
import { cut, longestKey } from '../errors/issue.js'
import type { Field } from '../fields/field.js'

/** One step of the way from a binding to a value: the field, and its name, index or key. */
export interface Stop {
  readonly field: Field
  readonly key: unknown
  readonly position: number
}

export type Trail = readonly Stop[]

export function trailOf(place: Place): Stop[] {
  const { node, key, position, parent } = place
  const stop = { field: node.meta as Field, key, position }
  if (parent === undefined) return [stop]
  const trail = trailOf(parent)
  trail.push(stop)
  return trail
}

/** Whether a place is another, or lies in its value. */
export const isWithin = (trail: Trail, outer: Trail): boolean =>
  trail.length >= outer.length &&
  outer.every(({ field, position }, depth) => field === trail[depth]?.field && position === trail[depth]?.position)

/** An index or a key as an issue shows it. A client may send a key of any length, and each issue below it repeats it. */
export const labelOf = (key: unknown): string => cut(key instanceof Date ? key.toISOString() : String(key), longestKey)

/** The label of an item or an entry. The key of a secret's entry is part of the secret. */
export const labelAt = ({ field, key }: Stop): string => (field.secret && field.role === 'entry' ? '*' : labelOf(key))

export const isLabelled = ({ role }: Field): boolean => role === 'item' || role === 'entry'

/** The path in a value, such as `rows[1].count`. */
export function pathOf(trail: Trail): string {
  let path = (trail[0] as Stop).field.name
  for (let depth = 1; depth < trail.length; depth++) {
    const stop = trail[depth] as Stop
    if (isLabelled(stop.field)) path += `[${labelAt(stop)}]`
    else if (stop.field.role !== 'option') path += `.${stop.field.name}`
  }
  return path
}

/** How deep the field lies whose source carries the last one. */
export function ownerIn(trail: Trail): number {
  return trail.findLastIndex(
    ({ field }) => field.sources.length > 0 || field.role === 'field' || field.type.unsent === 'built',
  )
}
