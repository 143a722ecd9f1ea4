import { deepStrictEqual } from 'node:assert'
import { BindError } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { conforms } from './conforms.js'
import { type Dice, rolled } from './generate/dice.js'
import { depart, type Trip, trips } from './generate/trips.js'
import { comparable, settled } from './generate/values.js'
import { attempt, source } from './requests.js'
import { patience, runs } from './runs.js'

const debris = [
  ...['', ...'[].&=,;"%+ 0-{}<>/\\\xff\0', '[]', '[0]', '[99999999999]', '%5B', '%FF', '\r\n', '--', '1e999'],
  ...[
    'null',
    '{}',
    '<id/>',
    ' id="1"',
    '__proto__',
    '[__proto__][x]',
    '[constructor][prototype][x]',
    '"__proto__":{"x":1},',
  ],
]
const token = /[\w%-]+|./gs

/** A few edits at the edges of words, which reach deeper into a parser than random text does. */
const damage = rolled((dice: Dice) =>
  dice.some(1, 3, () => ({
    part: dice.below(4),
    at: dice.below(1000),
    drop: dice.below(3),
    put: dice.pick(debris),
    copy: dice.oneIn(4),
  })),
)
type Edit = typeof damage extends fc.Arbitrary<(infer Each)[]> ? Each : never

function edited(text: string, edits: Edit[]): string {
  const tokens: string[] = text.match(token) ?? []
  for (const { at, drop, put, copy } of edits) {
    const place = at % (tokens.length + 1)
    tokens.splice(place, copy ? 0 : drop, copy ? tokens.slice(place, place + 2 * drop + 2).join('') : put)
  }
  return tokens.join('')
}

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
