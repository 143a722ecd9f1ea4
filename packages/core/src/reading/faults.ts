import { cut, type Issue, longestKey, mostIssues } from '../errors/issue.js'
import type { Misfit } from '../errors/misfit.js'
import { type FieldSpec, fieldsIn, isCollection, isWithin, labelOf, pathOf } from '../fields/spec.js'
import type { Origin } from './incoming.js'
import { locate, ownerOf, pointerStep } from './locate.js'

/** What is known of a fault besides its field and its misfit. */
export interface Report {
  /** The directive that refused the value. Without one, the value could not be read. */
  directive?: string
  value?: unknown
  /** The key as written, where the reader has it at hand. */
  key?: string
  /** Steps below the field, into a value that has no declaration of its own. */
  below?: readonly PropertyKey[]
}

interface Fault {
  readonly issue: Issue
  readonly field: FieldSpec
  readonly keys: readonly unknown[]
  readonly previous: Fault | undefined
}

const noKeys: readonly unknown[] = []

/** Whether a field's value, as found in a source, may be repeated in an issue. */
export function mayShow(field: FieldSpec, source: string): boolean {
  const isOpen = source === 'query' || source === 'form' || source === 'body' || source === 'path'
  return isOpen && !field.secret && (field.kind === 'scalar' || !fieldsIn(field).some(({ secret }) => secret))
}

export function showValue(value: unknown): string | undefined {
  if (typeof value === 'string') return cut(value, 100)
  if (typeof value === 'number') return `${value}`
  if (value instanceof Date) return value.toJSON() ?? undefined
  return value === undefined || (typeof value === 'object' && value !== null) ? undefined : cut(String(value), 100)
}

function issueOf(
  field: FieldSpec,
  keys: readonly unknown[],
  misfit: Misfit,
  details: Report,
  latest: Origin | undefined,
): Issue {
  const owner = ownerOf(field)
  let origin = misfit.code === 'required' && field === owner ? undefined : latest
  while (origin && origin.field !== owner) origin = origin.previous
  const source = origin?.source ?? owner.sources[0]?.name ?? ''

  const written = origin?.sent && details.key
  let { key, within } = written === undefined ? locate(field, keys, owner, origin) : { key: written, within: '' }
  let path = pathOf(field, keys)
  if (details.below) {
    const steps = details.below.map((step) => (typeof step === 'number' ? `[${step}]` : `.${labelOf(step)}`))
    const pointer = details.below.map((step) => pointerStep(labelOf(step))).join('')
    if (misfit.code !== 'unknown_key') path += cut(steps.join(''), longestKey)
    if (origin?.sent) within += pointer
    else key += pointer
  }
  key = cut(key, longestKey)
  const subject = within ? `${cut(within, longestKey)} in ${key || 'the body'}` : key || 'The body'

  const directive = details.directive ?? origin?.directive ?? 'default'
  const { code, expected, cause } = misfit
  const message = `${subject} ${misfit.predicate}`
  const shows = mayShow(field, source)
  const value = shows ? showValue(details.value) : undefined
  // An object is quicker to make whole than to add to, and most issues have these members.
  if (expected !== undefined && value !== undefined) {
    return cause === undefined
      ? { code, field: path, source, key, directive, message, expected, value }
      : { code, field: path, source, key, directive, message, expected, value, cause }
  }
  const issue: Issue = { code, field: path, source, key, directive, message }
  if (expected !== undefined) issue.expected = expected
  if (value !== undefined) issue.value = value
  if (shows && cause !== undefined) issue.cause = cause
  return issue
}

/** The issues of one decode. */
export class Faults {
  private latest: Fault | undefined = undefined
  private count = 0
  // A source reads a whole value before the directives within it run. Each kind of fault comes in declared order,
  // so the first of them all are among the first of each kind.
  private unread = 0
  private refused = 0
  private isNested = false
  private lastFailed: FieldSpec | undefined = undefined

  add(field: FieldSpec, keys: readonly unknown[], misfit: Misfit, details: Report, origin: Origin | undefined): void {
    this.lastFailed = field
    if ((details.directive === undefined ? this.unread++ : this.refused++) >= mostIssues) return
    this.isNested ||= field.parent?.parent !== undefined
    const issue = issueOf(field, keys, misfit, details, origin)
    this.latest = { issue, field, keys: field.depth > 0 ? keys.slice(0, field.depth) : noKeys, previous: this.latest }
    this.count++
  }

  /** Whether something in the field's current value was refused. */
  spoil(field: FieldSpec, keys: readonly unknown[]): boolean {
    if (Math.max(this.unread, this.refused) > mostIssues && isWithin(this.lastFailed, ownerOf(field))) return true
    const isHere = (fault: Fault): boolean =>
      fault.keys.slice(0, field.depth).every((key, depth) => key === keys[depth])
    return this.all((fault) => fault).some((fault) => isWithin(fault.field, field) && isHere(fault))
  }

  /** In declared order. */
  issues(): Issue[] {
    return this.isNested
      ? inDeclaredOrder(this.all((fault) => fault)).map(({ issue }) => issue)
      : this.all(({ issue }) => issue)
  }

  private all<Part>(partOf: (fault: Fault) => Part): Part[] {
    const parts: Part[] = new Array(this.count)
    for (let fault = this.latest, at = this.count; fault; fault = fault.previous) parts[--at] = partOf(fault)
    return parts
  }
}

function inDeclaredOrder(faults: readonly Fault[]): Fault[] {
  const entriesSeen = [...new Set(faults.flatMap(({ keys }) => keys))]
  const rankOf = (field: FieldSpec, keys: readonly unknown[]): number[] => {
    const { parent } = field
    if (!parent) return []
    const key = keys[parent.depth]
    const place =
      parent.kind === 'array' ? (key as number) : isCollection(parent) ? entriesSeen.indexOf(key) : field.index
    return [...rankOf(parent, keys), place]
  }
  const ranked = faults.map((fault) => ({
    fault,
    rank: [...rankOf(fault.field, fault.keys), fault.issue.code === 'unknown_key' ? Number.MAX_SAFE_INTEGER : -1],
  }))
  ranked.sort((a, b) => a.rank.map((place, at) => place - (b.rank[at] ?? place)).find(Boolean) ?? 0)
  return ranked.map(({ fault }) => fault)
}
