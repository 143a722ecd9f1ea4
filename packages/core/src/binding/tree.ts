import {
  createResolver,
  type Field,
  formatDirective,
  field as leaf,
  list,
  map,
  optionalStruct,
  type Resolver,
  struct,
} from '@reqbind/owl'
import { withImplied } from '../directives/implied.js'
import type { FieldSpec } from '../fields/spec.js'

const membersOf = ({ members }: FieldSpec): Record<string, Field> =>
  Object.fromEntries(members.map((member) => [member.name, nodeOf(member)]))

function nodeOf(field: FieldSpec): Field {
  const tag = withImplied(field).map(formatDirective).join(';')
  // An implied directive must not count as one of the field's own, which would turn its members' directives off.
  const options = { meta: field, ...(field.directives.length === 0 && { nestedDirectives: true }) }
  if (field.item) return (field.kind === 'array' ? list : map)(nodeOf(field.item), tag, options)
  if (field.kind === 'group') return struct(membersOf(field), tag, options)
  return field.kind === 'object' ? optionalStruct(membersOf(field), tag, options) : leaf(tag, options)
}

/** The one owl tree of a binding, which decoding resolves and encoding scans. */
export function treeOf(root: FieldSpec): Resolver<object> {
  const { nestedDirectives, generateCode } = root.scope
  return createResolver(membersOf(root), { nestedDirectives, generateCode })
}
