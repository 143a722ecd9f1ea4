import { checkDepth } from '../document/limits.js'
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

/** `{ nullable: true }` and no more, which is how OpenAPI 3.0 is made to say null among other schemas. */
export const saysOnlyNullable = (node: Node): boolean =>
  node.is('nullable') &&
  node.members().every(({ key }) => /^(?:nullable|description|title|examples?|default|deprecated|x-.*)$/.test(key))

function saysNull(option: Node): boolean {
  const seen = new Set<string>()
  for (let node: Node | undefined = option; node && !seen.has(node.place); node = node.target()) {
    seen.add(node.place)
    const [types, values] = [[node.raw('type')].flat(), [node.raw('enum')].flat()]
    if (types.every((type) => type === 'null' || type === null) || values.every((value) => value === null)) return true
    if (node.raw('const') === null || saysOnlyNullable(node)) return true
  }
  return false
}

/** A schema is made nullable by wrapping it, annotations and all. Several options speak only where they agree. */
function sharedBy(options: readonly Annotations[]): Annotations {
  if (options.length < 2) return options[0] ?? {}
  return { readOnly: options.every((each) => each.readOnly), writeOnly: options.every((each) => each.writeOnly) }
}

/** Those of a schema and of what it is made of. A schema that it refers to keeps its description to itself. */
export function annotationsOf(schema: Node): Annotations {
  const visited = new Map<string, Annotations>()
  const visit = (node: Node, depth: number): Annotations => {
    const known = visited.get(node.place)
    if (known) return known
    checkDepth(depth, node.place)
    visited.set(node.place, {})
    const inner = (part: Node): Annotations => visit(part, depth + 1)
    // What is written in place overrides what is referred to.
    const parts = node.items('allOf').sort((a, b) => Number(a.has('$ref')) - Number(b.has('$ref')))
    const options = ['anyOf', 'oneOf'].map((key) => node.items(key).filter((option) => !saysNull(option)))
    const target = node.target()
    const found = [
      ownAnnotations(node),
      ...parts.map(inner),
      ...options.map((each) => sharedBy(each.map(inner))),
      target ? { ...inner(target), description: undefined } : {},
    ].reduce(mergeAnnotations)
    visited.set(node.place, found)
    return found
  }
  return visit(schema, 0)
}
