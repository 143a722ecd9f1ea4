import { entriesOf, type FieldSpec, memberOf } from './spec.js'

/**
 * Builds a value anew along its declared shape, without the members of an object that have a source of their own.
 * `leafOf` gives each object in it that has no declared parts, while `keys` says where in the collections that is.
 */
export function rebuild(
  field: FieldSpec,
  value: unknown,
  keys: unknown[],
  leafOf: (field: FieldSpec, value: unknown) => unknown,
): unknown {
  const { kind, item } = field
  if (typeof value !== 'object' || value === null) return value
  if (item) {
    const entries = (kind === 'array' ? [...(value as unknown[]).entries()] : entriesOf(value)).map(([key, held]) => {
      keys[field.depth] = key
      return [key, rebuild(item, held, keys, leafOf)] as const
    })
    if (kind === 'array') return entries.map(([, held]) => held)
    return kind === 'map' ? new Map(entries) : Object.fromEntries(entries)
  }
  if (kind !== 'object' && kind !== 'group') return leafOf(field, value)
  const members = kind === 'group' ? field.members : [...field.wireMembers.values()]
  const entries = members.map((member) => [member.name, rebuild(member, memberOf(value, member), keys, leafOf)])
  return Object.fromEntries(entries.filter(([, held]) => held !== undefined))
}
