import { Flaw } from '../errors/flaw.js'
import { type Charset, decodeBytes, isWellFormed } from './charset.js'

const escapeRuns = /(?:%[\da-f]{2})+/gi

export const notUtf8: Flaw = /* @__PURE__ */ new Flaw('invalid', 'must be percent-encoded as UTF-8', 'UTF-8')

const hexAt = (text: string, at: number): number => hexOf(text.charCodeAt(at))

export const notIn = (charset: Charset): Flaw =>
  charset === 'UTF-8' ? notUtf8 : new Flaw('invalid', `must be percent-encoded as ${charset}`, charset)

function hexOf(code: number): number {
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

/** The bytes that a text stands for, or undefined if a character outside its escapes is not ASCII. */
function asciiBytesOf(text: string): Uint8Array | undefined {
  return /[^\0-\x7f]/.test(text) ? undefined : bytesOfEscaped(text)
}

/** The bytes that a text stands for, in which a character outside the escapes is UTF-8. */
export function bytesOfEscaped(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text)
  const hex = (at: number): number => hexOf(bytes[at] ?? 0)
  let length = 0
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === 0x25 ? hex(at + 1) * 16 + hex(at + 2) : -1
    bytes[length++] = escaped < 0 ? (bytes[at] as number) : escaped
    if (escaped >= 0) at += 2
  }
  return bytes.slice(0, length)
}

/** Bytes as text, with an escape for each that is not ASCII. Undefined if there is no such byte. */
export function escapedText(bytes: Uint8Array): string | undefined {
  const high = bytes.reduce((count, byte) => count + (byte >> 7), 0)
  if (high === 0) return undefined
  const digit = (value: number): number => value + (value < 10 ? 0x30 : 0x37)
  const escaped = new Uint8Array(bytes.length + 2 * high)
  let at = 0
  for (const byte of bytes) {
    escaped[at++] = byte < 0x80 ? byte : 0x25
    if (byte < 0x80) continue
    escaped[at++] = digit(byte >> 4)
    escaped[at++] = digit(byte & 15)
  }
  return decodeBytes(escaped, 'UTF-8')
}

/** `replaceAll` takes a hundred bytes of memory for each match, so a long text goes through its bytes. */
export function withSpaces(text: string): string {
  if (!text.includes('+')) return text
  if (text.length < 4096 || !isWellFormed(text)) return text.replaceAll('+', ' ')
  const bytes = new TextEncoder().encode(text)
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0x2b) bytes[at] = 0x20
  return decodeBytes(bytes, 'UTF-8') as string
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
  // In GBK and Shift_JIS, a character's second byte may be one that needs no escape.
  const bytes = asciiBytesOf(text)
  if (bytes) return decodeBytes(bytes, charset)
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

const decodeLong = (text: string, charset: Charset): string | undefined => decodePercent(withSpaces(text), charset)

/** The low six bits of the UTF-8 continuation byte escaped at `at`; if there is none, a number that stays negative. */
function tailAt(text: string, at: number, end: number): number {
  const byte = byteAt(text, at, end)
  return byte >> 6 === 2 ? byte & 0x3f : -0x10000
}

/** The native decoder is quicker only for a text longer than this. */
const shortText = 128

/** Decodes a key or a value of a query or form, where `+` is a space. */
export function decodeComponent(text: string, start: number, end: number, charset: Charset): string | undefined {
  if (end - start > shortText || charset !== 'UTF-8') return decodeLong(text.slice(start, end), charset)
  const codes: number[] = []
  for (let at = start; at < end; at++) {
    const written = text.charCodeAt(at)
    let code = written === 0x25 ? byteAt(text, at, end) : -1
    if (code < 0) code = written === 0x2b ? 0x20 : written
    else if (code < 0x80) at += 2
    else {
      const isPair = code < 0xe0
      const lead = code >= 0xc2 && code < 0xf0 ? code & (isPair ? 0x1f : 0x0f) : -0x10000
      code = lead * 64 + tailAt(text, at + 3, end)
      if (!isPair) code = code * 64 + tailAt(text, at + 6, end)
      // Characters of four bytes, overlong forms and surrogates are all left to the native decoder.
      if (code < (isPair ? 0x80 : 0x800) || (code >= 0xd800 && code < 0xe000))
        return decodeLong(text.slice(start, end), charset)
      at += isPair ? 5 : 8
    }
    codes.push(code)
  }
  return String.fromCharCode(...codes)
}
