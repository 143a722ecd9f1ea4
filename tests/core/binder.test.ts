import { createBinder, define, t } from '@reqbind/core'
import { Namespace } from '@reqbind/strconvx'
import { expect, test, vi } from 'vitest'
import { decodes, get, issues, json } from './outcomes.js'

const binder = createBinder({
  strict: true,
  directives: {
    bearer: {
      source: true,
      decode: async ({ read, request }) => read(request.header('authorization')?.slice(7)),
      encode: (rt) => rt.request.headers.set('Authorization', `Bearer ${rt.text()}`),
    },
    ordered: { decode: (rt) => rt.value?.from > rt.value?.to && rt.fail('must start before it ends') },
    session: {
      source: true,
      decode: (rt) => {
        rt.value = rt.context[rt.args[0]]
      },
    },
    trim: {
      decode: (rt) => {
        rt.value &&= rt.value.replaceAll('_', '')
      },
    },
  },
  codecs: { hex: { parse: (text) => Number.parseInt(text, 16), format: (value) => value.toString(16) } },
  types: new Namespace().adapt('bool', { parse: (text) => text === 'ja', format: (value) => (value ? 'ja' : 'nei') }),
})

const user = binder.define({
  id: t.int('query;bearer;min=1'),
  range: t.object({ from: t.int(), to: t.int() }, 'query;ordered'),
  s: t.string('query;trim'),
})
decodes('custom directives', user, [
  [get('s=_a_', { authorization: 'Bearer 4' }), { id: 4, s: 'a' }],
  [get('id=5', { authorization: 'Bearer 4' }), { id: 5 }],
  [get('', { authorization: 'Bearer x' }), issues({ code: 'invalid', source: 'bearer', value: undefined })],
  [get('', { authorization: 'Bearer 0' }), issues({ directive: 'min', source: 'bearer' })],
  [
    'range.from=2&range.to=1',
    issues({ code: 'constraint', directive: 'ordered', message: 'range must start before it ends' }),
  ],
  ['range.from=x&range.to=1', issues('invalid')],
  ['other=1', issues('unknown_key')],
])

decodes(
  'codecs and adapted types',
  binder.define({ q: t.bool('query'), v: t.object({ b: t.bool(), masks: t.array(t.int(), 'coder=hex') }, 'body') }),
  [
    [json('{"b":true,"masks":["ff"]}', { url: '/?q=ja' }), { q: true, v: { b: true, masks: [255] } }],
    [
      json('{"masks":["zz",10]}'),
      issues({ message: '/masks/0 must be a valid hex value' }, { message: /as a string/ }),
    ],
  ],
)

test("a binder's vocabulary stays its own", () => {
  expect(define({ s: t.string('query;trim'), b: t.bool('query') }).parse('s=_&b=1&x')).toEqual({ s: '_', b: true })
  expect(() => define({ id: t.int('bearer') })).toThrow(/not a known directive/)
})

test('an async directive needs decode', () => {
  expect(() => user.decodeSync(get(''))).toThrow(/bearer must be awaited, so use decode/)
})

test('a directive may set only values of the declared type', async () => {
  const binding = binder.define({ ids: t.array(t.int(), 'session=ids;required') })
  expect(await binding.decode(get(''), { context: { ids: [1] } })).toEqual({ ids: [1] })
  await expect(binding.safeDecode(get(''), { context: { ids: ['1'] } })).rejects.toThrow(TypeError)
  const unset = (rt) => {
    rt.value = undefined
  }
  expect(() =>
    createBinder({ directives: { unset: { decode: unset } } })
      .define({ a: t.int('query;required;unset') })
      .parse('a=1'),
  ).toThrow(TypeError)
})

test('what a directive throws passes through unchanged', async () => {
  const { error } = await define({ a: t.int('query') }).safeDecode(get('a=x'))
  const boom = () => {
    throw error
  }
  const binding = createBinder({ directives: { boom: { decode: boom, encode: boom } } }).define({
    a: t.int('query;boom'),
  })
  await expect(binding.safeDecode(get(''))).rejects.toBe(error)
  await expect(async () => binding.stringify({})).rejects.toBe(error)
})

test('a prepared directive reads its arguments once, in define', () => {
  const prepare = vi.fn(
    ({ args }) =>
      (rt) =>
        rt.fail(`is a ${rt.type} and ${args[0]}`),
  )
  const binding = createBinder({ directives: { no: { decode: { prepare } } } }).define({ a: t.uint8('query;no=bad') })
  expect(prepare).toHaveBeenCalledOnce()
  expect(() => binding.parse('a=1')).toThrow('a is a uint8 and bad')
  expect(prepare).toHaveBeenCalledOnce()
})

test('a custom source encodes, and one that cannot is passed over or refused', () => {
  const binding = binder.define({ id: t.int('session=id;bearer'), own: t.int('session=own') })
  expect(binding.encode('GET', 'http://localhost', { id: 4 }).headers.get('authorization')).toBe('Bearer 4')
  expect(() => binding.stringify({ own: 1 })).toThrow('own cannot be sent: session has no encode')
})

class Spot {
  constructor(text) {
    this.text = text
  }
  static fromString(text) {
    if (text === 'throw') throw new TypeError('no')
    return text === 'null' ? null : text === 'wrong' ? 5 : new Spot(text.toLowerCase())
  }
  toString() {
    return this.text
  }
}
const spots = define({ s: t.custom(Spot, 'query') })
decodes('a class', spots, [
  ['s=A&s=a', { s: new Spot('a') }],
  ['s=a&s=b', issues('duplicate')],
  ['s=null', issues({ message: 's must be a valid Spot' })],
  ['s=throw', issues({ code: 'invalid', cause: new TypeError('no') })],
])
test("a class that reads wrongly is the server's fault", () => {
  expect(() => spots.parse('s=wrong')).toThrow(/must return an instance/)
})
