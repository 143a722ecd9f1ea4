import { formatDirective } from '@reqbind/owl'
import { childrenOf, type Definition, type Member, type Type } from '../types/type.js'
import { block, comment, data, list, propertyKey, quote } from './text.js'

export type IdentifierOf = (definition: Definition) => string

export const fieldsText = (members: readonly Member[], identifierOf: IdentifierOf): string =>
  block(
    members.map(
      ({ key, type, annotations }) => `${comment(annotations)}${propertyKey(key)}: ${expression(type, identifierOf)}`,
    ),
  )

function argumentsOf(type: Type, identifierOf: IdentifierOf): string[] {
  if ('values' in type) return [data(type.builder === 'literal' ? type.values[0] : type.values)]
  if ('inner' in type) return childrenOf(type).map((child) => expression(child, identifierOf))
  if ('options' in type) return [list(type.options.map((option) => expression(option, identifierOf)))]
  return 'members' in type ? [fieldsText(type.members, identifierOf)] : []
}

/** The call that builds a type. */
export function expression(type: Type, identifierOf: IdentifierOf): string {
  const builder = type.builder === 'named' ? identifierOf(type.definition) : `t.${type.builder}`
  const tag = type.tag.length > 0 ? [quote(type.tag.map(formatDirective).join(';'))] : []
  return `${builder}(${[...argumentsOf(type, identifierOf), ...tag].join(', ')})`
}
