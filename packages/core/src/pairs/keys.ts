import { Flaw } from '../errors/flaw.js'

// The syntax of a nested key: a[b][0], a.b.0, or a mix of the two.

export const openBracket = 0x5b
export const closeBracket = 0x5d
export const dot = 0x2e

export const badBrackets: Flaw = /* @__PURE__ */ new Flaw('syntax', 'must be written like a[b][c] or a.b.c')
const underScalar = /* @__PURE__ */ new Flaw('nesting', 'has brackets or dots under a key that takes one plain value')

export function endsSegment(key: string, at: number): boolean {
  const next = at < key.length ? key.charCodeAt(at) : dot
  return next === openBracket || next === dot
}

/** Where the segment that opens at `at` ends, or -1 if it is malformed. */
export function endOfSegment(key: string, at: number): number {
  const bracketed = at >= 0 && key.charCodeAt(at) === openBracket
  for (let end = at + 1; end < key.length; end++) {
    const code = key.charCodeAt(end)
    if (!bracketed && (code === openBracket || code === dot)) return end
    if (bracketed && code === openBracket) return -1
    if (bracketed && code === closeBracket) return endsSegment(key, end + 1) ? end + 1 : -1
  }
  return bracketed ? -1 : key.length
}

/** What is wrong with a key that goes on at `at`, where one plain value is wanted. */
export const nestingFlaw = (key: string, at: number): Flaw => (endOfSegment(key, at) < 0 ? badBrackets : underScalar)

export const labelIn = (key: string, at: number, end: number): string =>
  key.slice(at + 1, at >= 0 && key.charCodeAt(at) === openBracket ? end - 1 : end)

/** Whether the rest of a key is one name with dots in it, as in `labels.app.tier`. */
export const isDottedName = (key: string, at: number): boolean => !key.includes('[', Math.max(at, 0))

/** An index of this many digits is still an exact number. */
const mostDigits = 15

/** Where an index or `[]` that opens at `at` ends, or -1 if something else stands there. */
export function endOfIndex(key: string, at: number): number {
  if (at < 0) return -1
  const bracketed = key.charCodeAt(at) === openBracket
  let end = at + 1
  while (end < key.length && end <= at + mostDigits && (key.charCodeAt(end) ^ 0x30) < 10) end++
  const isWhole = bracketed ? end < key.length && key.charCodeAt(end++) === closeBracket : end > at + 1
  return isWhole && endsSegment(key, end) ? end : -1
}

/** The index between `at` and `end`, or -1 for `[]`. */
export function indexIn(key: string, at: number, end: number): number {
  const stop = key.charCodeAt(at) === openBracket ? end - 1 : end
  let index = stop > at + 1 ? 0 : -1
  for (let digit = at + 1; digit < stop; digit++) index = index * 10 + (key.charCodeAt(digit) ^ 0x30)
  return index
}
