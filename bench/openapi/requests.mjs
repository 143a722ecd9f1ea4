// Writes a request as the OpenAPI specification says. It shares no code with reqbind's encoder.
import { at } from './reference.mjs'

/** @typedef {import('./reference.mjs').Schema} Schema */
/** @typedef {[key: string, text: string][]} Pairs */

/** @type {(value: unknown) => value is Schema} */
const isNested = (value) => typeof value === 'object' && value !== null

/** @type {(key: string, value: unknown) => Pairs} */
const bracketed = (key, value) =>
  isNested(value)
    ? Object.entries(value).flatMap(([name, each]) => bracketed(`${key}[${name}]`, each))
    : [[key, String(value)]]

/** @type {Record<string, string>} */
const delimiters = { form: ',', spaceDelimited: ' ', pipeDelimited: '|' }

/** @type {(name: string, value: unknown, how: Schema) => Pairs} */
function styled(name, value, { style = 'form', explode = style === 'form' }) {
  if (!isNested(value) || style === 'deepObject') return bracketed(name, value)
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([key, each]) => bracketed(key, each))
  return explode ? value.map((each) => [name, String(each)]) : [[name, value.join(delimiters[style])]]
}

/** @type {(value: unknown) => string} */
const partOf = (value) => (isNested(value) ? JSON.stringify(value) : String(value))

/** @type {(type: string, value: any, encoding: Schema) => BodyInit} */
function bodyOf(type, value, encoding) {
  if (/json$/.test(type)) return JSON.stringify(value)
  const entries = Object.entries(value).flatMap(([name, member]) => {
    const how = encoding[name] ?? {}
    if ('style' in how || 'explode' in how) return styled(name, member, how)
    return (/json/.test(how.contentType) ? [member] : [member].flat()).map((each) => [
      name,
      each instanceof File ? each : partOf(each),
    ])
  })
  const form = type === 'multipart/form-data' ? new FormData() : new URLSearchParams()
  for (const [name, each] of entries) form.append(name, each)
  return form
}

/**
 * Whether text can carry a value: it has no spelling for null, or for an empty list or object.
 * @type {(value: unknown) => boolean}
 */
export const hasSpelling = (value) =>
  isNested(value)
    ? Object.keys(value).length > 0 && Object.values(value).every(hasSpelling)
    : value !== null && value !== undefined

/**
 * The styles of parameters say nothing of what is nested further.
 * @type {(value: unknown) => boolean}
 */
export const isFlat = (value) => hasSpelling(value) && !(isNested(value) && Object.values(value).some(isNested))

/** @type {(document: Schema, pointer: string) => string} */
export function followed(document, pointer) {
  const reference = at(document, pointer)?.$ref
  return reference ? followed(document, decodeURIComponent(reference)) : pointer
}

/**
 * @param {string} url With the document's placeholders.
 * @param {string} method
 * @param {[parameter: Schema, value: unknown][]} parameters
 * @param {{ type: string, value: unknown, encoding: Schema } | undefined} body
 */
export function requestOf(url, method, parameters, body) {
  const headers = new Headers()
  const target = new URL(
    url.replace(/\{([^{}]+)\}/g, (_, name) => {
      const [{ style } = {}, value] = parameters.find(([each]) => each.in === 'path' && each.name === name) ?? []
      const prefix = style === 'label' ? '.' : style === 'matrix' ? `;${name}=` : ''
      return `${prefix}${[value].flat().map((each) => encodeURIComponent(String(each)))}`
    }),
  )
  for (const [parameter, given] of parameters) {
    const value = parameter.content ? partOf(given) : given
    if (parameter.in === 'header') headers.set(parameter.name, String(value))
    for (const [key, text] of /^(?:query|cookie)$/.test(parameter.in) ? styled(parameter.name, value, parameter) : []) {
      if (parameter.in === 'query') target.searchParams.append(key, text)
      else headers.set('cookie', [headers.get('cookie') ?? [], `${key}=${encodeURIComponent(text)}`].flat().join('; '))
    }
  }
  if (body && /json$/.test(body.type)) headers.set('content-type', body.type)
  return new Request(target, { method, headers, body: body && bodyOf(body.type, body.value, body.encoding) })
}
