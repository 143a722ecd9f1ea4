import type { Dice } from './dice.js'
import { type Scalar, scalars, string, tagScalar } from './scalars.js'
import { type Carrier, has, type Shape } from './shape.js'

const memberNames = ['id', 'title', 'rows', 'toString', 'constructor']
const wireNames = ['user_id', 'Größe', 'x-y', 'a.b']
const keyScalars = [string, ...scalars.filter(({ type }) => /^(?:int|int64|bool|time|enum|float|custom)$/.test(type))]

export const scalarShape = (scalar: Scalar, carrier: Carrier): Shape => ({
  type: scalar.type,
  tag: scalar.tag?.split(';') ?? [],
  carrier,
  scalar,
})

export const anyScalar = (dice: Dice, carrier: Carrier): Shape =>
  scalarShape(dice.oneIn(3) ? string : dice.pick(scalars), carrier)

const maybeNullable = (dice: Dice, shape: Shape): Shape => (dice.oneIn(6) ? { ...shape, nullable: true } : shape)

function leaf(dice: Dice, carrier: Carrier): Shape {
  if (carrier === 'multipart' && dice.oneIn(2)) return { type: 'file', tag: [], carrier }
  return carrier === 'data' && dice.oneIn(8) ? { type: 'unknown', tag: [], carrier } : anyScalar(dice, carrier)
}

function list(dice: Dice, carrier: Carrier, depth: number): Shape {
  const item = carrier === 'text' ? maybeNullable(dice, anyScalar(dice, carrier)) : anyType(dice, carrier, depth - 1)
  const tag = item.scalar && dice.oneIn(4) ? [dice.pick(['delim', 'delim=|', "delim=' '", 'delim=::'])] : []
  return { type: 'array', tag, carrier, item }
}

export function object(dice: Dice, carrier: Carrier, depth: number): Shape {
  const first = dice.below(memberNames.length)
  const members = dice.some(1, 4, (index) => {
    const member = withPresence(dice, memberType(dice, carrier, depth - 1))
    if (dice.oneIn(5)) member.tag.push(`name=${wireNames[index]}`)
    return [memberNames[(first + index) % memberNames.length], member]
  })
  return { type: 'object', tag: [], carrier, members: Object.fromEntries(members) }
}

export function entries(dice: Dice, carrier: Carrier, depth: number): Shape {
  const item = anyType(dice, carrier, depth - 1)
  if (!dice.oneIn(3)) return { type: 'record', tag: [], carrier, item }
  // Only text can be the name of an element.
  const key = scalarShape(carrier === 'xml' ? string : dice.pick(keyScalars), carrier)
  return { type: 'map', tag: [], carrier, key, item }
}

const tagValues = [['card'], [2], ['in stock', true]]

/** Objects that a tag tells apart, or else a member that each alone requires, so that all have to be tried. */
function objectOptions(dice: Dice, carrier: Carrier, depth: number): Shape[] {
  const isTagged = dice.oneIn(2)
  return dice.some(2, 3, (index) => {
    const option = object(dice, carrier, depth - 1)
    const mark = scalarShape(isTagged ? tagScalar(tagValues[index] ?? []) : (scalars[0] as Scalar), carrier)
    const marks = { [isTagged ? 'kind' : `only${index}`]: { ...mark, tag: ['required'] } }
    return { ...option, members: dice.oneIn(2) ? { ...marks, ...option.members } : { ...option.members, ...marks } }
  })
}

export const objectUnion = (dice: Dice, carrier: Carrier, depth: number): Shape => ({
  type: 'union',
  tag: [],
  carrier,
  options: objectOptions(dice, carrier, depth),
})

function union(dice: Dice, carrier: Carrier, depth: number): Shape {
  const single = (): Shape => {
    const shape = (carrier === 'multipart' ? leaf : anyScalar)(dice, carrier)
    // It takes any number and rounds it, so it would change the values that are made for another option.
    return shape.type === 'float32' ? scalarShape(string, carrier) : shape
  }
  if (carrier !== 'text' && dice.oneIn(2)) return objectUnion(dice, carrier, depth)
  const other = carrier === 'text' ? single : dice.pick([single, object, entries, list])
  const options = [single(), other(dice, carrier, depth)]
  return { type: 'union', tag: [], carrier, options: dice.oneIn(2) ? options.reverse() : options }
}

/** An object, or a union of them, that holds itself in a member, a list or a record. */
function recursive(dice: Dice, carrier: Carrier): Shape {
  const named = (dice.oneIn(2) ? objectUnion : object)(dice, carrier, 1)
  const use = (): Shape => maybeNullable(dice, { ...named, tag: [], named })
  for (const { members = {} } of named.options ?? [named]) {
    const type = dice.pick(['', 'array', 'record'])
    const next = type ? { type, tag: [], carrier, item: use() } : use()
    members.next = dice.oneIn(4) ? { ...next, tag: ['notsymbol'] } : next
  }
  return use()
}

function jsonText(dice: Dice, carrier: Carrier, depth: number): Shape {
  const inner = dice.pick([object, entries, list, leaf, union])(dice, 'data', depth)
  const plain = has(inner, 'coder') || has(inner, 'delim') ? { type: 'unknown', tag: [] } : inner
  return { ...plain, carrier, tag: [...plain.tag, 'coder=json'] }
}

/** Any type that the carrier can hold, nested at most `depth` levels. */
export function anyType(dice: Dice, carrier: Carrier, depth: number): Shape {
  const nested = carrier === 'text' ? [leaf, list, union] : [list, list, object, object, entries, union, recursive]
  const makers = depth > 0 ? [leaf, leaf, leaf, ...nested, jsonText] : [leaf]
  return maybeNullable(dice, dice.pick(makers)(dice, carrier, depth))
}

/** Like `anyType`, with the types that only a named field can have. */
export const memberType = (dice: Dice, carrier: Carrier, depth: number): Shape =>
  dice.oneIn(12) ? { type: dice.pick(['checkbox', 'present']), tag: [], carrier } : anyType(dice, carrier, depth)

function fallbackOf(shape: Shape): [directive: string, value: unknown] | undefined {
  if (has(shape, 'coder=json')) return undefined
  if (shape.type === 'array') return ['default', []]
  if (shape.type === 'record') return ['default', {}]
  const fallback = shape.scalar?.fallback
  return fallback && [`default=${fallback[0]}`, fallback[1]]
}

/** Adds one of the directives that say what an absent or empty value means. */
export function withPresence(dice: Dice, shape: Shape): Shape {
  const choice = dice.pick(['', '', '', '', 'required', 'default', 'default', 'omitempty', 'notsymbol'])
  const isFlag = shape.type === 'checkbox' || shape.type === 'present'
  if (choice === '' || isFlag || (choice === 'omitempty' && !shape.scalar && shape.type !== 'array')) return shape
  if (choice !== 'default') return { ...shape, tag: [...shape.tag, choice] }
  const fallback = fallbackOf(shape)
  return fallback ? { ...shape, tag: [...shape.tag, fallback[0]], fallback: { value: fallback[1] } } : shape
}
