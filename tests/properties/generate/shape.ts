import { type Field, t } from '@reqbind/core'
import type { Scalar } from './scalars.js'

/** How a value travels: as pairs, in a form that may hold files, as one text, as JSON's data, or as XML. */
export type Carrier = 'pairs' | 'multipart' | 'text' | 'data' | 'xml'

/** A declaration as plain data, from which the tests work out by themselves what should happen. */
export interface Shape {
  type: string
  tag: string[]
  carrier: Carrier
  scalar?: Scalar
  nullable?: boolean
  key?: Shape
  item?: Shape
  members?: Record<string, Shape>
  options?: Shape[]
  /** The type that this is a use of. Its parts may hold uses of it, so such a shape has no end. */
  named?: Shape
  /** What its `default` gives. */
  fallback?: { value: unknown }
}

export const has = ({ tag }: Shape, start: string): boolean => tag.some((directive) => directive.startsWith(start))

export const mapValues = <From, To>(record: Record<string, From>, change: (value: From, name: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]))

/** The members that only one option of a union has: its tag, or one that the other options lack. */
const marksOf = ({ members = {} }: Shape) => Object.entries(members).filter(([name]) => /^(?:kind|only\d)$/.test(name))

function isOf(option: Shape, value: unknown): boolean {
  if (option.scalar) return option.scalar.holds(value)
  if (option.type === 'file') return value instanceof File
  if (option.type === 'array') return Array.isArray(value)
  if (option.type === 'map') return value instanceof Map
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  return isPlain && marksOf(option).every(([name, mark]) => mark.scalar?.holds(memberOf(value, name)))
}

/** The option that a value of a union has. */
export const optionOf = ({ options = [] }: Shape, value: unknown) => options.find((option) => isOf(option, value))

interface Notation<Output> {
  /** `declare` gives the type, and may itself come to a use of it. */
  use(type: Shape, declare: () => Output, tag: string): Output
  options(options: Output[]): unknown
  call(builder: string, args: unknown[], tag: string): Output
  members(members: Record<string, Output>): unknown
  argument(argument: unknown): unknown
}

function write<Output>(shape: Shape, notation: Notation<Output>): Output {
  const { type, scalar, key, item, members, options, named, nullable } = shape
  const args = () =>
    [
      options && notation.options(options.map((option) => write(option, notation))),
      scalar?.argument && notation.argument(scalar.argument),
      key && write(key, notation),
      item && write(item, notation),
      members && notation.members(mapValues(members, (member) => write(member, notation))),
    ].filter(Boolean)
  const tag = shape.tag.join(';')
  const tagged = (own: string) =>
    named ? notation.use(named, () => write(named, notation), own) : notation.call(type, args(), own)
  return nullable ? notation.call('nullable', [tagged('')], tag) : tagged(tag)
}

const builders = new WeakMap<Shape, (tag: string) => Field<string>>()
let typesNamed = 0

export const fieldOf = (shape: Shape) =>
  write<Field<string>>(shape, {
    use(type, declare, tag) {
      const builder = builders.get(type) ?? t.type(`Type${++typesNamed}`, declare)
      builders.set(type, builder)
      return builder(tag)
    },
    options: (options) => options,
    call: (builder, args, tag) => Reflect.apply(t[builder as 'int'], t, [...args, tag]),
    members: (members) => members,
    argument: (argument) => argument,
  })

/** The declaration as source code, for the report of a failure. */
export const codeOf = (shape: Shape, types: Shape[] = []) =>
  write<string>(shape, {
    use(type, declare, tag) {
      const isNew = !types.includes(type)
      const name = `T${isNew ? types.push(type) : types.indexOf(type) + 1}`
      return `${isNew ? `(${name} = t.type('${name}', () => ${declare()}))` : name}(${JSON.stringify(tag)})`
    },
    options: (options) => `[${options.join(', ')}]`,
    call: (builder, args, tag) => `t.${builder}(${[...args, ...(tag ? [JSON.stringify(tag)] : [])].join(', ')})`,
    members: (members) =>
      `{ ${Object.entries(members)
        .map(([name, code]) => `${name}: ${code}`)
        .join(', ')} }`,
    argument: (argument) => (typeof argument === 'function' ? argument.name : JSON.stringify(argument)),
  })

/** A part of a value, with the path that an issue gives for it. */
export interface Part {
  path: string
  shape: Shape
  value: unknown
  /** Its index, its key or its name on the wire. */
  label: unknown
}

export const memberOf = (holder: unknown, name: string): unknown =>
  Object.hasOwn(holder as object, name) ? (holder as Record<string, unknown>)[name] : undefined

export const entriesOf = (value: unknown): [unknown, unknown][] =>
  value instanceof Map ? [...value] : Object.entries(value as object)

export function partsOf(shape: Shape, value: unknown, path = '', label: unknown = ''): Part[] {
  const { item, members = {} } = shape
  const own = { path, shape, value, label }
  const option = optionOf(shape, value)
  if (option) return [own, ...partsOf(option, value, path, label)]
  if (typeof value !== 'object' || value === null) return [own]
  const inside = item
    ? entriesOf(value).map(([key, held]) =>
        partsOf(item, held, `${path}[${key instanceof Date ? key.toISOString() : key}]`, key),
      )
    : Object.entries(members).map(([name, member]) => {
        const held = memberOf(value, name)
        const wireName = member.tag.find((directive) => directive.startsWith('name='))?.slice(5) ?? name
        return partsOf(
          member,
          held === undefined ? member.fallback?.value : held,
          path ? `${path}.${name}` : name,
          wireName,
        )
      })
  return [own, ...inside.flat()]
}
