import type { Plan, ScanError } from '@reqbind/owl'
import { formatsOf } from '../directives/body.js'
import { BindError } from '../errors/bind-error.js'
import { unencodable } from '../errors/misfit.js'
import { isObject } from '../fields/holds.js'
import { type FieldSpec, fieldsIn } from '../fields/spec.js'
import { urlencodedType } from '../formats/read-form.js'
import { noRequest } from '../reading/incoming.js'
import { splitUrl } from '../request/path.js'
import type { RequestSource } from '../request/source.js'
import { type FormBody, formBody, holdsEscape, holdsFile } from '../writing/form-body.js'
import { Outgoing, type Written } from '../writing/outgoing.js'
import { fillPath } from '../writing/url.js'
import { sharesPlaces, verify } from './verify.js'

interface Payload {
  type: string
  content: FormBody['content'] | Uint8Array
}

const refuse = (outgoing: Outgoing, field: FieldSpec, reason: string): void =>
  outgoing.report(field, [], unencodable(reason), {})

/** Runs a binding's scan on values, and puts what it wrote together. */
export class Encoder {
  private readonly sharesPlaces: boolean
  /** The media type that a body taken as it is must have for the binding's other fields to read it. */
  private readonly parsedType: string | undefined

  constructor(
    private readonly root: FieldSpec,
    private readonly plan: Plan,
    private readonly verifier: () => Plan,
  ) {
    this.sharesPlaces = sharesPlaces(root)
    const parsed = fieldsIn(root)
      .map(formatsOf)
      .find((formats) => formats.length > 0 && !formats.some(({ takesAny }) => takesAny))
    this.parsedType = parsed?.[0]?.mediaTypes[0]
  }

  stringify(value: unknown): string {
    const outgoing = this.scan(value, new Outgoing('query', this.sharesPlaces))
    const query = outgoing.query.text
    if (outgoing.written && !outgoing.issues)
      this.verify({ ...noRequest, url: `?${query}` }, outgoing, outgoing.written)
    this.throwIssues(outgoing)
    return query
  }

  encode(givenMethod: string, template: string | URL, value: unknown, init: RequestInit = {}): Request {
    const method = givenMethod.toUpperCase()
    const { origin, path, query, fragment } = splitUrl(String(template))
    const outgoing = this.scan(
      value,
      new Outgoing(method === 'GET' || method === 'HEAD' ? 'bodiless' : 'request', this.sharesPlaces || query !== ''),
    )
    if (origin.includes('{')) throw new TypeError('Only the path of a URL can have placeholders, not its host')
    const search = [query, outgoing.query.text].filter(Boolean).join('&')
    const url = origin + fillPath(path, outgoing) + (search && `?${search}`) + fragment
    const payload = this.payloadOf(method, outgoing)
    this.throwIssues(outgoing)

    const headers = headersOf(outgoing, payload, init.headers)
    if (outgoing.written) this.verify(sourceOf(method, url, headers, payload, outgoing), outgoing, outgoing.written)
    if (!origin && !URL.canParse(url, globalThis.location?.href)) {
      throw new TypeError(`Outside a browser, the URL must be absolute, as in https://example.com${path}`)
    }
    const request = new Request(url, {
      ...init,
      method,
      headers,
      ...(payload && { body: payload.content as BodyInit }),
    })
    for (const [field, name] of [...outgoing.headers, ...outgoing.cookies.map(([each]) => [each, 'cookie'] as const)]) {
      if (!request.headers.has(name)) refuse(outgoing, field, `a browser does not let a script set the header ${name}`)
    }
    this.throwIssues(outgoing)
    return request
  }

  private scan(value: unknown, outgoing: Outgoing): Outgoing {
    if (!isObject(value)) throw new TypeError('The value to encode must be an object')
    try {
      this.plan.scan(value, { state: outgoing }, false)
    } catch (error) {
      // What a user's code threw passes through unchanged.
      throw error instanceof AggregateError ? (error.errors[0] as ScanError).cause : error
    }
    if (outgoing.deferred) for (const write of outgoing.deferred) write()
    return outgoing
  }

  private payloadOf(method: string, outgoing: Outgoing): Payload | undefined {
    const { form, body } = outgoing
    const field = (body ?? form)?.field
    if (field && outgoing.bodiless) refuse(outgoing, field, `a ${method} request has no body`)
    if (!form) return body && { content: body.content, type: (body.verbatim && this.parsedType) || body.type }
    // The text of a form, kept beside its fields for a signature, is the same body twice.
    if (body?.verbatim && !holdsFile(form.sink)) return { content: body.content, type: urlencodedType }
    if (body) refuse(outgoing, body.field, 'a request cannot have both a form and another body')
    if (holdsFile(form.sink) && form.sink.entries.some(([key]) => holdsEscape(key))) {
      refuse(outgoing, form.field, 'a multipart name cannot hold %22, %0D or %0A')
    }
    return formBody(form.sink)
  }

  private verify(request: RequestSource, outgoing: Outgoing, written: readonly Written[]): void {
    // A field that was left out may read the URL's own query, or the body that another field wrote.
    const isHeld = ({ field, value }: Written): boolean =>
      value !== undefined || (this.sharesPlaces && !field.argsOf('body'))
    verify(this.root, this.verifier(), request, outgoing, written.filter(isHeld))
  }

  private throwIssues({ issues }: Outgoing): void {
    if (!issues) return
    const error = new BindError(issues, this.root.scope)
    // Here the mistake is the caller's, who will want to know where it was made.
    const stack = new Error(error.message).stack?.replace(/^Error/, error.name)
    throw Object.defineProperty(error, 'stack', { value: stack, writable: true, configurable: true })
  }
}

function headersOf(outgoing: Outgoing, payload: Payload | undefined, given: HeadersInit | undefined): Headers {
  const headers = new Headers(given)
  for (const [, name] of outgoing.headers) headers.delete(name)
  for (const [, name, text] of outgoing.headers) headers.append(name, text)
  if (outgoing.cookies.length > 0) {
    const cookies = outgoing.cookies.map(([, name, text]) => `${name}=${encodeURIComponent(text)}`)
    headers.set('cookie', [...cookies, headers.get('cookie')].filter(Boolean).join('; '))
  }
  // A type that the caller gave may say more about the same format, as application/merge-patch+json does.
  const refines = headers.get('content-type')?.includes(`+${payload?.type.replace(/^\w+\/|;.*/g, '')}`)
  const isChosen =
    outgoing.headers.some(([, name]) => name === 'content-type') ||
    (outgoing.body?.verbatim && headers.has('content-type'))
  if (payload && (payload.content instanceof Blob || !(refines || isChosen))) headers.set('content-type', payload.type)
  return headers
}

function sourceOf(
  method: string,
  url: string,
  headers: Headers,
  payload: Payload | undefined,
  outgoing: Outgoing,
): RequestSource {
  const params = Object.fromEntries(outgoing.params.map(([, [name], text]) => [name, text]))
  const source = { method, url, params, header: (name: string) => headers.get(name) }
  const content = payload?.content
  if (content instanceof Blob) {
    // A file that is sent twice arrives as two files.
    const entries = outgoing.form?.sink.entries.map(([key, value]) => [
      key,
      typeof value === 'string' ? value : new File([value], value.name),
    ])
    return { ...source, parsed: { by: 'encode', data: new Set(entries) } }
  }
  return { ...source, body: typeof content === 'string' ? new TextEncoder().encode(content) : content }
}
