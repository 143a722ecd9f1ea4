import type { Node } from '../document/node.js'
import type { Annotations, Shape } from '../schemas/shape.js'
import type { Context } from './context.js'

export const isXmlName = (name: string): boolean => /^[\p{L}_][\p{L}\d_.-]*$/u.test(name)

/** The name in an XML Object, less any prefix. */
export const localNameIn = (xml: Node | undefined): string | undefined => xml?.text('name')?.replace(/^.*:/s, '')

export function isList(shape: Shape, { resolver }: Context): boolean {
  const [only, ...more] = resolver.alternatives(shape).filter(({ kind }) => kind !== 'null')
  return only?.kind === 'array' && more.length === 0
}

/** The argument of `xml=` for a value that would otherwise have the given name, if the schema says how it is laid out. */
export function xmlNameOf(
  name: string,
  { xml, itemXml }: Annotations,
  shape: Shape,
  context: Context,
): string | undefined {
  if (!xml && !itemXml) return undefined
  const [own, item] = [localNameIn(xml) ?? name, localNameIn(itemXml)]
  // A list's own name counts only if it has a wrapper.
  const names = !isList(shape, context) ? [own] : xml?.is('wrapped') ? [own, item ?? own] : [item ?? name]
  return names.every(isXmlName) ? names.join('>') : undefined
}
