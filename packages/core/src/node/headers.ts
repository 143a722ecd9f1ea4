import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import { http2StreamOf } from './transport.js'

/** The headers of which Node's HTTP/1 server keeps only the first line, where a Web `Request` joins them all. */
const firstOnly: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'age',
  'authorization',
  'content-type',
  'etag',
  'expires',
  'from',
  'if-modified-since',
  'if-unmodified-since',
  'last-modified',
  'location',
  'max-forwards',
  'proxy-authorization',
  'referer',
  'retry-after',
  'server',
  'user-agent',
])

/** All lines of a header, unless a middleware has since given it another value. */
function withRepeats(name: string, first: string, rawHeaders: readonly string[] = []): string {
  let lines: string | undefined
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const own = rawHeaders[at] as string
    if (own.length !== name.length || own.toLowerCase() !== name) continue
    if (lines === undefined && rawHeaders[at + 1] !== first) return first
    lines = lines === undefined ? first : `${lines}, ${rawHeaders[at + 1]}`
  }
  return lines ?? first
}

/** A header as a Web `Request` would give it, however the request came. */
export function headerOf(message: IncomingMessage, headers: IncomingHttpHeaders, name: string): string | undefined {
  const value: unknown = headers[name]
  if (typeof value === 'string') {
    // HTTP/2 has a longer list of its own, which differs between versions of Node.
    return firstOnly.has(name) || http2StreamOf(message) ? withRepeats(name, value, message.rawHeaders) : value
  }
  // Lambda hosts give the length as a number.
  if (typeof value === 'number') return String(value)
  if (Array.isArray(value)) return value.join(name === 'cookie' ? '; ' : ', ')
  return name === 'host' ? (headers[':authority'] as string | undefined) : undefined
}
