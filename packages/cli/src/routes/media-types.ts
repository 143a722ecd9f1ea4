import type { Node } from '../document/node.js'
import type { Resolver } from '../schemas/resolver.js'
import type { Shape } from '../schemas/shape.js'
import { structureOf } from './styles.js'

export const urlencoded = 'application/x-www-form-urlencoded'
export const multipart = 'multipart/form-data'

/** One entry of a `content`, and the format that reads it. */
export interface Media {
  readonly node: Node
  readonly essence: string
  readonly shape: Shape
  readonly format: 'json' | 'form' | 'xml' | 'text' | 'file'
}

export const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/s, '').trim().toLowerCase()

export const isJson = (essence: string): boolean => /[/+]json$/.test(essence)

export const isMediaType = (essence: string): boolean => /^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+$/.test(essence)

export function formatOf(essence: string, shape: Shape, resolver: Resolver): Media['format'] {
  const values = resolver.alternatives(shape).filter(({ kind }) => kind !== 'null')
  const isOpen = values.some(({ kind }) => kind === 'any')
  const isScalar = structureOf(shape, resolver) === 'scalar'
  if (values.length > 0 && values.every((each) => each.kind === 'string' && each.format === 'binary')) return 'file'
  if (isJson(essence)) return 'json'
  if (essence === urlencoded || essence === multipart)
    return isOpen || (values.length > 0 && values.every(({ kind }) => kind === 'object')) ? 'form' : 'file'
  if (/[/+]xml$/.test(essence) && !isOpen && !essence.startsWith('image/')) return 'xml'
  // Frameworks write a range where their handler names no media type, and then send JSON.
  if (/^(?:\*|application)\/\*$/.test(essence) && !isScalar) return 'json'
  if (!isScalar || essence === 'text/event-stream') return 'file'
  const isPlainString = values.every((each) => each.kind === 'string' && !each.format)
  return essence.startsWith('text/') || !(isOpen || isPlainString) ? 'text' : 'file'
}
