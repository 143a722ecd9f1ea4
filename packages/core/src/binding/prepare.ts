import type { Directive } from '@reqbind/owl'
import { leading, trailing } from '../directives/builtins.js'
import type { DirectiveDefinition, Directives, Scope } from '../directives/definition.js'
import { Mistake, naming } from '../errors/mistake.js'
import { has, isList, isSingle, itemOf } from '../fields/facts.js'
import { type Field, type Step, sorts } from '../fields/field.js'
import { holdsDeeply } from '../kinds/values.js'
import { codedScalar } from '../scalars/choose.js'
import type { Vocabulary } from './vocabulary.js'

// The last stage of describing a binding: each field's directives are checked against its type, and read their arguments.

/** What the options and the coder make of a field, now that it has its type. */
function settle(field: Field): void {
  const { type, coder, settings } = field
  field.nullable ||= type.isNullable
  if (coder !== undefined && !type.scalar && type.layout !== 'items') {
    // Trying each option of each union could take long, and reading the value checks it anyway.
    const holds = (value: unknown): boolean =>
      value !== null && (has(field, 'union') || type.recurs ? type.holds(value) : holdsDeeply(field, value))
    const suits = !type.schema && type.takes !== sorts.file && type.unsent !== 'false'
    field.packing = codedScalar(coder, { family: 'custom', holds }, undefined, settings.codecs)
    if (!field.packing || !suits) throw new Mistake(`coder=${coder} does not suit t.${type.builder}`)
  }
}

function check(field: Field, definitions: readonly [Directive, DirectiveDefinition][]): void {
  const { type, settings } = field
  if (isList(field) && isSingle(itemOf(field)) && !itemOf(field).json) field.delimiter ??= settings.delimiter
  if (field.nullable && (type.unsent === 'built' || type.unsent === 'false'))
    throw new Mistake(`t.${type.builder} always has a value, so it cannot be nullable`)
  if (type.options.length > 0 && has(field, 'source'))
    throw new Mistake("the members of an option are read from its union's source, so they cannot name their own")
  if (!field.builtins.has('body') && type.options.some(({ builtins }) => builtins.has('body')))
    throw new Mistake('its options have body, so it must be the whole body')
  let early: string | undefined
  for (const [{ name }, { suits, advice }] of definitions) {
    if (suits?.(field) === false)
      throw new Mistake(`${name} does not suit t.${type.builder}${advice ? `; ${advice}` : ''}`)
  }
  for (const [{ name }, { source, followsSources }] of definitions) {
    if (source && early) throw new Mistake(`${early} must come after the source ${name}`)
    if (followsSources) early ??= name
  }
}

const noArguments: readonly string[] = []

const impliedOf = (directives: Directives): [Directive, DirectiveDefinition][] =>
  Object.entries(directives).map(([name, definition]) => [{ name, args: noArguments }, definition])

function stepsOf(
  field: Field,
  definitions: readonly [Directive, DirectiveDefinition][],
  scope: Scope,
  checks: (() => void)[],
): Step[] {
  const steps: Step[] = []
  let lastOnes = 0
  for (const [{ name, args }, definition] of definitions) {
    const { source, implied, isCheck, last } = definition
    if (implied ? !implied(field) : field.muted && !source) continue
    const work = isCheck && field.settings.reply === 'client' ? undefined : definition.prepare?.(field, args, scope)
    if (!work) continue
    if (work.check) checks.push(work.check)
    // On encoding the sources are last too, and these must precede them.
    steps.splice(last ? lastOnes++ : steps.length, 0, { name, args, ...work })
  }
  return steps
}

export function prepare(
  entries: readonly { field: Field; path: string }[],
  { directives }: Vocabulary,
  scope: Scope,
): void {
  const [before, behind] = [impliedOf(leading), impliedOf(trailing)]
  const checks: [path: string, checks: (() => void)[]][] = []
  for (const { field, path } of entries) naming(path, () => settle(field))
  for (const { field, path } of entries) {
    const own = field.directives.map((directive): [Directive, DirectiveDefinition] => [
      directive,
      directives.get(directive.name) as DirectiveDefinition,
    ])
    const later: (() => void)[] = []
    naming(path, () => {
      check(field, own)
      field.steps = stepsOf(field, [...before, ...own, ...behind], scope, later)
    })
    if (later.length > 0) checks.push([path, later])
  }
  for (const [path, later] of checks) for (const run of later) naming(path, run)
}
