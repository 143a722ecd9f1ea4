import { type Node, skip } from '@reqbind/owl'
import { holdsDeeply } from '../fields/holds.js'
import { type FieldSpec, isMuted, mustBeSent } from '../fields/spec.js'
import { isMisfit } from '../reading/reader.js'
import { type Encoding, Outgoing } from '../writing/outgoing.js'
import { pairWriter } from '../writing/pair-writer.js'
import { isSame } from '../writing/same.js'
import { PairKey } from '../writing/sinks.js'
import { afterDefault, afterRules, defaultOf } from './default.js'
import type { DirectiveDefinition } from './definition.js'

function canBeWritten(field: FieldSpec, value: unknown, node: Node): boolean {
  const state = new Outgoing('request', false)
  const rt = { state, keys: [], value } as unknown as Encoding
  const source = field.sources.find(({ canEncode }) => canEncode)
  if (!source) pairWriter(field)(value, new PairKey(field.wireName), state.query, rt)
  else if (source.builtin)
    field.scope.directives.get(source.name)?.encode?.(field, { name: source.name, args: [] }, node)?.(rt)
  return !state.issues
}

/**
 * Leaves out a default that would not survive being sent, as that of `min=1;default=0` would not, or one that has no
 * text. Absent, it reads back equal.
 */
export const unsentDefault: DirectiveDefinition = {
  implied: true,
  encode(field, _, node) {
    if (isMuted(field) || mustBeSent(field) || field.kind === 'schema' || field.kind === 'object') return undefined
    const value = afterRules(field, afterDefault(field), defaultOf(field, field.argsOf('default') ?? [])())
    const back = afterRules(field, field.directives, value)
    if (!isMisfit(back) && isSame(field, value, back) && canBeWritten(field, value, node)) return undefined
    return (rt) => {
      if (rt.value !== undefined && !(holdsDeeply(field, rt.value) && isSame(field, value, rt.value))) return undefined
      rt.value = undefined
      return skip
    }
  },
}
