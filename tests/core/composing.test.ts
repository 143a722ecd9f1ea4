import { createBinder, DefinitionError, define, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import { expect, test } from 'vitest'
import { decodes, form, issues, json, multipart, post } from './outcomes.js'

const body = (type) => define({ v: t.type('Body', type)('body') })
const Book = t.type(
  'Book',
  t.object({ isbn: t.string('required'), name: t.string('trim;nonzero;max=5'), copies: t.int('default=1') }),
)

decodes('pick', body(t.pick(Book(), ['isbn', 'copies'])), [
  [json('{"isbn":"x","name":""}'), { v: { isbn: 'x', copies: 1 } }],
  [json('{}'), issues({ code: 'required', field: 'v.isbn' })],
])
decodes('omit keeps strict', body(t.omit(t.object({ a: t.int(), b: t.int() }, 'strict'), ['b'])), [
  [json('{"a":1}'), { v: { a: 1 } }],
  [json('{"a":1,"b":2}'), issues('unknown_key')],
])
decodes('extend adds and replaces', body(t.extend(Book(), { isbn: t.int(), used: t.bool('required') })), [
  [json('{"name":" Emma ","used":true}'), { v: { name: 'Emma', copies: 1, used: true } }],
  [json('{"isbn":"x","name":"Emma"}'), issues({ code: 'invalid', field: 'v.isbn' }, { field: 'v.used' })],
])
decodes('partial', body(t.partial(t.extend(Book(), { shelf: t.object({ row: t.int('required') }) }))), [
  [json('{}'), { v: {} }],
  [json('{"name":" "}'), issues({ directive: 'nonzero' })],
  [json('{"name":"Ulysses"}'), issues({ directive: 'max' })],
  [json('{"shelf":{}}'), issues({ code: 'required', field: 'v.shelf.row' })],
])

const Even = t.refine(t.int(), (n) => n % 2 === 0 || 'must be even')
const Seats = t.refine(
  t.object({ all: t.int('required'), taken: t.int('required') }),
  ({ all, taken }) => taken <= all || { member: 'taken', message: 'is too many' },
)
decodes('refine', define({ n: Even, s: t.extend(Seats, { row: t.int() }) }, { from: 'query' }), [
  ['n=4&s[all]=2&s[taken]=2', { n: 4, s: { all: 2, taken: 2 } }],
  ['n=3', issues({ code: 'constraint', message: 'n must be even' })],
  ['s[all]=2&s[taken]=3', issues({ field: 's.taken', message: 's[taken] is too many' })],
  ['n=x&s[taken]=3', issues('invalid', 'required')],
])

const members = define({ who: t.string('json=user,login;required'), age: t.int('json') })
decodes('json=', members, [
  [json('{"user":"kim","age":3,"who":"no"}'), { who: 'kim', age: 3 }],
  [json('{"login":"kim"}'), { who: 'kim' }],
  [json('{"age":"3"}'), issues('required', { code: 'invalid', key: '/age' })],
  [form('user=kim'), issues('unsupported_media')],
])
const either = define({ tags: t.array(t.string()), page: t.int('query') }, { from: ['json', 'postform'] })
decodes('a from list', either, [
  [json('{"tags":["a"],"page":9}', { url: '/?page=1' }), { tags: ['a'], page: 1 }],
  [form('tags=a&tags=b', { url: '/?tags=c' }), { tags: ['a', 'b'] }],
  [post('text/plain', 'a'), issues('unsupported_media')],
])

const flat = define(
  { q: t.string(), box: t.object({ w: t.int('required') }, 'inline'), rest: t.record(t.int(), 'inline') },
  { from: 'query' },
)
decodes('inline', flat, [
  ['z=1&w=2&q=a', { q: 'a', box: { w: 2 }, rest: { z: 1 } }],
  ['w=x&z=y', issues({ field: 'box.w', key: 'w' }, { code: 'invalid', key: 'z' })],
])
const open = body(t.object({ id: t.int(), labels: t.record(t.string(), 'inline') }))
decodes('inline in JSON', open, [
  [json('{"en":"Hi","id":1,"labels":"x"}'), { v: { id: 1, labels: { en: 'Hi', labels: 'x' } } }],
  [json('{"en":1}'), issues({ code: 'invalid', key: '/en' })],
])
test('inline records share out files and text', async () => {
  const binding = define({ files: t.record(t.file(), 'form;inline'), text: t.record(t.string(), 'form;inline') })
  const { files, text } = await binding.decode(multipart(['name="a"; filename="a.png"', 'x'], ['name="b"', 'y']))
  expect([Object.keys(files), text]).toEqual([['a'], { b: 'y' }])
})

decodes('strict is one level deep', define({ o: t.object({ in: t.object({ a: t.int() }) }, 'query;strict') }), [
  ['o[in][a]=1&o[in][b]=2&other=3', { o: { in: { a: 1 } } }],
  ['o[out]=1', issues({ code: 'unknown_key', key: 'o[out]' })],
])

const checks = [
  ['unique', t.array(t.string(), 'unique'), [['a', 'A']], [['a', 'b', 'a']]],
  ['unique', t.array(t.object({ a: t.int() }), 'unique'), [[{ a: 1 }, { a: 2 }]], [[{ a: 1 }, { a: 1 }]]],
  ['unique', t.array(t.time(), 'unique'), [[new Date(1), new Date(2)]], [[new Date(0), new Date(0)]]],
  ['gt', t.float('gt=-1'), [-0.999, 5], [-1, -2]],
  ['lt', t.int('lt=10'), [9], [10, 11]],
  ['lt', t.nullable(t.int('lt=10')), [9, null], [10]],
  ['step', t.float('step=0.01'), [0, 0.07, 19.99, -1.1], [0.075, 1e-7]],
  ['step', t.int('step=15'), [45, -15], [20]],
  ...Object.entries({
    uri: [
      ['https://example.com/a%20b?c#d', 'urn:isbn:1', 'http://[::1]:80/'],
      ['/a', '//example.com', 'http://example.com/a b', 'http://example.com/%zz', 'http://é.example'],
    ],
    hostname: [
      ['a', '1a.b-c.example', `${'a'.repeat(63)}.example`],
      ['-a.example', 'a-.example', 'a_b', 'a..b', `${'a'.repeat(64)}.example`],
    ],
    ipv4: [
      ['0.0.0.0', '255.255.255.255'],
      ['1.2.3', '1.2.3.256', '01.2.3.4', '1.2.3.4/8', '1.2.3.4\n'],
    ],
    ipv6: [
      ['::', '2001:DB8::1', '1:2:3:4:5:6:7:8', '::ffff:192.0.2.1'],
      ['1::2::3', '1:2:3:4:5:6:7', '12345::', 'fe80::1%eth0', '[::1]', '::ffff:192.0.2.256'],
    ],
    time: [
      ['09:15:00Z', '09:15:00.25+05:30', '23:59:60Z', '15:59:60-08:00'],
      ['09:15:00', '09:15Z', '24:00:00Z', '12:00:60Z', '09:15:00+24:00'],
    ],
    duration: [
      ['P1Y2M3DT4H5M6S', 'PT90M', 'P3W', 'P0D'],
      ['P', 'PT', 'P1DT', 'P1H', 'P1D2Y', 'P1Y1W', '1h'],
    ],
  }).map(([name, [good, bad]]) => ['format', t.string(`format=${name}`), good, bad]),
]
for (const [directive, type, good, bad] of checks) {
  const binding = body(t.object({ x: type }))
  const sent = (x) => json(JSON.stringify({ x }))
  decodes(directive, binding, [
    ...good.map((x) => [sent(x), { v: { x } }]),
    ...bad.map((x) => [sent(x), issues({ field: 'v.x', directive })]),
  ])
  test(`${directive} on writing ${JSON.stringify(good[0])}`, async () => {
    for (const x of good) expect(await (await write(binding, { v: { x } })).text()).toBe(JSON.stringify({ x }))
    for (const x of bad) await expect(write(binding, { v: { x } })).rejects.toMatchObject({ issues: [{ directive }] })
  })
}

const worded = { n: t.int("required;min=1;message='Pick one, or more'"), o: t.object({ a: t.int() }, 'message=No') }
decodes('message', define(worded, { from: 'query' }), [
  ['', issues({ code: 'required', message: 'Pick one, or more' })],
  ['n=x', issues({ code: 'invalid', message: 'Pick one, or more' })],
  ['n=0&o[a]=x', issues({ code: 'constraint', message: 'Pick one, or more' }, { message: /^o\[a\] must/ })],
])
decodes('deprecated is still read', define({ n: t.int('query;deprecated') }), [['n=1', { n: 1 }]])

async function write(binding, value) {
  return binding.encode('POST', 'http://localhost/', value)
}

test.each([
  ['pick', body(t.pick(Book(), ['isbn'])), { v: { isbn: 'x', name: 'Emma' } }, '{"isbn":"x"}'],
  ['partial', body(t.partial(Book())), { v: { name: 'Emma' } }, '{"name":"Emma"}'],
  ['json=', members, { who: 'kim', age: 3 }, '{"user":"kim","age":3}'],
  ['a from list', either, { tags: ['a'], page: 2 }, '?page=2{"tags":["a"]}'],
  ['inline', flat, { q: 'a', box: { w: 2 }, rest: { z: 1 } }, '?q=a&w=2&z=1'],
  ['inline in JSON', open, { v: { id: 1, labels: { en: 'Hi' } } }, '{"id":1,"en":"Hi"}'],
])('writes %s', async (_, binding, value, expected) => {
  const request = await write(binding, value)
  expect(new URL(request.url).search + (await request.text())).toBe(expected)
})

test.each([
  ['a refined value', body(Seats), { v: { all: 1, taken: 2 } }, { field: 'v.taken' }],
  ['with its own message', define(worded, { from: 'query' }), { n: 0 }, { message: 'Pick one, or more' }],
  ['an inline key that another field reads', flat, { rest: { q: 1 } }, { code: 'unencodable' }],
  ['an inline member that its object reads', open, { v: { labels: { id: 'x' } } }, { code: 'unencodable' }],
])('refuses to write %s', async (_, binding, value, issue) => {
  await expect(write(binding, value)).rejects.toMatchObject({
    issues: expect.arrayContaining([expect.objectContaining(issue)]),
  })
})

const documentOf = (input) => toOpenAPI({ add: { method: 'POST', path: '/', input } }, { title: 'Books', version: '1' })
const operation = (binding) => documentOf(binding).paths['/'].post
const schemaOf = (binding) =>
  documentOf(binding).components.schemas.Body ?? operation(binding).requestBody.content['application/json'].schema

test.each([
  [t.array(t.int(), 'unique'), { uniqueItems: true }],
  [t.float('gt=0;lt=1;step=0.25'), { exclusiveMinimum: 0, exclusiveMaximum: 1, multipleOf: 0.25 }],
  [t.int('deprecated'), { deprecated: true }],
  [t.object({ a: t.int() }, 'strict'), { additionalProperties: false }],
  [t.object({ rest: t.record(t.bool(), 'inline') }), { additionalProperties: { type: 'boolean' } }],
  [t.pick(Book(), ['isbn']), { required: ['isbn'] }],
  [t.omit(Book(), ['isbn']), { required: ['name'] }],
  [t.extend(Book(), { n: t.int('required') }), { required: ['isbn', 'name', 'n'] }],
  [Seats, { required: ['all', 'taken'] }],
  ...['uri', 'hostname', 'ipv4', 'ipv6', 'time', 'duration'].map((format) => [
    t.string(`format=${format}`),
    { format },
  ]),
])('in OpenAPI %#', (x, expected) => {
  expect(schemaOf(body(t.object({ x }))).properties.x).toMatchObject(expected)
})

test('in OpenAPI, a partial object requires and defaults nothing', () => {
  const schema = schemaOf(body(t.partial(Book())))
  expect(schema.properties.name.maxLength).toBe(5)
  expect(JSON.stringify(schema)).not.toMatch(/required|default/)
})

test('in OpenAPI, sources', () => {
  expect(Object.keys(schemaOf(members).properties)).toEqual(expect.arrayContaining(['user', 'age']))
  expect(Object.keys(operation(either).requestBody.content)).toEqual(
    expect.arrayContaining(['application/json', 'application/x-www-form-urlencoded']),
  )
  expect(operation(flat).parameters).toContainEqual(expect.objectContaining({ name: 'w', in: 'query' }))
  expect(operation(define({ n: t.int('query;deprecated') })).parameters).toMatchObject([{ deprecated: true }])
})

test.each([
  ['picking an unknown member', () => t.pick(Book(), ['nope']), /nope/],
  ['omitting an unknown member', () => t.omit(Book(), ['nope']), /nope/],
  ['extending a number', () => t.extend(t.int(), {}), /object/],
  ['picking from a refined object', () => t.pick(Seats, ['all']), /refine/],
  ['a partial refined object', () => t.partial(Seats), /refine/],
  ['a test that is no function', () => t.refine(t.int(), 'even'), /function/],
  ['an inline number', () => t.int('inline'), /inline/],
  ['a strict list', () => t.array(t.int(), 'strict'), /strict/],
  ['unique text', () => t.string('unique'), /unique/],
  ['a bound that is no number', () => t.int('gt=x'), /gt/],
  ['a step of zero', () => t.float('step=0'), /step/],
  ['an empty message', () => t.int('message'), /message/],
  ['an unknown format', () => t.string('format=ipv5'), /ipv5/],
])('%s is a DefinitionError', (_, make, message) => {
  const attempt = () => define({ v: make() }, { from: 'query' })
  expect(attempt).toThrow(DefinitionError)
  expect(attempt).toThrow(message)
})

test.each(['inline', 'strict', 'unique', 'gt', 'lt', 'step', 'message', 'deprecated'])(
  "a binder's own %s inherits nothing",
  (name) => {
    let calls = 0
    const own = createBinder({ directives: { [name]: { decode: () => void calls++ } } })
    const fields = (tag) => ({
      n: t.int(`query;max=9${tag}`),
      l: t.array(t.int(), `query${tag}`),
      o: t.object({ a: t.int() }, `query${tag}`),
    })
    const binding = own.define(fields(`;${name}=5`))
    expect(binding.parse('n=5&l=1&l=1&o[a]=1&o[b]=2')).toEqual({ n: 5, l: [1, 1], o: { a: 1 } })
    expect(calls).toBe(3)
    expect(binding.parse('n=4').n).toBe(4)
    expect(() => binding.parse('n=10')).toThrow('n must be at most 9')
    expect(operation(binding)).toEqual(operation(define(fields(''))))
  },
)
