import { map } from '@reqbind/owl'
import { Flaw, isFlaw, mustBe } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { itemOf } from '../fields/facts.js'
import { type Field, sorts, Type } from '../fields/field.js'
import { Entries } from '../formats/reading.js'
import type { Labelled } from '../formats/writing.js'
import { isPlainObject } from '../http/objects.js'
import { keepsSpaces, textOf } from '../scalars/scalar.js'
import type { Kind } from './kind.js'
import { checkItem } from './list.js'
import { guarded } from './scalar.js'

// `t.record`, and `t.map`, which is a record whose keys are converted.

const reservedKey = /* @__PURE__ */ new Flaw('invalid', 'must have a key other than __proto__')
const repeatedKey = /* @__PURE__ */ new Flaw('duplicate', 'has the same key as another entry, spelt differently')

const isMap = ({ builder }: Type): boolean => builder === 'map'

const ofKey = ({ code, predicate, expected, cause }: Flaw): Flaw =>
  new Flaw(
    code,
    `must have a key that ${predicate.replace(/^must (\w+)/, (_, verb) => ({ be: 'is', have: 'has' })[verb as 'be'] ?? `${verb}es`)}`,
    expected,
    cause,
  )

function checkKey(type: Type): void {
  const { key } = type
  if (!key) return
  const allowed = isMap(type) ? /^(?:coder|tz)$/ : /^(?:min|max|pattern|format|description)$/
  const suits = isMap(type) ? key.type.scalar && key.type.unsent !== 'false' : key.type.builder === 'string'
  if (key.tests.length > 0) throw new Mistake('a key cannot be t.refine; refine the whole of what has the keys')
  if (suits && !key.nullable && !key.json && key.directives.every(({ name }) => allowed.test(name))) return
  throw new Mistake(
    isMap(type)
      ? 'the key of a map must be a scalar type, with no directive but coder or tz'
      : 'the key of a record must be t.string, with no directive but min, max, pattern or format',
  )
}

/** The function gives the key that a label stands for, or a `Flaw`. */
function keyReader(type: Type): (label: string) => unknown {
  const scalar = type.key?.type.scalar
  if (isMap(type) && scalar) {
    return (label) => {
      const key = scalar.parse(keepsSpaces(scalar) ? label : label.trim())
      return isFlaw(key) ? ofKey(scalar.flaw.because(key.cause)) : key
    }
  }
  const rules = type.key?.steps.flatMap(({ rule }) => rule ?? []) ?? []
  return (label) => {
    const flaw = rules.length > 0 ? rules.map((rule) => rule(label as never)).find(isFlaw) : undefined
    return label === '__proto__' ? reservedKey : flaw ? ofKey(flaw) : label
  }
}

function labeller({ type }: Field): Labelled {
  const scalar = isMap(type) ? type.key?.type.scalar : undefined
  const keyOf = keyReader(type)
  const format = scalar && guarded(scalar.format, scalar)
  return (value, rt) => {
    const labels = new Set<string>()
    return type.partsOf(value).flatMap(([item, key, held]) => {
      const refuse = (reason: string): [] => rt.state.refusePart(rt, item, key, reason) ?? []
      if (held === undefined) return []
      const label = format ? format(key as never, rt, { field: item, key, position: 0 }) : (key as string)
      if (label === undefined) return []
      const back = scalar ? undefined : keyOf(label)
      if (isFlaw(back))
        return refuse(back === reservedKey ? '__proto__ cannot be the key of a record' : `it ${back.predicate}`)
      if (scalar && !keepsSpaces(scalar) && label.trim() !== label)
        return refuse('the spaces around its key would be dropped')
      if (scalar && labels.size === labels.add(label).size) return refuse('another key of the map has the same text')
      return [[label, key, held]]
    })
  }
}

/** The key and the value of each entry, by its label. */
type ByLabel = Map<unknown, unknown[]>

