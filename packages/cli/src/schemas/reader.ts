import { posix } from 'node:path'
import type { Document } from '../document/load.js'
import type { Node } from '../document/node.js'
import { annotationsOf, saysOnlyNullable } from './annotations.js'
import { impliedTypes, shapeOfType } from './keywords.js'
import { anything, type Constant, type NamedSchema, nothing, type Reference, type Shape, unionOf } from './shape.js'

const unchecked = [
  'not',
  'if',
  'contains',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedItems',
  '$dynamicRef',
]

const isConstant = (value: unknown): value is Constant =>
  typeof value === 'number' ? Math.abs(value) <= Number.MAX_SAFE_INTEGER : /^(?:string|boolean)$/.test(typeof value)

function shapeOfValues(place: string, all: readonly unknown[]): Shape {
  if (all.length === 0) return anything(place, 'this list is empty, and is passed over')
  const values = [...new Set(all)].filter((value) => value !== null)
  if (!values.every(isConstant)) return anything(place, 'objects, lists and integers past 2^53 are not compared')
  const options: Shape[] = values.length > 0 ? [{ kind: 'enum', place, values }] : []
  return unionOf(place, all.includes(null) ? [...options, { kind: 'null', place }] : options)
}

function nameOf(node: Node): string {
  const { parent, key, file } = node
  if (!parent) return posix.parse(file.name).name
  return /^(?:schema|items|additionalProperties|allOf|anyOf|oneOf|content|\d+|.*\/.*)$/.test(key) ? nameOf(parent) : key
}

/** Turns schemas into shapes. */
export class SchemaReader {
  readonly #references = new Map<string, Reference>()

  constructor(readonly version: Document['version']) {}

  /** A reference to the schema at a node, under the name that it has there. */
  refer(node: Node): Reference {
    const { place } = node
    const known = this.#references.get(place)
    if (known) return known
    let shape: Shape | undefined
    const name = node.parent?.place === '#/components/schemas' ? node.key : nameOf(node)
    const schema: NamedSchema = {
      name,
      place,
      annotations: annotationsOf(node),
      shape: () => (shape ??= this.read(node)),
    }
    const reference: Reference = { kind: 'reference', place, schema }
    this.#references.set(place, reference)
    return reference
  }

  /** Names the schema of `components`. One that only refers to another file gives that file's schema its name. */
  declare(nodes: readonly Node[]): Reference[] {
    return nodes.map((node) => {
      const target = node.target()
      if (!target || target.file === node.file || node.members().length > 1 || this.#references.has(target.place))
        return this.refer(node)
      const schema = { ...this.refer(target).schema, name: node.key }
      const reference: Reference = { kind: 'reference', place: target.place, schema }
      this.#references.set(target.place, reference).set(node.place, reference)
      return reference
    })
  }

  readonly read = (node: Node): Shape => this.#read(node, true)

  #read(node: Node, withOptions: boolean): Shape {
    const { place, value } = node
    if (value === undefined || value === true) return anything(place)
    if (value === false) return nothing(place)
    if (!node.isObject) return anything(place, 'this is no schema, so any value is taken')
    const target = node.target() ?? this.#recursiveTarget(node)
    const parts: Shape[] = target ? [this.refer(target)] : []
    const hasKeywords = !target || this.version === '3.1'
    if (hasKeywords) parts.push(...this.#partsOf(node), ...(withOptions ? this.#unionsOf(node) : []))
    const unevaluated = hasKeywords && node.has('unevaluatedProperties') && this.read(node.get('unevaluatedProperties'))
    const shape: Shape =
      parts.length > 1 || unevaluated
        ? { kind: 'all', place, parts, unevaluated: unevaluated || undefined }
        : (parts[0] ?? anything(place))
    const isNullable = node.is('nullable') || node.items('allOf').some(saysOnlyNullable)
    return isNullable ? unionOf(place, [shape, { kind: 'null', place }]) : shape
  }

  #recursiveTarget(node: Node): Node | undefined {
    if (node.text('$recursiveRef') !== '#') return undefined
    let anchor = node.parent
    while (anchor && !anchor.is('$recursiveAnchor') && anchor.parent?.key !== 'schemas') anchor = anchor.parent
    return anchor
  }

  #partsOf(node: Node): Shape[] {
    const { place } = node
    const parts = [...node.items('allOf').map((part) => this.#inherited(part, node)), ...this.#typesOf(node)]
    if (node.has('const')) parts.push(shapeOfValues(`${place}/const`, [node.raw('const')]))
    const values = node.items('enum').map(({ value }) => value)
    if (node.has('enum')) parts.push(shapeOfValues(`${place}/enum`, values))
    const missed = unchecked.filter((key) => node.has(key))
    return [...parts, ...missed.map((key) => anything(`${place}/${key}`, `${key} is not checked`))]
  }

  /** A parent may list its children as options, and each child then takes all of the parent but that list. */
  #inherited(part: Node, child: Node): Shape {
    const parent = part.target()
    const options = parent ? [...parent.items('oneOf'), ...parent.items('anyOf')] : []
    const isListed = options.some((option) => option.target()?.place === child.place)
    return parent && isListed && !parent.has('allOf') ? this.#read(parent, false) : this.read(part)
  }

  #typesOf(node: Node): Shape[] {
    const { place } = node
    const stated = node.raw('type')
    const shapeOf = (type: unknown): Shape => shapeOfType(type, node, this.read)
    if (stated !== undefined) return [unionOf(place, [stated].flat().map(shapeOf))]
    const implied = impliedTypes(node)
    if (implied.length > 1) return [anything(place, 'it has no type and the checks of several, so they are left out')]
    return implied.map((type) => ({ ...shapeOf(type), untyped: true }))
  }

  #unionsOf(node: Node): Shape[] {
    const discriminator = node.has('discriminator') ? node.get('discriminator') : undefined
    return ['oneOf', 'anyOf']
      .filter((key) => node.has(key))
      .map((key): Shape => {
        const place = `${node.place}/${key}`
        const options = node
          .items(key)
          .map(
            (option): Shape => (saysOnlyNullable(option) ? { kind: 'null', place: option.place } : this.read(option)),
          )
        if (options.length === 0) return anything(place, 'this list is empty, and is passed over')
        return { kind: 'union', place, options, exclusive: key === 'oneOf', discriminator }
      })
  }
}
