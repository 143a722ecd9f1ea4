import { inspect } from 'node:util'
import { createBinder, define, t } from '@reqbind/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { expectOutcome, get, issues, json } from './outcomes.js'

afterEach(() => void vi.unstubAllGlobals())

/** All that a log or a response could show of an error. */
const shown = (error) => inspect(error, { depth: null }) + JSON.stringify(error)

function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

describe('secret keeps a value out of the issues', () => {
  test.each([
    ['that cannot be read', t.int, 'query', 'hunter2'],
    ['that fails a check', t.string, 'query;min=20', 'hunter2'],
    ['that is out of range', t.int, 'query;max=9', '8675309'],
  ])('of a query scalar %s', async (_, builder, tag, text) => {
    const errorUnder = async (more) =>
      (await define({ pin: builder(tag + more) }, { exposeValues: true }).safeDecode(get(`pin=${text}`))).error
    expect(shown(await errorUnder(''))).toContain(text)
    const error = await errorUnder(';secret')
    expect(error.issues).toHaveLength(1)
    expect(shown(error)).not.toContain(text)
  })

  test.each([
    ['a wrong type', (more) => t.int(`query${more}`), 'hunter2'],
    ['a failed check', (more) => t.string(`query;min=20${more}`), 'hunter2'],
    ['a member of a body', (more) => t.object({ a: t.array(t.int()) }, `body${more}`), { a: ['hunter2'] }],
  ])('of encoding, for %s', (_, field, pin) => {
    const errorUnder = (more) =>
      thrownBy(() => define({ pin: field(more) }, { exposeValues: true }).encode('POST', 'http://localhost/', { pin }))
    expect(shown(errorUnder(''))).toContain('hunter2')
    expect(errorUnder(';secret').issues).toHaveLength(1)
    expect(shown(errorUnder(';secret'))).not.toContain('hunter2')
  })
})

describe("a schema's message loses the value", () => {
  const saying = (message) =>
    v.pipe(
      v.string(),
      v.check(() => false, message),
    )
  test.each([
    ['as Valibot adds it', v.number(), 'query', 'Invalid type: Expected number'],
    ['as Valibot adds it to a check', v.pipe(v.string(), v.email()), 'query', 'Invalid email'],
    [
      'as ArkType adds it',
      type('string').narrow((actual, check) => check.reject({ expected: 'a PIN', actual })),
      'query',
      'must be a PIN',
    ],
    ['in quotes', saying('"hunter2" is taken'), 'query', 'the schema refused it'],
    ['in any place, from a header', saying('hunter2 is taken'), 'header', 'the schema refused it'],
  ])('%s', async (_, schema, source, rest) => {
    const { error } = await define({ pin: t.schema(schema, source) }).safeDecode(get('pin=hunter2', { pin: 'hunter2' }))
    expect(error.issues.map(({ message }) => message)).toEqual([`pin is not valid: ${rest}`])
  })
})

test.each([
  ['a binding', (fields, options) => define(fields, options)],
  ['a binder', (fields, options) => createBinder(options).define(fields)],
])('generateCode: false on %s never asks for eval, which a CSP would report', async (_, defining) => {
  async function attemptsUnder(options) {
    const construct = vi.fn((target, args) => new target(...args))
    vi.stubGlobal('Function', new Proxy(Function, { construct }))
    const Note = t.type('Note', () => t.object({ id: t.int64('default=1'), replies: t.array(Note()) }))
    const binding = defining({ page: t.object({ n: t.int('min=1') }, 'query'), note: Note('body') }, options)
    const value = { page: { n: 2 }, note: { id: 9007199254740993n, replies: [{ id: 2n }] } }
    expect(await binding.decode(binding.encode('POST', 'http://localhost/', value))).toEqual(value)
    vi.unstubAllGlobals()
    return construct.mock.calls.length
  }
  expect(await attemptsUnder({ generateCode: false })).toBe(0)
  expect(await attemptsUnder({})).toBeGreaterThan(0)
})

describe('a long run of digits never reaches BigInt, whose time grows faster than its text', () => {
  test.each([
    ['a query', 'query', (digits) => get(`id=${digits}`)],
    ['a JSON string', 'body', (digits) => json(`"${digits}"`)],
    ['a JSON number', 'body', (digits) => json(digits)],
  ])('in %s', async (_, source, requestWith) => {
    const binding = define({ id: t.int64(source) })
    const apply = vi.fn((target, _, args) => target(...args))
    vi.stubGlobal('BigInt', new Proxy(BigInt, { apply }))
    expectOutcome(await binding.safeDecode(requestWith('9007199254740993')), { id: 9007199254740993n })
    expectOutcome(await binding.safeDecode(requestWith('9'.repeat(5000))), issues('invalid'))
    expect(Math.max(...apply.mock.calls.map(([, , [text]]) => String(text).length))).toBe(16)
  })
})
