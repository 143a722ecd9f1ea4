import type { Context, Runtime } from '@reqbind/owl'
import type { Flaw } from '../errors/flaw.js'
import type { Issue } from '../errors/issue.js'
import { mustWait } from '../errors/refusal.js'
import type { Field } from '../fields/field.js'
import type { Settings } from '../fields/settings.js'
import { Body } from '../http/body.js'
import { parseCookies } from '../http/cookies.js'
import type { FileStore } from '../http/file-store.js'
import { tooLarge } from '../http/limits.js'
import { checkParam, convertedParam, decodeSegment, matchPath, splitUrl } from '../http/path.js'
import type { RequestSource } from '../http/source.js'
import { KeyTable } from '../pairs/key-table.js'
import type { Pair } from '../pairs/pair.js'
import type { Pairs } from '../pairs/pairs.js'
import type { Origin } from './locate.js'
import { appended, Progress } from './progress.js'
import type { Stop, Trail } from './trail.js'
import { directIssueOf, issueOf } from './wording.js'

export type Decoding = Runtime<Context, Incoming>

/**
 * Options of one decode.
 *
 * @example
 * await GetUser.decode(request, { path: '/users/{id}' })
 */
export interface DecodeOptions {
  /** The router's parameters, already decoded. */
  params?: Record<string, string | undefined> | undefined
  /** A template to match the path with, where there is no router. With no match, path fields are absent. */
  path?: string | undefined
  /** What custom directives find at `rt.context`. */
  context?: object | undefined
  /** Where large uploads go. With none, they stay in memory. */
  files?: FileStore | undefined
}

/** What the sources of one binding read, between them. */
export class Reads {
  readonly keys: KeyTable = new KeyTable()
  /** The fields that read each member of a JSON body. */
  readonly members = new Map<string, Field[]>()
  /** The media types that some field takes the body under, and a test for each set of them. */
  readonly bodies: { readonly mediaTypes: readonly string[]; accepts(essence: string): boolean }[] = []
  /** Some field takes the members of a JSON body that no other does. */
  takesAllMembers = false
  /** The fields that read the body. */
  readonly bodyFields = new Set<Field>()
  /** Some field takes the body as it is, so it cannot be streamed. */
  keepsBody = false
  /** Some field reads a JSON body. */
  takesJson = false
}

/** One request being decoded. Each part of it but the query is parsed when a field first needs it. */
export class Incoming extends Progress {
  origin: Origin | undefined = undefined
  /** The earlier parser whose JSON data is being read, if any. */
  parser: string | undefined = undefined
  /** The data being read was parsed for the current field alone, which may keep its lists. */
  ownsData = false
  /** An encoded request is being read back. */
  isVerifying = false
  /** How many items `delim` has made. */
  pieces = 0
  /** Undefined if no field reads the query. */
  query: Pairs | undefined = undefined
  /** Null once the body is known to be no form. */
  form: Pairs | null | undefined = undefined
  /** The JSON body that `json=` reads members of; null once there is known to be none. */
  json: object | null | undefined = undefined
  /** The keys of maps as they were spelt, where that is not as they print. */
  labels: Map<unknown, string> | undefined = undefined
  /** What is left of `limits.values`. */
  private left: number
  /** The positions of the issues that a directive gave, of those below the top level. */
  private checked: number[] | undefined = undefined
  private isNested = false
  private found: Issue[] | undefined = undefined
  private parts: { body?: Body; cookies?: Map<string, string[]>; segments?: Map<string, string> } | undefined =
    undefined

  constructor(
    readonly settings: Settings,
    readonly reads: Reads,
    readonly request: RequestSource,
    readonly options: DecodeOptions,
    readonly mayWait: boolean,
    /** What `decodeInto` fills. */
    readonly target: object | undefined,
  ) {
    super()
    this.left = settings.mostValues
  }

  body(): Body {
    const { limits, charset } = this.settings
    this.parts ??= {}
    this.parts.body ??= new Body(this.request, limits, this.mayWait, charset)
    return this.parts.body
  }

  /** The values of the cookies of one name, still encoded. */
  cookies(name: string): string[] | undefined {
    this.parts ??= {}
    this.parts.cookies ??= parseCookies(this.request.header('cookie') ?? '')
    return this.parts.cookies.get(name)
  }

  param(name: string): string | Flaw | undefined {
    const { request, options } = this
    if (options.path !== undefined && options.params === undefined) {
      this.parts ??= {}
      this.parts.segments ??= matchPath(options.path, splitUrl(request.url).path)
      const raw = this.parts.segments.get(name)
      return raw === undefined ? raw : decodeSegment(raw)
    }
    const params = options.params ?? request.params
    const param = params?.[name]
    if (typeof param === 'string') return checkParam(param, request.url)
    return params && Object.hasOwn(params, name) ? convertedParam(name, param) : undefined
  }

  /** Notes where a field's value comes from. */
  from(field: Field, source: string, directive: string, sent: Pair | string): void {
    this.origin = { field, source, directive, sent, previous: this.origin }
    this.ownsData = false
  }

  /** Counts what is about to be built. */
  spend(values: number): void {
    this.left -= values
    if (this.left < 0) throw tooLarge('values', this.settings.mostValues, this.origin?.source)
  }

  /** Passes a promise on, unless this is a call that cannot wait. */
  awaiting<Value>(promise: PromiseLike<Value>, what: string): Promise<Value> {
    if (this.mayWait) return Promise.resolve(promise)
    promise.then(undefined, () => {})
    throw mustWait(what)
  }

  /** In declared order, which is not the walk's where a value was read whole first, or has unknown keys. */
  issues(): Issue[] {
    const { trails = [], found = [] } = this
    if (found.length < 2 || !this.isNested) return found
    // A record's entries have no declared order. Those that could not be read come first.
    const inTurn = [true, false].flatMap((isUnread) =>
      trails
        .filter((_, at) => (this.checked?.includes(at) !== true) === isUnread)
        .flat()
        .filter(({ field }) => field.role === 'entry')
        .sort((a, b) => a.position - b.position),
    )
    const entries = [...new Set(inTurn.map(({ key }) => key))]
    const placeOf = ({ field, key, position }: Stop): number =>
      field.role === 'entry' ? entries.indexOf(key) : position
    const ranked = found.map((issue, at) => ({
      issue,
      rank: [...(trails[at] as Trail).map(placeOf), issue.code === 'unknown_key' ? 2 ** 53 : -1],
    }))
    ranked.sort((a, b) => a.rank.map((place, at) => place - (b.rank[at] ?? place)).find(Boolean) ?? 0)
    return ranked.map(({ issue }) => issue)
  }

  protected add(trail: Trail, flaw: Flaw, directive: string | undefined): void {
    const direct =
      trail.length === 1 ? directIssueOf((trail[0] as Stop).field, flaw, directive, this.origin) : undefined
    this.found = appended(this.found, direct ?? this.searchedIssue(trail, flaw, directive))
  }

  private searchedIssue(trail: Trail, flaw: Flaw, directive: string | undefined): Issue {
    this.isNested ||= trail.length > 1
    if (directive !== undefined) this.checked = appended(this.checked, this.count - 1)
    const labels = directive === undefined ? this.labels : undefined
    const spelt =
      labels &&
      trail.map((stop) => ({ ...stop, key: (stop.field.role === 'entry' && labels.get(stop.key)) || stop.key }))
    return issueOf(spelt ?? trail, flaw, directive, this.origin)
  }
}

/** A request with no URL, headers or body. */
export const noRequest: RequestSource = { method: 'GET', url: '', header: () => undefined }
