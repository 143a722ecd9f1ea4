import { Mistake } from '../errors/mistake.js'
import { isOmitted } from '../fields/facts.js'
import type { Field, Source } from '../fields/field.js'
import type { Decoding } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'
import { trailOf } from '../walk/trail.js'

// What all sources have in common.

export type SourceStep = (rt: Decoding) => unknown
export type SourceWriter = (value: unknown, rt: Encoding) => unknown

/** A source with no argument uses `name=`, else the property's name. */
export function builtinSource(name: string, field: Field, args: readonly string[]): Source {
  const keys = args.join('') === '' ? [field.wireName] : args
  if (keys.includes('')) throw new Mistake(`${name} has an empty key`)
  if (field.inline && args.join('') !== '')
    throw new Mistake(`an inline field has no key of its own, so write ${name} alone`)
  return { name, keys, builtin: true, canEncode: true }
}

export const keysOf = (field: Field, name: string): readonly string[] =>
  field.sources.find((source) => source.name === name)?.keys ?? []

/** Tries one place after another, until one gives the field a value or a flaw. */
export const firstOf = (steps: readonly SourceStep[]): SourceStep =>
  steps.reduceRight((rest, step) => {
    const goOn = (ending: unknown, rt: Decoding): unknown => ending ?? (rt.value === undefined ? rest(rt) : undefined)
    return (rt) => {
      const ending = step(rt)
      return ending instanceof Promise ? ending.then((settled) => goOn(settled, rt)) : goOn(ending, rt)
    }
  })

/** The step that sends a field, if this is its first source that can. */
export function sending(
  field: Field,
  name: string,
  prepare: () => SourceWriter,
): ((rt: Encoding) => unknown) | undefined {
  const source = field.sources.find(({ canEncode }) => canEncode)
  if (source?.name !== name) return undefined
  const write = prepare()
  // Any text under its key makes t.present true, so another field's will do.
  const givesWay = field.type.builder === 'present' && source.builtin
  const send = (rt: Encoding): unknown => {
    const { value, state } = rt
    if (state.hasFailed(rt)) return undefined
    if (source.builtin) state.written?.push({ trail: trailOf(rt.place), value })
    if (isOmitted(field, value)) return undefined
    if (!givesWay || !state.written) return source.builtin ? void write(value, rt) : write(value, rt)
    const { place, depth } = rt
    state.deferred ??= []
    state.deferred.push(() => write(value, { state, place, depth } as Encoding))
    return undefined
  }
  if (!source.builtin) return send
  if (name !== 'query' && name !== 'form') return (rt) => (rt.state.goal === 'query' ? undefined : send(rt))
  if (field.omitEmpty) return send
  return (rt) => (rt.value !== undefined && rt.state.isPlain ? void write(rt.value, rt) : send(rt))
}
