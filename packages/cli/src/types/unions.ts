import { discriminated } from '../schemas/discriminator.js'
import { mayOverlap } from '../schemas/overlap.js'
import type { Constant, Shape, UnionShape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { distinct } from './same.js'
import { contestsText, keepingText } from './text-options.js'
import { scalar, type Type } from './type.js'

export const onlyNull: Type = { builder: 'enum', values: [null], tag: [] }

export function enumType(values: readonly (Constant | null)[], { wire }: Context): Type {
  const spellings = new Set(values.filter((value) => typeof value !== 'string' && value !== null).map(String))
  // One enum cannot hold both 1 and '1'.
  const twins = new Set(values.filter((value) => typeof value === 'string' && spellings.has(value)))
  // Only a literal takes a blank for a value.
  const hasBlank = wire !== 'json' && values.includes('')
  if (twins.size === 0 && !hasBlank) return { builder: 'enum', values, tag: [] }
  const others = values.filter((value) => !twins.has(value) && !(hasBlank && value === ''))
  const options = [others, [...twins]]
    .filter((group) => group.length > 0)
    .map((group): Type => ({ builder: 'enum', values: group, tag: [] }))
  if (hasBlank) options.push({ builder: 'literal', values: [''], tag: [] })
  return { builder: 'union', options, tag: [] }
}

/** One type for the values of all the given ones. */
function anyOf(types: readonly Type[], context: Context): Type {
  const flat = types.flatMap((type) => (type.builder === 'union' ? type.options : [type]))
  const unknown = flat.find(({ builder }) => builder === 'unknown')
  if (unknown) return unknown
  const values = [...new Set(flat.flatMap((type) => ('values' in type ? type.values : [])))]
  const others = flat.filter((type) => !('values' in type))
  context.resolver.budget.spend('#', (others.length ** 2) >> 2)
  const listed = values.length > 0 ? enumType(values, context) : undefined
  // Constants come first, so that they are chosen before a type that also holds them.
  const options = [...(listed?.builder === 'union' ? listed.options : listed ? [listed] : []), ...distinct(others)]
  const [only] = options
  return only && options.length === 1 && only.builder !== 'literal' ? only : { builder: 'union', options, tag: [] }
}

function optionsOf({ options, exclusive, discriminator, place }: UnionShape, context: Context): readonly Shape[] {
  const { resolver } = context
  if ((!exclusive && !discriminator) || !mayOverlap(options, resolver)) return options
  const told = discriminator && discriminated(options, discriminator, resolver)
  if (told && !mayOverlap(told, resolver)) return told
  if (exclusive) context.noteByRule('oneOf', place, 'read as anyOf, so a value that fits several options is taken')
  return options
}

/** The options, with the unions among them opened. */
function leavesOf(union: UnionShape, context: Context): Shape[] {
  return optionsOf(union, context).flatMap((option) => {
    const resolved = context.resolver.resolve(option)
    if (resolved.kind !== 'union') return option
    context.adopt(resolved.notes ?? [])
    return leavesOf(resolved, context)
  })
}

const isNull = (shape: Shape, { resolver }: Context): boolean =>
  resolver.alternatives(shape).every(({ kind }) => kind === 'null')

export const takesNull = (shape: Shape, { resolver }: Context): boolean =>
  resolver.alternatives(shape).some(({ kind }) => kind === 'null')

/** Only checks may stand inside `t.nullable`. */
function nullable(type: Type): Type {
  if (type.builder === 'nullable') return type
  const inner = { ...type, tag: type.tag.filter(({ name }) => name !== 'coder') }
  return { builder: 'nullable', inner, tag: type.tag.filter(({ name }) => name === 'coder') }
}

/** For a member or a body. There a JSON null is no value, even of `t.unknown`, unless that is nullable. */
export const keepingNull = (type: Type, shape: Shape, { resolver }: Context): Type =>
  resolver.alternatives(shape).some(({ kind }) => kind === 'any') ? nullable(type) : type

export function nonNullUnionType(shape: UnionShape, context: Context): Type {
  const isContested = contestsText(shape, context)
  const given = isContested ? leavesOf(shape, context) : optionsOf(shape, context)
  const options = given.filter((option) => !isNull(option, context))
  if (options.length > 0)
    return anyOf(isContested ? keepingText(options, context) : options.map(context.translateNonNull), context)
  context.note(shape.place, 'no value fits, but any is taken')
  return scalar('unknown')
}

export function unionType(shape: UnionShape, context: Context): Type {
  const [only, ...more] = shape.options.filter((option) => !isNull(option, context))
  if (!only && shape.options.length > 0) return onlyNull
  if (only?.kind === 'reference' && more.length === 0 && takesNull(only, context)) return context.translate(only)
  const type = nonNullUnionType(shape, context)
  return type.builder === 'unknown' || !takesNull(shape, context) ? type : nullable(type)
}
