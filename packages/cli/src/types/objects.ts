import { isNothing, type ObjectShape, type Property } from '../schemas/shape.js'
import type { Context } from './context.js'
import { Names } from './names.js'
import { sizeOf } from './sizes.js'
import { textType } from './strings.js'
import { directive, directives, type Member, scalar, type Type, tagged } from './type.js'
import { keepingNull } from './unions.js'
import { xmlNameOf } from './xml-names.js'

/** A required name that has no schema of its own is a member too. */
function propertiesOf({ properties, required, rest, place }: ObjectShape): Map<string, Property> {
  const all = new Map(properties)
  for (const name of required) if (!all.has(name)) all.set(name, { shape: rest ?? { kind: 'any', place } })
  return all
}

function isWritable(name: string, { shape }: Property, context: Context): boolean {
  if (/\p{Surrogate}/u.test(name)) context.note(shape.place, 'its name is not valid Unicode, so it is left out')
  else if (context.wire === 'pairs' && name.includes('['))
    context.note(shape.place, 'a bracket in the name of a member would be read as nesting, so it is left out')
  else return true
  return false
}

function memberOf(name: string, key: string, property: Property, isRequired: boolean, context: Context): Member {
  const own = context.translate(property.shape)
  const type = context.wire !== 'pairs' ? keepingNull(own, property.shape, context) : own
  const xml = xmlNameOf(name, property, property.shape, context)
  const tag = directives({ name: key !== name && name, xml: xml !== name && xml, deprecated: property.deprecated })
  if (isRequired && type.builder === 'enum' && type.values.length === 1)
    return { key, type: tagged({ ...type, builder: 'literal' }, tag), annotations: property }
  return { key, type: tagged(type, [...directives({ required: isRequired }), ...tag]), annotations: property }
}

/** The type of a record's keys, if they have checks. */
function keyType({ names, properties, place }: ObjectShape, context: Context): Type | undefined {
  const shape = names && context.resolver.resolve(names)
  if (!shape) return undefined
  context.adopt(shape.notes ?? [])
  const type = shape.kind === 'string' ? textType(shape, context) : undefined
  if (shape.kind === 'any' || type?.tag.length === 0) return undefined
  if (type && properties.size === 0) return type
  context.note(`${place}/propertyNames`, 'the names are not checked')
  return undefined
}

/** Keeps writeOnly members out of a reply's `rest`. */
function keyOtherThan(names: readonly string[]): Type {
  const escaped = names.map((name) => name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'))
  return scalar('string', directive('pattern', `^(?!(?:${escaped.join('|')})$)`))
}

/** Keeps readOnly members out of a request's `rest`. A client may send them back, so they are not refused. */
function ignoring(names: readonly string[], key: string, place: string, context: Context): Member {
  const keys = new Names(names)
  const members = names.map((name) =>
    memberOf(name, name === '__proto__' ? keys.take('proto') : name, { shape: { kind: 'any', place } }, false, context),
  )
  const annotations = { description: 'The readOnly members that were sent all the same. They are not checked.' }
  return { key, type: { builder: 'object', members, tag: directives({ inline: true }) }, annotations }
}

export function objectType(shape: ObjectShape, context: Context): Type {
  const { resolver, direction } = context
  const { place, isBase } = shape
  const properties = propertiesOf(shape)
  const isClosed = shape.rest !== undefined && isNothing(resolver.resolve(shape.rest))
  const key = keyType({ ...shape, properties }, context)
  const record = (key: Type | undefined): Type => ({
    builder: 'record',
    key,
    inner: context.translate(shape.rest ?? { kind: 'any', place }),
    tag: [],
  })
  if (properties.size === 0 && !isClosed) return tagged(record(key), sizeOf(shape, context))

  const required = new Set(shape.required)
  const keys = new Names(properties.keys())
  const members: Member[] = []
  const leftOut: string[] = []
  let isStrict = isClosed
  for (const [name, property] of properties) {
    // What is refused here is refused as an unknown member.
    if (isClosed && !required.has(name) && isNothing(resolver.resolve(property.shape))) continue
    if (direction === 'request' ? property.readOnly : property.writeOnly) leftOut.push(name)
    else if (!isWritable(name, property, context)) isStrict = false
    else
      members.push(
        memberOf(name, name === '__proto__' ? keys.take('proto') : name, property, required.has(name), context),
      )
  }
  if (isBase) context.note(`${place}/discriminator`, 'the members of the schemas that extend this one are not checked')
  if (!isClosed && (shape.rest || isBase)) {
    const names = leftOut.filter((name) => isWritable(name, properties.get(name) as Property, context))
    const isReply = direction === 'reply'
    const rest = record(isReply && names.length > 0 ? keyOtherThan(names) : undefined)
    members.push({ key: keys.take('rest'), type: tagged(rest, directives({ inline: true })) })
    if (!isReply && names.length > 0) members.push(ignoring(names, keys.take('ignored'), place, context))
  }
  if ((shape.min ?? 0) > required.size || (shape.max ?? Infinity) < (isClosed ? properties.size : Infinity))
    context.note(place, 'the number of members is not checked')
  return { builder: 'object', members, tag: directives({ strict: isStrict }) }
}
