import type { Note } from '../document/note.js'
import type { Resolver } from '../schemas/resolver.js'
import { type ArrayShape, type Concrete, isNothing, type NamedSchema, type Shape } from '../schemas/shape.js'
import type { Context, Use } from './context.js'
import { numberType } from './numbers.js'
import { objectType } from './objects.js'
import { sizeOf } from './sizes.js'
import { stringType } from './strings.js'
import { type Definition, directives, scalar, type Type } from './type.js'
import { enumType, nonNullUnionType, onlyNull, takesNull, unionType } from './unions.js'
import { uniquenessOf } from './uniqueness.js'

function arrayType(shape: ArrayShape, context: Context): Type {
  if (!shape.min && isNothing(context.resolver.resolve(shape.item)))
    return { builder: 'array', inner: scalar('unknown'), tag: directives({ max: 0 }) }
  const tag = [...sizeOf(shape, context), ...uniquenessOf(shape, context)]
  return { builder: 'array', inner: context.translate(shape.item), tag }
}

function typeOf(shape: Concrete, context: Context, withNull: boolean): Type {
  switch (shape.kind) {
    case 'any':
      return scalar('unknown', ...directives({ nested: context.wire === 'pairs' || context.wire === 'form' }))
    case 'null':
      return onlyNull
    case 'boolean':
      return scalar('bool')
    case 'enum':
      return enumType(shape.values, context)
    case 'number':
      return numberType(shape, context)
    case 'string':
      return stringType(shape, context)
    case 'array':
      return arrayType(shape, context)
    case 'object':
      return objectType(shape, context)
    case 'union':
      return withNull ? unionType(shape, context) : nonNullUnionType(shape, context)
  }
}

function variantOf({ direction, wire }: Use, withNull: boolean): string {
  const use = { json: direction === 'request' ? 'Input' : '', text: 'Text', pairs: 'Query', form: 'Form' }[wire]
  return `${withNull ? '' : 'NonNull'}${use}`
}

/** Turns shapes into types. A named schema gets a definition for each way in which it is used. */
export class Translator {
  readonly definitions = new Map<NamedSchema, Map<string, Definition>>()
  readonly #pending: (() => void)[] = []
  /** Intersections that turned out to contain themselves, and so need a name. */
  readonly #recursive = new Map<Shape, NamedSchema>()

  constructor(readonly resolver: Resolver) {}

  /** Each definition that its types name is complete by the time that they are given. */
  contextFor(use: Use, notes: Note[]): Context {
    const context = this.#contextFor(use, notes, 'Recursive')
    const completed = (type: Type): Type => {
      for (let next = this.#pending.pop(); next; next = this.#pending.pop()) next()
      return type
    }
    return {
      ...context,
      translate: (shape) => completed(context.translate(shape)),
      translateNonNull: (shape) => completed(context.translateNonNull(shape)),
    }
  }

  #contextFor(use: Use, notes: Note[], owner: string): Context {
    const { resolver } = this
    const open = new Set<Shape>()
    const translate = (given: Shape, withNull: boolean): Type => {
      const shape = resolver.reduce(given)
      notes.push(...(shape.notes ?? []))
      if (shape.kind === 'reference') return this.#named(shape.schema, use, withNull || !takesNull(shape, context))
      if (open.has(shape)) return this.#named(this.#nameFor(shape, owner), use, withNull || !takesNull(shape, context))
      open.add(shape)
      const type = resolver.budget.descend(shape.place, () => typeOf(shape, context, withNull))
      open.delete(shape)
      return type
    }
    const context: Context = {
      ...use,
      resolver,
      translate: (shape) => translate(shape, true),
      translateNonNull: (shape) => translate(shape, false),
      note: (place, reason) => void notes.push({ place, reason }),
      adopt: (others) => void notes.push(...others),
      noteByRule: (rule, place, reason) => void notes.push({ place, reason, rule }),
    }
    return context
  }

  #nameFor(shape: Shape, owner: string): NamedSchema {
    const schema = this.#recursive.get(shape) ?? {
      name: `${owner}Part`,
      place: shape.place,
      annotations: {},
      shape: () => shape,
    }
    this.#recursive.set(shape, schema)
    return schema
  }

  #named(schema: NamedSchema, use: Use, withNull: boolean): Type {
    const variants = this.definitions.get(schema) ?? new Map<string, Definition>()
    this.definitions.set(schema, variants)
    const variant = variantOf(use, withNull)
    const key = `${variant} ${use.direction}`
    const known = variants.get(key)
    if (known) return { builder: 'named', definition: known, tag: [] }
    const { name, annotations } = schema
    const definition: Definition = { name, variant, annotations, notes: [], type: scalar('unknown') }
    variants.set(key, definition)
    // Later, so that a long chain of references needs no deep stack.
    this.#pending.push(() => {
      const context = this.#contextFor(use, definition.notes, name)
      const resolved = this.resolver.resolve(schema.shape())
      // A name that only leads back to itself resolves to any value.
      const shape = resolved.kind === 'any' ? resolved : schema.shape()
      definition.type = withNull ? context.translate(shape) : context.translateNonNull(shape)
    })
    return { builder: 'named', definition, tag: [] }
  }
}
