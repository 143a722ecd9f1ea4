import { isPacked } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { ownKeyOf, type Pair, pairsIn } from '../pairs/pair.js'
import { isLabelled, labelAt, type Stop, type Trail } from './trail.js'

export const pointerStep = (label: string): string => `/${label.replaceAll('~', '~0').replaceAll('/', '~1')}`

/** Where a field's value was found. Issues are worded from it, and only if there are any. */
export interface Origin {
  readonly field: Field
  readonly source: string
  readonly directive: string
  /** The field's pairs, or in a document the JSON Pointer to its value. */
  readonly sent: Pair | string
  readonly previous: Origin | undefined
}

/** Where a client wrote a value, or should have. */
export interface Location {
  key: string
  sent: Pair | undefined
  /** A JSON Pointer into a value that was sent as JSON text under `key`. */
  within: string
  isDocument: boolean
}

function declaredLocation({ sources: [first], wireName, inline }: Field): Location {
  const key = first?.name === 'body' || inline ? '' : (first?.keys[0] ?? wireName)
  const isDocument = first?.builtin === true && (first.name === 'body' || first.name === 'json')
  return { key: isDocument && key ? pointerStep(key) : key, sent: undefined, within: '', isDocument }
}

function partOf(sent: Pair, { field, key, position }: Stop): Pair | undefined {
  const { parts } = sent
  if (parts === repeats) return pairsIn(sent)[position]
  if (!(parts instanceof Map)) return parts?.[field.role === 'item' ? position : field.index]
  return parts.get(typeof key === 'string' ? key : labelAt({ field, key, position }))
}

/** Follows a trail through what the client sent for the field at `owner`, the nearest one with a source. */
export function locate(trail: Trail, owner: number, origin: Origin | undefined): Location {
  let above = (trail[owner] as Stop).field
  const sent = origin?.sent
  const location: Location =
    typeof sent === 'object'
      ? { key: ownKeyOf(sent), sent, within: '', isDocument: false }
      : sent === undefined
        ? declaredLocation(above)
        : { key: sent, sent: undefined, within: '', isDocument: true }
  for (let depth = owner + 1; depth < trail.length; depth++) {
    const stop = trail[depth] as Stop
    const { field } = stop
    const isInText = location.within !== '' || isPacked(above) || location.sent?.parts === jsonPart
    if (field.role === 'option') {
      if (!isPacked(above)) above = field
      continue
    }
    above = field
    const label = isLabelled(field) ? labelAt(stop) : field.wireName
    const step = field.inline ? '' : pointerStep(label)
    if (location.isDocument) location.key += step
    else if (isInText) location.within += step
    else {
      const { key } = location
      location.sent = location.sent && partOf(location.sent, stop)
      // Below a secret, the key as it was written may hold an entry's.
      if (location.sent && (!field.secret || ownKeyOf(location.sent) === key)) location.key = ownKeyOf(location.sent)
      else if (!field.inline) location.key = key ? `${key}[${label}]` : label
    }
  }
  return location
}

/** Stands for the parts of a pair whose value was read as JSON text. */
export const jsonPart: Pair['parts'] = []

/** Stands for the parts of a list whose items are its pairs, one each. */
export const repeats: Pair['parts'] = []
