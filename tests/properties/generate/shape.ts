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
  /** What its `default` gives. */
  fallback?: { value: unknown }
}

export const has = ({ tag }: Shape, start: string): boolean => tag.some((directive) => directive.startsWith(start))

export const mapValues = <From, To>(record: Record<string, From>, change: (value: From, name: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]))

interface Notation<Output> {
  call(builder: string, args: unknown[], tag: string): Output
  members(members: Record<string, Output>): unknown
  argument(argument: unknown): unknown
}

function write<Output>(shape: Shape, notation: Notation<Output>): Output {
  const { type, scalar, key, item, members, nullable } = shape
  const args = [
    scalar?.argument && notation.argument(scalar.argument),
    key && write(key, notation),
    item && write(item, notation),
    members && notation.members(mapValues(members, (member) => write(member, notation))),
  ].filter(Boolean)
  const tag = shape.tag.join(';')
  return nullable ? notation.call('nullable', [notation.call(type, args, '')], tag) : notation.call(type, args, tag)
}

export const fieldOf = (shape: Shape) =>
  write<Field<string>>(shape, {
    call: (builder, args, tag) => Reflect.apply(t[builder as 'int'], t, [...args, tag]),
    members: (members) => members,
    argument: (argument) => argument,
  })

/** The declaration as source code, for the report of a failure. */
export const codeOf = (shape: Shape) =>
  write<string>(shape, {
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
