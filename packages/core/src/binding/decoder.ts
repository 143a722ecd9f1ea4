import { type Plan, ResolveError } from '@reqbind/owl'
import { addEntries } from '../bodies/parsed-form.js'
import { hideInherited } from '../directives/implied.js'
import { BindError } from '../errors/bind-error.js'
import { unknownKey } from '../errors/flaw.js'
import { cut, type Issue, longestKey, mostIssues } from '../errors/issue.js'
import { Refusal } from '../errors/refusal.js'
import type { Field } from '../fields/field.js'
import type { Settings } from '../fields/settings.js'
import { after, type Eventually } from '../http/eventually.js'
import { isObject, isPlainObject, memberOf } from '../http/objects.js'
import { type RequestSource, sourceOf } from '../http/source.js'
import { inForm, inQuery } from '../pairs/key-table.js'
import { Pairs, queryOf } from '../pairs/pairs.js'
import { type DecodeOptions, Incoming, noRequest, type Reads } from '../walk/incoming.js'
import { pointerStep } from '../walk/locate.js'
import type { GivenPairs } from './binding.js'

/** The value, or what is wrong with the request. */
export type Outcome = object | BindError

const noOptions: DecodeOptions = {}

function unknownKeys(keys: readonly string[] | undefined, source: string): Issue[] {
  return [...new Set(keys)].slice(0, mostIssues).map((written) => {
    const key = cut(written, longestKey)
    return { code: 'unknown_key', field: '', source, key, message: `${key || 'The empty key'} ${unknownKey.predicate}` }
  })
}

function entriesOf(given: Exclude<GivenPairs, string>): Iterable<[string, string | File]> {
  if (Symbol.iterator in Object(given)) return given as FormData
  const entries = isPlainObject(given)
    ? Object.entries(given).flatMap(([key, held]) => [held ?? []].flat().map((value) => [key, value]))
    : undefined
  if (entries?.every(([, value]) => typeof value === 'string')) return entries as [string, string][]
  throw new TypeError(
    'parse takes a query string, URLSearchParams, FormData, or an object of strings and lists of them',
  )
}

const isRequest = (given: unknown): given is Request | RequestSource =>
  typeof Object(given).header === 'function' || typeof Object(given).headers?.get === 'function'

/** Copies what was decoded into `decodeInto`'s target. An object that is there already keeps its unsent members. */
function mergeInto(target: Record<string, unknown>, { type }: Field, value: object): void {
  for (const member of type.members) {
    const decoded = memberOf(value, member.name)
    const kept = memberOf(target, member.name)
    if (member.type.members.length > 0 && !member.packing && isObject(decoded) && isObject(kept))
      mergeInto(kept, member, decoded)
    else if (decoded !== undefined) target[member.name] = decoded
  }
}

/** Runs a binding's plan on requests. */
export class Decoder {
  private plan: Plan | undefined = undefined
  private readonly settings: Settings
  private readonly hideInherited: ((value: unknown) => void) | undefined

  constructor(
    private readonly root: Field,
    private readonly reads: Reads,
    private readonly planOf: () => Plan,
  ) {
    this.settings = root.settings
    this.hideInherited = hideInherited(root.type)
  }

  /** It gives a promise only if `mayWait` is true and something had to be awaited. */
  decode(request: Request | RequestSource, options = noOptions, mayWait = true, target?: object): Eventually<Outcome> {
    return this.run(new Incoming(this.settings, this.reads, sourceOf(request), options, mayWait, target))
  }

  parse(given: GivenPairs): Outcome {
    return this.runOnPairs(
      given,
      new Incoming(this.settings, this.reads, noRequest, noOptions, false, undefined),
    ) as Outcome
  }

  decodeInto(target: unknown, given: Request | RequestSource | GivenPairs, options = noOptions): Eventually<Outcome> {
    if (!isObject(target)) throw new TypeError('The target of decodeInto must be an object')
    const outcome = isRequest(given)
      ? this.decode(given, options, true, target)
      : this.runOnPairs(given, new Incoming(this.settings, this.reads, noRequest, options, true, target))
    return after(outcome, (value) => {
      if (value instanceof BindError) return value
      mergeInto(target, this.root, value)
      return target
    })
  }

  private runOnPairs(given: GivenPairs, incoming: Incoming): Eventually<Outcome> {
    const pairs = new Pairs(this.settings, this.reads.keys, inQuery | inForm)
    incoming.query = pairs
    incoming.form = pairs
    try {
      if (typeof given === 'string') pairs.scan(given, given.startsWith('?') ? 1 : 0, given.length)
      else {
        const added = addEntries(pairs, entriesOf(given), incoming.mayWait)
        if (added instanceof Promise)
          return added.then(
            () => this.run(incoming),
            (error) => this.refused(error),
          )
      }
    } catch (error) {
      return this.refused(error)
    }
    return this.run(incoming)
  }

  private run(incoming: Incoming): Eventually<Outcome> {
    this.plan ??= this.planOf()
    try {
      incoming.query ??= queryOf(this.settings, this.reads.keys, incoming.request.url)
      const value = this.plan.resolve({}, { context: incoming.options.context, state: incoming }, incoming.mayWait)
      return value instanceof Promise ? this.finishLater(value, incoming) : this.finish(value, incoming)
    } catch (error) {
      return this.refused(error)
    }
  }

  private async finishLater(pending: Promise<object>, incoming: Incoming): Promise<Outcome> {
    try {
      return this.finish(await pending, incoming)
    } catch (error) {
      return this.refused(error)
    }
  }

  private finish(value: object, incoming: Incoming): Outcome {
    this.hideInherited?.(value)
    return incoming.count === 0 && !this.settings.strict ? value : (this.errorOf(incoming) ?? value)
  }

  private errorOf(incoming: Incoming): BindError | undefined {
    const { query, form, json, reads, settings } = incoming
    const issues = incoming.issues()
    if (settings.strict) {
      const members = Object.keys(reads.takesAllMembers ? {} : (json ?? {})).filter((name) => !reads.members.has(name))
      issues.push(...unknownKeys(query?.unknown, 'query'), ...unknownKeys(form === query ? [] : form?.unknown, 'form'))
      issues.push(...unknownKeys(members.map(pointerStep), 'body'))
    }
    if (issues.length > mostIssues) issues.length = mostIssues
    return issues.length > 0 ? new BindError(issues, settings) : undefined
  }

  /** What a user's code threw is the server's fault, and passes through unchanged. */
  private refused(error: unknown): BindError {
    const cause = error instanceof ResolveError ? error.cause : error
    if (!(cause instanceof Refusal)) throw cause
    const refusal = new BindError([cause.issue], this.settings)
    if (cause.headers) refusal.headers = cause.headers
    return refusal
  }
}
