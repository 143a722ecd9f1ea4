import { cut, type Issue, longestKey } from '../errors/issue.js'
import type { Misfit } from '../errors/misfit.js'
import { type FieldSpec, fieldsIn, labelOf, pathOf } from '../fields/spec.js'
import { Leaf, type Sent } from '../request/sent.js'
import type { Origin } from './incoming.js'
import { locate, ownerOf, pointerStep } from './locate.js'

// Words the issue of a value that a client sent.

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

/** A number is shown as the client spelt it. */
const asSent = (value: unknown, sent: Sent | undefined): unknown =>
  typeof value === 'number' && sent instanceof Leaf && sent.previous === undefined && typeof sent.value === 'string'
    ? sent.value
    : value

/** The issue of a scalar that was sent once, under its one query key. Most issues are, and their key needs no search. */
export function issueInQuery(field: FieldSpec, sent: Leaf, misfit: Misfit, details: Report): Issue {
  const key = cut(sent.key, longestKey)
  const directive = details.directive ?? 'query'
  return issueWith(field.path, 'query', key, directive, key, misfit, !field.secret, asSent(details.value, sent))
}

export function issueOf(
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
  let { key, sent, within } =
    written === undefined ? locate(field, keys, owner, origin) : { key: written, sent: undefined, within: '' }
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
  // The text of a list, or of JSON, holds more than this value.
  const value = within || field.parent?.kind === 'array' ? details.value : asSent(details.value, sent)
  return issueWith(path, source, key, directive, subject, misfit, mayShow(field, source), value)
}

function issueWith(
  field: string,
  source: string,
  key: string,
  directive: string,
  subject: string,
  { code, expected, cause, ending }: Misfit,
  shows: boolean,
  given: unknown,
): Issue {
  const message = subject + ending
  const value = shows ? showValue(given) : undefined
  // An object is quicker to make whole than to add to, and most issues have these members.
  if (expected !== undefined && value !== undefined) {
    return cause === undefined
      ? { code, field, source, key, directive, message, expected, value }
      : { code, field, source, key, directive, message, expected, value, cause }
  }
  const issue: Issue = { code, field, source, key, directive, message }
  if (expected !== undefined) issue.expected = expected
  if (value !== undefined) issue.value = value
  if (shows && cause !== undefined) issue.cause = cause
  return issue
}
