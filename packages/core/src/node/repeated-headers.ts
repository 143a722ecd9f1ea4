/** The headers of which Node keeps only the first line, where a Web `Request` joins them all. */
export const firstOnly: ReadonlySet<string> = /* @__PURE__ */ new Set([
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
export function withRepeats(name: string, first: string, rawHeaders: readonly string[] = []): string {
  const lines = rawHeaders.filter(
    (_, at) => at % 2 === 1 && rawHeaders[at - 1]?.length === name.length && rawHeaders[at - 1]?.toLowerCase() === name,
  )
  return lines[0] === first ? lines.join(', ') : first
}
