import { halt } from '@reqbind/owl'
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
  const prepare = (field: FieldSpec, { name, args }: { name: string; args: readonly string[] }) => {
    const apply = rule(field, args)
    return (rt: Decoding | Encoding): unknown => {
      const { value } = rt
      if (value === undefined || value === null) return undefined
      const result = apply(value as never)
      if (!isMisfit(result)) {
        rt.value = result
        return undefined
      }
      rt.state.report(field, rt.keys, result, { directive: name, value })
      return halt
    }
  }
  return { suits, rule, followsSources: true, decode: prepare, encode: prepare }
}
