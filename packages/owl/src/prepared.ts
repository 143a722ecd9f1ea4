import { mergeContexts } from './context.js'
import { OwlError } from './errors.js'
import { type Visit, Walk } from './runtime.js'

/** What differs from one walk of a plan to the next. */
export interface RunOptions {
  /** Merged over the resolver's context. */
  context?: object | undefined
  /** Found by every executor at `rt.state`. */
  state?: unknown
}

function checkObject(value: unknown, code: 'invalid_target' | 'type_mismatch', what: string): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new OwlError(code, `${what} must be an object`)
  }
}

function throwFailures({ failures }: Walk): void {
  if (failures) throw new AggregateError(failures, failures.map(({ message }) => message).join('\n'))
}

/**
 * A tree prepared for one namespace. Each walk returns a promise only if `mayWait` is true and an executor returned
 * one, so a caller pays for asynchrony only when it occurs.
 *
 * @example
 * const plan = resolver.prepare()
 * const settings = await plan.resolve({}, { context }, true)
 */
export class Plan {
  constructor(
    private readonly root: Visit,
    private readonly context: object | undefined,
  ) {}

  resolve<Target extends object>(target: Target, options: RunOptions, mayWait: boolean): Target | Promise<Target> {
    checkObject(target, 'invalid_target', 'the target')
    const pending = this.root.enter(this.start(target, options, false, mayWait), this.root)
    return pending ? pending.then(() => target) : target
  }

  scan(value: object, options: RunOptions, mayWait: boolean): void | Promise<void> {
    checkObject(value, 'type_mismatch', 'the value to scan')
    const walk = this.start(value, options, true, mayWait)
    const pending = this.root.enter(walk, this.root)
    return pending ? pending.then(() => throwFailures(walk)) : throwFailures(walk)
  }

  private start(value: object, options: RunOptions, scanning: boolean, mayWait: boolean): Walk {
    return new Walk(value, mergeContexts(this.context, options.context), options.state, scanning, mayWait)
  }
}
