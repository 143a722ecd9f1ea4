import type { Node } from '../document/node.js'
import type { Note } from '../document/note.js'
import { annotationsOf } from './annotations.js'
import { unicodePattern } from './pattern.js'
import { anything, type Concrete, type Shape, unionOf } from './shape.js'

// The keywords that belong to one type.

type Read = (node: Node) => Shape

function count(node: Node, key: string): number | undefined {
  const value = node.number(key)
  return value !== undefined && Number.isSafeInteger(value) && value >= 0 ? value : undefined
}

const sizeOf = (node: Node, unit: string): { min: number | undefined; max: number | undefined } => ({
  min: count(node, `min${unit}`) || undefined,
  max: count(node, `max${unit}`),
})

function number(node: Node, integer: boolean): Concrete {
  const [min, max, step] = [node.number('minimum'), node.number('maximum'), node.number('multipleOf')]
  // In OpenAPI 3.0 these two are flags on the inclusive bounds.
  const [isAbove, isBelow] = [node.is('exclusiveMinimum'), node.is('exclusiveMaximum')]
  return {
    kind: 'number',
    place: node.place,
    integer,
    file: node.file,
    format: node.text('format'),
    min: isAbove ? undefined : min,
    max: isBelow ? undefined : max,
    gt: isAbove ? min : node.number('exclusiveMinimum'),
    lt: isBelow ? max : node.number('exclusiveMaximum'),
    step: step !== undefined && step > 0 ? step : undefined,
  }
}

function string(node: Node): Concrete {
  const source = node.text('pattern') || undefined
  const pattern = source && unicodePattern(source)
  const encoding = node.text('contentEncoding') ?? (node.has('contentMediaType') ? 'binary' : undefined)
  const format = encoding === 'binary' ? encoding : node.text('format')
  const note = { place: `${node.place}/pattern`, reason: "this is not in JavaScript's dialect, and is not checked" }
  const notes = source && !pattern ? [note] : undefined
  return { kind: 'string', place: node.place, notes, format, pattern, ...sizeOf(node, 'Length') }
}

function array(node: Node, read: Read): Concrete {
  const [listKey, restKey] = Array.isArray(node.raw('items')) ? ['items', 'additionalItems'] : ['prefixItems', 'items']
  const listed = node.items(listKey).map(read)
  const { min, max } = sizeOf(node, 'Items')
  const most = node.raw(restKey) === false ? Math.min(listed.length, max ?? listed.length) : max
  const hasMore = listed.length === 0 || most === undefined || most > listed.length
  const item = unionOf(node.place, hasMore ? [...listed, read(node.get(restKey))] : listed)
  const isUniform = new Set(node.items(listKey).map(({ value }) => JSON.stringify(value))).size === 1 && !hasMore
  const note = { place: `${node.place}/${listKey}`, reason: 'each of these types is taken at any position' }
  const notes = listed.length === 0 || isUniform ? undefined : [note]
  return { kind: 'array', place: node.place, notes, item, unique: node.is('uniqueItems'), min, max: most }
}

function object(node: Node, read: Read): Concrete {
  const { place } = node
  const properties = new Map(
    node.members('properties').map((each) => [each.key, { ...annotationsOf(each), shape: read(each) }]),
  )
  const patterned = node.members('patternProperties').map(read)
  const others = node.get('additionalProperties')
  const isSaid = others.value !== undefined || patterned.length > 0
  const rest = isSaid ? unionOf(others.place, [...patterned, read(others)]) : undefined
  const notes: Note[] = []
  if (patterned.length > 0) notes.push({ place: `${place}/patternProperties`, reason: 'the names are not checked' })
  const names = node.has('propertyNames') ? read(node.get('propertyNames')) : undefined
  const isBase = node.has('discriminator') && !node.has('oneOf') && !node.has('anyOf')
  const required = [...new Set(node.texts('required'))]
  return { kind: 'object', place, notes, properties, required, rest, names, isBase, ...sizeOf(node, 'Properties') }
}

export function shapeOfType(type: unknown, node: Node, read: Read): Concrete {
  const { place } = node
  // YAML reads an unquoted null as the value.
  if (type === 'null' || type === null) return { kind: 'null', place }
  if (type === 'boolean') return { kind: 'boolean', place }
  if (type === 'integer' || type === 'number') return number(node, type === 'integer')
  if (type === 'string') return string(node)
  if (type === 'array') return array(node, read)
  if (type === 'object') return object(node, read)
  if (type === 'file') return { kind: 'string', place, format: 'binary' }
  return anything(`${place}/type`, 'this is no type of JSON Schema, so any value is taken')
}

const keywordsByType = Object.entries({
  object: /^(?:(?:additional|pattern|min|max)Properties|properties|propertyNames)$/,
  array: /^(?:items|(?:prefix|unique|min|max)Items)$/,
  string: /^(?:pattern|minLength|maxLength|contentMediaType|contentEncoding)$/,
  number: /^(?:minimum|maximum|exclusiveM(?:in|ax)imum|multipleOf)$/,
})

/** The types whose keywords a schema uses. */
export function impliedTypes(node: Node): string[] {
  const keys = Object.keys(node.value as object)
  if (node.texts('required').length > 0) keys.push('properties')
  if (node.text('format') === 'binary') keys.push('contentEncoding')
  return keywordsByType.filter(([, keyword]) => keys.some((key) => keyword.test(key))).map(([type]) => type)
}
