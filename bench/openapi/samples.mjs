// JSON for a schema. It need not fit: Ajv says which does.
import { seeded } from '../inputs/random.mjs'
import { at } from './reference.mjs'

/** @typedef {import('./reference.mjs').Schema} Schema */
/** @typedef {() => number} Random */

/** What stands for a file. */
export const binary = 'some bytes'

/** @type {(seed: number) => Random} */
export function randomFrom(seed) {
  const { int } = seeded(seed)
  return () => int(0, 9999) / 10_000
}

/** @type {Record<string, string>} */
const formats = {
  'date-time': '2024-03-01T09:30:00Z',
  date: '2024-03-01',
  time: '09:30:00Z',
  duration: 'P1D',
  email: 'ada@example.com',
  uri: 'https://example.com/a',
  uuid: '6f1d2c3e-8a4b-4c5d-9e6f-7a8b9c0d1e2f',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  byte: 'aGk=',
  binary,
}

/** @type {<Item>(items: Item[], random: Random) => Item} */
const oneOf = (items, random) => /** @type {any} */ (items[Math.floor(random() * items.length)])

/** @type {(value: unknown) => value is Schema} */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * A match of a simple pattern: the first of each choice, as seldom as it may come.
 * @type {(pattern: string) => string}
 */
const textFor = (pattern) =>
  pattern
    .replace(/^\^|\$$/g, '')
    .replace(/\[(\\?.)[^\]]*\]/g, '$1')
    .replace(/\\[dw]/g, '1')
    .replace(/\((?:\?:)?([^|()]*)[^()]*\)/g, '$1')
    .replace(/(.)\{(\d+),?\d*\}/g, (_, character, count) => character.repeat(Number(count)))
    .replace(/\\(.)|[+*?]/g, '$1')

/** @type {(document: Schema, schema: any, random: Random, depth?: number) => unknown} */
export function sample(document, schema, random, depth = 0) {
  if (!isObject(schema) || depth > 16) return undefined
  /** @type {(inner: unknown) => unknown} */
  const below = (inner) => sample(document, inner, random, depth + 1)
  if (schema.nullable && random() < 0.2) return null
  if (schema.$ref) return below(at(document, decodeURIComponent(schema.$ref)))
  if ('const' in schema) return schema.const
  if (schema.enum?.length > 0) return oneOf(schema.enum, random)
  const options = schema.oneOf ?? schema.anyOf
  const parts = [...(schema.allOf ?? []), ...(options ? [oneOf(options, random)] : [])].map(below)
  const type = oneOf([schema.type ?? (schema.properties && 'object')].flat(), random)
  const [first] = parts.filter((part) => part !== undefined)
  if (first !== undefined && !isObject(first)) return first
  if (type === 'object' || first) {
    const share = 0.6 / (1 + depth) ** 1.5
    const members = Object.entries(schema.properties ?? {})
      .filter(([name]) => schema.required?.includes?.(name) || random() < share)
      .map(([name, member]) => [name, below(member)])
    if (isObject(schema.additionalProperties)) members.push(['other', below(schema.additionalProperties)])
    return Object.assign(
      {},
      ...parts.filter(isObject),
      Object.fromEntries(members.map(([name, value]) => [name, value === undefined ? 'x' : value])),
    )
  }
  if (type === 'array') {
    const length = Math.min(schema.minItems || Number(depth < 6 && random() < 0.8), 20)
    return Array.from({ length }, () => below(schema.items) ?? null)
  }
  if (type === 'integer' || type === 'number')
    return oneOf([Math.max(schema.minimum ?? 1, -1e9), Math.min(schema.maximum ?? 7, 1e9)], random)
  if (type === 'string') {
    if (schema.contentEncoding === 'binary' || schema.contentMediaType) return binary
    if (schema.pattern && typeof schema.example === 'string') return schema.example
    if (schema.pattern) return textFor(schema.pattern)
    return formats[schema.format] ?? '1'.repeat(Math.min(schema.minLength || 2, schema.maxLength ?? 2000, 2000))
  }
  return type === 'boolean' ? random() < 0.5 : type === 'null' ? null : undefined
}

const strangers = [null, true, 0, -1, 1.5, 2 ** 31, '', 'x', '7', 'x'.repeat(5001), [], ['x'], {}, { x: 1 }]

/**
 * A copy with one value replaced, removed, repeated or added.
 * @type {(value: unknown, random: Random) => unknown}
 */
export function damaged(value, random) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length === 0 || random() < 0.1) return oneOf(strangers, random)
  const [copy, key, choice] = [/** @type {any} */ (structuredClone(value)), oneOf(keys, random), random()]
  if (choice < 0.75) copy[key] = damaged(copy[key], random)
  else if (Array.isArray(copy)) copy.push(copy[Number(key)])
  else if (choice < 0.9) delete copy[key]
  else copy.stranger = oneOf(strangers, random)
  return copy
}
