const warmUpRounds = 3

/** Results are stored here, so that the compiler cannot drop the work that makes them. */
const kept = [undefined]

/**
 * The mean time of one call, in seconds, over whole passes through the inputs.
 * @param {Omit<import('./workload.mjs').Racer, 'name'>} racer
 * @param {unknown[]} inputs
 * @param {number} leastMs
 */
export async function timeCalls({ run, finish }, inputs, leastMs) {
  const start = performance.now()
  let calls = 0
  let elapsed = 0
  do {
    for (let index = 0; index < inputs.length; index++) {
      let result = run(inputs[index])
      if (result instanceof Promise) result = await result
      kept[0] = finish ? finish(result) : result
    }
    calls += inputs.length
    elapsed = performance.now() - start
  } while (elapsed < leastMs)
  if (kept[0] === undefined) throw new Error('A racer gave no result')
  return elapsed / 1000 / calls
}

/**
 * Measures each entrant once a round. The order turns and reverses, so that none always collects the same
 * neighbour's garbage. The first rounds warm the compiler and are dropped.
 * @template Entrant, Figure
 * @param {Entrant[]} entrants
 * @param {number} rounds
 * @param {(entrant: Entrant, round: number) => Promise<Figure>} measure
 * @returns {Promise<Figure[][]>} The figures of each entrant, by round.
 */
export async function interleave(entrants, rounds, measure) {
  /** @type {Figure[][]} */
  const figures = entrants.map(() => [])
  for (let round = 0; round < warmUpRounds + rounds; round++) {
    const order = entrants.map((_, place) => (place + (round >> 1)) % entrants.length)
    for (const index of round % 2 === 0 ? order : order.reverse()) {
      figures[index].push(await measure(entrants[index], round))
    }
  }
  return figures.map((all) => all.slice(warmUpRounds))
}

/** @type {(values: number[], fraction: number) => number} */
export const quantile = (values, fraction) =>
  values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)]

/** @type {(values: number[]) => number} */
export const median = (values) => quantile(values, 0.5)
