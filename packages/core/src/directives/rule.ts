import { halt } from '@reqbind/owl'
import { type Flaw, isFlaw } from '../errors/flaw.js'
import type { Field, Rule } from '../fields/field.js'
import { slight } from '../formats/reading.js'
import { withHint } from '../walk/hints.js'
import { Incoming } from '../walk/incoming.js'
import type { Walking } from '../walk/progress.js'
import type { DirectiveDefinition } from './definition.js'

/** A check or a change does the same in both directions, and passes over an absent or null value. */
function executorOf(field: Field, name: string, rule: Rule): (rt: Walking) => unknown {
  const refuse = (flaw: Flaw, { state, value }: Walking): Flaw =>
    typeof value === 'string' && state instanceof Incoming && !state.trial
      ? withHint(flaw, field, value, state, (mended) => !isFlaw(rule(mended as never)))
      : flaw
  const conclude = (rt: Walking, result: unknown): unknown => {
    if (isFlaw(result)) rt.state.refuse(rt, refuse(result, rt).of(rt.value), name)
    else rt.value = result
    return isFlaw(result) ? halt : undefined
  }
  const run = (rt: Walking): unknown => {
    const { value } = rt
    const result = value === undefined || value === null ? value : rule(value as never)
    return Object.is(result, value) ? undefined : conclude(rt, result)
  }
  run.shortcut = (value: unknown): unknown => {
    const result = value === null ? value : rule(value as never)
    return isFlaw(result) ? undefined : result
  }
  return run
}

/** A client refuses and changes nothing by a rule. But the server chose a union's option by it, so it settles a tie. */
const tieBreaker =
  (rule: Rule) =>
  ({ state: { trial }, value }: Walking): undefined => {
    if (trial && value !== undefined && value !== null && isFlaw(rule(value as never))) trial.unread += slight
  }

export const ruleDirective = (
  name: string,
  suits: (field: Field) => boolean,
  ruleOf: (field: Field, args: readonly string[]) => Rule | undefined,
): DirectiveDefinition => ({
  suits,
  followsSources: true,
  onlyIfSet: true,
  prepare(field, args) {
    const rule = ruleOf(field, args)
    if (!rule) return undefined
    if (field.settings.reply === 'client') return { decode: () => tieBreaker(rule) }
    const executor = (): ((rt: Walking) => unknown) => executorOf(field, name, rule)
    return { rule, decode: executor, encode: executor }
  },
})
