import { median, quantile } from './rounds.mjs'

/**
 * @typedef {object} Lane
 * @property {string} name
 * @property {number[]} times Seconds for one call, in each round.
 * @property {number} [busy] For a server: the share of a core that it used under load.
 *
 * @typedef {object} Race
 * @property {string} title
 * @property {number} mustReach
 * @property {number} aim
 * @property {Lane} ours
 * @property {Lane[]} peers
 * @property {Lane} [floor]
 *
 * @typedef {Race & { fastest: Lane, ratio: number, spread: [number, number] }} Outcome
 */

/**
 * Compares reqbind with the fastest peer. Each round gives its own ratio, since a machine's speed drifts more
 * between rounds than within one. The spread is the middle half of those ratios.
 * @param {Race} race
 * @returns {Outcome}
 */
export function outcomeOf(race) {
  const [fastest] = race.peers.toSorted((a, b) => median(a.times) - median(b.times))
  const ratios = race.ours.times.map((time, round) => fastest.times[round] / time)
  return { ...race, fastest, ratio: median(ratios), spread: [quantile(ratios, 0.25), quantile(ratios, 0.75)] }
}
