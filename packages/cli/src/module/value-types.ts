import type { Member, Type } from '../types/type.js'
import type { IdentifierOf } from './expressions.js'
import { block, comment, data, propertyKey, quote } from './text.js'

// The compiler cannot infer a recursive type, so these write it out. A schema may be named like a global.

const scalars: Partial<Record<Type['builder'], string>> = {
  string: 'string',
  bool: 'boolean',
  int64: 'bigint',
  uint64: 'bigint',
  time: 'globalThis.Date',
  bytes: 'globalThis.Uint8Array',
  file: 'globalThis.File',
  unknown: 'unknown',
}

function property({ key, type, annotations }: Member, identifierOf: IdentifierOf): string {
  const isRequired = type.builder === 'literal' || type.tag.some(({ name }) => name === 'required')
  const name = key === 'new' ? quote(key) : propertyKey(key)
  return `${comment(annotations)}${name}${isRequired ? '' : '?'}: ${valueType(type, identifierOf)}`
}

/** The TypeScript type of a type's values. */
export function valueType(type: Type, identifierOf: IdentifierOf): string {
  if ('definition' in type) return identifierOf(type.definition)
  if ('values' in type) return type.values.map(data).join(' | ')
  if ('options' in type) return type.options.map((option) => valueType(option, identifierOf)).join(' | ')
  if ('members' in type)
    return block(
      type.members.map((member) => property(member, identifierOf)),
      '',
    )
  if (!('inner' in type)) return scalars[type.builder] ?? 'number'
  const inner = valueType(type.inner, identifierOf)
  if (type.builder === 'nullable') return `${inner} | null`
  if (type.builder === 'record') return `{ [key: string]: ${inner} }`
  return /^(?:enum|union|nullable)$/.test(type.inner.builder) ? `(${inner})[]` : `${inner}[]`
}
