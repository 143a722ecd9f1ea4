import { Misfit } from '../errors/misfit.js'
import { type Charset, decodeBytes } from './charset.js'

const escapeRuns = /(?:%[\da-f]{2})+/gi

export const notUtf8: Misfit = /* @__PURE__ */ new Misfit('invalid', 'must be percent-encoded as UTF-8', 'UTF-8')

function hexAt(text: string, at: number): number {
  const code = text.charCodeAt(at)
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const letter = code | 0x20
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -256
}

function decodeRun(run: string, charset: Charset): string | undefined {
  const bytes = new Uint8Array(run.length / 3)
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = hexAt(run, index * 3 + 1) * 16 + hexAt(run, index * 3 + 2)
  }
  return decodeBytes(bytes, charset)
}

/** Decodes percent-escapes; a stray `%` stays. Undefined if the escapes do not fit the charset. */
export function decodePercent(text: string, charset: Charset = 'UTF-8'): string | undefined {
  if (!text.includes('%')) return text
  if (charset === 'UTF-8' && !/%(?![\da-f]{2})/i.test(text)) {
    try {
      return decodeURIComponent(text)
    } catch {
      return undefined
    }
  }
  let fits = true
  const decoded = text.replace(escapeRuns, (run) => {
    const piece = fits ? decodeRun(run, charset) : undefined
    fits = piece !== undefined
    return piece ?? ''
  })
  return fits ? decoded : undefined
}

/** Decodes the escapes of ASCII only, which is all that can be known of text in an unknown charset. */
export const decodeAscii = (text: string): string => text.replace(/%[0-7][\da-f]/gi, decodeURIComponent)

/** The runs of escapes in a text that are not UTF-8. */
export const undecodableRuns = (text: string): string[] =>
  (text.match(escapeRuns) ?? []).filter((run) => decodeRun(run, 'UTF-8') === undefined)

/** The byte that the escape at `at` stands for; negative if there is none. */
const byteAt = (text: string, at: number, end: number): number =>
  at + 2 < end && text.charCodeAt(at) === 0x25 ? hexAt(text, at + 1) * 16 + hexAt(text, at + 2) : -1

const decodeWhole = (text: string, charset: Charset): string | undefined =>
  decodePercent(text.includes('+') ? text.replaceAll('+', ' ') : text, charset)

/** Joining pieces is quicker than the native decoder only for a short text. */
const shortText = 128

/** Decodes a value of a query or form, where `+` is a space. */
export function decodeValue(text: string, start: number, end: number, charset: Charset): string | undefined {
  if (end - start > shortText || charset !== 'UTF-8') return decodeWhole(text.slice(start, end), charset)
  let decoded = ''
  let from = start
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    let point = code === 0x2b ? 0x20 : code === 0x25 ? byteAt(text, at, end) : -1
    if (point < 0) continue
    let width = code === 0x2b ? 1 : 3
    if (point >= 0x80) {
      // Characters of two bytes, which cover the European alphabets, cannot be overlong or surrogates from 0xC2 on.
      const second = byteAt(text, at + 3, end)
      if (point < 0xc2 || point > 0xdf || second >> 6 !== 2) return decodeWhole(text.slice(start, end), charset)
      point = ((point & 0x1f) << 6) | (second & 0x3f)
      width = 6
    }
    decoded += text.slice(from, at) + String.fromCharCode(point)
    from = at + width
    at = from - 1
  }
  return decoded + text.slice(from, end)
}

/** Like `decodeValue`, but it builds the text in one piece, which is quicker to match character by character. */
export function decodeKey(text: string, start: number, end: number, charset: Charset): string | undefined {
  if (end - start > shortText) return decodeWhole(text.slice(start, end), charset)
  const codes: number[] = []
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    const byte = code === 0x25 ? byteAt(text, at, end) : -1
    if (byte >= 0x80) return decodeWhole(text.slice(start, end), charset)
    codes.push(byte >= 0 ? byte : code === 0x2b ? 0x20 : code)
    if (byte >= 0) at += 2
  }
  return String.fromCharCode(...codes)
}
