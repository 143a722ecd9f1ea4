import { Refusal } from '../errors/refusal.js'

/**
 * Bounds on a request. Each is checked while reading, on inflated bytes, and nothing is ever cut short.
 *
 * @example
 * define(fields, { limits: { body: 64 * 1024 } })
 */
export interface Limits {
  /** Bytes in a JSON, XML, text, raw or urlencoded body, or in all text parts of a multipart one. Default: 10 MiB. */
  body: number
  /** Bytes in a whole multipart body, or in a body that is one file. Default: 100 MiB, or 32 MiB with no `files` store. */
  upload?: number
  /** Files in a multipart body. Default: 100. */
  files: number
  /** Pairs in a query or form, and parts in a multipart body. Default: 10,000. */
  pairs: number
  /** Levels of recursion, of XML, and of data handed to `t.unknown` or `t.schema`. Default: 64. */
  depth: number
  /** Elements in an XML body, each of which takes hundreds of bytes once it is parsed. Default: 500,000. */
  elements: number
  /** What a request builds, where a number or a string counts 1 and an object or a list 8. Default: twice `body`. */
  values?: number
  /** Uploaded bytes that one request keeps in memory before it uses its store. Default: 1 MiB. */
  memory: number
}

const mebibyte = 1024 * 1024

export const defaultLimits: Limits = {
  body: 10 * mebibyte,
  files: 100,
  pairs: 10_000,
  depth: 64,
  elements: 500_000,
  memory: mebibyte,
}

export const uploadLimit = (limits: Limits, hasStore: boolean): number =>
  limits.upload ?? (hasStore ? 100 : 32) * mebibyte

/** A number takes two bytes of JSON, and the smallest object or list that holds anything takes six. */
export const valuesLimit = ({ values, body, pairs }: Limits): number =>
  values ?? Math.max(2 * body, 20 * pairs, 200_000)

const units = {
  body: 'bytes',
  upload: 'bytes',
  files: 'files',
  pairs: 'pairs',
  depth: 'levels of nesting',
  elements: 'elements',
  values: 'values',
}

export function tooLarge(name: keyof typeof units, limit: number, source = 'body'): Refusal {
  const expected = `at most ${limit} ${limit === 1 ? units[name].replace(/s\b/, '') : units[name]}`
  return new Refusal('too_large', `The ${source} may have ${expected} (limits.${name})`, { source, expected })
}
