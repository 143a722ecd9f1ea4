import { choice, formatDirective } from '@reqbind/owl'
import { Flaw, isFlaw, mustBe } from '../errors/flaw.js'
import { anyOf, cut } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import { mustBeSent } from '../fields/facts.js'
import { type Field, sorts, Type, traits } from '../fields/field.js'
import { isOpened, type Opener, type Reading, Unpacked } from '../formats/reading.js'
import { textReading } from '../formats/text-reading.js'
import { repeated } from '../formats/text-value.js'
import { isPlainObject, memberOf } from '../http/objects.js'
import { isBlank, isPlain, Pair, pairsIn } from '../pairs/pair.js'
import type { Scalar } from '../scalars/scalar.js'
import type { Decoding } from '../walk/incoming.js'
import type { Fit, Progress } from '../walk/progress.js'
import { type Kind, Later } from './kind.js'
import { tagOf } from './union-tag.js'
import { bestFit } from './union-trials.js'

/** What would fit an option, as in `an object with id`. */
function describe({ type, builtins }: Field): string[] {
  if (type.options.length > 0) return type.options.flatMap(describe)
  const required = type.wireMembers.filter(mustBeSent)
  const names = (required.length > 0 ? required : type.wireMembers).map(({ wireName }) => wireName)
  const checks = [...builtins].filter(([name]) => /^(?:min|max|gt|lt|step|format|pattern|unique|nonzero)$/.test(name))
  const how = [
    names.length > 0 && ` with ${names.join(', ')}`,
    checks.length > 0 && ` (${checks.map(([name, args]) => formatDirective({ name, args })).join('; ')})`,
  ]
  return [type.flaw.predicate.replace(/^must be /, '') + how.filter(Boolean).join('')]
}

/** The options that a typed value may belong to. An instance is a plain object's only if no other option holds it. */
function holdersOf({ options }: Type, value: unknown): Field[] {
  const holders = options.filter((option) => option.type.holds(value))
  const exact = isPlainObject(value) ? [] : holders.filter((option) => !isForObjects(option.type, value))
  return exact.length > 0 ? exact : holders
}

const isForObjects = (type: Type, value: unknown): boolean =>
  type.layout === 'members' ||
  (type.layout === 'options' && holdersOf(type, value).every((option) => isForObjects(option.type, value)))

/** The option of a value that has been through the walk. */
export function optionOf(type: Type, value: unknown, state: Progress | undefined): Field | undefined {
  const { tag, options } = type
  const tagName = tag?.holder.type.members[0]?.name
  const known =
    tagName === undefined ? state?.choices?.get(type)?.get(value) : tag?.options.get(memberOf(Object(value), tagName))
  return known === undefined ? holdersOf(type, value)[0] : options[known]
}

/** Reads the input as one option, whose issues are then the union's. */
function take(option: number, input: unknown, format: Reading, rt: Decoding): unknown {
  rt.value = input
  rt.handDown = format
  const pending = rt.descend(option)
  return pending
    ? new Later(
        pending.then(() => rt.value),
        undefined,
      )
    : rt.value
}

function taggedReader({ holder, options }: NonNullable<Type['tag']>, format: Reading): Opener {
  const tag = holder.type.members[0] as Field
  const open = format.members(holder)
  const readTag = format.value(tag, tag.type.scalar as Scalar)
  // Under `coerce`, a JSON string is handed on to be read as text.
  const readText = textReading.value(tag, tag.type.scalar as Scalar)
  const isInherited = tag.name in Object.prototype
  const missing = new Flaw('required', `is required, and ${tag.type.flaw.predicate}`, tag.type.flaw.expected)
  const stop = { field: tag, key: tag.name, position: 0 }
  return (input, rt) => {
    const members = open(input, rt)
    if (!isOpened(members)) return members
    const sent = isInherited ? memberOf(members, tag.name) : (members as Record<string, unknown>)[tag.name]
    let value = sent === undefined ? sent : readTag(sent as never, rt)
    if (value instanceof Unpacked) value = readText(value.input as never, rt)
    const option = options.get(value)
    if (option !== undefined) return take(option, input, format, rt)
    return isFlaw(value) ? rt.state.refuse(rt, value, undefined, stop) : rt.state.refuse(rt, missing, 'required', stop)
  }
}

