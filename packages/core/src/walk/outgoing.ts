import type { Context, Runtime } from '@reqbind/owl'
import { type Flaw, unencodable } from '../errors/flaw.js'
import { type Issue, mostIssues } from '../errors/issue.js'
import type { Field } from '../fields/field.js'
import { FormSink, type PairSink, QuerySink } from '../pairs/sinks.js'
import { Progress } from './progress.js'
import { type Stop, type Trail, trailOf } from './trail.js'
import { encodingIssueOf } from './wording.js'

export type Encoding = Runtime<Context, Outgoing>

interface Content {
  readonly trail: Trail
  readonly type: string
  readonly content: string | Uint8Array | Blob
  readonly verbatim: boolean
}

/** A value that was handed to a source, kept to compare with what reads back. */
export interface Written {
  readonly trail: Trail
  readonly value: unknown
}

/** One request or reply being encoded. */
export class Outgoing extends Progress {
  readonly query: QuerySink = new QuerySink()
  /** Where pairs are being written. */
  sink: PairSink = this.query
  form: { readonly trail: Trail; readonly sink: FormSink; readonly type: string | undefined } | undefined = undefined
  body: Content | undefined = undefined
  /** The members of a JSON body, each as its text. */
  members: { readonly trail: Trail; readonly texts: Map<string, string> } | undefined = undefined
  readonly headers: [trail: Trail, name: string, value: string, isDefault: boolean][] = []
  readonly cookies: [trail: Trail, name: string, value: string][] = []
  readonly params: [trail: Trail, names: readonly string[], value: string][] = []
  /** Undefined unless fields may get in each other's way. */
  readonly written: Written[] | undefined
  /** Writes that give way to those of other fields. */
  deferred: (() => void)[] | undefined = undefined
  /** The field that its default was last given to. */
  defaulted: Field | undefined = undefined
  /** Picks the way to send a body that the receiver asked for. */
  prefer:
    | (<Choice extends { readonly mediaTypes: readonly string[] }>(choices: Choice[]) => Choice | undefined)
    | undefined = undefined
  /** Nothing has failed, and nothing needs verifying. */
  isPlain: boolean
  private readonly claimed: Set<string> | undefined
  private flaws: [flaw: Flaw, directive: string | undefined][] | undefined = undefined
  private others: Issue[] | undefined = undefined

  constructor(
    /** What is wanted: a request with or without a body, or its query alone. Without a body, `form` goes to the query. */
    readonly goal: 'request' | 'bodiless' | 'query',
    verify: boolean,
  ) {
    super()
    this.written = verify ? [] : undefined
    this.claimed = verify ? new Set() : undefined
    this.isPlain = !verify
  }

  get bodiless(): boolean {
    return this.goal !== 'request'
  }

  get hasIssues(): boolean {
    return this.trails !== undefined || this.others !== undefined
  }

  issues(): Issue[] {
    const own = (this.flaws ?? []).map(([flaw, by], at) => encodingIssueOf(this.trails?.[at] as Trail, flaw, by))
    return [...own, ...(this.others ?? [])].slice(0, mostIssues)
  }

  /** Adds an issue that is no field's. */
  addIssue(issue: Issue): void {
    this.others = [...(this.others ?? []), issue]
  }

  /** A writer goes below the walk. As it comes back up, it puts each step into the issues that arose beneath it. */
  nest(since: number, depth: number, stop: Stop): void {
    for (const trail of this.trails?.slice(since) ?? []) trail.splice(depth + 1, 0, stop)
  }

  /** Of fields that share a place, the first writes it. Whether the others read back equal is verified afterwards. */
  claim(place: string): boolean {
    return this.claimed === undefined || this.claimed.size < this.claimed.add(place).size
  }

  claimKey(key: string): boolean {
    return this.claimed === undefined || this.claim(`${this.sink === this.query ? 'query' : 'form'} ${key}`)
  }

  /** Reports that a member or an entry of the value being written cannot be sent. */
  refusePart(rt: Encoding, field: Field, key: unknown, reason: string): undefined {
    this.refuse(rt, unencodable(reason), undefined, { field, key, position: field.index })
  }

  formFor(rt: Encoding, type?: string): FormSink {
    this.form ??= { trail: trailOf(rt.place), sink: new FormSink(), type }
    return this.form.sink
  }

  /** A body taken as it is outranks a parsed one, whose media type it keeps. */
  sendBody(rt: Encoding, type: string, content: Content['content'], verbatim = false): void {
    const earlier = this.body
    if (!earlier) this.body = { trail: trailOf(rt.place), type, content, verbatim }
    else if (verbatim && !earlier.verbatim)
      this.body = { trail: trailOf(rt.place), type: earlier.type, content, verbatim }
    else if (earlier.verbatim && !verbatim) this.body = { ...earlier, type }
  }

  protected add(_: Trail, flaw: Flaw, directive: string | undefined): void {
    this.isPlain = false
    this.flaws ??= []
    this.flaws.push([flaw, directive])
  }
}

export function cannotSend(rt: Encoding, reason: string): undefined {
  rt.state.refuse(rt, unencodable(reason))
}
