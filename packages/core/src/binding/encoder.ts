import type { Plan, ScanError } from '@reqbind/owl'
import { formatsOf } from '../directives/body.js'
import { BindError } from '../errors/bind-error.js'
import { isObject } from '../fields/holds.js'
import { type FieldSpec, fieldsIn } from '../fields/spec.js'
import { noRequest } from '../reading/incoming.js'
import { splitUrl } from '../request/path.js'
import type { RequestSource } from '../request/source.js'
import { asReceived, checkKept, headersOf, payloadOf } from '../writing/message.js'
import { Outgoing, type Written } from '../writing/outgoing.js'
import { fillPath } from '../writing/url.js'
import { sharesPlaces, verify } from './verify.js'

/** Runs a binding's scan on values, and makes a request or a query of what it wrote. */
export class Encoder {
  private readonly sharesPlaces: boolean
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
    // The caller's query may hold a field's key, and the caller's Content-Type may change how a verbatim body is read.
    const mayInterfere = query !== '' || (this.root.scope.keepsBody && new Headers(init.headers).has('content-type'))
    const goal = method === 'GET' || method === 'HEAD' ? 'bodiless' : 'request'
    const outgoing = this.scan(value, new Outgoing(goal, this.sharesPlaces || mayInterfere))
    if (origin.includes('{')) throw new TypeError('Only the path of a URL can have placeholders, not its host')
    const search = [query, outgoing.query.text].filter(Boolean).join('&')
    const url = origin + fillPath(path, outgoing) + (search && `?${search}`) + fragment
    const payload = payloadOf(method, outgoing, this.parsedType)
    this.throwIssues(outgoing)

    const headers = headersOf(outgoing, payload, init.headers)
    if (outgoing.written) this.verify(asReceived(method, url, headers, payload, outgoing), outgoing, outgoing.written)
    if (!origin && !URL.canParse(url, globalThis.location?.href)) {
      throw new TypeError(`Outside a browser, the URL must be absolute, as in https://example.com${path}`)
    }
    const request = new Request(url, {
      ...init,
      method,
      headers,
      ...(payload && { body: payload.content as BodyInit }),
    })
    checkKept(outgoing, request.headers)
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
