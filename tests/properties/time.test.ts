import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rolled } from './generate/dice.js'
import { textOf } from './generate/texts.js'
import { outcome, source } from './requests.js'
import { patience, runs } from './runs.js'

const minute = 60_000
const Time = define({ at: t.time('query') })
const sent = (text: string) => source(`/?at=${encodeURIComponent(text)}`)
const two = (number: number) => `${number}`.padStart(2, '0')
const instants = fc.integer({ min: Date.parse('0100-01-02'), max: Date.parse('9999-12-30') })

const spellings = rolled((dice) => {
  const [length, step] = dice.pick([
    [23, 1],
    [19, 1000],
    [16, minute],
  ] as const)
  const at = new Date(Math.floor(dice.draw(instants) / step) * step)
  const offset = dice.below(2 * 1439) - 1439
  const clockAt = (minutes: number) =>
    new Date(+at + minutes * minute)
      .toISOString()
      .slice(0, length)
      .replace('T', dice.pick(['T', 't', ' ']))
  const zone =
    (offset < 0 ? '-' : dice.pick(['+', ' '])) +
    two(Math.floor(Math.abs(offset) / 60)) +
    dice.pick([':', '']) +
    two(Math.abs(offset) % 60)
  const texts = [clockAt(0) + dice.pick(['Z', 'z']), clockAt(offset) + zone]
  if (step > 1) texts.push(at.toUTCString())
  if (+at >= 1e11 && +at < 1e13) texts.push(`${+at / 1000}`)
  return { at, text: dice.pick(texts) }
})

test('each spelling of an instant reads as that instant', patience, () => {
  const property = fc.asyncProperty(spellings, async ({ at, text }) => {
    expect(await outcome(Time, sent(text))).toEqual({ at })
  })
  return fc.assert(property, runs(600))
})

test('a date is read only if it exists', patience, () => {
  const year = fc.constantFrom('0000', '0099', '1900', '2000', '2023', '2024', '9999')
  const property = fc.asyncProperty(year, fc.nat(13), fc.constantFrom(0, 1, 28, 29, 30, 31, 32), async (...parts) => {
    const text = parts.map((part) => two(part as number)).join('-')
    const at = new Date(text)
    expect(await outcome(Time, sent(text))).toEqual(at.toJSON()?.startsWith(text) ? { at } : 'invalid')
  })
  return fc.assert(property, runs(300))
})

test.each([
  ['Europe/Oslo', '2024-03-31', '2024-10-27'],
  ['America/Sao_Paulo', '2017-10-15', '2018-02-18'],
  ['Australia/Lord_Howe', '2024-04-06', '2024-10-05'],
  ['Pacific/Apia', '2011-12-30', '2012-03-31'],
])('a clock time in %s is the one instant that shows it, or invalid', patience, (timeZone, ...changes) => {
  const Zoned = define({ at: t.time(`query;tz=${timeZone}`) })
  const clock = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  const halfHoursFrom = (day: string, count: number) =>
    Array.from({ length: 2 * count }, (_, index) => new Date(Date.parse(day) + (index - count) * 30 * minute))
  const readings = changes.flatMap((day) => halfHoursFrom(day, 150)).map((at) => ({ at, text: clock.format(at) }))
  const walls = changes
    .flatMap((day) => halfHoursFrom(day, 60))
    .map((wall) => wall.toISOString().slice(0, 16).replace('T', ' '))
  return Promise.all(
    walls.map(async (wall) => {
      const [first, ...others] = readings.filter(({ text }) => text === wall)
      expect([wall, await outcome(Zoned, sent(wall))]).toEqual([
        wall,
        first && others.length === 0 ? { at: first.at } : 'invalid',
      ])
    }),
  )
})

test.each(['', 'tz=America/St_Johns', 'coder=unix', 'coder=unixms', 'coder=httpdate', 'coder=date;tz=Asia/Tokyo'])(
  "any text for t.time('%s') is a real time, absent or invalid",
  patience,
  (tag) => {
    const Input = define({ at: t.time(`query;${tag}`) })
    const pieces = [
      '0000-01-01',
      '9999-12-31',
      '2024-02-29',
      'T23:59',
      ':60',
      ':00',
      '+23:59',
      '99999999999',
      ...'Z-. 1',
      'Fri, 01 Mar 2024 ',
      '09:30:00 GMT',
    ]
    const property = fc.asyncProperty(textOf(pieces, 4), async (text) => {
      const read = await outcome(Input, sent(text))
      if (text.trim() === '') expect(read).toEqual({})
      else if (read !== 'invalid') expect((read as { at: Date }).at.getTime()).not.toBeNaN()
    })
    return fc.assert(property, runs(200))
  },
)

test('an instant is written as toISOString has it, less the zeros that end its fraction', patience, () => {
  const range = fc.integer({ min: Date.parse('0000-01-01'), max: Date.parse('9999-12-31T23:59:59.999Z') })
  const property = fc.property(range, fc.constantFrom(1, 10, 100, 1000), (time, step) => {
    const at = new Date(Math.floor(time / step) * step)
    expect(decodeURIComponent(Time.stringify({ at }))).toBe(`at=${at.toISOString().replace(/\.?0*Z$/, 'Z')}`)
  })
  fc.assert(property, runs(1000))
})
