import { DefinitionError } from './definition-error.js'

/** Thrown at a mistake in a field. A field does not know where it is used, so `naming` adds that. */
export class Mistake {
  constructor(
    readonly message: string,
    /** The path from that field to the part at fault, such as `[].id`. */
    readonly below = '',
    readonly cause: unknown = undefined,
  ) {}
}

export function naming<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (thrown) {
    if (!(thrown instanceof Mistake)) throw thrown
    const { message, below, cause } = thrown
    throw new DefinitionError((path + below).replace(/^\./, ''), message, cause === undefined ? undefined : { cause })
  }
}
