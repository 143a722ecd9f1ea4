import { type Directive, halt } from '@reqbind/owl'
import type { FieldSpec } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import { isMisfit } from '../reading/reader.js'
import type { Encoding } from '../writing/outgoing.js'
import type { DirectiveDefinition } from './definition.js'

/** A check or a change. It does the same in both directions, and passes over an absent or null value. */
export function ruleDirective(
  suits: (field: FieldSpec) => boolean,
  rule: NonNullable<DirectiveDefinition['rule']>,
): DirectiveDefinition {
  const prepare = (field: FieldSpec, { name, args }: Directive): ((rt: Decoding | Encoding) => unknown) => {
    const apply = rule(field, args)
    const conclude = (rt: Decoding | Encoding, result: unknown): unknown => {
      if (isMisfit(result)) rt.state.report(field, rt.keys, result, { directive: name, value: rt.value })
      else rt.value = result
      return isMisfit(result) ? halt : undefined
    }
    return (rt) => {
      const { value } = rt
      const result = value === undefined || value === null ? value : apply(value as never)
      return Object.is(result, value) ? undefined : conclude(rt, result)
    }
  }
  return { suits, rule, followsSources: true, decode: prepare, encode: prepare }
}
