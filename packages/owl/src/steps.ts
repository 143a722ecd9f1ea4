import type { Directive } from './directive.js'
import { ResolveError, ScanError } from './errors.js'
import type { Frame } from './place.js'
import { halt, type Step, skip, type Walk } from './runtime.js'

export type Ending = typeof halt | typeof skip | undefined

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | null)?.then === 'function'

/** The walk that each failure is from. One that comes up through an executor's `descend` has its place already. */
const origins = new WeakMap<ResolveError, Frame | undefined>()

const rootOf = (frame: Frame | undefined): Frame | undefined => (frame?.parent ? rootOf(frame.parent) : frame)

/** A resolve ends at its first failure; a scan notes it and goes on. */
export function fail(walk: Walk, directive: Directive | undefined, cause: unknown): typeof skip {
  if (cause instanceof ResolveError && origins.get(cause) === rootOf(walk.frame)) throw cause
  const { path } = walk
  if (!walk.scanning) {
    const error = new ResolveError(path, directive, cause)
    origins.set(error, rootOf(walk.frame))
    throw error
  }
  walk.failures ??= []
  walk.failures.push(new ScanError(path, directive, cause))
  return skip
}

export const failStep = (walk: Walk, cause: unknown): typeof skip => fail(walk, walk.directive, cause)

/** Runs one field's directives from `first` on. */
export function runSteps(walk: Walk, first: Step | undefined): Ending | Promise<Ending> {
  for (let step = first; step !== undefined; step = step.next) {
    if (walk.value === undefined ? step.onlyIfSet : step.onlyIfUnset) continue
    walk.step = step
    let result: unknown
    try {
      result = step.run(walk)
    } catch (cause) {
      return failStep(walk, cause)
    }
    if (result !== undefined) return afterResult(walk, result)
  }
  return undefined
}

/** Goes on from the current step, which has returned something. */
export function afterResult(walk: Walk, result: unknown): Ending | Promise<Ending> {
  const { directive, next } = walk.step as Step
  if (result === halt || result === skip) return result
  if (!isThenable(result)) return runSteps(walk, next)
  if (walk.mayWait) {
    return Promise.resolve(result).then(
      (settled) => afterResult(walk, settled),
      (cause) => failStep(walk, cause),
    )
  }
  // Nobody will await the promise, and its rejection must not end the process.
  result.then(undefined, () => {})
  return failStep(walk, new TypeError(`${directive.name} returned a promise, so use the walk's Async twin`))
}
