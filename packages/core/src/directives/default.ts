import { skip } from '@reqbind/owl'
import { isFlaw } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { has, mustBeSent } from '../fields/facts.js'
import { type Field, type Step, sorts } from '../fields/field.js'
import { textReading } from '../formats/text-reading.js'
import { isEmpty } from '../http/objects.js'
import { readerOf } from '../kinds/read.js'
import { optionOf } from '../kinds/union.js'
import type { Decoding } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'
import type { DirectiveDefinition } from './definition.js'
import { literalOf, pairsOf } from './literal.js'
import { isKept } from './presence.js'

/** What some of a field's checks and changes make of a value: the value, or a `Flaw`. */
export function afterRules(steps: readonly Step[], given: unknown): unknown {
  let value = given
  for (const { name, rule } of steps) {
    if (rule && (value !== null || name === 'nonzero')) value = rule(value as never)
    if (isFlaw(value)) break
  }
  return value
}

export const afterDefault = ({ steps }: Field): readonly Step[] =>
  steps.filter(({ name }, at) => name === 'unique' || at > steps.findIndex((step) => step.name === 'default'))

const isZero = (args: readonly string[]): boolean => args.length === 0 || (args.length === 1 && args[0] === '')

/** Gives a function that builds a field's default afresh. */
export function defaultOf(field: Field): () => unknown {
  const { nullable, json, type } = field
  const args = field.builtins.get('default') ?? []
  const only = args.length === 1 ? args[0] : undefined
  if (nullable && only === '') return () => null
  if (nullable && only === 'null' && !json && type.scalar?.family !== 'enum')
    throw new Mistake('default=null would be the text "null"; for null, write default=')
  const build = isZero(args) ? (type.zero ?? (nullable ? () => null : undefined)) : literalOf(field, 'default', args)
  if (!build) throw new Mistake(`default needs a value, since t.${type.builder} has no zero`)
  return build
}

/** Holds a default to the checks that it will meet, so that no client is blamed for it. `filling` are those it led to. */
function checkFits(field: Field, steps: readonly Step[], given: unknown, filling: readonly Field[]): void {
  const value = afterRules(steps, given)
  if (isFlaw(value)) throw new Mistake(`the default does not fit: it ${value.predicate}`)
  if (!field.settings.nestedDirectives || value === null) return
  const option = optionOf(field.type, value, undefined)
  if (option && field.type.options.filter(({ type }) => type.holds(value)).length === 1)
    checkFits(option, option.steps, value, filling)
  for (const [part, , held] of field.type.partsOf(value as never)) {
    if (part.sources.length > 0 || part.type.unsent === 'built') continue
    if (held !== undefined) checkFits(part, part.steps, held, filling)
    else if (mustBeSent(part)) throw new Mistake(`the default does not fit: it lacks ${part.name}, which is required`)
    else if (filling.includes(part)) throw new Mistake(`the default never ends, since ${part.name} in it has it again`)
    else if (part.type.recurs && part.builtins.has('default'))
      checkFits(part, afterDefault(part), defaultOf(part)(), [...filling, part])
  }
}

function decoder(field: Field, args: readonly string[], build: () => unknown): (rt: Decoding) => unknown {
  const value = build()
  const { weight } = field.type
  if ((typeof value !== 'object' && !has(field, 'union')) || value === null) {
    return (rt) => {
      rt.value = value
    }
  }
  if (isZero(args)) {
    return (rt) => {
      rt.state.spend(weight)
      rt.value = build()
    }
  }
  const pairs = pairsOf(field, 'default', args)
  const read = readerOf(field, textReading)
  return (rt) => read(pairs() as never, rt)
}

export const fallback: DirectiveDefinition = {
  suits: ({ role, type }) =>
    (role === 'field' || role === 'member') &&
    type.takes !== sorts.file &&
    type.unsent !== 'built' &&
    type.builder !== 'present',
  advice: 'an item, an option, a group, a file and t.present take no default',
  followsSources: true,
  onlyIfUnset: true,
  prepare(field, args) {
    let build: () => unknown
    return {
      check() {
        build = defaultOf(field)
        const value = build()
        if (value instanceof Promise) return
        checkFits(field, afterDefault(field), value, [])
        if (field.omitEmpty && !isEmpty(value))
          throw new Mistake('omitempty cannot go with a non-zero default, which an omitted value would read back as')
        field.defaultsToEmpty = isEmpty(value) && !mustBeSent(field)
      },
      decode() {
        const fill = decoder(field, args, build ?? defaultOf(field))
        return (rt) => (rt.state.target !== undefined && isKept(field, rt) ? skip : fill(rt))
      },
      encode() {
        // A schema's default is its output, which is not what is sent. Left out, it is filled in by the server.
        if (field.type.schema || build() instanceof Promise) return undefined
        const run = (rt: Encoding): void => {
          rt.state.defaulted = rt.value === undefined ? field : undefined
          if (rt.value === undefined) rt.value = build()
        }
        run.shortcut = (value: unknown): unknown => value
        return run
      },
    }
  },
}
