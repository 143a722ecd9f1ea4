import { type Directive, skip } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import { Misfit } from '../errors/misfit.js'
import { isEmpty } from '../fields/holds.js'
import { entriesOf, type FieldSpec, isItem, memberOf, mustBeSent } from '../fields/spec.js'
import { literalOf } from '../reading/literal.js'
import { isMisfit } from '../reading/reader.js'
import type { DirectiveDefinition } from './definition.js'
import { isKept } from './presence.js'

function zeroOf(field: FieldSpec): (() => unknown) | undefined {
  if (field.kind === 'array') return () => []
  if (field.kind === 'map') return () => new Map()
  if (field.kind === 'object' || field.kind === 'record') return () => ({})
  if (field.scalar?.family === 'bytes') return () => new Uint8Array(0)
  const zero = ['', 0, 0n, false].find((value) => field.scalar?.family !== 'custom' && field.scalar?.holds(value))
  if (zero !== undefined) return () => zero
  return field.nullable ? () => null : undefined
}

/** What some of a field's checks and changes make of a value: the value, or a `Misfit`. */
export function afterRules(field: FieldSpec, directives: readonly Directive[], given: unknown): unknown {
  let value = given
  for (const { name, args } of directives) {
    if (name === 'nonzero' && (value === null || isEmpty(value)))
      return new Misfit('constraint', 'is zero, and the field is nonzero')
    const rule = value === null ? undefined : field.scope.directives.get(name)?.rule?.(field, args)
    if (rule) value = rule(value as never)
    if (isMisfit(value)) break
  }
  return value
}

export const afterDefault = ({ directives }: FieldSpec): readonly Directive[] =>
  directives.slice(directives.findIndex(({ name }) => name === 'default') + 1)

/** Holds a default to the checks that it will meet, so that no client is blamed for it. */
function checkDefault(field: FieldSpec, directives: readonly Directive[], given: unknown): void {
  const { scope, item } = field
  const mistake = (what: string): DefinitionError =>
    new DefinitionError(field.path, `the default does not fit: it ${what}`)
  const value = afterRules(field, directives, given)
  if (isMisfit(value)) throw mistake(value.predicate)
  if (!scope.nestedDirectives || value === null) return
  if (item) for (const [, held] of entriesOf(value as object)) checkDefault(item, item.directives, held)
  for (const member of field.wireMembers.values()) {
    const held = memberOf(value as object, member)
    if (held !== undefined) checkDefault(member, member.directives, held)
    else if (mustBeSent(member)) throw mistake(`lacks ${member.name}, which is required`)
  }
}

function builderOf(field: FieldSpec, args: readonly string[]): (() => unknown) | undefined {
  const only = args.length === 1 ? args[0] : undefined
  if (field.nullable && only === '') return () => null
  if (field.nullable && only === 'null' && !field.json && field.scalar?.family !== 'enum')
    throw new DefinitionError(field.path, 'default=null would be the text "null"; for null, write default=')
  return args.length === 0 || only === '' ? zeroOf(field) : literalOf(field, 'default', args)
}

/** Gives a function that builds a field's default afresh. */
export function defaultOf(field: FieldSpec, args: readonly string[]): () => unknown {
  const build = builderOf(field, args)
  if (!build) throw new DefinitionError(field.path, `default needs a value, since t.${field.type} has no zero`)
  checkDefault(field, afterDefault(field), build())
  if (field.omitEmpty && !isEmpty(build())) {
    throw new DefinitionError(
      field.path,
      'omitempty cannot go with a non-zero default, which an omitted value would read back as',
    )
  }
  return build
}

export const fallback: DirectiveDefinition = {
  suits: (field) => !isItem(field) && field.kind !== 'group' && field.kind !== 'file' && field.kind !== 'present',
  advice: 'an item, a group, a file and t.present take no default',
  followsSources: true,
  onlyIfUnset: true,
  decode(field, { args }) {
    const build = defaultOf(field, args)
    return (rt) => {
      if (rt.state.target !== undefined && isKept(field, rt)) return skip
      rt.value = build()
      return undefined
    }
  },
  encode(field, { args }) {
    // A schema's default is its output, which is not what is sent. Left out, it is filled in by the server.
    if (field.kind === 'schema') return undefined
    const build = defaultOf(field, args)
    return (rt) => {
      if (rt.value === undefined) rt.value = build()
    }
  },
}
