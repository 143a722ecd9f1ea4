import type { Flaw } from '../errors/flaw.js'
import { decodePercent, notUtf8 } from './percent.js'

/** The cookies of each name, still encoded. */
export function parseCookies(header: string): Map<string, string[]> {
  const cookies = new Map<string, string[]>()
  for (const cookie of header.split(';')) {
    const equals = cookie.indexOf('=')
    if (equals < 0) continue
    const name = cookie.slice(0, equals).trim()
    const value = cookie.slice(equals + 1).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
    if (!cookies.get(name)?.push(value)) cookies.set(name, [value])
  }
  return cookies
}

/** Escapes the bytes past ASCII in text that Node, or `Headers`, gives one byte to a character. */
export const escapeHighBytes = (text: string): string =>
  text.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)

export const unquoted = (raw: string): string =>
  raw.length > 1 && raw.startsWith('"') && raw.endsWith('"') ? raw.slice(1, -1) : raw

export function decodeCookie(text: string): string | Flaw {
  // A script may set a cookie without escaping it, and the browser then sends bare UTF-8.
  return decodePercent(escapeHighBytes(text)) ?? decodePercent(text) ?? notUtf8
}
