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

interface Use {
  readonly directive: Directive
  readonly definition: DirectiveDefinition
}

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

function check(field: Field, uses: readonly Use[]): void {
  const { type, settings } = field
  if (isList(field) && isSingle(itemOf(field)) && !itemOf(field).json) field.delimiter ??= settings.delimiter
  if (field.nullable && (type.unsent === 'built' || type.unsent === 'false'))
    throw new Mistake(`t.${type.builder} always has a value, so it cannot be nullable`)
  if (type.options.length > 0 && has(field, 'source'))
    throw new Mistake("the members of an option are read from its union's source, so they cannot name their own")
  if (!field.builtins.has('body') && type.options.some(({ builtins }) => builtins.has('body')))
    throw new Mistake('its options have body, so it must be the whole body')
  let early: string | undefined
  let misplaced: string | undefined
  for (const { directive, definition } of uses) {
    const { suits, advice, source, followsSources } = definition
    if (suits?.(field) === false)
      throw new Mistake(`${directive.name} does not suit t.${type.builder}${advice ? `; ${advice}` : ''}`)
    if (source && early) misplaced ??= `${early} must come after the source ${directive.name}`
    if (followsSources) early ??= directive.name
  }
  if (misplaced) throw new Mistake(misplaced)
}

const noArguments: readonly string[] = []

const impliedOf = (directives: Directives): Use[] =>
  Object.entries(directives).map(([name, definition]) => ({ directive: { name, args: noArguments }, definition }))

const before = /* @__PURE__ */ impliedOf(leading)
const behind = /* @__PURE__ */ impliedOf(trailing)

function stepsOf(field: Field, uses: readonly Use[], scope: Scope, checks: (() => void)[]): Step[] {
  const steps: Step[] = []
  let lastOnes = 0
  uses.forEach(({ directive: { name, args }, definition }) => {
    if (definition.implied ? !definition.implied(field) : field.muted && !definition.source) return
    const isIdle = definition.isCheck && field.settings.reply === 'client'
    const work = isIdle ? undefined : definition.prepare?.(field, args, scope)
    if (!work) return
    if (work.check) checks.push(work.check)
    const step = { name, args, rule: work.rule, decode: work.decode, encode: work.encode }
    // On encoding the sources are last too, and these must precede them.
    if (definition.last) steps.splice(lastOnes++, 0, step)
    else steps.push(step)
  })
  return steps
}

export function prepare(
  entries: readonly { field: Field; path: string }[],
  { directives }: Vocabulary,
  scope: Scope,
): void {
  const checks: [path: string, checks: (() => void)[]][] = []
  for (const { field, path } of entries) naming(path, () => settle(field))
  for (const { field, path } of entries) {
    const own = field.directives.map((directive) => ({
      directive,
      definition: directives.get(directive.name) as DirectiveDefinition,
    }))
    const later: (() => void)[] = []
    naming(path, () => {
      check(field, own)
      field.steps = stepsOf(field, before.concat(own, behind), scope, later)
    })
    if (later.length > 0) checks.push([path, later])
  }
  for (const [path, later] of checks) for (const run of later) naming(path, run)
}
