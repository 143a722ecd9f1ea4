import { Misfit } from '../errors/misfit.js'
import { type Charset, decodeBytes } from './charset.js'

const escapeRuns = /(?:%[\da-f]{2})+/gi

export const notUtf8: Misfit = /* @__PURE__ */ new Misfit('invalid', 'must be percent-encoded as UTF-8', 'UTF-8')

function hexAt(text: string, at: number): number {
  const code = at < text.length ? text.charCodeAt(at) : 0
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

/** Joining pieces is quicker than the native decoder only for a short text. */
const shortText = 128

/** Decodes a key or value of a query or form, where `+` is a space. */
export function decodeComponent(text: string, start: number, end: number, charset: Charset): string | undefined {
  let decoded = ''
  let from = start
  let at = end - start > shortText ? -1 : start
  for (; at >= 0 && at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === 0x2b) {
      decoded += `${text.slice(from, at)} `
      from = at + 1
    } else if (code === 0x25 && at + 2 < end) {
      const byte = hexAt(text, at + 1) * 16 + hexAt(text, at + 2)
      if (byte >= 0x80) break
      if (byte < 0) continue
      decoded += text.slice(from, at) + String.fromCharCode(byte)
      at += 2
      from = at + 1
    }
  }
  if (at === end) return decoded + text.slice(from, end)
  return decodePercent(text.slice(start, end).replaceAll('+', ' '), charset)
}
