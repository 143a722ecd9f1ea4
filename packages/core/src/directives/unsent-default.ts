import { type Node, skip } from '@reqbind/owl'
import { isFlaw } from '../errors/flaw.js'
import { mustBeSent } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { pairWriting } from '../formats/pair-writing.js'
import { holdsDeeply, isSame } from '../kinds/values.js'
import { writerOf } from '../kinds/write.js'
import { PairKey } from '../pairs/sinks.js'
import { type Encoding, Outgoing } from '../walk/outgoing.js'
import { afterDefault, afterRules, defaultOf } from './default.js'
import type { DirectiveDefinition } from './definition.js'

/** Stands in for owl's runtime, to write one value outside any walk. */
export const aloneWith = (field: Field, value: unknown): Encoding =>
  ({
    state: new Outgoing('request', false),
    value,
    depth: 0,
    place: { node: { meta: field }, key: field.name, position: 0 },
  }) as Encoding

function canBeWritten(field: Field, value: unknown, node: Node): boolean {
  const rt = aloneWith(field, value)
  const source = field.sources.find(({ canEncode }) => canEncode)
  if (!source) writerOf(field, pairWriting)(value, rt, new PairKey(field.wireName))
  else if (source.builtin) field.steps.find(({ name }) => name === source.name)?.encode?.(node as never)?.(rt as never)
  return !rt.state.hasIssues
}

/**
 * Leaves out a default that would not survive being sent, as that of `min=1;default=0` would not, or one that has no
 * text. Absent, it reads back equal.
 */
export const unsentDefault: DirectiveDefinition = {
  implied: (field) =>
    field.builtins.has('default') &&
    !field.muted &&
    !mustBeSent(field) &&
    !field.type.schema &&
    field.type.layout !== 'members' &&
    !field.settings.reply,
  prepare: (field) => ({
    encode(node) {
      const value = afterRules(afterDefault(field), defaultOf(field)())
      if (value instanceof Promise) return undefined
      const back = afterRules(field.steps, value)
      const state = new Outgoing('request', false)
      if (!isFlaw(back) && isSame(field, value, back, state) && canBeWritten(field, value, node)) return undefined
      return (rt) => {
        if (rt.value !== undefined && !(holdsDeeply(field, rt.value) && isSame(field, value, rt.value, state)))
          return undefined
        rt.value = undefined
        return skip
      }
    },
  }),
}
