import { define, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import { decodes, issues } from './outcomes.js'

test.each([
  [t.string('query;default'), ''],
  [t.string("query;default='a,b'"), 'a,b'],
  [t.string('query;default=A;lowercase'), 'a'],
  [t.int64('query;default'), 0n],
  [t.int('default=5'), 5],
  [t.bool('query;default'), false],
  [t.checkbox('query;default=on'), true],
  [t.time('query;default=2024-03-01'), new Date('2024-03-01')],
  [t.nullable(t.int(), 'query;default='), null],
  [t.array(t.int(), 'query;default=1,2'), [1, 2]],
  [t.map(t.int(), t.int(), 'query;default'), new Map()],
  [t.object({ a: t.int('default=1'), b: t.int() }, 'query;default'), { a: 1 }],
  [t.object({ a: t.int() }, `query;coder=json;default='{"a":2}'`), { a: 2 }],
])('default %#', (v, expected) => {
  const binding = define({ v })
  const [first, second] = [binding.parse('').v, binding.parse('').v]
  expect(first).toStrictEqual(expected)
  if (typeof first === 'object' && first) expect(second).not.toBe(first)
})

decodes(
  'required',
  define({ s: t.string('query=s,t;header=X-S;required'), n: t.nullable(t.int(), 'query;required') }),
  [
    ['s=&n=', { s: '', n: null }],
    [
      'n=0',
      issues({
        message: 's is required; send it as the query parameter s or t, or as the header x-s',
        directive: 'required',
      }),
    ],
  ],
)

decodes(
  'nonzero',
  define({
    s: t.string('query;trim;nonzero'),
    n: t.nullable(t.int(), 'query;nonzero'),
    l: t.array(t.int(), 'query;nonzero'),
  }),
  [
    ['s=a&n=-1&l=0', { s: 'a', n: -1, l: [0] }],
    ['s=+&n=&l=', issues('constraint', 'constraint', 'constraint')],
    ['n=0', issues('required', 'constraint', 'required')],
  ],
)

const bounded = {
  n: t.nullable(t.float(), 'min=-1.5;max=2'),
  big: t.int64('max=9007199254740992'),
  s: t.string('min=2;max=3'),
  l: t.array(t.int(), 'min=1;max=2'),
  at: t.time('min=2024-01-01'),
}
decodes('bounds', define(bounded, { from: 'query' }), [
  ['n=-1.5&s=😀%0D%0A😀&l=1&at=2024-01-01', { n: -1.5, s: '😀\r\n😀', l: [1], at: new Date('2024-01-01') }],
  ['n=', { n: null }],
  [
    'n=2.01&big=9007199254740993&s=😀&l=&at=2023-12-31',
    issues(
      { message: 'n must be at most 2' },
      { directive: 'max' },
      { message: 's must have at least 2 characters' },
      { message: 'l must have at least 1 item' },
      { message: 'at must be 2024-01-01 or later' },
    ),
  ],
])

test.each([
  [
    'format=email',
    ['a.b+c@example.co.uk', 'x@bücher.example'],
    ['a@b', 'a..b@example.com', 'a b@example.com', 'a@-x.com', 'a@example.com\n'],
  ],
  [
    'format=url',
    ['https://example.com/a?b#c', 'ftp://[::1]:21'],
    ['example.com', 'example.com:80', 'javascript://x', 'http://', 'http://a b'],
  ],
  ['format=uuid', ['123e4567-E89B-12d3-a456-426614174000'], ['123e4567e89b12d3a456426614174000']],
  ['format=date', ['2024-02-29'], ['2023-02-29', '1709164800']],
  ['format=zip', ['00501', '00501-1234'], ['501', '00501-']],
  ['format=creditcard', ['4242 4242 4242 4242', '378282246310005'], ['4242424242424241', '0']],
  ["pattern='\\p{Lu}{2,}'", ['xÆØx'], ['Æx']],
])('%s', (check, good, bad) => {
  const parse = (v) => define({ v: t.string(`query;${check}`) }).parse(new URLSearchParams({ v }))
  for (const v of good) expect(parse(v)).toEqual({ v })
  for (const v of bad)
    expect(() => parse(v), v).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ code: 'constraint' })] }),
    )
})

decodes(
  'written order',
  define({
    a: t.string('query;trim;max=1;pattern=x'),
    b: t.string('query;max=1;trim'),
    hidden: t.string('name=-;required'),
  }),
  [
    ['a=+x&hidden=1', { a: 'x' }],
    ['a=yy&b=+x', issues({ field: 'a', directive: 'max' }, { field: 'b' })],
  ],
)

decodes(
  'a blank default is null for a nullable',
  define({ s: t.nullable(t.string(), 'query;default='), o: t.nullable(t.object({ n: t.int() }), 'query;default=') }),
  [['', { s: null, o: null }]],
)

decodes(
  'a date as the latest time',
  define({ at: t.time('query;max=2024-12-31'), day: t.time('query;coder=date;max=2024-12-31') }),
  [
    ['at=2024-12-31T10:00Z', issues({ message: 'at must be the start of 2024-12-31 or earlier' })],
    ['day=2025-01-01', issues({ message: 'day must be 2024-12-31 or earlier' })],
  ],
)

decodes(
  'an issue shows a number as it was spelt',
  define({ a: t.int('query;min=5'), b: t.float('form;min=5'), l: t.array(t.int('min=5'), 'query;delim') }),
  [['a=01&b=1.50&l=7,2', issues({ value: '01' }, { value: '1.50' }, { value: '2' })]],
)

test.each([
  ['about:blank', true],
  ['/pets/1?a=b#c', true],
  ['//example.com/a:b', true],
  ['1a:b', false],
  ['/a b', false],
  ['%zz', false],
])('format=uri-reference on %s', async (v, ok) => {
  const binding = define({ v: t.string('query;format=uri-reference') })
  const result = await binding.safeDecode(new Request(`http://localhost/?v=${encodeURIComponent(v)}`))
  expect(result.ok).toBe(ok)
})
