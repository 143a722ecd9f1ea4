import { type Plan, ResolveError } from '@reqbind/owl'
import { formatsOf } from '../directives/body.js'
import { unencodable } from '../errors/misfit.js'
import { Refusal } from '../errors/refusal.js'
import { type FieldSpec, fieldsIn, isCollection, memberOf } from '../fields/spec.js'
import { form } from '../formats/form.js'
import { Incoming } from '../reading/incoming.js'
import { queryOf } from '../request/pairs.js'
import type { RequestSource } from '../request/source.js'
import type { Outgoing, Written } from '../writing/outgoing.js'
import { isSame } from '../writing/same.js'

// Each writer knows that its own field reads back. Where fields share a key or the body, only reading can tell.

/** The places that a field reads, each with the field that reads it. One place holds another that starts like it. */
function placesOf(field: FieldSpec): [reader: FieldSpec, place: string][] {
  const at = (...places: string[]): [FieldSpec, string][] => places.map((place) => [field, place])
  return field.sources.flatMap(({ name, keys, builtin }) => {
    if (!builtin) return []
    if (name === 'header' && keys.includes('cookie')) return at('cookie')
    if (name === 'header' && keys.some((key) => key === 'content-type' || key === 'content-encoding')) return at('body')
    if (name !== 'body')
      return at(...keys.map((key) => `${name === 'query' || name.endsWith('form') ? 'pair' : name}[${key}`))
    const formats = formatsOf(field)
    if (!formats.some((format) => format === form || format.takesAny)) return at('body')
    if (field.kind !== 'object' || !formats.includes(form)) return at('body', 'pair')
    return [
      ...at('body'),
      ...Array.from(field.wireMembers, ([key, member]): [FieldSpec, string] => [member, `pair[${key}`]),
    ]
  })
}

/** Whether some field of a binding could read what another one writes. */
export function sharesPlaces(root: FieldSpec): boolean {
  const fields = fieldsIn(root)
  if (fields.some(({ depth, sources }) => depth > 0 && sources.length > 0)) return true
  const places = fields.flatMap(placesOf).map(([field, place]) => [field, `${place.replaceAll('.', '[')}[`] as const)
  return places.some(([field, place]) => places.some(([other, longer]) => other !== field && longer.startsWith(place)))
}

function valueAt(root: object, field: FieldSpec, keys: readonly unknown[]): unknown {
  const { parent } = field
  if (!parent) return root
  const holder = valueAt(root, parent, keys)
  if (typeof holder !== 'object' || holder === null) return undefined
  if (!isCollection(parent)) return memberOf(holder, field)
  return holder instanceof Map
    ? holder.get(keys[parent.depth])
    : (holder as Record<string, unknown>)[keys[parent.depth] as string]
}

/** Reads an encoded request back, and refuses each field that comes back as something else. */
export function verify(
  root: FieldSpec,
  plan: Plan,
  request: RequestSource,
  outgoing: Outgoing,
  written: readonly Written[],
): void {
  let back: object = {}
  try {
    const state = new Incoming(root.scope, request, {}, false, undefined)
    state.query = queryOf(root.scope, request.url)
    back = plan.resolve({}, { state }, false)
  } catch (error) {
    const cause = error instanceof ResolveError ? error.cause : error
    // A body that is refused, or would have to be inflated, gives no field back.
    if (!(cause instanceof Refusal || cause instanceof TypeError)) throw cause
  }
  for (const { field, keys, value } of written) {
    if (isSame(field, value, valueAt(back, field, keys))) continue
    outgoing.report(
      field,
      keys,
      unencodable(
        'it shares its place with another field, the URL or a given Content-Type, and would read back as something else',
      ),
      {},
    )
  }
}
