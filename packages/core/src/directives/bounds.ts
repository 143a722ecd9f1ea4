import { Flaw, isFlaw } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import type { Field } from '../fields/field.js'
import { time } from '../scalars/time.js'
import { argumentOf, type DirectiveDefinition, type Directives } from './definition.js'
import { ruleDirective } from './rule.js'

type Name = 'min' | 'max' | 'gt' | 'lt'

/** The bound of a directive: a count, a number, or a time in milliseconds. */
export function boundOf({ type, zone }: Field, name: string, args: readonly string[]): number | bigint {
  const text = argumentOf(name, args)
  const family = type.measure ? 'size' : type.scalar?.family
  if (family === 'time') {
    const instant = [type.scalar, time(zone)].map((scalar) => scalar?.parse(text)).find((value) => !isFlaw(value))
    if (instant) return (instant as Date).getTime()
  } else if (family === 'float') {
    if (/\d/.test(text) && Number.isFinite(Number(text)))
      return type.builder === 'float32' ? Math.fround(Number(text)) : Number(text)
  } else if ((family === 'size' ? /^\d+$/ : /^[+-]?\d+$/).test(text))
    return family === 'bigint' ? BigInt(text) : Number(text)
  throw new Mistake(`${name}=${text} does not fit t.${type.builder}`)
}

const isOrdered = ({ type }: Field): boolean => /^(?:integer|bigint|float|time)$/.test(type.scalar?.family ?? '')

const sides = { min: 'at least', max: 'at most', gt: 'more than', lt: 'less than' }

function flawOf({ type, coder }: Field, name: Name, text = ''): Flaw {
  const [unit] = type.measure ?? []
  let expected = `${sides[name]} ${text}`
  if (unit) expected += ` ${unit}${text === '1' ? '' : 's'}`
  else if (type.scalar?.family === 'time') {
    // A bare date is the start of its day, which "that date or earlier" would hide.
    const isCut = (name === 'max' || name === 'gt') && coder !== 'date' && /^\d{4}-\d\d-\d\d$/.test(text)
    const instant = `${isCut ? 'the start of ' : ''}${text}`
    expected = {
      min: `${instant} or later`,
      max: `${instant} or earlier`,
      gt: `after ${instant}`,
      lt: `before ${instant}`,
    }[name]
  }
  return new Flaw('constraint', `must ${unit ? 'have' : 'be'} ${expected}`, expected)
}

function checkRange(field: Field, name: 'max' | 'lt', bound: number | bigint): void {
  for (const lower of ['min', 'gt']) {
    const args = field.builtins.get(lower)
    if (!args) continue
    if (boundOf(field, lower, args) > bound) throw new Mistake(`${lower} is above ${name}`)
    if (boundOf(field, lower, args) === bound && lower + name !== 'minmax')
      throw new Mistake(`no value fits both ${lower} and ${name}`)
  }
}

/** A custom directive that comes first may take entries away, so it must get them all. */
function stopsReading({ directives, builtins, sources, type }: Field): boolean {
  const before = directives.slice(
    0,
    directives.findIndex(({ name }) => name === 'max'),
  )
  return (
    type.item !== undefined &&
    before.every(({ name }) => builtins.has(name) || sources.some((source) => source.name === name))
  )
}

const bounding = (name: Name): DirectiveDefinition =>
  ruleDirective(
    name,
    (field) => isOrdered(field) || (name.length === 3 && field.type.measure !== undefined),
    (field, args) => {
      const bound = boundOf(field, name, args)
      if (name === 'max' || name === 'lt') checkRange(field, name, bound)
      const flaw = flawOf(field, name, args[0])
      const [, sizeOf] = field.type.measure ?? []
      if (name === 'max' && field.settings.reply !== 'client' && stopsReading(field))
        field.most = { count: bound as number, flaw }
      // A string has no more characters than it has code units, and no fewer than half.
      if (sizeOf && name === 'min')
        return (value) =>
          typeof value === 'string' && (value as string).length >= 2 * Number(bound)
            ? value
            : sizeOf(value) < bound
              ? flaw
              : value
      if (sizeOf)
        return (value) =>
          typeof value === 'string' && (value as string).length <= bound ? value : sizeOf(value) > bound ? flaw : value
      if (name === 'min') return (value) => (value < bound ? flaw : value)
      if (name === 'max') return (value) => (value > bound ? flaw : value)
      return name === 'gt' ? (value) => (value > bound ? value : flaw) : (value) => (value < bound ? value : flaw)
    },
  )

export const bounds: Directives = { min: bounding('min'), max: bounding('max'), gt: bounding('gt'), lt: bounding('lt') }
