import { deepStrictEqual } from 'node:assert'
import { BindError } from '@reqbind/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { payloads } from './generate/declarations.js'
import { depart, type Trip, trips } from './generate/trips.js'
import { comparable } from './generate/values.js'
import { reasonFor } from './refusals.js'
import { patience, runs } from './runs.js'

/** Checks the law for one trip, and gives the reasons for which it was refused. */
async function reasonsAfter(trip: Trip): Promise<string[]> {
  const request = depart(trip, 'http://localhost/api')
  if (request instanceof BindError) {
    expect(request.issues.filter((issue) => reasonFor(issue, trip) === undefined)).toEqual([])
    return [...new Set(request.issues.map((issue) => reasonFor(issue, trip) as string))]
  }
  const back = await trip.binding.decode(request, { path: `/api${trip.path}` })
  deepStrictEqual(await comparable(back), await comparable(trip.expected))
  return []
}

describe.each([
  { mood: 'ordinary', mostRefused: 0.04 },
  { mood: 'awkward', mostRefused: 0.5 },
] as const)('$mood values', ({ mood, mostRefused }) => {
  test('read back equal, or are refused for a stated reason that is true of them', patience, async ({ annotate }) => {
    const counts: Record<string, number> = { values: 0, refused: 0 }
    for (const [index, payload] of payloads.entries()) {
      const { seed, numRuns } = runs(70)
      const law = fc.asyncProperty(trips(mood, payload), async (trip) => {
        const reasons = await reasonsAfter(trip)
        for (const name of ['values', ...(reasons.length > 0 ? ['refused'] : []), ...reasons])
          counts[name] = (counts[name] ?? 0) + 1
      })
      await fc.assert(law, { seed: seed + index, numRuns })
    }
    // Shown by `vitest run --reporter=verbose`.
    await annotate(JSON.stringify(counts))
    // Options that overlap, such as a string before a number, refuse even ordinary values, so they are counted apart.
    const { values = 0, refused = 0, 'another option': ambiguous = 0 } = counts
    expect((refused - ambiguous) / values).toBeLessThan(mostRefused)
    expect(ambiguous / values).toBeLessThan(0.05)
  })
})
