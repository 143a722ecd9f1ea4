import { BindError, createBinder, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { expect, test } from 'vitest'
import { expectOutcome, issues } from './outcomes.js'

const base = 'http://localhost:8080'
const withXml = createBinder({ bodyFormats: { xml } })

test.each([
  [t.string('query=a b,c'), 'x&y=+ë', 'a%20b=x%26y%3D%2B%C3%AB'],
  [t.string('query;trim;lowercase;format=email'), ' A@example.com', 'v=a%40example.com'],
  [t.int('form;default=3'), undefined, 'v=3'],
  [t.int('query;omitempty'), 0, ''],
  [t.int('query;min=1;default;omitempty'), 5, 'v=5'],
  [t.int('header;query'), 1, ''],
  [t.nullable(t.int(), 'query'), null, 'v='],
  [t.checkbox('query'), false, 'v=false'],
  [t.present('query'), false, ''],
  [t.float32('query'), Math.fround(0.1), 'v=0.1'],
  [t.time('query;coder=date;tz=Asia/Tokyo'), new Date('2024-02-29T15:00Z'), 'v=2024-03-01'],
  [t.bytes('query;coder=base64url'), Uint8Array.of(251, 255), 'v=-_8'],
  [t.array(t.int(), 'query=v[]'), [1, 2], 'v[]=1&v[]=2'],
  [t.array(t.string(), 'query;delim'), ['a b', ''], 'v=a%20b,'],
  [t.array(t.array(t.int()), 'query'), [[1, 2], []], 'v[0]=1&v[0]=2&v[1]='],
  [t.object({ a: t.int('name=b;default=1'), c: t.int('name=-') }, 'query'), { c: 5, extra: 1 }, 'v[b]=1'],
  [t.object({ a: t.int() }, 'query;omitempty'), {}, ''],
  [t.group({ a: t.int('query;default=1') }), undefined, 'a=1'],
  [t.map(t.int(), t.bool(), 'query'), new Map([[2, true]]), 'v[2]=true'],
  [t.array(t.int64(), 'query;coder=json'), [2n ** 60n], 'v=%5B1152921504606846976%5D'],
])('stringify %#: %3$s', (v, value, query) => {
  expect(define({ v }).stringify(Object.freeze({ v: value }))).toBe(query)
})

test.each([
  [
    t.object({ n: t.float(), at: t.time('coder=unix'), z: t.nullable(t.int()) }, 'body'),
    { n: -0, at: new Date(1500), z: null },
    'application/json',
    '{"n":-0,"at":1.5,"z":null}',
  ],
  [
    t.object({ s: t.string(), l: t.array(t.int()) }, 'body=form,json'),
    { s: 'a\nb', l: [1, 2] },
    'application/x-www-form-urlencoded',
    's=a%0Ab&l=1&l=2',
  ],
  [
    t.object({ s: t.string(), l: t.array(t.int()) }, 'body=xml'),
    { s: '<\r', l: [] },
    'application/xml',
    '<?xml version="1.0" encoding="UTF-8"?><v><s>&#60;&#13;</s><l/></v>',
  ],
  [t.string('body=text'), 'ë', 'text/plain; charset=utf-8', 'ë'],
  [t.bytes('body=raw'), Uint8Array.of(65), 'application/octet-stream', 'A'],
])('body %#: %3$s', async (v, value, type, text) => {
  const binding = withXml.define({ v })
  const request = binding.encode('put', base, { v: value })
  expect([request.method, request.headers.get('content-type'), await request.clone().text()]).toEqual([
    'PUT',
    type,
    text,
  ])
  expect(await binding.decode(request)).toEqual({ v: value })
})

test('placeholders are filled, and the rest of the URL and the init are kept', () => {
  const binding = define({
    a: t.string('path'),
    b: t.array(t.int(), 'path'),
    q: t.int('query'),
    c: t.string('cookie'),
    v: t.unknown('body'),
  })
  const headers = { cookie: 'x=1', 'content-type': 'application/merge-patch+json' }
  const request = binding.encode(
    'PATCH',
    new URL(`${base}/x/{a}/:b:run?k=:a#top`),
    { a: '?/#', b: [1, 2], q: 3, c: ';', v: 1 },
    { headers, redirect: 'manual' },
  )
  expect([request.url, request.redirect]).toEqual([`${base}/x/%3F%2F%23/1%2C2:run?k=:a&q=3#top`, 'manual'])
  expect(Object.fromEntries(request.headers)).toEqual({ ...headers, cookie: 'c=%3B; x=1' })
})

test('a URL that cannot be sent is a TypeError, which leaves the query out', () => {
  const binding = define({ token: t.string('query') })
  expect(() => binding.encode('GET', '/users', { token: 'hunter2' })).toThrow(
    /must be absolute, as in https:\/\/example.com\/users$/,
  )
  expect(() => binding.encode('GET', 'http://{tenant}.example/', {})).toThrow(/not its host/)
})

test('an upload keeps its line breaks and its name', async () => {
  const binding = define({ v: t.object({ s: t.string(), f: t.file() }, 'body=json,form') })
  const { v } = await binding.decode(
    binding.encode('POST', base, { v: { s: 'a\nb\r', f: new File(['x'], '"%22\n.txt') } }),
  )
  expect([v.s, v.f.name, v.f.type, await v.f.text()]).toEqual(['a\nb\r', '"%22\n.txt', '', 'x'])
})

test.each([
  [
    { has: t.present('query=q'), q: t.string('query') },
    { has: true, q: 'x' },
  ],
  [
    { data: t.object({ a: t.int() }, 'body'), raw: t.string('body=text') },
    { data: { a: 1 }, raw: '{ "a": 1, "b": 2 }' },
  ],
  [
    { raw: t.string('body=text'), a: t.int('form') },
    { raw: 'a=01', a: 1 },
  ],
  [{ rows: t.array(t.object({ id: t.int('header') }), 'body') }, { rows: [{ id: 1 }, { id: 1 }] }],
])('fields that share a place read back when they agree %#', async (fields, value) => {
  const binding = define(fields)
  expect(await binding.decode(binding.encode('POST', base, value))).toEqual(value)
})

test('the members of a class instance are read through its getters', () => {
  const binding = define({ v: t.object({ host: t.string('uppercase'), port: t.string() }, 'query') })
  expect(binding.stringify({ v: new URL(base) })).toBe('v[host]=LOCALHOST%3A8080&v[port]=8080')
})

const refused = (message) => issues({ code: 'unencodable', message })
test.each(
  [
    [
      { a: t.int('query'), b: t.array(t.int('min=1'), 'query'), c: t.string('query'), d: t.group({}) },
      { a: 1.5, b: [0, undefined], c: null, d: 5 },
      issues({ field: 'a' }, { field: 'b[0]', directive: 'min' }, { field: 'b[1]' }, { field: 'c' }, { field: 'd' }),
    ],
    [{ a: t.int('path;required'), b: t.string('header') }, { b: '€' }, issues('required', 'unencodable'), '/{a}'],
    [{ a: t.int('path') }, {}, refused(/placeholder a/), '/:a'],
    [{ a: t.int('path') }, { a: 1 }, refused(/no placeholder/)],
    [
      { a: t.string('path'), b: t.string('path') },
      { a: 'x', b: 'y-z' },
      issues('unencodable', 'unencodable'),
      '/{a}-{b}',
    ],
    [{ a: t.string('header') }, { a: ' x' }, refused(/spaces/)],
    [{ a: t.array(t.string(), 'header') }, { a: ['x,y'] }, refused(/delimiter/)],
    [{ a: t.nullable(t.string(), 'query') }, { a: '' }, refused(/reads back as null/)],
    [{ a: t.array(t.string(), 'query') }, { a: [''] }, refused(/one blank item/)],
    [{ a: t.record(t.int(), 'query') }, { a: {} }, refused(/omitempty/)],
    [{ a: t.record(t.int(), 'query') }, { a: { 'x]&y': 1 } }, refused(/nesting/)],
    [{ a: t.string('query') }, { a: '\ud800' }, refused(/surrogate/)],
    [{ a: t.time('query;coder=date') }, { a: new Date(1) }, refused(/read back equal/)],
    [{ a: t.unknown('body') }, { a: { at: new Date(0) } }, refused(/not a JSON value/)],
    [{ a: t.int('body'), b: t.int('form') }, { a: 1, b: 2 }, refused(/both a form/)],
    [{ a: t.int('body') }, { a: 1 }, refused(/GET request has no body/), '', 'GET'],
    [{ a: t.file('form') }, { a: new File(['x'], 'a') }, refused(/multipart/), '', 'GET'],
    [{ a: t.int('query') }, { a: 1 }, refused(/shares its place/), '?a=2'],
    [{ a: t.int('query;omitempty') }, { a: 0 }, refused(/shares its place/), '?a=2'],
    [{ a: t.int('query=x'), b: t.int('query=x') }, { a: 1, b: 2 }, refused(/^b .*shares its place/)],
    [{ data: t.unknown('body'), raw: t.string('body=text') }, { data: 1, raw: '2' }, refused(/^data /)],
  ].map(([fields, value, expected, path = '', method = 'POST']) => ({ fields, value, expected, path, method })),
)('refusal %#', async ({ fields, value, expected, path, method }) => {
  const error = await (async () => define(fields).encode(method, base + path, value))().catch((thrown) => thrown)
  expect(error).toBeInstanceOf(BindError)
  expect(error.stack).toContain('encode.test')
  expectOutcome({ ok: false, error }, expected)
})

test.each([
  [t.int('query;min=1;default=0'), 0],
  [t.string('query;lowercase;default=EN'), 'EN'],
  [t.array(t.int(), 'query;min=1;default'), []],
  [t.nullable(t.string(), 'query;default'), ''],
  [t.bytes('query;default'), new Uint8Array()],
  [t.nullable(t.array(t.int()), 'header;default'), []],
])('a default that would not survive being sent is left out %#', async (v, fallback) => {
  const binding = define({ v })
  for (const value of [{}, { v: fallback }]) {
    const request = binding.encode('GET', base, value)
    expect([request.url, [...request.headers], await binding.decode(request)]).toEqual([
      `${base}/`,
      [],
      { v: fallback },
    ])
  }
})

test('beside such a default, other values are sent and checked as usual', () => {
  const binding = define({ o: t.object({ n: t.int('min=1;default=0'), s: t.string() }, 'query') })
  expect([binding.stringify({ o: { n: 2 } }), binding.stringify({ o: { n: 0, s: 'x' } })]).toEqual(['o[n]=2', 'o[s]=x'])
  expect(() => binding.stringify({ o: { n: -1 } })).toThrow('o.n must be at least 1')
})

test('two placeholders in a segment take only values that a router splits as they were', () => {
  const binding = define({ name: t.string('path'), ext: t.string('path') })
  const urlOf = (name, ext) => binding.encode('GET', 'http://x/:name.:ext', { name, ext }).url
  expect(urlOf('jquery.min', 'js')).toBe('http://x/jquery.min.js')
  expect(() => urlOf('a', 'tar.gz')).toThrow(/run into the text beside/)
})

test.each([
  ['body=text', 'text/csv; charset=latin1', 'é'],
  ['body=text,json', 'application/json', '"q"'],
])("a caller's Content-Type cannot change what %s reads back as: %s", async (tag, type, note) => {
  const binding = define({ note: t.string(tag) })
  const encode = (given) => binding.encode('POST', 'http://x/', { note }, { headers: { 'content-type': given } })
  expect(() => encode(type)).toThrow(/note cannot be sent: .*Content-Type/)
  expect(await binding.decode(encode('text/csv'))).toEqual({ note })
})

test('a JSON number has the digits that JSON.stringify gives it', async () => {
  const binding = define({ v: t.array(t.float(), 'body') })
  const v = Array.from({ length: 3000 }, (_, at) => [at / 100, -at / 100, at / 1000, 10_737_400 + at / 100]).flat()
  const numbers = v.filter((number) => !Object.is(number, -0))
  expect(await binding.encode('POST', 'http://localhost/', { v: numbers }).text()).toBe(JSON.stringify(numbers))
})

test.each(['http://localhost:undefined/', 'http://ada:pw@localhost/'])('the error for %s quotes no value', (url) => {
  expect(() => define({ key: t.string('query') }).encode('GET', url, { key: 'hunter2' })).toThrow(
    new TypeError('The URL must have a valid host and port, and no user name or password'),
  )
})
