import type { Context, Runtime } from '@reqbind/owl'
import type { DecodeOptions } from '../binding/options.js'
import type { Scope } from '../binding/scope.js'
import type { Issue } from '../errors/issue.js'
import type { Misfit } from '../errors/misfit.js'
import { mustWait } from '../errors/refusal.js'
import type { FieldSpec } from '../fields/spec.js'
import { readForm } from '../formats/read-form.js'
import { Body } from '../request/body.js'
import { decodeCookie, parseCookies } from '../request/cookies.js'
import { after, type Eventually } from '../request/eventually.js'
import type { Pairs } from '../request/pairs.js'
import { checkParam, convertedParam, decodeSegment, matchPath, splitUrl } from '../request/path.js'
import { Leaf, type Sent } from '../request/sent.js'
import type { RequestSource } from '../request/source.js'
import { Faults } from './faults.js'
import { ownerOf } from './locate.js'
import { issueInQuery, issueOf, type Report } from './wording.js'

export type Decoding = Runtime<Context, Incoming>

/** All that a reader needs of owl's runtime. */
export type Reading = Pick<Decoding, 'state' | 'keys'>

/** Where a field's value was found. Issues are worded from it, and only if there are any. */
export interface Origin {
  readonly field: FieldSpec
  readonly source: string
  readonly directive: string
  /** Undefined for a document, whose places are named by JSON Pointers. */
  readonly sent: Sent | undefined
  readonly previous: Origin | undefined
}

/** One request being decoded. Each part of it but the query is parsed when a field first needs it. */
export class Incoming {
  faults: Faults | undefined = undefined
  origin: Origin | undefined = undefined
  /** The earlier parser whose JSON data is being read, if any. */
  parser: string | undefined = undefined
  /** How many items `delim` has made. */
  pieces = 0
  /** Undefined if no field reads the query. */
  query: Pairs | undefined = undefined
  /** Null once the body is known to be no form. */
  formPairs: Pairs | null | undefined = undefined
  private openBody: Body | undefined = undefined
  private cookies: Map<string, string> | undefined = undefined
  private segments: Map<string, string> | undefined = undefined

  constructor(
    readonly scope: Scope,
    readonly request: RequestSource,
    readonly options: DecodeOptions,
    readonly mayWait: boolean,
    /** What `decodeInto` fills. */
    readonly target: object | undefined,
  ) {}

  form(): Eventually<Pairs | null> {
    if (this.formPairs !== undefined) return this.formPairs
    const { method } = this.request
    return after(method === 'GET' || method === 'HEAD' ? null : readForm(this), (pairs) => {
      this.formPairs = pairs
      return pairs
    })
  }

  body(): Body {
    this.openBody ??= new Body(this.request, this.scope.limits, this.mayWait)
    return this.openBody
  }

  cookie(name: string): string | Misfit | undefined {
    this.cookies ??= parseCookies(this.request.header('cookie') ?? '')
    const raw = this.cookies.get(name)
    return raw === undefined ? raw : decodeCookie(raw)
  }

  param(name: string): string | Misfit | undefined {
    const { request, options } = this
    if (options.path !== undefined && options.params === undefined) {
      this.segments ??= matchPath(options.path, splitUrl(request.url).path)
      const raw = this.segments.get(name)
      return raw === undefined ? raw : decodeSegment(raw)
    }
    const params = options.params ?? request.params
    const param = params?.[name]
    if (typeof param === 'string') return checkParam(param, request.url)
    return params && Object.hasOwn(params, name) ? convertedParam(name, param) : undefined
  }

  found(field: FieldSpec, source: string, directive: string, sent: Sent | undefined): void {
    this.origin = { field, source, directive, sent, previous: this.origin }
  }

  report(field: FieldSpec, keys: readonly unknown[], misfit: Misfit, details: Report): void {
    this.faults ??= new Faults()
    if (this.faults.admits(field, details.directive === undefined))
      this.faults.add(field, keys, this.issueOf(field, keys, misfit, details))
  }

  private issueOf(field: FieldSpec, keys: readonly unknown[], misfit: Misfit, details: Report): Issue {
    const sent = this.sentAlone(field)
    const isSentOnce = sent instanceof Leaf && sent.previous === undefined && misfit.code !== 'required'
    if (isSentOnce && field.scalar !== undefined && field.depth === 0) return issueInQuery(field, sent, misfit, details)
    return issueOf(field, keys, misfit, details, this.originOf(ownerOf(field)))
  }

  private sentAlone({ onlySlot }: FieldSpec): Sent | undefined {
    return onlySlot === undefined ? undefined : this.query?.sent[onlySlot]
  }

  private originOf(owner: FieldSpec): Origin | undefined {
    const sent = this.sentAlone(owner)
    return sent ? { field: owner, source: 'query', directive: 'query', sent, previous: undefined } : this.origin
  }

  /** Passes a promise on, unless this is a call that cannot wait. */
  awaiting<Value>(promise: PromiseLike<Value>, what: string): Promise<Value> {
    if (this.mayWait) return Promise.resolve(promise)
    promise.then(undefined, () => {})
    throw mustWait(what)
  }
}

/** A request with no URL, headers or body. */
export const noRequest: RequestSource = { method: 'GET', url: '', header: () => undefined }
