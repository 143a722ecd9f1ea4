import type { Directive } from '@reqbind/owl'
import type { Context } from '../types/context.js'
import { directives, isInline, type Member, scalar, type Type } from '../types/type.js'

// In a multipart body, a part that may be any value may be a file, which `t.unknown` refuses.

type Change = (type: Type) => Type

/** Changes what a type may be, through names, unions and `t.nullable`. A name is kept where nothing changes. */
function changed(type: Type, change: Change, context: Context): Type {
  const inner: Change = (each) => changed(each, change, context)
  // These are read from one text.
  if (type.tag.some(({ name, args }) => name === 'delim' || (name === 'coder' && args[0] === 'json'))) return type
  if (type.builder === 'named') {
    const { definition } = type
    const result = inner(definition.type)
    if (result === definition.type) return type
    context.adopt(definition.notes)
    return { ...result, tag: [...type.tag, ...result.tag] }
  }
  if (type.builder === 'nullable') return withInner(type, inner)
  if (type.builder !== 'union') return change(type)
  const options = type.options.map(inner)
  return options.some((option, at) => option !== type.options[at]) ? { ...type, options } : type
}

function withInner(type: Extract<Type, { inner: Type }>, change: Change): Type {
  const inner = change(type.inner)
  return inner === type.inner ? type : { ...type, inner }
}

function orElse(type: Type, files: readonly Type[]): Type {
  if (type.builder !== 'unknown') return type
  const options = [...files, scalar('unknown', ...directives({ nested: true }))]
  return { builder: 'union', options, tag: type.tag.filter(({ name }) => name !== 'nested') }
}

/** The type of the parts that have one name. */
function partType(type: Type, accept: readonly Directive[], context: Context): Type {
  const file = scalar('file', ...accept)
  // With no least count, the list would take a blank.
  const files: Type = { builder: 'array', inner: file, tag: directives({ min: 1 }) }
  const item: Change = (each) => changed(each, (value) => orElse(value, [file]), context)
  const part: Change = (each) => (each.builder === 'array' ? withInner(each, item) : orElse(each, [file, files]))
  return changed(type, part, context)
}

/** The type of a multipart body, with files wherever a part is open. `acceptOf` gives the checks on those of a name. */
export function withFileParts(body: Type, acceptOf: (name: string) => Directive[], context: Context): Type {
  const memberOf = (member: Member): Member => {
    const { key, type } = member
    const next = isInline(type) ? changed(type, parts, context) : partType(type, acceptOf(key), context)
    return next === type ? member : { ...member, type: next }
  }
  const parts: Change = (type) => {
    if (type.builder === 'unknown') return parts({ builder: 'record', inner: type, tag: [] })
    if (type.builder === 'record') return withInner(type, (inner) => partType(inner, [], context))
    if (type.builder !== 'object') return type
    const members = type.members.map(memberOf)
    return members.some((member, at) => member !== type.members[at]) ? { ...type, members } : type
  }
  return changed(body, parts, context)
}
