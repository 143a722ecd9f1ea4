import { type Plan, ResolveError } from '@reqbind/owl'
import { form } from '../bodies/form.js'
import type { Format } from '../bodies/format.js'
import { bodiesOf } from '../directives/body.js'
import { unencodable } from '../errors/flaw.js'
import { Refusal } from '../errors/refusal.js'
import { has, layoutOf, sourcedIn } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { memberOf } from '../http/objects.js'
import type { RequestSource } from '../http/source.js'
import { isSame } from '../kinds/values.js'
import { queryOf } from '../pairs/pairs.js'
import { Incoming, type Reads } from '../walk/incoming.js'
import type { Outgoing, Written } from '../walk/outgoing.js'
import type { Stop, Trail } from '../walk/trail.js'

// Each writer knows that its own field reads back. Where fields share a key or the body, or a value could pass for
// another option of its union, only reading can tell.

type Place = [reader: Field, place: string]

/** The places of a field that has no key of its own. */
function keylessPlaces(field: Field, part: string): Place[] {
  if (layoutOf(field) !== 'members') return [[field, part]]
  return field.type.wireMembers.flatMap((member): Place[] =>
    member.inline ? keylessPlaces(member, part) : [[member, `${part}[${member.wireName}`]],
  )
}

/** The places that a field reads, each with the field that reads it. One place holds another that starts like it. */
function placesOf(field: Field, formats: ReadonlyMap<string, Format>): Place[] {
  const at = (...places: string[]): Place[] => places.map((place) => [field, place])
  return field.sources.flatMap(({ name, keys, builtin }) => {
    if (!builtin) return []
    if (name === 'header' && keys.includes('cookie')) return at('cookie')
    if (name === 'header' && keys.some((key) => key === 'content-type' || key === 'content-encoding')) return at('body')
    const part = name === 'query' || name.endsWith('form') ? 'pair' : name === 'json' ? 'body' : name
    if (name !== 'body') return field.inline ? keylessPlaces(field, part) : at(...keys.map((key) => `${part}[${key}`))
    const own = bodiesOf(field, formats).map(({ format }) => format)
    if (!own.some((format) => format === form || format.takesAny)) return at('body')
    return [...at('body'), ...(own.includes(form) ? keylessPlaces(field, 'pair') : at('pair'))]
  })
}

const holdsSourceInItems = ({ type }: Field): boolean =>
  type.parts.some((part) => has(part, 'source') && (type.item !== undefined || type.recurs || holdsSourceInItems(part)))

/** Whether some field of a binding could read what another one writes. */
export function sharesPlaces(root: Field, formats: ReadonlyMap<string, Format>): boolean {
  const fields = sourcedIn(root)
  // A type with a source in it may be used twice, and then its one field writes twice.
  const isRepeated = ({ type }: Field): boolean =>
    type.parts.some((part) => has(part, 'source') && (part.type.isShared || isRepeated(part)))
  if (holdsSourceInItems(root) || isRepeated(root)) return true
  const places = fields
    .flatMap((field) => placesOf(field, formats))
    .map(([field, place]) => [field, `${place.replaceAll('.', '[')}[`] as const)
  return places.some(([field, place]) => places.some(([other, longer]) => other !== field && longer.startsWith(place)))
}

function valueAt(root: object, trail: Trail): unknown {
  let value: unknown = root
  for (const { key } of trail) {
    if (typeof value !== 'object' || value === null) return undefined
    value = value instanceof Map ? value.get(key) : memberOf(value, key as string)
  }
  return value
}

const shared =
  'it shares its place with another field, the URL or a given Content-Type, and would read back as something else'
const ambiguous = 'it would read back as something else, such as another option of its union'

/** Reads an encoded request back, and refuses each field that comes back as something else. */
export function verify(
  root: Field,
  reads: Reads,
  plan: Plan,
  request: RequestSource,
  outgoing: Outgoing,
  written: readonly Written[],
): void {
  let back: object = {}
  try {
    const state = new Incoming(root.settings, reads, request, {}, false, undefined)
    state.isVerifying = true
    state.query = queryOf(root.settings, reads.keys, request.url)
    back = plan.resolve({}, { state }, false)
  } catch (error) {
    const cause = error instanceof ResolveError ? error.cause : error
    // A body that is refused, or would have to be inflated, gives no field back.
    if (!(cause instanceof Refusal || cause instanceof TypeError)) throw cause
    // The limits are the receiver's to set.
    if (cause instanceof Refusal && cause.issue.code === 'too_large' && has(root, 'ambiguous')) return
  }
  for (const { trail, value } of written) {
    const field = trail.at(-1)?.field as Field
    const differences: Stop[] = []
    outgoing.differences = differences
    if (isSame(field, value, valueAt(back, trail), outgoing)) continue
    const below = differences.reverse().slice(1)
    const union = below.findLastIndex((stop) => stop.field.type.options.length > 0 && !stop.field.type.tag)
    outgoing.report([...trail, ...below.slice(0, union + 1)], unencodable(has(field, 'ambiguous') ? ambiguous : shared))
  }
}
