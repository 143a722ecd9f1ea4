import { median } from '../race/rounds.mjs'

/** @type {(count: number) => string} */
export const whole = (count) => Math.round(count).toLocaleString('en-US')

/** @type {(seconds: number) => string} */
export function duration(seconds) {
  if (seconds >= 1e-3) return `${(seconds * 1e3).toPrecision(3)} ms`
  return `${Number((seconds * 1e6).toPrecision(3))} µs`
}

/**
 * Rounds down, so that a ratio never prints as a target that it missed.
 * @type {(ratio: number) => string}
 */
export const times = (ratio) => `${(Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)}x`

/** @type {(met: boolean) => string} */
export const verdict = (met) => (met ? 'met' : 'missed')

/** @type {(ratio: number, target: number) => string} */
export const against = (ratio, target) => `${target}x ${verdict(ratio >= target)}`

/** @type {(lane: import('../race/outcome.mjs').Lane) => string} */
export function pace({ times: byRound, busy }) {
  if (busy === undefined) return duration(median(byRound))
  const time = median(byRound)
  return `${whole(1 / time)} req/s, ${duration(time * busy)} of CPU each, ${Math.round(busy * 100)}% busy`
}
