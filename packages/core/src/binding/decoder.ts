import { type Plan, ResolveError } from '@reqbind/owl'
import { BindError } from '../errors/bind-error.js'
import { cut, type Issue, longestKey, mostIssues } from '../errors/issue.js'
import { Refusal } from '../errors/refusal.js'
import { isObject } from '../fields/holds.js'
import { type FieldSpec, memberOf } from '../fields/spec.js'
import { addEntries } from '../formats/parsed-form.js'
import { Incoming, noRequest } from '../reading/incoming.js'
import { unknownKey } from '../reading/reader.js'
import type { Eventually } from '../request/eventually.js'
import { inForm, inQuery } from '../request/key-table.js'
import { Pairs, queryOf } from '../request/pairs.js'
import { type RequestSource, sourceOf } from '../request/source.js'
import type { DecodeOptions } from './options.js'
import type { Scope } from './scope.js'

/** The value, or what is wrong with the request. */
export type Outcome = object | BindError

const noOptions: DecodeOptions = {}

function unknownKeys(pairs: Pairs | null | undefined, source: string): Issue[] {
  return [...new Set(pairs?.strangers)].slice(0, mostIssues).map((written) => {
    const key = cut(written, longestKey)
    return { code: 'unknown_key', field: '', source, key, message: `${key || 'The empty key'} ${unknownKey.predicate}` }
  })
}

/** Runs a binding's plan on requests. */
export class Decoder {
  constructor(
    private readonly scope: Scope,
    private readonly plan: Plan,
  ) {}

  /** It gives a promise only if `mayWait` is true and something had to be awaited. */
  decode(request: Request | RequestSource, options = noOptions, mayWait = true, target?: object): Eventually<Outcome> {
    return this.run(new Incoming(this.scope, sourceOf(request), options, mayWait, target))
  }

  parse(given: string | URLSearchParams | FormData): Outcome {
    const incoming = new Incoming(this.scope, noRequest, noOptions, false, undefined)
    const pairs = new Pairs(this.scope, inQuery | inForm)
    try {
      if (typeof given === 'string') pairs.scan(given, given.startsWith('?') ? 1 : 0, given.length, 'UTF-8')
      else if (Symbol.iterator in Object(given)) addEntries(pairs, given, false)
      else throw new TypeError('parse takes a query string, URLSearchParams or FormData')
    } catch (error) {
      return this.refused(error)
    }
    incoming.query = pairs
    incoming.formPairs = pairs
    return this.run(incoming) as Outcome
  }

  private run(incoming: Incoming): Eventually<Outcome> {
    try {
      incoming.query ??= queryOf(this.scope, incoming.request.url)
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
    return incoming.faults === undefined && !this.scope.strict ? value : (this.errorOf(incoming) ?? value)
  }

  private errorOf({ faults, query, formPairs }: Incoming): BindError | undefined {
    const issues = faults?.issues() ?? []
    if (this.scope.strict)
      issues.push(...unknownKeys(query, 'query'), ...unknownKeys(formPairs === query ? null : formPairs, 'form'))
    if (issues.length > mostIssues) issues.length = mostIssues
    return issues.length > 0 ? new BindError(issues, this.scope) : undefined
  }

  /** What a user's code threw is the server's fault, and passes through unchanged. */
  private refused(error: unknown): BindError {
    const cause = error instanceof ResolveError ? error.cause : error
    if (!(cause instanceof Refusal)) throw cause
    const refused = new BindError([cause.issue], this.scope)
    if (cause.headers) refused.headers = cause.headers
    return refused
  }
}

/** Copies what was decoded into `decodeInto`'s target. An object that is there already keeps its unsent members. */
export function mergeInto(target: Record<string, unknown>, field: FieldSpec, value: object): void {
  for (const member of field.members) {
    const decoded = memberOf(value, member)
    const kept = memberOf(target, member)
    if (member.members.length > 0 && !member.scalar && isObject(decoded) && isObject(kept))
      mergeInto(kept, member, decoded)
    else if (decoded !== undefined) target[member.name] = decoded
  }
}
