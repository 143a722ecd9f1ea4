import type { Directive } from '@reqbind/owl'
import { annotationsOf } from '../schemas/annotations.js'
import type { Context } from '../types/context.js'
import { directives, type Member, reachedFrom, type Type } from '../types/type.js'
import { isList, isXmlName, localNameIn } from '../types/xml-names.js'
import type { Media } from './media-types.js'

const membersIn = (type: Type): Member[] =>
  [...reachedFrom([type])].flatMap((each) => (each.builder === 'object' ? each.members : []))

/** XML is read by local names, and `define` refuses a member that has a prefix. */
export const suitsXml = (type: Type): boolean => !membersIn(type).some(({ key }) => key.includes(':'))

/** `xml=` for the root element, which is named by its XML Object or else by its schema. */
export function rootOf({ node, shape }: Media, context: Context): Directive[] {
  const { xml, itemXml } = annotationsOf(node.get('schema'))
  const resolved = context.resolver.resolve(shape)
  const own = localNameIn(xml) ?? (shape.kind === 'reference' ? shape.schema.name : undefined)
  const named = resolved.kind === 'array' && resolved.item.kind === 'reference' ? resolved.item.schema.name : undefined
  const item = isList(shape, context) ? (localNameIn(itemXml) ?? named) : undefined
  const names = item === undefined ? [own ?? ''] : [own ?? 'root', item]
  return directives({ xml: names.every(isXmlName) && names.join('>') })
}

/** Notes where the XML of a type is laid out otherwise than reqbind reads it or, if it is sent, writes it. */
export function checkXml(type: Type, { node }: Media, isSent: boolean, context: Context): void {
  const all = [annotationsOf(node.get('schema')), ...membersIn(type).map(({ annotations }) => annotations)]
  for (const xml of all.flatMap((each) => [each?.xml ?? [], each?.itemXml ?? []].flat())) {
    if (!isXmlName(localNameIn(xml) ?? '_')) context.note(xml.place, 'this is no XML name, and is passed over')
    if (isSent && (xml.is('attribute') || xml.has('namespace') || xml.has('prefix')))
      context.note(xml.place, 'attributes and namespaces are read, but written as plain elements')
  }
}
