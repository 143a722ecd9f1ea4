import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import type { Shape } from '../schemas/shape.js'
import type { Context } from '../types/context.js'
import { directive, type Type, tagged } from '../types/type.js'
import { essenceOf, isJson, isMediaType, type Media, multipart } from './media-types.js'
import { pairStyle, structureOf } from './styles.js'

/** The directives that an Encoding Object, or the lack of one, asks of a member. */
function encodingOf(encoding: Node, shape: Shape, media: Media, isAlone: boolean, context: Context): Directive[] {
  const structure = structureOf(shape, context.resolver)
  if (encoding.has('style') || encoding.has('explode')) {
    const style = pairStyle(encoding, structure)
    if (!style) context.note(encoding.place, 'this style is read and written as bracketed keys')
    return style ?? []
  }
  const types = (encoding.text('contentType') ?? '').split(',').map(essenceOf).filter(isMediaType)
  const resolved = context.resolver.resolve(shape)
  if (resolved.kind === 'string' && resolved.format === 'binary')
    return types.length === 0 || types.some((type) => /^(?:application\/octet-stream|\*\/\*)$/.test(type))
      ? []
      : [directive('accept', ...types)]
  if (!/^(?:object|rows|mixed)$/.test(structure))
    return structure === 'list' && types.some(isJson) ? [directive('coder', 'json')] : []
  if (types.length > 0 && !types.some(isJson))
    context.note(encoding.place, 'this media type is read as JSON or as bracketed keys')
  else if (types.length > 0 || (media.essence !== multipart && isAlone && structure !== 'mixed'))
    return [directive('coder', 'json')]
  // A multipart part is read as JSON without being told.
  else if (media.essence !== multipart)
    context.note(media.node.place, 'an object in this form is read as bracketed keys, not as JSON text')
  return []
}

/** The type of a form. `isAlone` says that no other media type shares it. */
export function formType(media: Media, isAlone: boolean, context: Context): Type {
  const { node, shape } = media
  const objects = context.resolver.alternatives(shape).filter((each) => each.kind === 'object')
  const tags = new Map<string, Directive[]>()
  for (const [name, property] of objects.flatMap(({ properties }) => [...properties])) {
    const tag = encodingOf(node.get('encoding').get(name), property.shape, media, isAlone, context)
    if (tag.length > 0) tags.set(name, tag)
  }
  if (tags.size === 0) return context.translate(shape)
  const type = context.translate(context.resolver.resolve(shape))
  if (type.builder === 'object' && isAlone) {
    const members = type.members.map((member) => ({ ...member, type: tagged(member.type, tags.get(member.key) ?? []) }))
    return { ...type, members }
  }
  context.note(node.place, 'the encoding of its members is not followed')
  return context.translate(shape)
}
