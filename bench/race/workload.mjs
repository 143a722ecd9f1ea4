import { inspect, isDeepStrictEqual } from 'node:util'
import { interleave, timeCalls } from './rounds.mjs'

/**
 * @typedef {object} Racer
 * @property {string} name
 * @property {(input: any) => any} run A promise is awaited.
 * @property {(result: any) => unknown} [finish] Uses the result, within the racer's time.
 *
 * @typedef {object} Workload
 * @property {string} title
 * @property {number} mustReach The least speed, as a multiple of the fastest peer's.
 * @property {number} aim
 * @property {{ input: unknown, expected: unknown }[]} samples
 * @property {(result: any) => unknown} [comparable] Puts a result in the form of `expected`. It is not timed.
 * @property {number} [callsPerRound] For calls so slow that a round cannot cover every input.
 * @property {Racer} ours
 * @property {Racer[]} peers
 * @property {Racer} [floor] Shown for scale; it does less than the others, so it is not a peer.
 *
 * @typedef {object} Effort
 * @property {number} rounds
 * @property {number} roundMs How long each racer runs in a round.
 * @property {boolean} quick
 * @property {number} processes How often each race is run, each time in new processes.
 */

/**
 * Some parsers give objects with no prototype, which is no difference in value.
 * @type {(value: any) => unknown}
 */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain)
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]))
}

/** @type {(who: string, actual: unknown, expected: unknown) => void} */
export function checkSame(who, actual, expected) {
  if (isDeepStrictEqual(plain(actual), expected)) return
  throw new Error(`${who} gave ${inspect(actual, { depth: 5 })}, not ${inspect(expected, { depth: 5 })}`)
}

/**
 * Checks that every racer gives the expected values, then times them.
 * @param {Workload} workload
 * @param {Effort} effort
 * @returns {Promise<import('./outcome.mjs').Race>}
 */
export async function raceInProcess(workload, { rounds, roundMs, quick }) {
  const { title, mustReach, aim, ours, peers, floor, callsPerRound, comparable = (result) => result } = workload
  const samples = quick && callsPerRound ? workload.samples.slice(0, callsPerRound) : workload.samples
  const racers = [ours, ...peers, ...(floor ? [floor] : [])]
  for (const { name, run, finish = (result) => result } of racers) {
    for (const { input, expected } of samples) {
      checkSame(`${title}: ${name}`, await comparable(finish(await run(input))), expected)
    }
  }

  const inputs = samples.map(({ input }) => input)
  /** @type {(racer: Racer, round: number) => Promise<number>} */
  const time = async (racer, round) => {
    if (!callsPerRound) {
      // The last racer's garbage is collected in this lead-in, rather than in this racer's time.
      await timeCalls(racer, inputs, roundMs / 2)
      return timeCalls(racer, inputs, roundMs)
    }
    const turn = Array.from(
      { length: callsPerRound },
      (_, call) => inputs[(round * callsPerRound + call) % inputs.length],
    )
    return timeCalls(racer, turn, 0)
  }
  const times = await interleave(racers, rounds, time)
  const lanes = racers.map(({ name }, index) => ({ name, times: times[index] }))
  return {
    title,
    mustReach,
    aim,
    ours: lanes[0],
    peers: lanes.slice(1, 1 + peers.length),
    floor: floor && lanes.at(-1),
  }
}
