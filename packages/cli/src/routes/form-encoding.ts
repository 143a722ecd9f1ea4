import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import type { Shape } from '../schemas/shape.js'
import type { Context } from '../types/context.js'
import {
  childrenOf,
  directive,
  isInline,
  type Member,
  reachedFrom,
  scalar,
  type Type,
  tagged,
  unnamed,
} from '../types/type.js'
import { essenceOf, isJson, isMediaType, type Media, multipart } from './media-types.js'
import { withFileParts } from './open-parts.js'
import { pairStyle, structureOf } from './styles.js'

/** Only those can be joined by a delimiter. In a form, any value may be nested, and a binary string is a file. */
const hasTextItems = (list: Shape, { resolver }: Context): boolean =>
  resolver
    .alternatives(list)
    .flatMap((each) => (each.kind === 'array' ? resolver.alternatives(each.item) : []))
    .every((item) => item.kind !== 'any' && !(item.kind === 'string' && item.format === 'binary'))

const mediaTypesOf = (encoding: Node): string[] =>
  (encoding.text('contentType') ?? '').split(',').map(essenceOf).filter(isMediaType)

const acceptOf = (types: readonly string[]): Directive[] =>
  types.length === 0 || types.some((type) => /^(?:application\/octet-stream|\*\/\*)$/.test(type))
    ? []
    : [directive('accept', ...types)]

/** The directives that an Encoding Object, or the lack of one, asks of a member. */
function encodingOf(encoding: Node, shape: Shape, media: Media, isSent: boolean, context: Context): Directive[] {
  const structure = structureOf(shape, context.resolver)
  if (encoding.has('style') || encoding.has('explode')) {
    const given = pairStyle(encoding, structure)
    const style = given?.some(({ name }) => name === 'delim') && !hasTextItems(shape, context) ? undefined : given
    if (!style) context.note(encoding.place, 'this style is read and written as bracketed keys')
    return style ?? []
  }
  const types = mediaTypesOf(encoding)
  const resolved = context.resolver.resolve(shape)
  if (resolved.kind === 'string' && resolved.format === 'binary') return acceptOf(types)
  if (!/^(?:object|rows|mixed)$/.test(structure))
    return structure === 'list' && types.some(isJson) ? [directive('coder', 'json')] : []
  if (types.length > 0 && !types.some(isJson))
    context.note(encoding.place, 'this media type is read as JSON or as bracketed keys')
  else if (types.length > 0 || (media.essence !== multipart && isSent && structure !== 'mixed'))
    return [directive('coder', 'json')]
  // JSON text is read without being asked for.
  else if (media.essence !== multipart && isSent)
    context.note(media.node.place, 'an object in this form is written as bracketed keys, not as JSON text')
  return []
}

function isOpen(type: Type): boolean {
  const whole = unnamed(type)
  return whole.builder === 'nullable' ? isOpen(whole.inner) : whole.builder === 'unknown'
}

/** Without `nested`, which does not go with `coder=json`. */
const anyJson: Type = { builder: 'nullable', inner: scalar('unknown'), tag: [] }

function encoded(member: Member, shape: Shape, tag: readonly Directive[], context: Context): Member {
  // What has no key of its own cannot be null.
  const ofPlace = member.type.tag.filter(({ name }) => /^(?:required|name|deprecated)$/.test(name))
  const isJsonText = tag.some(({ name }) => name === 'coder')
  const own = isJsonText && isOpen(member.type) ? tagged(anyJson, ofPlace) : member.type
  const type = isInline({ tag }) ? tagged(context.translateNonNull(shape), ofPlace) : own
  return { ...member, type: { ...type, tag: [...tag, ...type.tag.filter(({ name }) => name !== 'xml')] } }
}

/** The keys that a member takes at the top of a form. `undefined` stands for all that no other takes. */
function keysOf({ key, type }: Member): (string | undefined)[] {
  if (!isInline(type)) return [type.tag.find(({ name }) => name === 'name')?.args[0] ?? key]
  const whole = unnamed(type)
  return whole.builder === 'object' ? whole.members.flatMap(keysOf) : [undefined]
}

function areKeysDistinct(members: readonly Member[]): boolean {
  const keys = members.flatMap(keysOf)
  return new Set(keys).size === keys.length
}

function encodedType(media: Media, isSent: boolean, context: Context): Type {
  const { node, shape } = media
  const objects = context.resolver.alternatives(shape).filter((each) => each.kind === 'object')
  const encodings = new Map<string, [Shape, Directive[]]>()
  for (const [name, property] of objects.flatMap(({ properties }) => [...properties])) {
    const tag = encodingOf(node.get('encoding').get(name), property.shape, media, isSent, context)
    if (tag.length > 0) encodings.set(name, [property.shape, tag])
  }
  if (encodings.size === 0) return context.translate(shape)
  const type = context.translate(context.resolver.resolve(shape))
  if (type.builder !== 'object') {
    context.note(node.place, 'the encoding of its members is not followed')
    return context.translate(shape)
  }
  const members = [...type.members]
  for (const [at, member] of type.members.entries()) {
    const encoding = encodings.get(member.key)
    if (!encoding || isInline(member.type)) continue
    members[at] = encoded(member, ...encoding, context)
    if (!isInline(members[at].type) || areKeysDistinct(members)) continue
    context.note(
      node.get('encoding').get(member.key).place,
      'its keys would be those of other members, so they are bracketed',
    )
    members[at] = member
  }
  return { ...type, members }
}

/** The type of a form. `isSent` says that it is the media type that a client sends, and `hasParts` that it may be multipart. */
export function formType(media: Media, isSent: boolean, hasParts: boolean, context: Context): Type {
  const type = encodedType(media, isSent, context)
  const hasBracket = (each: Type): boolean => 'members' in each && each.members.some(({ key }) => key.includes('['))
  if ([...reachedFrom(childrenOf(unnamed(type)))].some(hasBracket))
    context.note(media.node.place, 'a bracket in the name of an inner member is read as nesting')
  const encodings = media.node.get('encoding')
  return hasParts ? withFileParts(type, (name) => acceptOf(mediaTypesOf(encodings.get(name))), context) : type
}
