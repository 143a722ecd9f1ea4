import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rolled } from './generate/dice.js'
import { textOf } from './generate/texts.js'
import { outcome, posted } from './requests.js'
import { patience, runs } from './runs.js'

const Body = define({
  body: t.object(
    { id: t.int64(), note: t.string(), ids: t.array(t.int64()), ratio: t.float(), extra: t.unknown() },
    'body',
  ),
})
const read = (text: string) => outcome(Body, posted('application/json', text))

const integers = fc.oneof(
  fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n }),
  fc.bigInt({ min: -(2n ** 54n), max: 2n ** 54n }),
)
const decoys = textOf(['"', '\\', '\\"', '9007199254740993', '1e5', ',', ':', '}', '-', '\n', '\u2028'], 5)

/** An integer, or a number a little off one, in one of the ways that JSON can write it. */
const spellings = rolled((dice) => {
  const value = dice.draw(integers)
  const [sign, digits] = [value < 0n ? '-' : '', `${value}`.replace('-', '')]
  const fraction = dice.pick(['', '', '0', '000', '5', '0000000000000000001'])
  const point = 1 + dice.below(digits.length)
  const moved = digits.slice(point) + fraction
  const texts = [
    `${value}${fraction && `.${fraction}`}`,
    `${sign}${digits.slice(0, point)}${moved && `.${moved}`}${dice.pick(['e', 'E', 'e+', 'e0'])}${digits.length - point}`,
    `${sign}0.${digits}${fraction}e${digits.length}`,
  ]
  const fits = !/[1-9]/.test(fraction) && BigInt.asIntN(64, value) === value
  return { text: dice.pick(texts), value: fits ? value : undefined }
})

test('an int64 is exact or invalid in any spelling, and nothing beside it changes', patience, () => {
  const property = fc.asyncProperty(
    spellings,
    decoys,
    fc.constantFrom('', ' ', '\r\n'),
    async ({ text, value }, note, gap) => {
      const quoted = JSON.stringify(note)
      const members = [
        `"id":1`,
        `"note":${quoted}`,
        `"id":${text}`,
        `"ids":[${text}]`,
        `"ratio":${text}`,
        `"extra":{${quoted}:${text}}`,
      ]
      const body = { id: value, note, ids: [value], ratio: Number(text), extra: { [note]: Number(text) } }
      expect(await read(`{${members.join(`${gap},`)}${gap}}`)).toEqual(value === undefined ? 'invalid' : { body })
    },
  )
  return fc.assert(property, runs(800))
})

test('a body is malformed exactly when JSON.parse refuses it', patience, () => {
  const tokens = [...'{}[],:"\\-.0 ', '"__proto__":', '"a":', '9007199254740993', '1e2 ', 'null', '[]', '{}']
  const property = fc.asyncProperty(textOf(tokens, 4), async (extra) => {
    const text = `{"id":9007199254740993,"extra":[${extra}]}`
    let expected: unknown = 'malformed_body'
    try {
      expected = { body: { id: 9007199254740993n, extra: JSON.parse(text).extra } }
    } catch {}
    expect(await read(text)).toEqual(expected)
  })
  return fc.assert(property, runs(800))
})
