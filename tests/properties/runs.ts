const scale = Number(process.env.PROPERTY_SCALE ?? 1)
const seed = Number(process.env.PROPERTY_SEED ?? 20240301)

if (!(scale > 0) || !Number.isInteger(seed)) {
  throw new Error('PROPERTY_SCALE must be a positive number, and PROPERTY_SEED an integer')
}

/** The parameters of `fc.assert` and `fc.sample` for a property that usually runs `count` times. */
export const runs = (count: number) => ({ seed, numRuns: Math.ceil(count * scale) })

/** A test's time limit, which grows with its runs. */
export const patience = { timeout: 60_000 * Math.max(scale, 1) }
