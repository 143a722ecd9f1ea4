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
 * @typedef {Race & { fastest: Lane, ratio: number, lowest: number, spread: [number, number] }} Outcome
 */

/** @type {(race: Race) => Lane} */
const fastestOf = ({ peers }) => peers.toSorted((a, b) => median(a.times) - median(b.times))[0]

/** @type {(lanes: Lane[]) => Lane} */
const joined = (lanes) => ({
  name: lanes[0].name,
  times: lanes.flatMap(({ times }) => times),
  busy: lanes[0].busy && median(lanes.map(({ busy }) => busy)),
})

/**
 * Compares reqbind with the fastest peer of each process. Each round gives its own ratio, since a machine's speed drifts
 * more between rounds than within one. The spread is the middle half of those ratios, and `lowest` is the median of
 * the process that suited reqbind least.
 * @param {Race[]} races One workload, once for each process.
 * @returns {Outcome}
 */
export function outcomeOf(races) {
  const byProcess = races.map((race) => fastestOf(race).times.map((time, round) => time / race.ours.times[round]))
  const ratios = byProcess.flat()
  const [first] = races
  const race = {
    ...first,
    ours: joined(races.map(({ ours }) => ours)),
    peers: first.peers.map((_, index) => joined(races.map(({ peers }) => peers[index]))),
    floor: first.floor && joined(races.map(({ floor }) => floor)),
  }
  return {
    ...race,
    fastest: fastestOf(race),
    ratio: median(ratios),
    lowest: Math.min(...byProcess.map(median)),
    spread: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
  }
}
