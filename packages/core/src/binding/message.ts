import { urlencodedType } from '../bodies/read-form.js'
import { unencodable } from '../errors/flaw.js'
import { holdsEscape } from '../http/part-headers.js'
import type { RequestSource } from '../http/source.js'
import type { Outgoing } from '../walk/outgoing.js'
import type { Trail } from '../walk/trail.js'
import { type FormBody, formBody, holdsFile } from './form-body.js'

// Puts the body and the headers of a request together from what its fields wrote.

export interface Payload {
  type: string
  content: FormBody['content'] | Uint8Array
}

const refuse = (outgoing: Outgoing, trail: Trail, reason: string): void =>
  outgoing.report([...trail], unencodable(reason))

/** `parsedType` is the media type that a body taken as it is must have for the binding's other fields to read it. */
export function payloadOf(method: string, outgoing: Outgoing, parsedType: string | undefined): Payload | undefined {
  const { form, body, members } = outgoing
  const trail = (body ?? form ?? members)?.trail
  if (trail && outgoing.bodiless) refuse(outgoing, trail, `a ${method} request has no body`)
  if (members && form) refuse(outgoing, members.trail, 'a request cannot have both a form and a JSON body')
  // Beside a field that is the whole body, the members are in that already, which reading it back makes sure of.
  if (members && !body) return { type: 'application/json', content: `{${[...members.texts.values()].join()}}` }
  if (!form) return body && { content: body.content, type: (body.verbatim && parsedType) || body.type }
  // The text of a form, kept beside its fields for a signature, is the same body twice.
  if (body?.verbatim && !holdsFile(form.sink)) return { content: body.content, type: urlencodedType }
  if (body) refuse(outgoing, body.trail, 'a request cannot have both a form and another body')
  if (holdsFile(form.sink) && form.sink.entries.some(([key]) => holdsEscape(key))) {
    refuse(outgoing, form.trail, 'a multipart name cannot hold %22, %0D or %0A, or be an encoded word')
  }
  return formBody(form.sink, form.type)
}

export function headersOf(outgoing: Outgoing, payload: Payload | undefined, given: RequestInit['headers']): Headers {
  const headers = new Headers(given)
  // A default is for when nobody has said otherwise.
  const own = outgoing.headers.filter(([, name, , isDefault]) => !(isDefault && headers.has(name)))
  for (const [, name] of own) headers.delete(name)
  for (const [, name, text] of own) headers.append(name, text)
  if (outgoing.cookies.length > 0) {
    const cookies = outgoing.cookies.map(([, name, text]) => `${name}=${encodeURIComponent(text)}`)
    headers.set('cookie', [...cookies, headers.get('cookie')].filter(Boolean).join('; '))
  }
  // A type that the caller gave may say more about the same format, as application/merge-patch+json does.
  const refines = headers.get('content-type')?.includes(`+${payload?.type.replace(/^\w+\/|;.*/g, '')}`)
  const isChosen =
    outgoing.headers.some(([, name]) => name === 'content-type') ||
    (outgoing.body?.verbatim && headers.has('content-type'))
  if (payload && ((payload.content instanceof Blob && !outgoing.body) || !(refines || isChosen)))
    headers.set('content-type', payload.type)
  return headers
}

/** A browser drops the headers that a script may not set, and says nothing. */
export function checkKept(outgoing: Outgoing, headers: Headers): void {
  for (const [trail, name] of [...outgoing.headers, ...outgoing.cookies.map(([each]) => [each, 'cookie'] as const)]) {
    if (!headers.has(name)) refuse(outgoing, trail, `a browser does not let a script set the header ${name}`)
  }
}

/** The request as its receiver would get it. */
export function asReceived(
  method: string,
  url: string,
  headers: Headers,
  payload: Payload | undefined,
  outgoing: Outgoing,
): RequestSource {
  const params = Object.fromEntries(outgoing.params.map(([, [name], text]) => [name, text]))
  const source = { method, url, params, header: (name: string) => headers.get(name) }
  const content = payload?.content
  if (content instanceof Blob && outgoing.form) {
    // A file that is sent twice arrives as two files.
    const entries = outgoing.form?.sink.entries.map(([key, value]) => [
      key,
      value instanceof Blob ? new File([value], value.name) : value,
    ])
    return { ...source, parsed: { by: 'encode', data: new Set(entries) } }
  }
  // A file cannot be read without waiting, and only its size is compared.
  if (content instanceof Blob) return { ...source, body: new Uint8Array(content.size) }
  return { ...source, body: typeof content === 'string' ? new TextEncoder().encode(content) : content }
}
