import { deepStrictEqual } from 'node:assert'
import { BindError } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { conforms } from './conforms.js'
import { bindingOf } from './generate/binding.js'
import { damage, type Edit, edited } from './generate/damage.js'
import { depart, type Trip, trips } from './generate/trips.js'
import { comparable, settled } from './generate/values.js'
import { attempt, source } from './requests.js'
import { patience, runs } from './runs.js'

async function damaged(request: Request, edits: Edit[]) {
  const { pathname, search } = new URL(request.url)
  // One character to a byte, with a fixed boundary so that a seed always gives the same request.
  const steady = (text: string) => text.replace(/reqbind-\w{32}/g, 'boundary')
  const body = steady(Buffer.from(await request.arrayBuffer()).toString('latin1'))
  const editsTo = (...parts: number[]) => edits.filter(({ part }) => parts.includes(part))
  const headers = [...request.headers].map(([name, value]) => [name, edited(steady(value), editsTo(0))])
  const url = pathname + edited(search, body ? editsTo(1) : editsTo(1, 2, 3))
  const bytes = request.body && Buffer.from(edited(body, editsTo(2, 3)), 'latin1')
  return source(url, Object.fromEntries(headers), bytes)
}

async function expectRoundTrip(trip: Trip): Promise<void> {
  const request = depart(trip, 'http://localhost/api')
  if (request instanceof BindError)
    return expect(request.issues.filter(({ code }) => code !== 'unencodable')).toEqual([])
  const back = await trip.binding.decode(request, { path: `/api${trip.path}` })
  deepStrictEqual(await comparable(back), await comparable(settled(trip.root, trip.value)))
}

test(
  'a damaged request gives a BindError, or a value of the declared type that can be sent again',
  patience,
  async () => {
    const seen = { values: 0, errors: 0 }
    const property = fc.asyncProperty(trips('ordinary'), damage, async (trip, edits) => {
      const request = depart(trip, 'http://localhost/api')
      if (request instanceof BindError) return
      const result = await attempt(trip.binding, await damaged(request, edits), { path: `/api${trip.path}` })
      seen[result.ok ? 'values' : 'errors']++
      if (!result.ok) return
      expect(result.value).toSatisfy((value) => conforms(trip.root, value))
      await expectRoundTrip({ ...trip, value: result.value as Trip['value'] })
    })
    await fc.assert(property, runs(500))
    expect(Math.min(seen.values, seen.errors)).toBeGreaterThan(runs(500).numRuns / 5)
  },
)

test('generated code and the walker agree on every request, value and issue', patience, () => {
  const property = fc.asyncProperty(fc.oneof(trips('ordinary'), trips('awkward')), damage, async (trip, edits) => {
    const outcomesOf = async (generateCode: boolean) => {
      const binding = bindingOf({ ...trip, options: { ...trip.options, generateCode } })
      const sent = depart({ ...trip, binding }, 'http://localhost/api')
      if (sent instanceof BindError) return sent.issues
      const requests = [await damaged(sent.clone(), []), await damaged(sent, edits)]
      return Promise.all(
        requests.map(async (request) => {
          const result = await binding.safeDecode(request, { path: `/api${trip.path}` })
          return [request.url, request.body, result.ok ? await comparable(result.value) : result.error.issues]
        }),
      )
    }
    deepStrictEqual(await outcomesOf(true), await outcomesOf(false))
  })
  return fc.assert(property, runs(100))
})
