import type { Node } from '../document/node.js'
import type { Annotations } from './shape.js'

/** The first has the say, where both speak. */
export const mergeAnnotations = (first: Annotations, second: Annotations): Annotations => ({
  description: first.description ?? second.description,
  default: first.default === undefined ? second.default : first.default,
  deprecated: first.deprecated || second.deprecated,
  readOnly: first.readOnly || second.readOnly,
  writeOnly: first.writeOnly || second.writeOnly,
  xml: first.xml ?? second.xml,
  itemXml: first.itemXml ?? second.itemXml,
})

const xmlOf = (node: Node | undefined): Node | undefined => (node?.has('xml') ? node.get('xml') : undefined)

const ownAnnotations = (node: Node): Annotations => ({
  description: node.text('description'),
  default: node.raw('default'),
  deprecated: node.is('deprecated'),
  readOnly: node.is('readOnly'),
  writeOnly: node.is('writeOnly'),
  xml: xmlOf(node),
  itemXml: node.has('items') ? (xmlOf(node.get('items')) ?? xmlOf(node.get('items').target())) : undefined,
})

/** Those of a schema and of what it is made of. A schema that it refers to keeps its description to itself. */
export function annotationsOf(node: Node): Annotations {
  const inline = [node, ...node.items('allOf'), ...nonNullOption(node)]
  const referred = inline.flatMap((each) => each.target() ?? [])
  const inherited = [...referred, ...referred.flatMap((each) => each.target() ?? [])].map(
    (each): Annotations => ({ ...ownAnnotations(each), description: undefined }),
  )
  return [...inline.map(ownAnnotations), ...inherited].reduce(mergeAnnotations)
}

/** OpenAPI 3.1 makes a schema nullable by wrapping it, annotations and all. */
function nonNullOption(node: Node): Node[] {
  const options = [...node.items('anyOf'), ...node.items('oneOf')].filter((option) => option.raw('type') !== 'null')
  return options.length === 1 ? options : []
}
