import { unencodable } from '../errors/misfit.js'
import { lostBy, malformed } from '../errors/refusal.js'
import type { FieldSpec } from '../fields/spec.js'
import { dataReader } from '../reading/data-reader.js'
import type { Decoding } from '../reading/incoming.js'
import { wideTextHint } from '../request/charset.js'
import { after } from '../request/eventually.js'
import { matchesMediaType } from '../request/header-values.js'
import { dataWriter } from '../writing/data-writer.js'
import type { BodyFormat, Format } from './format.js'
import { jsonParser, writeJson } from './json-text.js'

// JSON, and the formats of users, whose data is read like JSON's.

function documentReader(field: FieldSpec): (data: unknown, parser: string | undefined, rt: Decoding) => unknown {
  const read = dataReader(field)
  return (data, parser, rt) => {
    rt.state.found(field, 'body', 'body', undefined)
    rt.state.parser = parser
    return read(data, rt)
  }
}

/** Where the first thing stands that is no token of JSON's, or is a comma before a closing bracket. */
function strayIn(text: string): number | undefined {
  const token = /[ \t\r\n]+|"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false|null|[{}[\]:]|,(?![ \t\r\n]*[\]},])/y
  let at = 0
  try {
    while (token.test(text)) at = token.lastIndex
  } catch {
    // A string with millions of escapes overflows the stack of the match.
    return undefined
  }
  return at < text.length ? at : undefined
}

/** The engine's message may quote the text, so only the position is taken from it, where it has one. */
function notJson(text: string, cause: unknown): never {
  const { message } = cause as Error
  const position = /at position (\d+)/.exec(message)?.[1] ?? strayIn(text)
  const where =
    position !== undefined ? ` at position ${position}` : /end of|EOF/.test(message) ? ': it ends too early' : ''
  throw malformed(`The body is not valid JSON${where}${wideTextHint(text)}`)
}

export const json: Format = {
  mediaTypes: ['application/json'],
  accepts: (essence) => essence === 'application/json' || essence.endsWith('+json'),
  suits: () => true,
  reader(field) {
    const parse = jsonParser(field)
    const read = documentReader(field)
    const readText = (text: string | undefined, rt: Decoding): unknown => {
      if (text === undefined) return undefined
      let data: unknown
      try {
        data = parse(text)
      } catch (cause) {
        notJson(text, cause)
      }
      return read(data, undefined, rt)
    }
    return (rt) => {
      const body = rt.state.body()
      const { parsed } = body
      if (!parsed || parsed.text !== undefined) {
        const text = body.text()
        return text instanceof Promise ? text.then((arrived) => readText(arrived, rt)) : readText(text, rt)
      }
      if (parsed.data === undefined) throw lostBy(parsed.by, 'its content')
      body.checkDeclaredSize('body', field.scope.limits.body)
      return read(parsed.data, parsed.by, rt)
    }
  },
  writer(field) {
    const write = dataWriter(field)
    return (value, rt) => rt.state.sendBody(field, 'application/json', writeJson(write(value, rt)))
  },
}

export function userFormat(name: string, format: BodyFormat): Format {
  const mediaTypes = format.mediaTypes.map((type) => type.toLowerCase())
  const parse = (bytes: Uint8Array): unknown => {
    try {
      return format.parse(bytes)
    } catch (cause) {
      throw malformed(`The body is not valid ${name}`, cause)
    }
  }
  return {
    mediaTypes,
    foreign: true,
    accepts: (essence) => mediaTypes.some((type) => matchesMediaType(essence, type)),
    suits: () => true,
    reader(field) {
      const read = documentReader(field)
      return (rt) =>
        after(rt.state.body().bytes(), (bytes) => (bytes.length > 0 ? read(parse(bytes), undefined, rt) : undefined))
    },
    writer(field) {
      const write = dataWriter(field)
      return (value, rt) => {
        const data = write(value, rt)
        if (rt.state.hasFailed(field)) return
        const content = format.serialize(data)
        if (content.length > 0) rt.state.sendBody(field, mediaTypes[0] as string, content)
        else rt.state.report(field, rt.keys, unencodable('an empty body reads back as absent'), {})
      }
    },
  }
}
