/** Splits at a delimiter outside double quotes, and trims the items. */
export function splitList(text: string, delimiter: string): string[] {
  const items: string[] = []
  let start = 0
  let quoted = false
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') quoted = !quoted
    else if (quoted && text[at] === '\\') at++
    else if (!quoted && text.startsWith(delimiter, at)) {
      items.push(text.slice(start, at).trim())
      start = at + delimiter.length
      at = start - 1
    }
  }
  return [...items, text.slice(start).trim()]
}

/** A header such as Content-Type or Content-Disposition. */
export interface Parameterized {
  /** What precedes the parameters, in lower case: `application/json`. */
  readonly essence: string
  readonly parameters: ReadonlyMap<string, string>
}

const noParameters: ReadonlyMap<string, string> = /* @__PURE__ */ new Map()

const json: Parameterized = { essence: 'application/json', parameters: noParameters }

type Quoting = [parameter: RegExp, escape: RegExp]

const httpQuoting: Quoting = [/;\s*([^\s=;]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g, /\\(.)/g]

/** Browsers leave backslashes unescaped, as in `filename="C:\folder\"`. Here one escapes only a quote within the value. */
export const browserQuoting: Quoting = [
  /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;\s*[\w*]+=|;?$))|[^"])*)"|([^;]*))/g,
  /\\(")/g,
]

/** The first of a repeated parameter counts. */
export function parseParameterized(header: string, [parameter, escaped]: Quoting = httpQuoting): Parameterized {
  if (header === json.essence) return json
  const end = header.indexOf(';')
  if (end < 0) return { essence: header.trim().toLowerCase(), parameters: noParameters }
  const parameters = new Map<string, string>()
  parameter.lastIndex = end
  for (let match = parameter.exec(header); match; match = parameter.exec(header)) {
    const name = (match[1] as string).toLowerCase()
    const quoted = match[2]
    const value = quoted?.includes('\\') ? quoted.replace(escaped, '$1') : (quoted ?? (match[3] as string).trim())
    if (!parameters.has(name)) parameters.set(name, value)
  }
  return { essence: header.slice(0, end).trim().toLowerCase(), parameters }
}

/** Whether a media type is one of those listed, where `image/*` stands for any image. */
export const matchesMediaType = (essence: string, listed: string): boolean =>
  listed === essence || listed === '*/*' || (listed.endsWith('/*') && essence.startsWith(listed.slice(0, -1)))

/** What HTTP allows in the name of a header or a cookie. */
export const isToken = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name)