export const record: Kind = {
  hasParts: true,

  build(declaration, _, partOf) {
    const type = new Type('record', declaration.type)
    const key = 'key' in declaration ? partOf(declaration.key, 'key', 'key') : undefined
    const item = partOf(declaration.item, '*', 'entry')
    const entriesOf = (value: object): [unknown, unknown][] =>
      value instanceof Map ? [...value] : Object.entries(value)
    type.layout = 'entries'
    type.key = key
    type.item = item
    type.takes = sorts.object
    type.weight = isMap(type) ? 24 : 8
    type.flaw = mustBe('an object')
    type.holds = isMap(type)
      ? (value) => value instanceof Map && [...value.keys()].every((key as Field).type.holds)
      : isPlainObject
    type.measure = ['key', (value: object) => (value instanceof Map ? value.size : Object.keys(value).length)]
    type.partsOf = (value: object) => entriesOf(value).map(([label, held]) => [item, label, held])
    type.join = (parts) => {
      const entries = parts.map(([, label, held]) => [label, held] as const)
      return isMap(type) ? new Map(entries) : Object.fromEntries(entries)
    }
    type.zero = () => type.join?.([])
    return type
  },

  link(type) {
    checkItem(type.item as Field)
    checkKey(type)
  },

  node: (type, nodeOf, ...parts) => map(nodeOf(type.item as Field), ...parts),

  reader(field, format) {
    const { type, most } = field
    const item = itemOf(field)
    const open = format.entries(field)
    const isAbsent = format.isAbsent(item)
    const keyOf = format.isTyped && isMap(type) ? (key: unknown): unknown => key : keyReader(type)
    const scalar = isMap(type) ? type.key?.type.scalar : undefined
    const isSent = (held: unknown): boolean => held !== undefined && !isAbsent(held as never)
    const passes = ({ keys, inputAt }: Entries, count: number): boolean => {
      let left = count
      return keys.some((_, position) => isSent(inputAt(position)) && left-- === 0)
    }
    return (input, rt) => {
      const entries = open(input, rt)
      if (!(entries instanceof Entries)) return entries
      const { state } = rt
      const holder = scalar ? new Map<unknown, unknown>() : ({} as Record<string, unknown>)
      const seen = scalar && new Set<unknown>()
      let count = 0
      state.spend(type.weight)
      // It has only that issue if it passes its `max`, so this is known before any key is refused.
      if (most && entries.keys.length > most.count && passes(entries, most.count))
        return state.refuse(rt, most.flaw, 'max')
      for (let position = 0; position < entries.keys.length && !rt.stopped; position++) {
        const label = entries.keys[position] as string
        let key = keyOf(label)
        if (
          seen &&
          !isFlaw(key) &&
          seen.size === seen.add(typeof key === 'object' ? (textOf(scalar, key) ?? key) : key).size
        )
          key = repeatedKey
        const held = entries.inputAt(position)
        if (isFlaw(key)) state.refuse(rt, key, undefined, { field: item, key: label, position: count - 0.5 })
        else if (isSent(held)) {
          count++
          state.spend(scalar ? 16 : 8)
          if (!(holder instanceof Map)) holder[label] = held
          else {
            holder.set(key, held)
            if (!format.isTyped && label !== `${key}`) state.labels = (state.labels ?? new Map()).set(key, label)
          }
        }
      }
      rt.handDown = format
      return holder
    }
  },

  writer: (field, format, writerOf) => format.entries(field, writerOf, labeller(field)),

  same({ type }, given, back, isSame, state) {
    if (!type.holds(back)) return false
    const scalar = type.key?.type.scalar
    const [mine, theirs] = [given, back].map((holder) => {
      const parts = type.partsOf(holder).filter(([, , held]) => held !== undefined)
      return new Map(parts.map(([, key, held]) => [scalar ? textOf(scalar, key) : key, [key, held]]))
    }) as [ByLabel, ByLabel]
    return (
      mine.size === theirs.size &&
      [...mine].every(([label, [key, held]]) => isSame(type.item as Field, held, theirs.get(label)?.[1], state, key))
    )
  },
}
