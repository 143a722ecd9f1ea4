import { halt } from '@reqbind/owl'
import { Flaw } from '../errors/flaw.js'
import { has, itemOf } from '../fields/facts.js'
import { hasRepeats, noPrints } from '../kinds/fingerprints.js'
import type { Walking } from '../walk/progress.js'
import { checkNoArguments, type DirectiveDefinition } from './definition.js'

const repeats = /* @__PURE__ */ new Flaw('constraint', 'must not have the same item twice', 'unique items')

/** It compares the items as their own directives leave them. */
export const unique: DirectiveDefinition = {
  describe: (_, args) => checkNoArguments('unique', args),
  suits: ({ type }) => type.layout === 'items',
  last: true,
  onlyIfSet: true,
  isCheck: true,
  prepare(field) {
    const rule = (items: unknown[]): unknown => (hasRepeats(itemOf(field), items, noPrints()) ? repeats : items)
    const executor = () => (rt: Walking) => {
      const { state } = rt
      const items = rt.value as unknown[] | null | undefined
      if (!items || items.length < 2 || state.hasFailed(rt)) return undefined
      // A user's directive may have changed a list that was seen before.
      if (!state.prints || has(field, 'custom')) state.prints = noPrints()
      if (!hasRepeats(itemOf(field), items, state.prints)) return undefined
      rt.state.refuse(rt, repeats, 'unique')
      return halt
    }
    return { rule, decode: executor, encode: executor }
  },
}
