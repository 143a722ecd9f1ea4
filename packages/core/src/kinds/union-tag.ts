import { isFlaw } from '../errors/flaw.js'
import { isPacked, mustBeSent } from '../fields/facts.js'
import { Field, type Type } from '../fields/field.js'
import type { Scalar } from '../scalars/scalar.js'
import { type EnumValue, enumeration } from '../scalars/words.js'
import { objectType } from './object.js'
import { scalarType } from './scalar.js'

// Finds the member whose value tells the options of a union apart.

/** The objects that an option may be; none if it may be anything else. */
function objectsIn(option: Field): Field[] {
  const { layout, options } = option.type
  if (isPacked(option)) return []
  const below = options.map(objectsIn)
  return layout === 'members' ? [option] : below.every((objects) => objects.length > 0) ? below.flat() : []
}

const valuesOf = ({ type }: Field): readonly EnumValue[] => (type.scalar?.schema.enum as EnumValue[] | undefined) ?? []

/** The member of this name in each object of an option, if each requires it and lists its values. */
function tagsIn(objects: readonly Field[], { name, wireName, builtins }: Field): Field[] | undefined {
  const tags = objects.map(({ type }) => type.names.get(wireName))
  const fits = (tag: Field | undefined): tag is Field =>
    tag?.name === name &&
    `${tag.builtins.get('xml')}` === `${builtins.get('xml')}` &&
    !tag.inline &&
    !tag.nullable &&
    !tag.json &&
    mustBeSent(tag) &&
    valuesOf(tag).length > 0
  return tags.every(fits) ? tags : undefined
}

/** An enum of all the values, which also knows the spellings that a tag's own changes allow. */
function scalarOf(values: readonly EnumValue[], tags: readonly Field[]): Scalar {
  const all = enumeration(values)
  const changing = tags.filter(({ builtins }) => ['trim', 'lowercase', 'uppercase'].some((name) => builtins.has(name)))
  if (changing.length === 0) return all
  const first = (read: (scalar: Scalar) => unknown): unknown =>
    [all, ...changing.map(({ type }) => type.scalar as Scalar)].map(read).find((value) => !isFlaw(value)) ?? read(all)
  return {
    ...all,
    parse: (text) => first(({ parse }) => parse(text)),
    fromData: (data) => first(({ fromData }) => fromData(data)),
  }
}

export function tagOf({ options }: Type): Type['tag'] {
  const objects = options.map(objectsIn)
  const [[first] = []] = objects
  if (!first || objects.some((each) => each.length === 0)) return undefined
  for (const member of first.type.wireMembers) {
    const tags = objects.map((each) => tagsIn(each, member))
    if (!tags.every((each) => each !== undefined)) continue
    const entries = tags.flatMap((each, option) =>
      Array.from(new Set(each.flatMap(valuesOf)), (value) => [value, option] as const),
    )
    if (new Set(entries.map(([value]) => String(value))).size < entries.length) continue

    const { settings, secret, skipBlank, coerce, notNull } = first
    const shared = { secret, skipBlank, coerce, notNull }
    const type = scalarType(
      'enum',
      scalarOf(
        entries.map(([value]) => value),
        tags.flat(),
      ),
    )
    const tag = Object.assign(new Field(settings, member.name, 'member'), shared, {
      type,
      wireName: member.wireName,
      message: member.message,
      pick: member.pick,
      coerce: tags.flat().some((each) => each.coerce),
      builtins: new Map([...member.builtins].filter(([name]) => name === 'xml')),
    })
    const holder = Object.assign(new Field(settings, '', 'option'), shared, { type: objectType('object', [tag]) })
    Object.assign(holder.type, { wireMembers: [tag], names: new Map([[tag.wireName, tag]]) })
    tag.secret ||= tags.flat().some((each) => each.secret)
    return { holder, options: new Map(entries) }
  }
  return undefined
}
