import fc from 'fast-check'
import type { Dice } from './dice.js'
import { entriesOf, has, mapValues, memberOf, optionOf, type Shape } from './shape.js'
import { awkwardText, ordinaryKey, ordinaryText } from './texts.js'

/** Ordinary values are what applications mostly send; awkward ones seek the edges of each type and syntax. */
export type Mood = 'ordinary' | 'awkward'

const fileNames = fc.constantFrom('photo.png', 'Résumé (final).pdf', '報告.txt', 'a "quoted" name', '50%.csv')
const fileContents = fc.oneof(fc.uint8Array(), fc.constantFrom('\r\n', '--\r\n--', 'line\nline\r'))

// Through text, as JSON.parse gives no object without a prototype.
const jsonValues = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))
const jsonObjects = fc.dictionary(ordinaryKey, fc.oneof(ordinaryText, fc.nat()), { noNullPrototype: true, maxKeys: 3 })

function keysOf(dice: Dice, { key }: Shape, mood: Mood): unknown[] {
  const texts = mood === 'awkward' && dice.oneIn(2) ? awkwardText : ordinaryKey
  const arbitrary = key?.scalar && key.type !== 'string' ? key.scalar[mood] : texts
  const keys = dice.some(mood === 'ordinary' ? 1 : 0, 3, () => dice.draw(arbitrary))
  const identity = (each: unknown) => (each instanceof Date ? each.getTime() : String(each))
  return [...new Map(keys.map((each) => [identity(each), each])).values()]
}

/** `levels` is how many more times a recursive type may hold itself. */
export function valueFor(dice: Dice, shape: Shape, mood: Mood, levels = 3): unknown {
  const { type, scalar, item, members, options } = shape
  const left = shape.named ? levels - 1 : levels
  const partFor = (part: Shape) => valueFor(dice, part, mood, left)
  const isOrdinary = mood === 'ordinary'
  if (shape.nullable && dice.oneIn(isOrdinary ? 12 : 4)) return null
  if (options) return partFor(dice.pick(options))
  if (scalar) return dice.draw(scalar[mood])
  if (type === 'unknown') return dice.draw(isOrdinary ? jsonObjects : jsonValues)
  if (type === 'file') {
    const options = { type: dice.pick(['image/png', '', 'text/plain; charset=utf-8']) }
    return new File([dice.draw(fileContents)], dice.draw(isOrdinary ? fileNames : awkwardText), options)
  }
  if (type === 'array') return dice.some(isOrdinary && !dice.oneIn(12) ? 1 : 0, 3, () => partFor(item as Shape))
  if (item) {
    const entries = keysOf(dice, shape, mood).map((key) => [key, partFor(item)] as [string, unknown])
    return type === 'map' ? new Map(entries) : Object.fromEntries(entries)
  }
  if (!members) return (isOrdinary && type === 'present') || dice.oneIn(2)
  const isGiven = ([, member]: [string, Shape], index: number) =>
    has(member, 'required') || member.type === 'group' || (isOrdinary && index === 0) || !dice.oneIn(4)
  const given = Object.fromEntries(Object.entries(members).filter(isGiven))
  if (left <= 0) delete given.next
  return mapValues(given, partFor)
}

const isEmpty = (value: unknown) =>
  value === '' || value === 0 || value === 0n || value === false || (value as unknown[] | null)?.length === 0

/** What a value must read back as: itself, with the defaults, flags and groups that decoding fills in. */
export function settled(shape: Shape, given: unknown): unknown {
  const { type, item, members, fallback } = shape
  const value = given === undefined && type === 'group' ? {} : given
  if (value === undefined) return type === 'checkbox' || type === 'present' ? false : fallback?.value
  if (has(shape, 'omitempty') && isEmpty(value)) return undefined
  if (value === null) return null
  if (shape.options) return settled(optionOf(shape, value) as Shape, value)
  if (members) {
    const all = Object.entries(mapValues(members, (member, name) => settled(member, memberOf(value, name))))
    return Object.fromEntries(all.filter(([, held]) => held !== undefined))
  }
  if (!item) return value
  if (Array.isArray(value)) return value.map((held) => settled(item, held))
  const entries = entriesOf(value).map(([key, held]) => [key, settled(item, held)] as [string, unknown])
  return type === 'map' ? new Map(entries) : Object.fromEntries(entries)
}

/** A value with each file replaced by its name, type and content, which a deep comparison would not look at. */
export async function comparable(value: unknown): Promise<unknown> {
  if (value instanceof File) {
    return { file: value.name, type: value.type, hex: Buffer.from(await value.arrayBuffer()).toString('hex') }
  }
  if (Array.isArray(value)) return Promise.all(value.map(comparable))
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  if (!isPlain && !(value instanceof Map)) return value
  const entries = await Promise.all(entriesOf(value).map(async ([key, held]) => [key, await comparable(held)] as const))
  return isPlain ? Object.fromEntries(entries) : new Map(entries)
}
