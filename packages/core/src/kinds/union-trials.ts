import type { Field } from '../fields/field.js'
import type { Reading } from '../formats/reading.js'
import { after, type Eventually } from '../http/eventually.js'
import type { Fit, Trial, Walking } from '../walk/progress.js'

// Tries the options of a union that nothing else tells apart.

function tryEach(
  field: Field,
  options: readonly number[],
  input: unknown,
  format: Reading,
  rt: Walking,
): Eventually<Fit | undefined> {
  const { state } = rt
  const { trial: outer, isBare } = state
  const memory = outer?.memory ?? { fits: new Map(), numbers: new Map(), weights: undefined }
  // An option's checks decide, also where the value is to be read without them.
  const namespace = isBare ? field.settings.namespaces.decoders : undefined
  let best: Fit | undefined

  const isSettledBy = (option: number, { hasFailed, unread }: Trial): boolean => {
    rt.stopped = false
    if (!hasFailed && rt.value !== undefined && (!best || unread < best.unread))
      best = { option, value: rt.value, unread }
    return best?.unread === 0
  }
  const from = (start: number): Eventually<Fit | undefined> => {
    for (let at = start; at < options.length; at++) {
      const option = options[at] as number
      const trial = { hasFailed: false, unread: 0, memory }
      state.trial = trial
      state.isBare = false
      rt.value = input
      rt.handDown = format
      const pending = rt.descend(option, namespace)
      if (pending) return pending.then(() => from(isSettledBy(option, trial) ? options.length : at + 1))
      if (isSettledBy(option, trial)) break
    }
    state.trial = outer
    state.isBare = isBare
    return best
  }
  return from(0)
}

/**
 * The option that passes and leaves the fewest members unread. A union within another is tried once for each input, or
 * the work would multiply at each level of a recursive type.
 */
export function bestFit(
  field: Field,
  options: readonly number[],
  input: unknown,
  format: Reading,
  rt: Walking,
): Eventually<Fit | undefined> {
  const memory = rt.state.trial?.memory
  if (!memory || typeof input !== 'object') return tryEach(field, options, input, format, rt)
  const { fits, numbers } = memory
  const known = fits.get(field.type) ?? new Map<unknown, Fit | undefined>()
  const numberOf = (part: object): number => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1
  const identity = format.identityOf(input as never, numberOf)
  if (known.has(identity)) return known.get(identity)
  fits.set(field.type, known)
  return after(tryEach(field, options, input, format, rt), (fit) => {
    known.set(identity, fit)
    return fit
  })
}
