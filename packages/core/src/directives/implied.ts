import { type Directive, skip } from '@reqbind/owl'
import { holderTest, isPlainObject, misfitOf } from '../fields/holds.js'
import { type FieldSpec, memberOf } from '../fields/spec.js'
import { settleAll } from '../reading/schema.js'
import { isOmitted } from '../writing/data-writer.js'
import { cannotSend, type Encoding } from '../writing/outgoing.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { isKept } from './presence.js'
import { unsentDefault } from './unsent-default.js'

// The directives that a field has by its type.

/** Checks the type of a value to encode, before any directive relies on it. */
const checkType: DirectiveDefinition = {
  implied: true,
  encode(field) {
    const holds = holderTest(field)
    const misfit = misfitOf(field)
    const mayBeAbsent = field.parent?.kind !== 'array'
    const hasNoWayOut = field.sources.length > 0 && !field.sources.some(({ canEncode }) => canEncode)
    const hasMembers = field.members.length > 0
    const check = (rt: Encoding): unknown => {
      const { value } = rt
      if (value === undefined && field.kind === 'group') rt.value = {}
      if ((value === undefined && mayBeAbsent) || (value === null && field.nullable)) return undefined
      if (!holds(value)) rt.state.report(field, rt.keys, misfit, { value })
      else if (hasNoWayOut && !isOmitted(field, value)) cannotSend(rt, field, `${field.sources[0]?.name} has no encode`)
      else {
        // The members of a class may be getters, which would not work on a copy.
        if (hasMembers && !isPlainObject(value)) {
          rt.value = Object.fromEntries(field.members.map((member) => [member.name, memberOf(value as object, member)]))
        }
        return undefined
      }
      return skip
    }
    return hasMembers || hasNoWayOut ? check : (rt) => (holds(rt.value) ? undefined : check(rt))
  },
}

const awaitSchema: DirectiveDefinition = {
  implied: true,
  foreign: true,
  decode: (field) => (rt) => settleAll(field, rt),
}

const falseIfUnsent: DirectiveDefinition = {
  implied: true,
  onlyIfUnset: true,
  decode: (field) => (rt) => {
    if (!isKept(field, rt)) rt.value = false
  },
}

export const implied: Directives = {
  _type: checkType,
  _default: unsentDefault,
  _schema: awaitSchema,
  _unsent: falseIfUnsent,
}

/** A field's directives, with those that its type implies. */
export function withImplied(field: FieldSpec): Directive[] {
  const { directives, sources, kind, scope } = field
  // On encoding the sources are last too, and these must precede them.
  const last = directives.filter(({ name }) => scope.directives.get(name)?.last)
  const all = [{ name: '_type', args: [] }, ...last, ...directives.filter((each) => !last.includes(each))]
  if (field.argsOf('default')) all.splice(1, 0, { name: '_default', args: [] })
  if (kind === 'checkbox' || kind === 'present') all.push({ name: '_unsent', args: [] })
  if (kind === 'schema') {
    const setters = ['_type', 'default', ...sources.map(({ name }) => name)]
    all.splice(all.findLastIndex(({ name }) => setters.includes(name)) + 1, 0, { name: '_schema', args: [] })
  }
  return all
}
