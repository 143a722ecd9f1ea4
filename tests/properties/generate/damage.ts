import type fc from 'fast-check'
import { type Dice, rolled } from './dice.js'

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
export const damage = rolled((dice: Dice) =>
  dice.some(1, 3, () => ({
    part: dice.below(4),
    at: dice.below(1000),
    drop: dice.below(3),
    put: dice.pick(debris),
    copy: dice.oneIn(4),
  })),
)
export type Edit = typeof damage extends fc.Arbitrary<(infer Each)[]> ? Each : never

export function edited(text: string, edits: Edit[]): string {
  const tokens: string[] = text.match(token) ?? []
  for (const { at, drop, put, copy } of edits) {
    const place = at % (tokens.length + 1)
    tokens.splice(place, copy ? 0 : drop, copy ? tokens.slice(place, place + 2 * drop + 2).join('') : put)
  }
  return tokens.join('')
}
