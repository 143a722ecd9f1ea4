import { define, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { acceptorOf, info } from '../openapi/documents.js'
import { posted } from './requests.js'
import { patience, runs } from './runs.js'

/** A declaration as source text and as a field, and JSON that is mostly of its type. */
interface Kind {
  text(tag?: string): string
  field(tag?: string): never
  json: fc.Arbitrary<unknown>
  fallback?: string
}

const one = fc.constantFrom
const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(';')
const builders = t as unknown as Record<string, (...parts: unknown[]) => never>

// Ajv ignores contentEncoding, so every string that may reach t.bytes is base64.
const junk = one<unknown>(null, true, 0, -1, 1.5, 300, '', 'AAAA', [], [null], {}, { extra: 1 })

function kind(name: string, own: string, json: fc.Arbitrary<unknown>, args: unknown[] = [], shown = ''): Kind {
  return {
    text: (tag) => `t.${name}(${shown && `${shown}, `}'${join(tag, own)}')`,
    field: (tag) => builders[name](...args, join(tag, own)),
    json: fc.oneof({ arbitrary: json, weight: 9 }, { arbitrary: junk, weight: 1 }),
  }
}

const both = (first: string[], second: string[]) =>
  fc.tuple(one('', ...first), one('', ...second)).map((parts) => join(...parts))
const sizes = both(['min=1'], ['max=2'])
// The schema of t.int does not state the bounds of a safe integer.
const integers = one(1, 2, 3, 1, 2, 3, 0, 4, -1, 127, 128, 255, 256, 2 ** 31, 2 ** 53 - 1)
const floats = one(1, 2, 0.5, 1.5, 0.1, 0.7, 2.1, 2.2, 0, -0.1, 3.4e38, 3.5e38)

const number = fc.oneof(
  fc
    .tuple(one('int', 'uint', 'int8', 'uint8', 'int32'), both(['min=1', 'gt=0'], ['max=3', 'lt=4']))
    .map(([name, tag]) => ({ ...kind(name, tag, integers), fallback: 'default=2' })),
  fc
    .tuple(one('float', 'float32'), both(['min=0.1', 'min=0.7', 'gt=0.1'], ['max=2.1', 'max=2.2', 'lt=2.1']))
    .map(([name, tag]) => ({ ...kind(name, tag, floats), fallback: 'default=1.5' })),
)
const string = sizes.map((tag) => ({
  ...kind('string', tag, one('a', 'b', 'ab', '😀😀', ' ', '', 'abc')),
  fallback: 'default=a',
}))
const bool = fc.constant({ ...kind('bool', '', fc.boolean()), fallback: 'default=true' })
// A length of base64 text cannot tell one byte from three, so bytes are bounded in whole groups.
const bytes = one('', 'min=1', 'max=3').map((tag) => kind('bytes', tag, one('', 'AQ==', 'AQI=', 'AQID', 'AQIDBA==')))
const choice = one<unknown[]>(['a', 'b'], [1, 2], ['a', 1, true]).map((values) => ({
  ...kind('enum', '', one(...values, ...values, 'c', 3), [values], JSON.stringify(values)),
  fallback: `default=${values[0]}`,
}))
const scalar: fc.Arbitrary<Kind> = fc.oneof(number, number, string, bool, bytes, choice)

const around = (name: string, tag: string, inner: Kind, json: fc.Arbitrary<unknown>) =>
  kind(name, tag, json, [inner.field()], inner.text())

const listOf = (items: fc.Arbitrary<Kind>, tags: fc.Arbitrary<string>) =>
  fc.tuple(items, tags).map(([item, tag]) => around('array', tag, item, fc.array(item.json, { maxLength: 3 })))

function objectOf(inner: fc.Arbitrary<Kind>) {
  const member = fc.tuple(inner, one('', 'required', 'default'))
  return fc.tuple(fc.array(member, { minLength: 1, maxLength: 3 }), one('', 'strict')).map(([drawn, tag]) => {
    const members = drawn.map(([each, presence], index) => ({
      ...each,
      name: 'abc'[index],
      tag: presence === 'default' ? each.fallback : presence,
    }))
    const whole = fc.record(Object.fromEntries(members.map(({ name, json }) => [name, json])))
    const json = fc
      .tuple(whole, one('', '', '', 'a', 'b', 'c'), one({}, {}, {}, { extra: 1 }))
      .map(([value, dropped, extra]) =>
        Object.fromEntries(Object.entries({ ...value, ...extra }).filter(([name]) => name !== dropped)),
      )
    const fields = Object.fromEntries(members.map((each) => [each.name, each.field(each.tag)]))
    const shown = members.map((each) => `${each.name}: ${each.text(each.tag)}`).join(', ')
    return kind('object', tag, json, [fields], `{ ${shown} }`)
  })
}

function kinds(depth: number): fc.Arbitrary<Kind> {
  if (depth === 0) return scalar
  const inner = kinds(depth - 1)
  const list = fc.oneof(
    listOf(inner, sizes),
    // unique compares what was read, and two different objects can read the same.
    listOf(scalar, both(['unique'], ['max=2'])),
  )
  const object = objectOf(inner)
  const record = fc.tuple(inner, sizes).map(([item, tag]) => {
    return around('record', tag, item, fc.dictionary(one('x', 'y', 'z'), item.json, { maxKeys: 3 }))
  })
  const union = fc
    .shuffledSubarray<fc.Arbitrary<Kind>>([number, string, bool, list, object], { minLength: 2, maxLength: 3 })
    .chain((options) => fc.tuple(...options))
    .map((options) => {
      const json = fc.oneof(...options.map((each) => each.json))
      const shown = `[${options.map((each) => each.text()).join(', ')}]`
      return kind('union', '', json, [options.map((each) => each.field())], shown)
    })
  const nullable = fc
    .oneof(scalar, list, object, record, union)
    .map((held) => around('nullable', '', held, fc.option(held.json)))
  return fc.oneof(scalar, list, object, object, record, union, nullable)
}

const cases = kinds(2).chain((body) =>
  fc.record({
    body: fc.constant({ ...body, [fc.toStringMethod]: () => body.text('body;required') }),
    values: fc.array(body.json, { minLength: 1, maxLength: 30, size: 'max' }),
  }),
)

test('the schema of a JSON body accepts just what its binding does', patience, async () => {
  const seen = { accepted: 0, refused: 0 }
  const property = fc.asyncProperty(cases, async ({ body, values }) => {
    const input = define({ body: body.field('body;required') }, { notNull: true })
    const document = toOpenAPI({ route: { method: 'POST', path: '/', input } }, info)
    const fits = acceptorOf(document.paths['/'].post.requestBody.content['application/json'].schema, document)
    for (const value of values) {
      const json = JSON.stringify(value)
      const { ok } = await input.safeDecode(posted('application/json', json))
      expect(ok, `whether the binding accepts ${json}`).toBe(fits(JSON.parse(json)))
      seen[ok ? 'accepted' : 'refused']++
    }
  })
  await fc.assert(property, runs(60))
  expect(Math.min(seen.accepted, seen.refused) / (seen.accepted + seen.refused)).toBeGreaterThan(0.25)
})
