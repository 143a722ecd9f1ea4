import { codecFor } from '@reqbind/strconvx'
import type { BasicCredential, SchemeObject } from '../api/scheme.js'
import { challengeOf, isBasic } from '../api/security.js'
import { decodeBytes } from '../http/charset.js'
import { decodeCookie, parseCookies, unquoted } from '../http/cookies.js'
import { splitUrl } from '../http/path.js'
import { decodeComponent } from '../http/percent.js'
import type { RequestSource } from '../http/source.js'

/** Something was sent in a credential's place, but cannot be one. */
export const unreadable: unique symbol = Symbol('unreadable')

/** A credential, `unreadable`, or undefined if none was sent. */
type Found = string | BasicCredential | typeof unreadable | undefined

function basicOf(text: string): Found {
  const bytes = codecFor('bytes').tryParse(text.padEnd(Math.ceil(text.length / 4) * 4, '='))
  // RFC 7617 asks for UTF-8, and older clients send Latin-1.
  const pair = bytes instanceof Uint8Array ? (decodeBytes(bytes, 'UTF-8') ?? decodeBytes(bytes, 'Latin-1') ?? '') : ''
  const colon = pair.indexOf(':')
  return colon < 0 ? unreadable : { username: pair.slice(0, colon), password: pair.slice(colon + 1) }
}

const decoded = (text: string): string | undefined => decodeComponent(text, 0, text.length, 'UTF-8')

const hasKey = (pair: string, name: string): boolean => decoded(pair.split('=', 1)[0] as string) === name

function inQuery(url: string, name: string): Found {
  const pairs = splitUrl(url)
    .query.split('&')
    .filter((pair) => hasKey(pair, name))
  const [first, second] = new Set(pairs.map((pair) => decoded(pair.replace(/^[^=]*=?/, '')) ?? unreadable))
  return second === undefined ? first || undefined : unreadable
}

/** The URL without a key that holds a credential, which no field declares. */
export function withoutKey(url: string, name: string): string {
  const { origin, path, query } = splitUrl(url)
  return `${origin}${path}?${query
    .split('&')
    .filter((pair) => !hasKey(pair, name))
    .join('&')}`
}

function inCookie(header: string, name: string): Found {
  const value = decodeCookie(unquoted(parseCookies(header).get(name)?.[0] ?? ''))
  return typeof value === 'string' ? value || undefined : unreadable
}

function inAuthorization(header: string, scheme: SchemeObject): Found {
  const word = challengeOf(scheme)?.toLowerCase()
  const [, own, text = ''] = /^\s*([^\s,]+)[ \t]*(.*)$/s.exec(header) ?? []
  // Several lines of the header arrive joined by commas.
  if (own?.toLowerCase() !== word)
    return header.split(',').some((line) => line.trim().toLowerCase().startsWith(`${word} `)) ? unreadable : undefined
  const token = text.trim()
  if (token === '' || ((word === 'bearer' || word === 'basic') && /[\s,]/.test(token))) return unreadable
  return isBasic(scheme) ? basicOf(token) : token
}

export function credentialIn(request: RequestSource, scheme: SchemeObject): Found {
  if (scheme.type !== 'apiKey')
    return challengeOf(scheme) && inAuthorization(request.header('authorization') ?? '', scheme)
  if (scheme.in === 'query') return inQuery(request.url, scheme.name)
  return scheme.in === 'header'
    ? request.header(scheme.name.toLowerCase()) || undefined
    : inCookie(request.header('cookie') ?? '', scheme.name)
}
