import type { Issue } from './issue.js'

type RefusalCode = 'malformed_body' | 'too_large' | 'unsupported_media'

/** Thrown inside a decode to end it with one issue about the request as a whole. It never leaves the library. */
export class Refusal {
  readonly issue: Issue
  headers: Record<string, string> | undefined = undefined

  constructor(code: RefusalCode, message: string, details?: Partial<Issue>) {
    this.issue = { code, field: '', source: 'body', key: '', message, ...details }
  }
}

export const malformed = (message: string, cause?: unknown): Refusal =>
  new Refusal('malformed_body', message, cause === undefined ? undefined : { cause })

export const unsupported = (message: string, expected: string): Refusal =>
  new Refusal('unsupported_media', message, { expected })

/** The server's fault, not the client's: an earlier parser consumed something that a field needs. */
export const lostBy = (parser: string, what: string): Error =>
  new Error(`${parser} read the request body before reqbind and lost ${what}. Do not run it on this route.`)

export const mustWait = (what: string): TypeError =>
  new TypeError(`${what} must be awaited, so use decode or safeDecode for this request`)
