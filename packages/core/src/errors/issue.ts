/** What kind of fault an issue reports. */
export type IssueCode =
  | 'required'
  | 'invalid'
  | 'constraint'
  | 'duplicate'
  | 'nesting'
  | 'syntax'
  | 'unknown_key'
  | 'malformed_body'
  | 'too_large'
  | 'unsupported_media'
  | 'unencodable'

/**
 * One fault in a request, or in a value given to `encode`.
 *
 * @example
 * { code: 'invalid', field: 'page', source: 'query', key: 'page', directive: 'query', expected: 'integer',
 *   message: 'page must be an integer' }
 */
export interface Issue {
  code: IssueCode
  /** The path in the result, such as `rows[1].count`; `''` when no one field is at fault. */
  field: string
  /** The part of the request: `query`, `header`, `cookie`, `path`, `form`, `body`, or a custom source's name. */
  source: string
  /** What the client wrote, such as `rows[1][n]`; a JSON Pointer in a body. */
  key: string
  directive?: string
  expected?: string
  /** Tells the client what would be right. It never quotes the value. */
  message: string
  /** The value, cut at 100 characters. Never set for headers, cookies, custom sources or `secret` fields. */
  value?: string
  /** The underlying error. It is never sent to the client. */
  cause?: unknown
}

/** A `BindError` holds at most this many issues. */
export const mostIssues = 100

/** An issue shows at most this many characters of a key. */
export const longestKey = 200

/** The first code points of a text. */
export const cut = (text: string, length: number): string =>
  text.length > length
    ? Array.from(text.slice(0, 2 * length))
        .slice(0, length)
        .join('')
    : text

/** Joins words as a sentence would: `a, b or c`. */
export const anyOf = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : (words[0] ?? '')
