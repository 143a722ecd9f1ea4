import { createResolver, field as leaf, type Field as Node, type Resolver, ref } from '@reqbind/owl'
import { has } from '../fields/facts.js'
import type { Field, Type } from '../fields/field.js'
import { kinds } from './kinds.js'

const insides = new WeakMap<Type, Node>()

/** The parts of a shared type, as one tree for all the fields that have it. */
function insideOf(type: Type): Node {
  const inside = insides.get(type) ?? (kinds[type.kind].node?.(type, nodeOf, [], {}) as Node)
  insides.set(type, inside)
  return inside
}

function nodeOf(field: Field): Node {
  const { type, steps } = field
  const { node } = kinds[type.kind]
  // A union goes down into an option by itself.
  const options = { meta: field, descends: type.options.length === 0 }
  // A user's directive is told of its node, so each use has its own, with a path, unless the type holds itself.
  const isOwn = type.unsent === 'built' || (has(field, 'custom') && !type.recurs)
  if (node && type.isShared && !isOwn) return ref(() => insideOf(type), steps, options)
  return node ? node(type, nodeOf, steps, options) : leaf(steps, options)
}

/** The owl tree of some fields, which decoding resolves and encoding scans. */
export function treeOf(fields: readonly Field[], options: { generateCode: boolean; lazy: boolean }): Resolver<object> {
  return createResolver(Object.fromEntries(fields.map((field) => [field.name, nodeOf(field)])), options)
}
