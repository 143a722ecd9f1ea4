import { halt } from '@reqbind/owl'
import { Flaw } from '../errors/flaw.js'
import { itemOf } from '../fields/facts.js'
import { fingerprintOf } from '../kinds/values.js'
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
    const rule = (items: unknown[]): unknown =>
      new Set(items.map((item) => fingerprintOf(itemOf(field), item))).size < items.length ? repeats : items
    const executor = () => (rt: Walking) => {
      if (!rt.value || rt.state.hasFailed(rt) || rule(rt.value as unknown[]) !== repeats) return undefined
      rt.state.refuse(rt, repeats, 'unique')
      return halt
    }
    return { rule, decode: executor, encode: executor }
  },
}
