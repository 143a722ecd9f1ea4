import type { Flaw } from '../errors/flaw.js'
import { cut, type Issue, longestKey } from '../errors/issue.js'
import { has } from '../fields/facts.js'
import { type Field, traits } from '../fields/field.js'
import { isPlain, ownKeyOf, type Pair } from '../pairs/pair.js'
import { locate, type Origin, pointerStep } from './locate.js'
import { labelOf, ownerIn, pathOf, type Stop, type Trail } from './trail.js'

// Turns a flaw and its place into an issue.

/** Whether a field's value, as found in a source, may be repeated in an issue. */
export function mayShow(field: Field, source: string): boolean {
  const isOpen = source === 'query' || source === 'form' || source === 'body' || source === 'path'
  return isOpen && !field.secret && (field.type.traits & traits.secret) === 0
}

/** The part of a request that a built-in source reads. */
const partNameOf = ({ sources: [first] }: Field): string =>
  (first?.builtin && { postform: 'form', json: 'body' }[first.name]) || (first?.name ?? '')

function showValue(value: unknown): string | undefined {
  if (typeof value === 'string') return cut(value, 100)
  if (typeof value === 'number') return `${value}`
  if (value instanceof Date) return value.toJSON() ?? undefined
  return value === undefined || (typeof value === 'object' && value !== null) ? undefined : cut(String(value), 100)
}

/** A number is shown as the client spelt it. */
const asSent = (value: unknown, sent: Pair | undefined): unknown =>
  typeof value === 'number' && typeof sent?.value === 'string' && sent.next === undefined && isPlain(sent)
    ? sent.value
    : value

/** Under `secret`, an issue is built from nothing that the client sent or that a user's code said. */
const isWithheld = (field: Field, flaw: Flaw): boolean => field.secret || (flaw.isQuoted && has(field, 'secret'))

const endingOf = (field: Field, flaw: Flaw): string =>
  flaw.isQuoted && isWithheld(field, flaw) ? ' is not valid' : flaw.ending

function pathBelow({ code, below = [] }: Flaw): string {
  if (code === 'unknown_key') return ''
  return cut(below.map((step) => (typeof step === 'number' ? `[${step}]` : `.${labelOf(step)}`)).join(''), longestKey)
}

/** Most issues are of a field that was sent under a key of its own, and need no search. Undefined for any other. */
export function directIssueOf(
  field: Field,
  flaw: Flaw,
  directive: string | undefined,
  origin: Origin | undefined,
): Issue | undefined {
  if (
    origin?.field !== field ||
    flaw.code === 'required' ||
    flaw.key !== undefined ||
    flaw.isQuoted ||
    flaw.below !== undefined
  )
    return undefined
  const { source, sent } = origin
  if (typeof sent === 'string' || sent.at <= 0 || field.secret) return undefined
  const key = cut(ownKeyOf(sent), longestKey)
  const message = field.message ?? key + flaw.ending
  return issueWith(
    field.name,
    source,
    key,
    directive ?? origin.directive,
    message,
    flaw,
    mayShow(field, source),
    asSent(flaw.value, sent),
  )
}

/** The issue of a value that a client sent. `directive` is the one that refused it, if it could be read. */
export function issueOf(trail: Trail, flaw: Flaw, directive: string | undefined, latest: Origin | undefined): Issue {
  const { field } = trail[trail.length - 1] as Stop
  const depth = ownerIn(trail)
  const owner = (trail[depth] as Stop).field
  let origin = flaw.code === 'required' && depth === trail.length - 1 ? undefined : latest
  while (origin !== undefined && origin.field !== owner) origin = origin.previous
  const source = origin?.source ?? (owner.sources[0]?.name === 'postform' ? 'postform' : partNameOf(owner))

  let { key, sent, within, isDocument } = locate(trail, depth, origin)
  let path = pathOf(trail)
  const withheld = isWithheld(field, flaw)
  if (flaw.key !== undefined && !isDocument && !withheld) key = flaw.key
  if (flaw.below !== undefined && !withheld) {
    const pointer = flaw.below.map((step) => pointerStep(labelOf(step))).join('')
    path += pathBelow(flaw)
    if (isDocument) key += pointer
    else within += pointer
  }
  key = cut(key, longestKey)
  const subject = within
    ? `${cut(within, longestKey)} in ${key || 'the body'}`
    : key || (field.inline ? path : 'The body')
  const ending = withheld && flaw.code === 'unknown_key' ? ' has a key that is not known' : endingOf(field, flaw)
  // The text of JSON holds more than this value.
  const value = within || field.role === 'item' ? flaw.value : asSent(flaw.value, sent)
  const by = directive ?? origin?.directive ?? 'default'
  return issueWith(path, source, key, by, field.message ?? subject + ending, flaw, mayShow(field, source), value)
}

/** The issue of a value that was given to `encode`. */
export function encodingIssueOf(trail: Trail, flaw: Flaw, directive: string | undefined): Issue {
  const { field } = trail[trail.length - 1] as Stop
  const depth = ownerIn(trail)
  const owner = (trail[depth] as Stop).field
  const source = partNameOf(owner)
  const path = pathOf(trail) + (isWithheld(field, flaw) ? '' : pathBelow(flaw))
  const message = (flaw.code !== 'unencodable' && field.message) || path + endingOf(field, flaw)
  const by = directive ?? owner.sources[0]?.name ?? ''
  // What does not fit a reply is none of the client's business, should the app's error handler pass it on.
  const shows = mayShow(field, source) && field.settings.reply === undefined
  return issueWith(path, source, locate(trail, depth, undefined).key, by, message, flaw, shows, flaw.value)
}

function issueWith(
  field: string,
  source: string,
  key: string,
  directive: string,
  message: string,
  { code, expected, cause }: Flaw,
  shows: boolean,
  given: unknown,
): Issue {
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
