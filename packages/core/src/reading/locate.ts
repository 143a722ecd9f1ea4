import { type FieldSpec, isCollection, isSingle, labelOf } from '../fields/spec.js'
import { Branch, type Sent } from '../request/sent.js'
import type { Origin } from './incoming.js'

export const pointerStep = (label: string): string => `/${label.replaceAll('~', '~0').replaceAll('/', '~1')}`

/** Where a client wrote a value, or should have. */
export interface Place {
  key: string
  sent: Sent | undefined
  /** A JSON Pointer into a value that was sent as JSON text under `key`. */
  within: string
}

function childOf(parent: FieldSpec, sent: Sent | undefined, child: FieldSpec, key: unknown): Sent | undefined {
  if (!(sent instanceof Branch)) return parent.kind === 'array' ? sent : undefined
  if (parent.kind === 'array') return (sent.items ?? sent.children)[key as number]
  return sent.children[isCollection(parent) ? (sent.positions?.get(labelOf(key)) ?? -1) : child.index]
}

/** Follows a field's path through what the client sent for `owner`, the nearest field with a source. */
export function locate(
  field: FieldSpec,
  keys: readonly unknown[],
  owner: FieldSpec,
  origin: Origin | undefined,
): Place {
  const { parent } = field
  if (field === owner || !parent) {
    return { key: origin ? (origin.sent?.key ?? '') : declaredKey(field), sent: origin?.sent, within: '' }
  }
  const { key, sent, within } = locate(parent, keys, owner, origin)
  const label = isCollection(parent) ? labelOf(keys[parent.depth]) : field.wireName
  const isDocument = origin ? origin.sent === undefined : owner.sources[0]?.name === 'body'
  if (isDocument) return { key: key + pointerStep(label), sent, within }
  if (within || isSingle(parent)) return { key, sent, within: within + pointerStep(label) }
  const child = childOf(parent, sent, field, keys[parent.depth])
  return { key: child?.key ?? (key ? `${key}[${label}]` : label), sent: child, within }
}

function declaredKey({ sources: [first], wireName }: FieldSpec): string {
  return first?.name === 'body' ? '' : (first?.keys[0] ?? wireName)
}

/** The field whose source carries this one. */
export function ownerOf(field: FieldSpec): FieldSpec {
  const { parent } = field
  return field.sources.length > 0 || !parent || parent.kind === 'group' || field.kind === 'group'
    ? field
    : ownerOf(parent)
}
