import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { type Flaw, isFlaw } from '../errors/flaw.js'
import type { Field } from '../fields/field.js'
import { tooLarge } from '../http/limits.js'
import { isObject, memberOf, setMember } from '../http/objects.js'
import { divideEntries, divideItems } from '../pairs/divide.js'
import { endOfIndex, endOfSegment, labelIn } from '../pairs/keys.js'
import { append, isBlank, isPlain, movedTo, type Pair, pairsIn } from '../pairs/pair.js'
import { notText, repeated } from './text-value.js'

// Makes objects and lists of strings from the keys of a query or form, for a field that declares no shape itself.

type Schema = Record<string, unknown>

/** What a JSON Schema says about one place: the schemas that may apply there. */
export class Shape {
  private readonly schemas: Schema[]

  constructor(
    private readonly root: unknown,
    given: unknown[],
  ) {
    const all = new Set(given.filter(isObject))
    for (const { $ref, anyOf, oneOf, allOf } of all) {
      const steps = typeof $ref === 'string' && $ref.startsWith('#') ? $ref.split('/').slice(1) : undefined
      const target = steps?.reduce(
        (at, step) => isObject(at) && memberOf(at, step.replace(/~1/g, '/').replace(/~0/g, '~')),
        root,
      )
      for (const schema of [target, anyOf, oneOf, allOf].flat()) if (isObject(schema)) all.add(schema)
    }
    this.schemas = [...all]
  }

  /** Whether the value must be of this type, if it is not null. */
  isOnly(type: string): boolean {
    const types = this.schemas.flatMap((schema) => schema.type ?? []).filter((each) => each !== 'null')
    return types.length > 0 && types.every((each) => each === type)
  }

  declares(name: string): boolean {
    return this.schemas.some(({ properties }) => isObject(properties) && Object.hasOwn(properties, name))
  }

  member(name: string): Shape {
    const own = ({ properties }: Schema): unknown => (isObject(properties) ? memberOf(properties, name) : undefined)
    return this.below((schema) => own(schema) ?? schema.additionalProperties)
  }

  item(index: number): Shape {
    return this.below(({ prefixItems, items }) => (prefixItems as unknown[] | undefined)?.[index] ?? items)
  }

  private below(partOf: (schema: Schema) => unknown): Shape {
    return this.schemas.length > 0 ? new Shape(this.root, this.schemas.map(partOf)) : this
  }
}

/** The Standard JSON Schema of what a field's schema takes, if it offers one that can describe it. */
export function jsonSchemaOf({ type }: Field, side: 'input' | 'output' = 'input', more?: object): Schema | undefined {
  try {
    return (type.schema as unknown as StandardJSONSchemaV1)['~standard'].jsonSchema[side]({
      target: 'draft-2020-12',
      ...more,
    })
  } catch {
    return undefined
  }
}

export function shapeOf(field: Field): Shape {
  // Zod describes nothing if one member is beyond JSON Schema, as a date is, unless it is told to pass over those.
  const loosely = { libraryOptions: { unrepresentable: 'any' } }
  const root = field.type.schema && (jsonSchemaOf(field) ?? jsonSchemaOf(field, 'input', loosely))
  return new Shape(root, [root])
}

function leafOf(field: Field, pair: Pair): unknown {
  const { value } = pair
  if (isFlaw(value) || (value instanceof Blob && !field.type.schema)) throw notText(field, pair)
  return value ?? ''
}

function build(field: Field, first: Pair, shape: Shape, depth: number, source: string | undefined): unknown {
  const { limits } = field.settings
  const skipsBlank = field.skipBlank && field.type.schema !== undefined
  const pairs = pairsIn(first).filter(({ value }) => value !== undefined)
  if (skipsBlank && pairs.every(({ value }) => isBlank(value))) return undefined
  const isFlat = pairs.every(isPlain)
  const [only] = pairs.length === 1 && isFlat ? pairs : []
  if (pairs.length === 0) return undefined
  if (only && !shape.isOnly('array')) return leafOf(field, only)
  if (only && !only.value) return []
  if (depth >= Math.min(limits.depth, 500)) throw tooLarge('depth', limits.depth, source)
  const stray = ({ key }: Pair, flaw: Flaw | undefined): never => {
    throw (flaw ?? repeated).of(undefined, key)
  }
  const isIndexed = pairs.every((pair) => isPlain(pair) || endOfIndex(pair.key, pair.at) >= 0)
  if (isFlat || shape.isOnly('array') || (isIndexed && !shape.isOnly('object'))) {
    const items = divideItems(first, true, stray)
    return items
      .map((item, at) => build(field, item, shape.item(at), depth + 1, source))
      .filter((item) => item !== undefined)
  }
  const data: Record<string, unknown> = {}
  for (const [name, sent] of divideEntries(first, true, stray)) {
    const member = build(field, sent, shape.member(name), depth + 1, source)
    if (member !== undefined) setMember(data, name, member)
  }
  return data
}

function caught(work: () => unknown): unknown {
  try {
    return work()
  } catch (thrown) {
    if (isFlaw(thrown)) return thrown
    throw thrown
  }
}

type DataReader = (first: Pair, source: string | undefined) => unknown

/** The function gives the data under a field's key, or a `Flaw`. */
export function nestedData(field: Field): DataReader {
  const shape = shapeOf(field)
  return (first, source) => caught(() => build(field, first, shape, 0, source))
}

/**
 * With no `nested`, a whole form is an object of its keys as written, and a repeated key is a list. Only a bracketed key
 * that leads into a member that the schema declares nests.
 */
export function formData(field: Field): DataReader {
  const shape = shapeOf(field)
  return (first, source) =>
    caught(() => {
      const written = new Map<string, Pair>()
      for (const pair of pairsIn(first)) {
        const { key, at } = pair
        const end = endOfSegment(key, at)
        const nests = key[end] === '[' && !shape.declares(key) && shape.declares(labelIn(key, at, end))
        const name = nests ? labelIn(key, at, end) : key
        written.set(name, append(written.get(name), movedTo(pair, name.length)))
      }
      const data: Record<string, unknown> = {}
      for (const [name, sent] of written) {
        const isFlat = pairsIn(sent).every(isPlain)
        const member = build(
          field,
          sent,
          isFlat ? new Shape(undefined, []) : shape.member(name),
          isFlat ? -1 : 1,
          source,
        )
        if (member !== undefined) setMember(data, name, member)
      }
      return data
    })
}
