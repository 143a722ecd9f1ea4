import type { Flaw } from '../errors/flaw.js'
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

/**
 * Matches one segment from its end, in linear time. As in the routers of Express, Fastify and Koa, the text between two
 * placeholders is taken at its last place: `:name.:ext` reads `jquery.min.js` as `jquery.min` and `js`.
 */
export function matchSegment(template: string, segment: string, found: Map<string, string>): boolean {
  const marked = `/${template}`.replace(placeholders, (_, a, b, c) => `\0${a ?? b ?? c}\0`)
  const [suffix = '', ...rest] = marked.slice(1).split('\0').reverse()
  if (rest.length === 0) return segment === suffix || decodePercent(segment) === suffix
  if (!segment.endsWith(suffix)) return false
  let end = segment.length - suffix.length
  for (let index = 0; index < rest.length; index += 2) {
    const literal = rest[index + 1] as string
    const at = index + 2 === rest.length ? 0 : segment.lastIndexOf(literal, end - literal.length - 1)
    if (at < 0 || at + literal.length >= end || !segment.startsWith(literal, at)) return false
    found.set(rest[index] as string, segment.slice(at + literal.length, end))
    end = at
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

export const decodeSegment = (raw: string): string | Flaw => decodePercent(raw) ?? notUtf8

/** Some routers hand over what they could not decode as it came, which must not pass for the decoded text. */
export function checkParam(param: string, url: string): string | Flaw {
  if (!param.includes('%')) return param
  const { path } = splitUrl(url)
  if (undecodableRuns(path).some((run) => param.includes(run))) return notUtf8
  const gaveUp = /%(?![\da-f]{2})/i.test(param) && path.split('/').includes(param)
  return gaveUp ? decodeSegment(param) : param
}

/** The text of a parameter that a middleware has converted, as `app.param` callbacks often do. */
export function convertedParam(name: string, param: unknown): string | undefined {
  if (param === undefined || param === null) return undefined
  const isRounded = Math.abs(typeof param === 'number' ? param : 0) > Number.MAX_SAFE_INTEGER
  if (!isRounded && ['number', 'bigint', 'boolean'].includes(typeof param)) return String(param)
  throw new TypeError(`The path parameter ${name} was replaced before reqbind read it, and its text is lost`)
}
