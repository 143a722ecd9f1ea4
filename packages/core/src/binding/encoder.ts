import type { Plan, ScanError } from '@reqbind/owl'
import type { Format } from '../bodies/format.js'
import { bodiesOf } from '../directives/body.js'
import { BindError } from '../errors/bind-error.js'
import { has, sourcedIn } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import type { Namespaces } from '../fields/settings.js'
import { isObject } from '../http/objects.js'
import { splitUrl } from '../http/path.js'
import type { RequestSource } from '../http/source.js'
import { noRequest, type Reads } from '../walk/incoming.js'
import { Outgoing, type Written } from '../walk/outgoing.js'
import { asReceived, checkKept, headersOf, type Payload, payloadOf } from './message.js'
import { fillPath } from './url.js'
import { sharesPlaces, verify } from './verify.js'

/** What an encoder needs to know of its binding, which is worked out when it is first used. */
interface Prepared {
  readonly plan: Plan
  readonly sharesPlaces: boolean
  /** A value may belong to several options of a union. */
  readonly isAmbiguous: boolean
  /** Only reading back can tell whether a value is taken for what it is. */
  readonly needsVerifying: boolean
  readonly parsedType: string | undefined
}

/** Runs a binding's scan on values, and makes a request, a query or a reply of what it wrote. */
export class Encoder {
  private known: Prepared | undefined = undefined

  constructor(
    private readonly root: Field,
    private readonly reads: Reads,
    private readonly formats: ReadonlyMap<string, Format>,
    private readonly planOf: (namespace: keyof Namespaces) => Plan,
  ) {}

  stringify(value: unknown): string {
    const outgoing = this.scan(value, new Outgoing('query', this.prepared().needsVerifying))
    const query = outgoing.query.text
    if (outgoing.written && !outgoing.hasIssues)
      this.verify({ ...noRequest, url: `?${query}` }, outgoing, outgoing.written)
    this.throwIssues(outgoing)
    return query
  }

  encode(givenMethod: string, template: string | URL, value: unknown, init: RequestInit = {}): Request {
    const { needsVerifying, parsedType } = this.prepared()
    const method = givenMethod.toUpperCase()
    const { origin, path, query, fragment } = splitUrl(String(template))
    // The caller's query may hold a field's key, and the caller's Content-Type may change how a verbatim body is read.
    const mayInterfere = query !== '' || (this.reads.keepsBody && new Headers(init.headers).has('content-type'))
    const goal = method === 'GET' || method === 'HEAD' ? 'bodiless' : 'request'
    const outgoing = this.scan(value, new Outgoing(goal, needsVerifying || mayInterfere))
    if (origin.includes('{')) throw new TypeError('Only the path of a URL can have placeholders, not its host')
    const search = [query, outgoing.query.text].filter(Boolean).join('&')
    const url = origin + fillPath(path, outgoing) + (search && `?${search}`) + fragment
    const payload = payloadOf(method, outgoing, parsedType)
    this.throwIssues(outgoing)

    const headers = headersOf(outgoing, payload, init.headers)
    if (outgoing.written) this.verify(asReceived(method, url, headers, payload, outgoing), outgoing, outgoing.written)
    if (!origin && !URL.canParse(url, globalThis.location?.href)) {
      throw new TypeError(`Outside a browser, the URL must be absolute, as in https://example.com${path}`)
    }
    // The error of `Request` would quote the URL, whose query may hold a secret.
    if (origin.includes('@') || (origin && !URL.canParse(origin, globalThis.location?.href)))
      throw new TypeError('The URL must have a valid host and port, and no user name or password')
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

  /** Writes the headers and the body of a reply, and throws a `BindError` if the value does not fit. */
  reply(value: unknown, prefer: Outgoing['prefer']): [headers: Outgoing['headers'], payload: Payload | undefined] {
    const outgoing = new Outgoing('request', false)
    outgoing.prefer = prefer
    const written = payloadOf('', this.scan(value, outgoing), this.prepared().parsedType)
    // A client that is promised a JSON object cannot parse an empty body.
    const payload = written ?? (this.reads.members.size > 0 ? { type: 'application/json', content: '{}' } : undefined)
    this.throwIssues(outgoing)
    return [outgoing.headers, payload]
  }

  private prepared(): Prepared {
    if (this.known) return this.known
    const { root, formats, reads } = this
    const bodies = sourcedIn(root).map((field) => bodiesOf(field, formats))
    const parsed = bodies.find((choices) => choices.length > 0 && !choices.some(({ format }) => format.takesAny))
    const shares = sharesPlaces(root, formats)
    const parsedType = parsed?.[0]?.mediaTypes[0] ?? (reads.members.size > 0 ? 'application/json' : undefined)
    this.known = {
      plan: this.planOf('encoders'),
      sharesPlaces: shares,
      isAmbiguous: has(root, 'ambiguous'),
      needsVerifying: shares || has(root, 'ambiguous'),
      parsedType,
    }
    return this.known
  }

  private scan(value: unknown, outgoing: Outgoing): Outgoing {
    if (!isObject(value)) throw new TypeError('The value to encode must be an object')
    const { plan, isAmbiguous } = this.prepared()
    if (isAmbiguous) outgoing.choices = new Map()
    try {
      plan.scan(value, { state: outgoing }, false)
    } catch (error) {
      // What a user's code threw passes through unchanged.
      throw error instanceof AggregateError ? (error.errors[0] as ScanError).cause : error
    }
    if (outgoing.deferred) for (const write of outgoing.deferred) write()
    return outgoing
  }

  private verify(request: RequestSource, outgoing: Outgoing, written: readonly Written[]): void {
    const isHeld = ({ trail, value }: Written): boolean => {
      const field = trail.at(-1)?.field as Field
      // The caller's own header outranks a default.
      if (outgoing.headers.some(([own, , , isDefault]) => isDefault && own.at(-1)?.field === field)) return false
      // A field that was left out may read the URL's own query, or the body that another field wrote.
      return value !== undefined || (this.prepared().sharesPlaces && !field.builtins.has('body'))
    }
    verify(this.root, this.reads, this.planOf('verifiers'), request, outgoing, written.filter(isHeld))
  }

  private throwIssues(outgoing: Outgoing): void {
    if (!outgoing.hasIssues) return
    const error = new BindError(outgoing.issues(), this.root.settings)
    // Here the mistake is the caller's, who will want to know where it was made.
    const stack = new Error(error.message).stack?.replace(/^Error/, error.name)
    throw Object.defineProperty(error, 'stack', { value: stack, writable: true, configurable: true })
  }
}
