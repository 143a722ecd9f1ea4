import { define, t } from '@reqbind/core'
import { decodes, issues, json } from './outcomes.js'

const invalid = (...queries) => queries.map((query) => [query, issues('invalid')])
const at = (text) => ({ at: new Date(text) })

decodes('integers', define({ n: t.int('query'), u: t.uint16('query'), big: t.uint64('query') }), [
  ['n=%2B12&u=+65535+&big=18446744073709551615', { n: 12, u: 65535, big: 2n ** 64n - 1n }],
  ['n=-0&u=%20&big', { n: 0 }],
  ...invalid('n=1.0', 'n=1e3', 'n=--1', 'n=1+2', 'big=-1'),
  ['u=65536', issues({ message: 'u must be an integer from 0 to 65535', value: '65536' })],
  ['n=9007199254740992', issues({ message: /to 9007199254740991/ })],
])

decodes('floats', define({ f: t.float('query'), g: t.float32('query') }), [
  ['f=-.5e1&g=0.1', { f: -5, g: Math.fround(0.1) }],
  ...invalid('f=Infinity', 'f=1e999', 'f=0x1', 'g=1e39'),
])

decodes('booleans', define({ b: t.bool('query') }), [
  ...['b', 'b=tRuE', 'b=T', 'b=1', 'b=ON', 'b=yes', 'b=Y'].map((query) => [query, { b: true }]),
  ...['b=False', 'b=f', 'b=0', 'b=off', 'b=NO', 'b=n'].map((query) => [query, { b: false }]),
  ['b=', {}],
  ['b=1&b=on', { b: true }],
  ['b=2', issues({ message: 'b must be true or false', expected: 'boolean' })],
])

decodes('flags', define({ box: t.checkbox('query'), p: t.present('query'), terms: t.checkbox('query;required') }), [
  ['terms=0&p', { box: false, p: false, terms: false }],
  ['terms&box=0&box=1&box=0&p=&p=x&p=y', { box: true, p: true, terms: true }],
  ['box=maybe', issues('invalid', 'required')],
])

decodes('enums', define({ e: t.enum(['a', 'B'], 'query'), n: t.enum([10, 2.5], 'query') }), [
  ['e=+B&n=010', { e: 'B', n: 10 }],
  ['e=&n=2.50', { n: 2.5 }],
  ['e=b&n=1e1', issues({ message: 'e must be a or B' }, { message: 'n must be 10 or 2.5' })],
])

decodes('bytes', define({ b: t.bytes('query') }), [
  ...['b=%2B/8=', 'b=+/8', 'b=-_8', 'b=-_8%3D'].map((query) => [query, { b: Uint8Array.of(251, 255) }]),
  ...invalid('b=a', 'b=aa=', 'b=a*aa'),
])

decodes('times', define({ at: t.time('query') }), [
  ...[
    '2024-03-01 04:00Z',
    '2024-03-01t09:30%2B0530',
    '2024-03-01T09:30:00+05:30',
    '2024-02-29 23:00:00 -0500',
    '1709265600',
  ].map((text) => [`at=${text}`, at('2024-03-01T04:00Z')]),
  ...['Sun, 06 Nov 1994 08:49:37 GMT', 'Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994'].map((text) => [
    `at=${text}`,
    at('1994-11-06T08:49:37Z'),
  ]),
  ['at=2024-03-01&at=2024-03-01T01:00%2B01:00', at('2024-03-01')],
  ['at=20240301', issues({ message: /coder=unix or coder=unixms/ })],
  ['at=2024-03-01 09:30', issues({ message: /tz/ })],
  ...invalid(
    'at=2024-04-31',
    'at=2024-03-01T25:00Z',
    'at=Sun, 31 Nov 1994 08:49:37 GMT',
    'at=Sun, 01 anF 1994 08:49:37 GMT',
    'at=03/01/2024',
  ),
])

decodes(
  'zones',
  define({ at: t.time('query;tz=Europe/Oslo'), days: t.array(t.time(), 'query;tz=America/Sao_Paulo') }),
  [
    ['at=2024-01-01', at('2023-12-31T23:00Z')],
    ['at=2024-03-31T03:00', at('2024-03-31T01:00Z')],
    ['at=2024-10-27T02:30Z', at('2024-10-27T02:30Z')],
    ['days=2018-11-04', { days: [new Date('2018-11-04T03:00Z')] }],
    ['at=2024-03-31T02:30', issues({ code: 'invalid', message: /skips/ })],
    ['at=2024-10-27T02:30', issues({ code: 'invalid', message: /repeats/ })],
  ],
)

const coded = {
  s: t.time('coder=unix'),
  ms: t.array(t.time(), 'coder=unixms'),
  day: t.time('coder=date'),
  http: t.time('coder=httpdate'),
}
decodes('coders', define(coded, { from: 'query' }), [
  [
    's=5&ms=-1&ms=1700000000123&day=2024-03-01',
    { s: new Date(5000), ms: [new Date(-1), new Date(1700000000123)], day: new Date('2024-03-01') },
  ],
  ...invalid('s=2024-03-01', 's=1700000000123', 'day=2024-03-01T00:00:00Z', 'http=2024-03-01'),
])
decodes('coders in JSON', define({ v: t.object(coded, 'body') }), [
  [json('{"s":1.5,"ms":[7]}'), { v: { s: new Date(1500), ms: [new Date(7)] } }],
  [json('{"s":"5","day":20240301}'), issues('invalid', 'invalid')],
])

const instant = { at: new Date('2024-03-01T09:30:00Z') }
decodes('times as common libraries write them', define({ at: t.time('query') }), [
  ['at=Fri, 1 Mar 2024 09:30:00 GMT', instant],
  ['at=Fri, 01 Mar 2024 09:30:00 %2B0000', instant],
  ['at=2024-03-01T10:30:00%2B01', instant],
  ['at=2024-03-01 04:30:00-05', instant],
  ['at=2024-03-01 09:30:00 UTC', instant],
  ['at=2024-03-01 09:30 15', issues('invalid')],
])

decodes('base64 in lines', define({ b: t.bytes('query') }), [['b=AQID%0D%0ABA%0A', { b: Uint8Array.of(1, 2, 3, 4) }]])
