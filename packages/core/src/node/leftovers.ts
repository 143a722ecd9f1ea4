import type { RequestSource } from '../http/source.js'
import { formidableForm } from './formidable.js'
import { multerForm } from './multer.js'

/** Where body parsers put their results, on Node's request or on a framework's. */
export interface Leftovers {
  /** The parser's name, where the framework tells it better than the shape of the result. */
  by?: string | undefined
  /** Bytes in `body` are from a parser that always inflates. */
  inflates?: boolean | undefined
  body?: unknown
  rawBody?: unknown
  file?: unknown
  files?: unknown
}

type Content = Pick<RequestSource, 'body' | 'parsed'>

const isJson = (source: RequestSource): boolean => /json\s*(?:;|$)/i.test(source.header('content-type') ?? '')

const declaredSize = (source: RequestSource): number => Number(source.header('content-length') || Number.NaN)

const isEmptyObject = (body: unknown): boolean => body?.constructor === Object && Object.keys(body).length === 0

/**
 * Whether `body` may be the empty object that some parsers set on a request that they skip, whatever reads it
 * afterwards. JSON of fewer bytes than `{"":0}` has no member, so there an empty object has lost nothing.
 */
export function mayBePlaceholder(body: unknown, source: RequestSource): boolean {
  const hasNoMember = isJson(source) && !source.header('content-encoding') && declaredSize(source) < '{"":0}'.length
  return isEmptyObject(body) && !hasNoMember
}

/** Parsers keep the inflated bytes, but a host that only buffers the request keeps them as they came. */
function isStillEncoded(bytes: Uint8Array, { body, inflates }: Leftovers, source: RequestSource): boolean {
  const encoding = source.header('content-encoding')
  const size = declaredSize(source)
  if (!encoding || (size >= 0 && size !== bytes.length)) return false
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  // What could be parsed was inflated, and no text starts as gzip does.
  if (body !== undefined && !(body instanceof Uint8Array)) return isGzip
  // The content may be a gzip file itself, but that is not the same size once it is compressed again.
  if (body !== undefined && inflates) return isGzip && size === bytes.length
  return isGzip || size === bytes.length || !/gzip/i.test(encoding)
}

/** Under a JSON type, a string is either the body's text or its parsed value, and only its length tells which. */
function stringUnderJson(by: string, string: string, source: RequestSource): Content['parsed'] {
  const size = source.header('content-encoding') ? Number.NaN : declaredSize(source)
  if (Buffer.byteLength(string) === size) return { by, data: undefined, text: string }
  return { by, data: Buffer.byteLength(JSON.stringify(string)) === size ? string : undefined }
}

/** What is left of a body that a parser has read. */
export function contentLeft(left: Leftovers, source: RequestSource): Content {
  const { by = 'A body parser', body, rawBody } = left
  const bytes = rawBody instanceof Uint8Array ? rawBody : body
  if (bytes instanceof Uint8Array)
    return isStillEncoded(bytes, left, source) ? { body: bytes } : { parsed: { by, data: bytes } }
  if (typeof rawBody === 'string') return { parsed: { by, data: body, text: rawBody } }

  if (typeof body === 'string')
    return { parsed: isJson(source) ? stringUnderJson(by, body, source) : { by, data: body, text: body } }
  if (!/^\s*multipart\//i.test(source.header('content-type') ?? '')) return { parsed: { by, data: body } }
  const ofMulter = multerForm(body, left.file, left.files)
  const form = ofMulter ?? formidableForm(body, left.files)
  // A binding with no form field never awaits it.
  form?.catch(() => {})
  return { parsed: { by: ofMulter ? 'multer' : by, data: form } }
}

/** The body that a test gave to a mock request. One that was given none has an empty object. */
export function contentOfMock(left: Leftovers, source: RequestSource): Content {
  const { body, rawBody, file, files } = left
  const isAbsent = body === undefined || (isEmptyObject(body) && !source.header('content-type'))
  if (isAbsent && rawBody === undefined) return {}
  if (typeof body === 'string') return { body: Buffer.from(body) }
  return contentLeft({ by: 'A mock of the request', body, rawBody, file, files }, source)
}
