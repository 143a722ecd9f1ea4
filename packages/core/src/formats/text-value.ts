import { Flaw, isFlaw } from '../errors/flaw.js'
import { Refusal } from '../errors/refusal.js'
import { scalarOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { bytesOfEscaped, withSpaces } from '../http/percent.js'
import { takesValue } from '../pairs/divide.js'
import { nestingFlaw } from '../pairs/keys.js'
import { isBlank, isPlain, type Pair, pairsIn } from '../pairs/pair.js'
import { isSameScalar } from '../scalars/scalar.js'
import { withHint } from '../walk/hints.js'
import type { Decoding } from '../walk/incoming.js'
import { labelOf } from '../walk/trail.js'
import { blankOf, trims } from './blank.js'
import type { Conversion } from './reading.js'

// Reads a field that is one value from the pairs that were sent for it.

type PairReader = (pair: Pair, rt: Decoding) => unknown

export const repeated: Flaw = /* @__PURE__ */ new Flaw('duplicate', 'was sent with different values; send it once')

/** The flaw of a value that is not text: a file, or what made the text unreadable. */
export function notText({ type, secret }: Field, { key, value }: Pair): Flaw {
  if (!isFlaw(value))
    return new Flaw('invalid', `${type.flaw.predicate}, not a file`, type.flaw.expected).of(undefined, key)
  if (value.code !== 'malformed_body' && value.code !== 'unsupported_media') return value.of(undefined, key)
  throw new Refusal(value.code, `${secret ? 'A part' : labelOf(key)} ${value.predicate}`)
}

const isKeyFlaw = ({ code }: Flaw): boolean => code === 'nesting' || code === 'syntax' || code === 'duplicate'

function pairReader(field: Field, { parse, fromFile }: Conversion): PairReader {
  const scalar = scalarOf(field)
  const isTrimmed = trims(field)
  const [blank, bare] = [blankOf(field, false), blankOf(field, true)]
  // A kind that takes files, but converts no text, need not know what a text says.
  const ignoresText = !field.json && !scalar && field.type.takes & sorts.file && !field.type.schema
  return (pair, rt) => {
    const { key, value, raw } = pair
    if (!isPlain(pair)) return nestingFlaw(key, pair.at).of(undefined, key)
    if (value === undefined || value === null) return value === null ? bare : undefined
    if (raw?.length && scalar?.fromBytes)
      return scalar.fromBytes(typeof raw === 'string' ? bytesOfEscaped(withSpaces(raw)) : raw)
    if (typeof value !== 'string') {
      if (!isFlaw(value)) return fromFile ? fromFile(value, rt) : notText(field, pair)
      return ignoresText && !isKeyFlaw(value) ? parse('', rt) : notText(field, pair)
    }
    const text = isTrimmed ? value.trim() : value
    if (text === '') return blank
    const result = parse(text, rt)
    if (!isFlaw(result) || result.isQuoted) return result
    if (!scalar) return result.of(result.value, key)
    const passes = (mended: string): boolean => !scalar.isCustom && !isFlaw(parse(mended, rt))
    return withHint(result, field, value, rt.state, passes).of(value, key)
  }
}

/** Where a text part and a file part have one name, each field takes what suits it. */
export function suiting(field: Field, pairs: Pair[]): Pair[] {
  const suits = ({ value }: Pair): boolean => value !== undefined && !isBlank(value) && takesValue(field, value)
  return pairs.some(suits)
    ? pairs.filter(({ value }) => value === undefined || isBlank(value) || takesValue(field, value))
    : pairs
}

function repeatsReader(field: Field, read: PairReader): PairReader {
  const isAnyTrue = field.type.unsent === 'false'
  const pick = isAnyTrue ? undefined : field.pick
  return (first, rt) => {
    let result: unknown
    const seen = new Set<unknown>()
    const pairs = rt.state.form?.areParts ? suiting(field, pairsIn(first)) : pairsIn(first)
    for (const pair of pick === 'last' ? pairs.reverse() : pairs) {
      if (isPlain(pair) && seen.size === seen.add(isFlaw(pair.value) ? pair : pair.value).size) continue
      const value = read(pair, rt)
      if (value === undefined) continue
      if (isFlaw(value) || pick) return value
      if (result === undefined || (isAnyTrue && value)) result = value
      else if (!isAnyTrue && !isSameScalar(scalarOf(field), result, value)) return repeated.of(undefined, pair.key)
    }
    return result
  }
}

export function textValue(field: Field, conversion: Conversion): PairReader {
  const read = pairReader(field, conversion)
  const readRepeats = repeatsReader(field, read)
  const readAny: PairReader = (pair, rt) => (pair.next === undefined ? read(pair, rt) : readRepeats(pair, rt))
  const scalar = scalarOf(field)
  if (!scalar || scalar.isCustom || scalar.fromBytes || field.packing) return readAny

  const { parse } = scalar
  return (pair, rt) => {
    const result = parseLone(pair, parse)
    if (result === undefined) return readAny(pair, rt)
    if (typeof result !== 'object' || !(result instanceof Flaw)) return result
    return isVisible(pair.value as string) ? result.of(pair.value) : read(pair, rt)
  }
}

/** Whether a text has nothing to be trimmed or mended. */
function isVisible(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) <= 0x20 || text.charCodeAt(at) > 0x7e) return false
  return true
}

/**
 * What a built-in codec makes of a text that was sent once and plainly; undefined for anything else. Such a codec refuses
 * spaces that should be dropped, so a text that it takes as it came needs nothing more.
 */
export function parseLone({ key, at, value, next }: Pair, parse: (text: string) => unknown): unknown {
  return typeof value === 'string' && value.length > 0 && next === undefined && at === key.length
    ? parse(value)
    : undefined
}
