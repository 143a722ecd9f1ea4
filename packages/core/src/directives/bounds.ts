import { DefinitionError } from '../errors/definition-error.js'
import { Misfit } from '../errors/misfit.js'
import { type FieldSpec, isCollection } from '../fields/spec.js'
import { isMisfit } from '../reading/reader.js'
import { time } from '../scalars/time.js'
import { argumentOf, type DirectiveDefinition, type Directives } from './definition.js'
import { ruleDirective } from './rule.js'

/** Counts code points, and CRLF as one, as a browser's `maxlength` does for line breaks. */
function lengthOf(text: string): number {
  let length = text.length
  for (let at = 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 ? text.charCodeAt(at - 1) === 13 : code >> 10 === 0x37 && text.charCodeAt(at - 1) >> 10 === 0x36)
      length--
  }
  return length
}

type Measure = [unit: string, sizeOf: (value: never) => number]

/** What is counted, for a type whose size is bounded rather than its value. */
function measureOf(field: FieldSpec): Measure | undefined {
  if (field.kind === 'array') return ['item', (items: unknown[]) => items.length]
  if (field.kind === 'record') return ['key', (record: object) => Object.keys(record).length]
  if (field.kind === 'map') return ['key', (map: Map<unknown, unknown>) => map.size]
  if (field.scalar?.family === 'bytes') return ['byte', (bytes: Uint8Array) => bytes.length]
  return field.scalar?.family === 'string' ? ['character', lengthOf] : undefined
}

/** The bound of `min` or `max`: a count, a number, or a time in milliseconds. */
export function boundOf(field: FieldSpec, name: string, args: readonly string[]): number | bigint {
  const text = argumentOf(field, name, args)
  const family = measureOf(field) ? 'size' : field.scalar?.family
  if (family === 'time') {
    const instant = [field.scalar, time(field.zone)]
      .map((scalar) => scalar?.parse(text))
      .find((value) => !isMisfit(value))
    if (instant) return (instant as Date).getTime()
  } else if (family === 'float') {
    if (/\d/.test(text) && Number.isFinite(Number(text)))
      return field.type === 'float32' ? Math.fround(Number(text)) : Number(text)
  } else if ((family === 'size' ? /^\d+$/ : /^[+-]?\d+$/).test(text))
    return family === 'bigint' ? BigInt(text) : Number(text)
  throw new DefinitionError(field.path, `${name}=${text} does not fit t.${field.type}`)
}

const suits = (field: FieldSpec): boolean =>
  isCollection(field) || ['integer', 'bigint', 'float', 'time', 'string', 'bytes'].includes(field.scalar?.family ?? '')

function misfitOf(field: FieldSpec, isMin: boolean, text: string | undefined, unit: string | undefined): Misfit {
  const side = isMin ? 'at least' : 'at most'
  let expected = `${side} ${text}`
  if (unit) expected += ` ${unit}${text === '1' ? '' : 's'}`
  else if (field.scalar?.family === 'time') {
    // A bare date is the start of its day, which "that date or earlier" would hide.
    const isCut = !isMin && field.coder !== 'date' && /^\d{4}-\d\d-\d\d$/.test(text ?? '')
    expected = `${isCut ? 'the start of ' : ''}${text} or ${isMin ? 'later' : 'earlier'}`
  }
  return new Misfit('constraint', `must ${unit ? 'have' : 'be'} ${expected}`, expected)
}

const bounding = (name: 'min' | 'max'): DirectiveDefinition =>
  ruleDirective(suits, (field, args) => {
    const bound = boundOf(field, name, args)
    const min = field.argsOf('min')
    if (name === 'max' && min && boundOf(field, 'min', min) > bound)
      throw new DefinitionError(field.path, 'min is above max')
    const [unit, sizeOf] = measureOf(field) ?? []
    const misfit = misfitOf(field, name === 'min', args[0], unit)
    if (sizeOf) return (value) => ((name === 'min' ? sizeOf(value) < bound : sizeOf(value) > bound) ? misfit : value)
    return name === 'min' ? (value) => (value < bound ? misfit : value) : (value) => (value > bound ? misfit : value)
  })

export const bounds: Directives = { min: bounding('min'), max: bounding('max') }