function misfitOf({ type, pick }: Field, first: Pair): Flaw {
  const values = new Set(pairsIn(first).flatMap((pair) => (isPlain(pair) && !isBlank(pair.value) ? [pair.value] : [])))
  const takesMany = pick !== undefined || (type.takes & (sorts.list | sorts.texts)) !== 0
  return values.size > 1 && !takesMany ? repeated.of(undefined, first.key) : type.flaw.of(first.value)
}

function untaggedReader(field: Field, format: Reading): Opener {
  const { type } = field
  const all = [...type.options.keys()]
  const bySorts: number[][] = []
  const candidatesFor = (input: never, rt: Decoding): number[] => {
    const { allowed } = rt.state
    rt.state.allowed = undefined
    if (allowed) return all.filter((option) => allowed.includes(type.options[option] as Field))
    if (format.isTyped) return holdersOf(type, input).map((option) => type.options.indexOf(option))
    const sorts = format.sortsOf(field, input, rt)
    bySorts[sorts] ??= all.filter((option) => (type.options[option] as Field).type.takes & sorts)
    return bySorts[sorts]
  }
  const conclude = (fit: Fit | undefined, input: unknown, rt: Decoding): unknown => {
    const { state } = rt
    rt.handDown = format
    if (!fit) return input instanceof Pair ? misfitOf(field, input) : type.flaw.of(input)
    if (state.isBare && !isObjectLike(fit.value)) return take(fit.option, input, format, rt)
    if (state.isBare) state.finished = (state.finished ?? new WeakSet()).add(fit.value as object)
    if (state.trial) state.trial.unread += fit.unread
    state.choices?.set(type, (state.choices.get(type) ?? new Map()).set(fit.value, fit.option))
    return fit.value
  }
  return (input, rt) => {
    const candidates = candidatesFor(input, rt)
    if (candidates.length === 1) return take(candidates[0] as number, input, format, rt)
    const fit = bestFit(field, candidates, input, format, rt)
    return fit instanceof Promise
      ? new Later(
          fit.then((settled) => conclude(settled, input, rt)),
          undefined,
        )
      : conclude(fit, input, rt)
  }
}

const isObjectLike = (value: unknown): value is object => typeof value === 'object' && value !== null

const nothing = (): undefined => undefined

export const union: Kind = {
  hasParts: true,

  build({ options }, _, partOf) {
    if (!Array.isArray(options) || options.length === 0) throw new Mistake('t.union needs a list of one or more types')
    const type = new Type('union', 'union')
    type.layout = 'options'
    type.options = options.map((option, index) => partOf(option, `${index}`, 'option'))
    type.holds = (value) => type.options.some((option) => option.type.holds(value))
    type.traits = traits.union
    return type
  },

  link(type, linked) {
    const { options } = type
    if (options.some(({ hidden, type: own }) => hidden || own.unsent === 'built' || own.unsent === 'false'))
      throw new Mistake('an option cannot be t.group, t.checkbox, t.present or name=-')
    type.takes = options.reduce((all, option) => all | linked(option).takes, 0)
    type.tag = options.some(({ builtins }) => builtins.has('body')) ? undefined : tagOf(type)
    type.isNullable = options.some((option) => option.nullable || option.type.isNullable)
    if (!type.tag && options.length > 1) type.traits |= traits.ambiguous
    const what = cut(anyOf([...new Set(options.flatMap(describe))]), 500)
    type.flaw = type.tag ? type.tag.holder.type.flaw : mustBe(what, what)
  },

  node: ({ options }, nodeOf, tags, more) => choice(options.map(nodeOf), tags, more),

  reader(field, format) {
    const { tag } = field.type
    const choose = tag ? taggedReader(tag, format) : untaggedReader(field, format)
    const isAbsent = format.isAbsent(field)
    const readNull = format.value(field, { parse: nothing, fromData: nothing })
    return (input, rt) => {
      if (format.isTyped && rt.state.finished?.has(input)) return input
      const value = format.isNull(input) ? readNull(input, rt) : undefined
      return value !== undefined || input === undefined || isAbsent(input) ? value : choose(input, rt)
    }
  },

  writer(field, format, writerOf) {
    const { type } = field
    const writers = new Map(type.options.map((option) => [option, writerOf(option, format)]))
    const writeNull = format.null(field)
    return (value, rt, at) => {
      const option = value === null ? undefined : optionOf(type, value, rt.state)
      return ((option && writers.get(option)) ?? writeNull)(value, rt, at)
    }
  },

  same({ type }, given, back, isSame, state) {
    const option = optionOf(type, given, state)
    return option !== undefined && isSame(option, given, back, state)
  },
}
