import fc from 'fast-check'
import type { Dice } from './dice.js'

const anyData = fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' })
const anyKey = fc.constantFrom('id', 'i', 'idx', 'title', 'kind', '__proto__', 'toString', '', '0', 'x"y')
const digits = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'01234567899'), minLength: 1, maxLength, size: 'max' })
const anyNumber = fc
  .tuple(
    fc.constantFrom('', '-'),
    digits(20),
    fc.option(digits(20)),
    fc.constantFrom('', '', '', 'e0', 'E+2', 'e-7', 'e-400'),
  )
  .map(([sign, whole, fraction, power]) => `${sign}${BigInt(whole)}${fraction ? `.${fraction}` : ''}${power}`)

const gap = (dice: Dice) => (dice.oneIn(8) ? dice.pick([' ', '\n', '\t', '\r\n  ']) : '')

function quoted(dice: Dice, text: string): string {
  if (!dice.oneIn(6)) return JSON.stringify(text)
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const units = text.split('').map((unit) => (dice.oneIn(3) ? escaped(unit) : JSON.stringify(unit).slice(1, -1)))
  return `"${units.join('').replaceAll('/', '\\/')}"`
}

function membersOf(dice: Dice, data: object): string[] {
  const entries = Object.entries(data)
  while (dice.oneIn(4)) {
    const [key, held] = entries.length > 0 && dice.oneIn(2) ? dice.pick(entries) : [dice.draw(anyKey), null]
    entries.splice(dice.below(entries.length + 1), 0, [
      key,
      dice.oneIn(2) ? dice.draw(anyData) : dice.pick([held, null]),
    ])
  }
  if (dice.oneIn(3)) entries.reverse()
  return entries.map(([key, held]) => `${gap(dice)}${quoted(dice, key)}${gap(dice)}:${jsonTextOf(dice, held)}`)
}

function bare(dice: Dice, data: unknown): string {
  if (typeof data === 'string') return quoted(dice, data)
  if (typeof data === 'number')
    return dice.oneIn(8) ? dice.draw(anyNumber) : dice.oneIn(4) ? data.toExponential() : `${data}`
  if (Array.isArray(data)) return `[${data.map((item) => jsonTextOf(dice, item))}${gap(dice)}]`
  return typeof data === 'object' && data !== null ? `{${membersOf(dice, data)}${gap(dice)}}` : `${data}`
}

/** Valid JSON that is close to the data: in any spelling, with some members repeated or added and some values changed. */
export const jsonTextOf = (dice: Dice, data: unknown): string =>
  gap(dice) + (dice.oneIn(30) ? JSON.stringify(dice.draw(anyData)) : bare(dice, data)) + gap(dice)
