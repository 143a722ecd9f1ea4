import { deepStrictEqual } from 'node:assert'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { BindError, type Binding, define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bindingOf, printable } from './generate/binding.js'
import { damage, edited } from './generate/damage.js'
import { rolled } from './generate/dice.js'
import { jsonTextOf } from './generate/json-texts.js'
import { codeOf, type Shape } from './generate/shape.js'
import { textOf } from './generate/texts.js'
import { anyType, object } from './generate/types.js'
import { valueFor } from './generate/values.js'
import { posted, type source } from './requests.js'
import { patience, runs } from './runs.js'

/** A text this long goes to core's own reader, whether or not code may be generated. */
const padding = ' '.repeat(65_536)

async function outcomeOf(binding: Binding, request: ReturnType<typeof source>) {
  const result = await binding.safeDecode(request)
  if (result.ok) return result.value
  // The reader does not keep the order of an object's unknown keys, where another option of a union declares some.
  const { issues } = result.error
  const unknown = issues.filter(({ code }) => code === 'unknown_key').sort((a, b) => (a.key < b.key ? -1 : 1))
  return issues.map((issue) => (issue.code === 'unknown_key' ? unknown.shift() : issue))
}

/** The reader goes by a text's bytes, which must be those of the text whatever was sent. */
const charsets = fc.constantFrom<Charset>(['utf-8', ''], ['utf-8', ''], ['utf-8', '\ufeff'], ['utf-16le', '\ufeff'])
type Charset = [name: 'utf-8' | 'utf-16le', byteOrderMark: string]

/** Compares the reading of a text with that of the data that `JSON.parse` makes of it, and says if it is valid. */
async function agrees(binding: Binding, given: string, [charset, start]: Charset): Promise<boolean> {
  // No charset can carry half of a surrogate pair, and a NUL just after UTF-16's mark would make it UTF-32's.
  const text = Buffer.from(` ${given}`).toString()
  const request = posted(`application/json; charset=${charset}`, Buffer.from(start + text + padding, charset))
  const actual = await outcomeOf(binding, request)
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    if (text.trim() !== '') expect(actual).toMatchObject([{ code: 'malformed_body' }])
    return false
  }
  deepStrictEqual(actual, await outcomeOf(binding, { ...request, body: null, parsed: { by: '', data } }))
  return true
}

/** Gives some lists and records a `max`, past which the reader builds no more. */
function bounded(shape: Shape, isChosen: () => boolean): void {
  if (shape.named) return
  if (shape.item && isChosen()) shape.tag.push('max=2')
  for (const part of [shape.item ?? [], shape.options ?? [], Object.values(shape.members ?? {})].flat())
    bounded(part, isChosen)
}

const declaredTexts = rolled((dice) => {
  let body: Shape
  // Only here must the reader differ from JSON.parse, which rounds; json.test.ts has that.
  do body = (dice.oneIn(3) ? anyType : object)(dice, 'data', 3)
  while (codeOf(body).includes('int64'))
  body.tag.unshift('body=json')
  const root: Shape = { type: 'group', tag: [], carrier: 'data', members: { body } }
  const declared = { root, options: { strict: dice.oneIn(4) }, method: 'POST', path: '', twins: {} }
  const value = { body: valueFor(dice, body, 'ordinary') }
  const sender = bindingOf(declared)
  bounded(body, () => dice.oneIn(4))
  const seed = dice.below(2 ** 30)
  return printable({ ...declared, sender, value, seed }, value)
})

test(
  'a declared body reads as the data of JSON.parse does, in any spelling and with any damage',
  patience,
  async () => {
    const seen = { valid: 0, malformed: 0 }
    const property = fc.asyncProperty(
      declaredTexts,
      damage,
      charsets,
      fc.context(),
      async (declared, edits, charset, context) => {
        let data: unknown
        try {
          data = await declared.sender.encode('POST', 'http://localhost/', declared.value).json()
        } catch (error) {
          if (error instanceof BindError) return
          throw error
        }
        const binding = bindingOf(declared)
        const spellings = rolled((dice) => jsonTextOf(dice, data))
        for (const text of fc.sample(spellings, { seed: declared.seed, numRuns: 3 })) {
          for (const each of [text, edited(text, edits)]) {
            context.log(each)
            seen[(await agrees(binding, each, charset)) ? 'valid' : 'malformed']++
          }
        }
      },
    )
    await fc.assert(property, runs(100))
    expect(Math.min(seen.valid, seen.malformed)).toBeGreaterThan(runs(100).numRuns)
  },
)

const tokens = [
  ...'{}[],:"\\/-+.019eEu \n\t\f\0\x1f\x7f\xa0é😀\u2028\ufeff',
  ...['"a"', '"a":', '"__proto__":', 'true', 'fals', 'null', '[]', '{}', '\\u00e9', '\\ud800', '\\u12', '\\n', '\\x'],
]
const scraps = fc.oneof(
  textOf(tokens, 4),
  textOf(tokens, 3).map((text) => `"${text}"`),
  textOf([...'-+.00123eE'], 6),
  rolled((dice) => jsonTextOf(dice, dice.draw(anyData))),
)
const anyData = fc.jsonValue({ maxDepth: 3 })

test.each([
  ['t.unknown', t.unknown()],
  ['a string', t.string()],
  ['a number', t.float()],
  ['a record of lists', t.record(t.array(t.float()))],
  ['an object', t.object({ a: t.bool() })],
])(
  'any text in the place of %s, or of a member that nothing reads, is taken as JSON.parse takes it',
  patience,
  (_, a) => {
    const binding = define({ body: t.object({ a }, 'body') })
    const property = fc.asyncProperty(scraps, charsets, async (text, charset) => {
      for (const each of [`{"a":${text}}`, `{"é😀":${text},"a":${text}}`, `{"b":${text}}`, `{${text}}`])
        await agrees(binding, each, charset)
    })
    return fc.assert(property, runs(50))
  },
)

setFlagsFromString('--expose-gc')
const collect: () => void = runInNewContext('gc')

test.each([
  ['a string', t.string(), '"a short string that is kept"'],
  ['a trimmed string', t.string('trim'), '"  a short string that is kept  "'],
  ['a key', t.map(t.string(), t.int()), '{"a short key that is kept":1}'],
  ['t.unknown', t.unknown(), '{"a":["a short string that is kept"]}'],
  ['the value in an issue', t.int64(), '9007199254740993.000000001'],
])('%s does not keep a large body in memory', async (_, kept, text) => {
  const binding = define({ body: t.object({ kept }, 'body') })
  const size = 500_000
  const read = (index: number) =>
    outcomeOf(binding, posted('application/json', `{"kept":${text},"unread":"${'x'.repeat(size + index)}"}`))
  const used = () => {
    collect()
    const { heapUsed, external, arrayBuffers } = process.memoryUsage()
    return heapUsed + external - arrayBuffers
  }
  await read(0)
  const before = used()
  const outcomes = []
  for (let index = 0; index < 20; index++) outcomes.push(await read(index))
  expect(used() - before).toBeLessThan((outcomes.length * size) / 4)
})
