import type { IssueCode } from './issue.js'

/** What is wrong with a value, before it is known which field and key the value belongs to. */
export class Misfit {
  constructor(
    readonly code: IssueCode,
    /** Completes a sentence that starts with the key: `must be an integer`. */
    readonly predicate: string,
    readonly expected: string | undefined = undefined,
    readonly cause: unknown = undefined,
    /** The predicate as it follows the key, with its space. */
    readonly ending: string = ` ${predicate}`,
  ) {}

  because(cause: unknown): Misfit {
    return new Misfit(this.code, this.predicate, this.expected, cause, this.ending)
  }
}

export const mustBe = (what: string, expected = what.replace(/^an? /, '')): Misfit =>
  new Misfit('invalid', `must be ${what}`, expected)

export const unencodable = (reason: string): Misfit => new Misfit('unencodable', `cannot be sent: ${reason}`)
