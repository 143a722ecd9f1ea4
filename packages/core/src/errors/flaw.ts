import type { IssueCode } from './issue.js'

/** What is wrong with a value. It becomes an issue once the walk says which field and key the value belongs to. */
export class Flaw {
  /** The value at fault, if an issue may show it. */
  value: unknown = undefined
  /** The key as the client wrote it, where that is more than the value's own. */
  key: string | undefined = undefined
  /** Steps into the value, to the part of it that is at fault. */
  below: readonly PropertyKey[] | undefined = undefined
  /** A user's code chose the words, or the steps below, and may have put the value in them. */
  isQuoted = false
  /** What else a schema found wrong with the same value. */
  declare others?: readonly Flaw[]

  constructor(
    readonly code: IssueCode,
    /** Completes a sentence that starts with the key: `must be an integer`. */
    readonly predicate: string,
    readonly expected: string | undefined = undefined,
    readonly cause: unknown = undefined,
    /** The predicate as it follows the key, with its space. */
    readonly ending: string = ` ${predicate}`,
  ) {}

  because(cause: unknown): Flaw {
    return new Flaw(this.code, this.predicate, this.expected, cause, this.ending)
  }

  /** The same flaw, in this value. */
  of(value: unknown, key?: string, below?: readonly PropertyKey[]): Flaw {
    const flaw = this.because(this.cause)
    flaw.value = value
    flaw.key = key
    flaw.below = below
    return flaw
  }

  /** The same flaw, with its likely cause named. */
  hinting(hint: string): Flaw {
    return new Flaw(this.code, this.predicate + hint, this.expected, this.cause)
  }
}

export const isFlaw = (value: unknown): value is Flaw => typeof value === 'object' && value instanceof Flaw

export const mustBe = (what: string, expected = what.replace(/^an? /, '')): Flaw =>
  new Flaw('invalid', `must be ${what}`, expected)

export const unencodable = (reason: string): Flaw => new Flaw('unencodable', `cannot be sent: ${reason}`)

/** A refusal in the words of a user's directive, test or schema. */
export function quoted(predicate: string, value: unknown, below?: readonly PropertyKey[], cause?: unknown): Flaw {
  const flaw = new Flaw('constraint', predicate, undefined, cause).of(value, undefined, below)
  flaw.isQuoted = true
  return flaw
}

export const unknownKey: Flaw = /* @__PURE__ */ new Flaw('unknown_key', 'is not a known key')
