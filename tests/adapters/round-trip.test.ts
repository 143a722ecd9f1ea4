import { deepStrictEqual } from 'node:assert'
import type { RequestListener } from 'node:http'
import { BindError } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { payloads } from '../properties/generate/declarations.js'
import { depart, trips } from '../properties/generate/trips.js'
import { comparable } from '../properties/generate/values.js'
import { patience, runs } from '../properties/runs.js'
import { hosts } from './rig/hosts.js'
import { listen } from './rig/wire.js'

const { seed, numRuns } = runs(8)
const sample = (['ordinary', 'awkward'] as const).flatMap((mood) =>
  payloads.flatMap((payload, index) => fc.sample(trips(mood, payload), { seed: seed + index, numRuns })),
)

test.for(hosts)('what is encoded and fetched reads back equal on $name', patience, async (host) => {
  let app: RequestListener
  const base = `http://127.0.0.1:${await listen((req, res) => app(req, res))}/api`
  let sent = 0
  for (const trip of sample) {
    const request = depart(trip, base)
    if (request instanceof BindError) continue
    let back: unknown
    app = await host.app({
      binding: trip.binding,
      prefix: '/api',
      path: trip.path || '/',
      caught: (error) => `${error.stack}`,
      async handle({ input }) {
        back = await comparable(input)
        return 'read'
      },
    })
    expect(await (await fetch(request)).text(), fc.stringify(trip)).toBe('read')
    deepStrictEqual([fc.stringify(trip), back], [fc.stringify(trip), await comparable(trip.expected)])
    sent++
  }
  expect(sent).toBeGreaterThan(sample.length / 2)
})
