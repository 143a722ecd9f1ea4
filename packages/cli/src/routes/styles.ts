import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import type { Resolver } from '../schemas/resolver.js'
import type { Shape } from '../schemas/shape.js'
import { directive } from '../types/type.js'

/** `list` holds only scalars, `rows` holds more, and `mixed` is a union of unlike structures. */
export type Structure = 'scalar' | 'list' | 'rows' | 'object' | 'scalar or list' | 'mixed'

export function structureOf(shape: Shape, resolver: Resolver): Structure {
  const isNested = ({ kind }: Shape): boolean => kind === 'object' || kind === 'array'
  const values = resolver.alternatives(shape).filter(({ kind }) => kind !== 'null')
  const found = new Set(
    values.map((each): Structure => {
      if (each.kind !== 'array') return each.kind === 'object' ? 'object' : 'scalar'
      return resolver.alternatives(each.item).some(isNested) ? 'rows' : 'list'
    }),
  )
  if ([...found].some((each) => each === 'object' || each === 'rows'))
    return values.length > 1 ? 'mixed' : ([...found][0] ?? 'mixed')
  return found.has('list') ? (values.length > 1 ? 'scalar or list' : 'list') : 'scalar'
}

const delimiters = new Map([
  ['form', directive('delim')],
  ['spaceDelimited', directive('delim', ' ')],
  ['pipeDelimited', directive('delim', '|')],
])

const styleOf = (node: Node): string => node.text('style') ?? 'form'

export const isExploded = (node: Node): boolean => (node.has('explode') ? node.is('explode') : styleOf(node) === 'form')

/** The directives for the style of a query parameter or a form's member; none if no directives can say it. */
export function pairStyle(node: Node, structure: Structure): Directive[] | undefined {
  const style = styleOf(node)
  if (structure === 'scalar' || style === 'deepObject') return []
  if (isExploded(node) && structure === 'object') return [directive('inline')]
  if (isExploded(node)) return structure === 'list' || structure === 'scalar or list' ? [] : undefined
  const delimiter = delimiters.get(style)
  return structure === 'list' && delimiter ? [delimiter] : undefined
}

/** The same for a path, a header or a cookie. */
export function textStyle(node: Node, source: string, structure: Structure): Directive[] | undefined {
  if (structure === 'scalar') return []
  if (structure !== 'list') return undefined
  if (source === 'cookie') return node.raw('explode') === false ? [directive('delim')] : []
  return node.is('explode') && /^(?:label|matrix)$/.test(node.text('style') ?? '') ? undefined : []
}
