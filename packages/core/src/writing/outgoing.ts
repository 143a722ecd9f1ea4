import type { Context, Runtime } from '@reqbind/owl'
import { type Issue, mostIssues } from '../errors/issue.js'
import { type Misfit, unencodable } from '../errors/misfit.js'
import { type FieldSpec, inSameItems, isWithin, pathOf } from '../fields/spec.js'
import { locate, ownerOf } from '../reading/locate.js'
import { mayShow, type Report, showValue } from '../reading/wording.js'
import { FormSink, QuerySink } from './sinks.js'

export type Encoding = Runtime<Context, Outgoing>

interface Content {
  readonly field: FieldSpec
  readonly type: string
  readonly content: string | Uint8Array
  readonly verbatim: boolean
}

/** A value that was handed to a source, kept to compare with what reads back. */
export interface Written {
  readonly field: FieldSpec
  readonly keys: readonly unknown[]
  readonly value: unknown
}

/** One request being encoded. */
export class Outgoing {
  issues: Issue[] | undefined = undefined
  readonly query: QuerySink = new QuerySink()
  form: { readonly field: FieldSpec; readonly sink: FormSink } | undefined = undefined
  body: Content | undefined = undefined
  readonly headers: [field: FieldSpec, name: string, value: string][] = []
  readonly cookies: [field: FieldSpec, name: string, value: string][] = []
  readonly params: [field: FieldSpec, names: readonly string[], value: string][] = []
  /** Undefined unless fields may get in each other's way. */
  readonly written: Written[] | undefined
  /** Writes that give way to those of other fields. */
  deferred: (() => void)[] | undefined = undefined
  /** Nothing has failed, and nothing needs verifying. */
  isPlain: boolean
  private readonly claimed: Set<string> | undefined
  private lastFailed: Pick<Written, 'field' | 'keys'> | undefined = undefined

  constructor(
    /** What is wanted: a request with or without a body, or its query alone. Without a body, `form` goes to the query. */
    readonly goal: 'request' | 'bodiless' | 'query',
    verify: boolean,
  ) {
    this.written = verify ? [] : undefined
    this.claimed = verify ? new Set() : undefined
    this.isPlain = !verify
  }

  get bodiless(): boolean {
    return this.goal !== 'request'
  }

  report(field: FieldSpec, keys: readonly unknown[], misfit: Misfit, details: Report): void {
    this.lastFailed = { field, keys: keys.slice(0, field.depth) }
    this.isPlain = false
    const owner = ownerOf(field)
    const sourceName = owner.sources[0]?.name ?? ''
    const source = sourceName === 'postform' ? 'form' : sourceName
    const path = pathOf(field, keys)
    const { key } = locate(field, keys, owner, undefined)
    const shown = mayShow(field, source)
    const value = shown ? showValue(details.value) : undefined
    this.add({
      code: misfit.code,
      field: path,
      source,
      key,
      directive: details.directive ?? sourceName,
      message: `${path} ${misfit.predicate}`,
      ...(misfit.expected !== undefined && { expected: misfit.expected }),
      ...(value !== undefined && { value }),
      ...(shown && misfit.cause !== undefined && { cause: misfit.cause }),
    })
  }

  add(issue: Issue): void {
    this.issues ??= []
    if (this.issues.length < mostIssues) this.issues.push(issue)
  }

  /** Whether the field just scanned, or anything in it, was refused. `keys` tell one item from another. */
  hasFailed(field: FieldSpec, keys?: readonly unknown[]): boolean {
    const failed = this.lastFailed
    if (failed === undefined || !isWithin(failed.field, field)) return false
    return !keys || inSameItems(field, failed.keys, keys)
  }

  /** Of fields that share a place, the first writes it. Whether the others read back equal is verified afterwards. */
  claim(place: string): boolean {
    return this.claimed === undefined || this.claimed.size < this.claimed.add(place).size
  }

  formFor(field: FieldSpec): FormSink {
    this.form ??= { field, sink: new FormSink() }
    return this.form.sink
  }

  /** A body taken as it is outranks a parsed one, whose media type it keeps. */
  sendBody(field: FieldSpec, type: string, content: string | Uint8Array, verbatim = false): void {
    const earlier = this.body
    if (!earlier) this.body = { field, type, content, verbatim }
    else if (verbatim && !earlier.verbatim) this.body = { field, type: earlier.type, content, verbatim }
    else if (earlier.verbatim && !verbatim) this.body = { ...earlier, type }
  }
}

export function cannotSend(rt: Encoding, field: FieldSpec, reason: string): undefined {
  rt.state.report(field, rt.keys, unencodable(reason), {})
  return undefined
}
