import type { RequestSource } from '../request/source.js'
import { multerForm } from './multer.js'

/** Where body parsers put their results, on Node's request or on a framework's. */
export interface Leftovers {
  /** The parser's name, where the framework tells it better than the shape of the result. */
  by?: string | undefined
  body?: unknown
  rawBody?: unknown
  file?: unknown
  files?: unknown
}

type Content = Pick<RequestSource, 'body' | 'parsed'>

/** Parsers keep the inflated bytes, but a host that only buffers the request keeps them as they came. */
function isStillEncoded(bytes: Uint8Array, source: RequestSource): boolean {
  if (!source.header('content-encoding')) return false
  return bytes.length === Number(source.header('content-length')) || (bytes[0] === 0x1f && bytes[1] === 0x8b)
}

/** Under a JSON type, a string is either the body's text or its parsed value, and only its length tells which. */
function stringUnderJson(by: string, string: string, source: RequestSource): Content['parsed'] {
  const size = source.header('content-encoding') ? Number.NaN : Number(source.header('content-length'))
  if (Buffer.byteLength(string) === size) return { by, data: undefined, text: string }
  return { by, data: Buffer.byteLength(JSON.stringify(string)) === size ? string : undefined }
}

/** What is left of a body that a parser has read. */
export function contentLeft(left: Leftovers, source: RequestSource): Content {
  const { by = 'A body parser', body, rawBody } = left
  const bytes = rawBody instanceof Uint8Array ? rawBody : body
  if (bytes instanceof Uint8Array)
    return isStillEncoded(bytes, source) ? { body: bytes } : { parsed: { by, data: bytes } }
  if (typeof rawBody === 'string') return { parsed: { by, data: body, text: rawBody } }

  const type = source.header('content-type') ?? ''
  if (typeof body === 'string') {
    const isJson = /json\s*(?:;|$)/i.test(type)
    return { parsed: isJson ? stringUnderJson(by, body, source) : { by, data: body, text: body } }
  }
  if (!/^\s*multipart\//i.test(type)) return { parsed: { by, data: body } }
  const form = multerForm(body, left.file, left.files)
  // A binding with no form field never awaits it.
  form?.catch(() => {})
  return { parsed: { by: form ? 'multer' : by, data: form } }
}
