import type { Misfit } from '../errors/misfit.js'
import { isWellFormed } from './charset.js'
import { decodePercent, notUtf8, undecodableRuns } from './percent.js'

/** `{id}`, also as a `URL` escapes it, and `:id` at the start of a segment or after `-` or `.`. */
export const placeholders = /\{([^{}/]+)\}|%7B([\w.-]+)%7D|(?<=[/.-]):([A-Za-z_]\w*)/gi

/** A URL cut into the scheme and host, the path, the query without its `?`, and the fragment with its `#`. */
export function splitUrl(url: string): { origin: string; path: string; query: string; fragment: string } {
  const [, origin = '', path = '', query = '', fragment = ''] =
    /^([a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?(.*)$/is.exec(url) ?? []
  return { origin, path, query, fragment }
}

/** Matches one segment. A placeholder ends at the first place where the text after it fits, so this takes linear time. */
function matchSegment(template: string, segment: string, found: Map<string, string>): boolean {
  const marked = `/${template}`.replace(placeholders, (_, a, b, c) => `\0${a ?? b ?? c}\0`)
  const [prefix = '', ...rest] = marked.slice(1).split('\0')
  if (rest.length === 0) return segment === prefix || decodePercent(segment) === prefix
  if (!segment.startsWith(prefix)) return false
  let at = prefix.length
  for (let index = 0; index < rest.length; index += 2) {
    const literal = rest[index + 1] as string
    const end = index + 2 === rest.length ? segment.length - literal.length : segment.indexOf(literal, at + 1)
    if (end <= at || !segment.startsWith(literal, end)) return false
    found.set(rest[index] as string, segment.slice(at, end))
    at = end + literal.length
  }
  return true
}

/** The values of a template's placeholders, still encoded; none if the path does not match. */
export function matchPath(template: string, path: string): Map<string, string> {
  const [wanted = [], given = []] = [template, path].map((each) =>
    each
      .replace(/[^ -~]+/g, (text) => (isWellFormed(text) ? encodeURI(text) : text))
      .replace(/\/$/, '')
      .split('/'),
  )
  const found = new Map<string, string>()
  const matches =
    wanted.length === given.length && wanted.every((each, at) => matchSegment(each, given[at] as string, found))
  return matches ? found : new Map()
}

export const decodeSegment = (raw: string): string | Misfit => decodePercent(raw) ?? notUtf8

/** Some routers hand over what they could not decode as it came, which must not pass for the decoded text. */
export function checkParam(param: string, url: string): string | Misfit {
  if (!param.includes('%')) return param
  const { path } = splitUrl(url)
  if (undecodableRuns(path).some((run) => param.includes(run))) return notUtf8
  const gaveUp = /%(?![\da-f]{2})/i.test(param) && path.split('/').includes(param)
  return gaveUp ? decodeSegment(param) : param
}
