import type { Issue } from './issue.js'

/**
 * The body of an `application/problem+json` response (RFC 9457).
 *
 * @example
 * const { errors } = (await response.json()) as Problem
 */
export interface Problem {
  type: string
  title: string
  status: number
  detail: string
  errors: Omit<Issue, 'cause'>[]
}

const titles = {
  400: 'Bad Request',
  401: 'Unauthorized',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
}

/** The statuses that bad input gets. */
export type InputStatus = 400 | 413 | 415 | 422

function statusOf(code: string | undefined): InputStatus {
  if (code === 'malformed_body') return 400
  if (code === 'too_large') return 413
  return code === 'unsupported_media' ? 415 : 422
}

const endingOf = (count: number): string => (count > 1 ? ` (and ${count - 1} more)` : '')

/** Joining a number into a text costs as much as wording an issue, so the usual ones are ready. */
const endings = /* @__PURE__ */ Array.from({ length: 10 }, (_, count) => endingOf(count))

function summary(issues: readonly Issue[]): string {
  const first = issues[0]?.message ?? 'The request is invalid'
  return first + (endings[issues.length] ?? endingOf(issues.length))
}

/**
 * Everything that is wrong with a request, or with a value given to `encode`.
 *
 * @example
 * const result = await ListUsers.safeDecode(request)
 * if (!result.ok) return result.error.toResponse()
 */
export class BindError<Status extends InputStatus | 401 = InputStatus> implements Error {
  static {
    // An Error by its prototype alone: a client's mistake has no use for a stack trace, and Error's constructor takes
    // longer to make one than a whole decode.
    // biome-ignore lint/complexity/noThisInStatic: a bundler renames a class that names itself, and logs show that name.
    const { prototype } = this
    Object.setPrototypeOf(prototype, Error.prototype)
    Object.defineProperty(prototype, 'name', { value: 'BindError', writable: true, configurable: true })
  }

  declare readonly name: string
  message: string
  declare stack?: string
  readonly status: Status
  /** Every bad field, in declared order; at most 100. */
  readonly issues: readonly Issue[]
  /** What the response needs besides its type, if anything: `Accept-Encoding` on a 415, `WWW-Authenticate` on a 401. */
  declare headers?: Record<string, string>
  readonly #exposeValues: boolean

  constructor(issues: readonly Issue[], options?: { exposeValues?: boolean; status?: Status }) {
    this.message = summary(issues)
    this.status = options?.status ?? (statusOf(issues[0]?.code) as Status)
    this.issues = issues
    this.#exposeValues = options?.exposeValues === true
  }

  /** The problem document, without each issue's `cause`, and without its `value` unless `exposeValues` is set. */
  toJSON(): Problem {
    const errors = this.issues.map(({ cause: _, value, ...issue }) =>
      this.#exposeValues && value !== undefined ? { ...issue, value } : issue,
    )
    return { type: 'about:blank', title: titles[this.status], status: this.status, detail: this.message, errors }
  }

  toResponse(): Response {
    const headers = { ...this.headers, 'content-type': 'application/problem+json' }
    return new Response(JSON.stringify(this), { status: this.status, headers })
  }
}
