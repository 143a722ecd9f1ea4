import { DefinitionError } from '../errors/definition-error.js'
import { carriedBy, type FieldSpec, type Source } from '../fields/spec.js'
import { isOmitted, type Writer } from '../writing/data-writer.js'
import type { Encoding } from '../writing/outgoing.js'

// What all sources have in common.

/** A source with no argument uses `name=`, else the property's name. */
export function builtinSource(name: string, field: FieldSpec, args: readonly string[]): Source {
  const keys = args.join('') === '' ? [field.wireName] : args
  if (keys.includes('')) throw new DefinitionError(field.path, `${name} has an empty key`)
  return { name, keys, builtin: true, canEncode: true }
}

export const keysOf = (field: FieldSpec, name: string): readonly string[] =>
  field.sources.find((source) => source.name === name)?.keys ?? []

export const holdsFiles = (field: FieldSpec): boolean => carriedBy(field).some(({ kind }) => kind === 'file')

/** The step that sends a field, if this is its first source that can. */
export function sending(
  field: FieldSpec,
  name: string,
  prepare: () => Writer<unknown>,
): ((rt: Encoding) => unknown) | undefined {
  const source = field.sources.find(({ canEncode }) => canEncode)
  if (source?.name !== name) return undefined
  const write = prepare()
  const send = (rt: Encoding): unknown => {
    const { value, state } = rt
    if (state.hasFailed(field)) return undefined
    if (source.builtin) state.written?.push({ field, keys: rt.keys.slice(0, field.depth), value })
    if (isOmitted(field, value)) return undefined
    // Any text under its key makes t.present true, so another field's will do.
    if (field.kind !== 'present' || !state.written || !source.builtin) return write(value, rt)
    state.deferred ??= []
    state.deferred.push(() => write(value, rt))
    return undefined
  }
  if (source.builtin && name !== 'query' && name !== 'form')
    return (rt) => (rt.state.goal === 'query' ? undefined : send(rt))
  if (field.omitEmpty || field.kind === 'present') return send
  return (rt) => (rt.value !== undefined && rt.state.isPlain ? write(rt.value, rt) : send(rt))
}
