import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { createBinder, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { expect, test } from 'vitest'
import { decodes, expectOutcome, form, issues, json, multipart, post } from './outcomes.js'

const members = {
  s: t.string(),
  n: t.int(),
  id: t.int64(),
  z: t.nullable(t.float()),
  l: t.array(t.int()),
  r: t.record(t.uint64()),
  any: t.array(t.unknown()),
}
decodes('JSON', define({ v: t.object(members, 'body') }), [
  [json('{"x":1,"n":5.0,"s":null,"z":null,"n":-0,"y":2}'), { v: { n: 0, z: null } }],
  [
    json('{"s":"9007199254740993 \\" 1","id":-9223372036854775808,"r":{"a":1e19,"b":"7","c":null},"z":1e16}'),
    { v: { s: '9007199254740993 " 1', id: -(2n ** 63n), r: { a: 10n ** 19n, b: 7n }, z: 1e16 } },
  ],
  [json('{"id":9007199254740993.0,"any":[null,{"a":1}]}'), { v: { id: 9007199254740993n, any: [null, { a: 1 }] } }],
  [json('null'), {}],
  [json('{"any":[1e999]}'), issues({ code: 'invalid', key: '/any/0' })],
  [json('{"id":9007199254740991.4}'), issues('invalid')],
  [
    json('{"l":[1,null],"z":1e999,"n":"","s":5}'),
    issues({ key: '/s' }, { key: '/n' }, { key: '/z' }, { key: '/l/1', field: 'v.l[1]' }),
  ],
  [json('{"r":{"__proto__":1}}'), issues({ code: 'invalid', key: '/r/__proto__' })],
  [json('[]'), issues({ key: '', message: 'The body must be an object' })],
  [
    json('{"s":"hunter2",}'),
    issues({ code: 'malformed_body', message: /^The body is not valid JSON at position \d+$/ }),
  ],
  [json(' '), issues('malformed_body')],
])

const encoded = (encoding, bytes) => json(bytes, { headers: { 'content-encoding': encoding } })
decodes('media types and encodings', define({ v: t.object({ s: t.string() }, 'body=json,form') }), [
  [post('application/json;charset=latin1', Buffer.from('{"s":"\xeb\x80"}', 'latin1')), { v: { s: 'ë€' } }],
  [post('application/json;charset=utf-16', Buffer.from('{"s":"ë"}', 'utf16le').swap16()), { v: { s: 'ë' } }],
  [encoded('GZIP', gzipSync('{}')), { v: {} }],
  [encoded('deflate', deflateSync('{}')), { v: {} }],
  [encoded('deflate', deflateRawSync('{}')), { v: {} }],
  [encoded('br', ''), {}],
  [post('image/png', ''), {}],
  [form('other=1'), { v: {} }],
  [encoded('gzip', gzipSync('{}').subarray(0, -4)), issues({ code: 'malformed_body', message: /gzip/ })],
  [encoded('gzip', '{}'), issues('malformed_body')],
  [encoded('compress', '{}'), issues({ code: 'unsupported_media', message: /gzip, deflate/ })],
  [post('application/json;charset=koi8-r', '{}'), { v: {} }],
  [post('application/json;charset=utf-7', '{}'), issues({ code: 'unsupported_media', message: /utf-7/ })],
  [
    post(undefined, '{}'),
    issues({
      code: 'unsupported_media',
      message: /application\/json, application\/x-www-form-urlencoded or multipart/,
    }),
  ],
])

const signed = define({ raw: t.bytes('body=raw'), a: t.string('postform'), text: t.string('body=text') })
const parts = multipart(['name="a"', 'x'])
decodes('one body for several fields', signed, [
  [form('a=x'), { raw: Uint8Array.of(97, 61, 120), a: 'x', text: 'a=x' }],
  [parts, { raw: Uint8Array.from(parts.body), a: 'x', text: parts.body.toString() }],
])
decodes('two fields never share data', define({ a: t.object({ s: t.string('trim') }, 'body'), b: t.unknown('body') }), [
  [json('{"s":" x"}'), { a: { s: 'x' }, b: { s: ' x' } }],
])
decodes('a form with no declared shape', define({ v: t.unknown('body=form') }), [
  [form('a=1&b[]=2&b[]=3&c'), { v: { a: '1', 'b[]': ['2', '3'], c: '' } }],
])

const order = t.object(
  {
    id: t.int(),
    note: t.nullable(t.string()),
    home: t.object({ city: t.string('required') }),
    line: t.array(t.object({ n: t.int('min=1') })),
    tags: t.record(t.bool()),
  },
  'body=xml',
)
const document = (text) => post('application/atom+xml', text)
decodes('XML', createBinder({ bodyFormats: { xml } }).define({ order }, { limits: { depth: 4 } }), [
  [
    document('<o id="1"><id> 2 </id><note><![CDATA[<a>]]>&#13;</note><line n="1"/><!-- x --><line><n>2</n></line></o>'),
    { order: { id: 2, note: '<a>\r', line: [{ n: 1 }, { n: 2 }] } },
  ],
  [
    document('<o><id/><note/><line/><tags a="on"><b>0</b></tags></o>'),
    { order: { note: null, line: [], tags: { b: false, a: true } } },
  ],
  [
    document('<o><home/><line n="1"/><line n="0"/></o>'),
    issues({ code: 'required', key: '/home/city' }, { code: 'constraint', key: '/line/1/n' }),
  ],
  [document('<o><id>1</id><id>2</id><note><b/></note><home>x</home></o>'), issues('duplicate', 'nesting', 'syntax')],
  [
    document('<?xml version="1.0"?><!-- a --><!DOCTYPE o [<!ENTITY e "x">]><o>&e;</o>'),
    issues({ code: 'malformed_body', message: /DOCTYPE/ }),
  ],
  [document('<o><a><b><c><d/></c></b></a></o>'), issues({ code: 'too_large', message: /limits\.depth/ })],
  [document('<a>'.repeat(20_000)), issues('too_large')],
  [document('<o><line><x n="1"/><x n="2"/></line></o>'), issues({ code: 'nesting', message: /repeat the element/ })],
  [
    document(
      '<o xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><note i:nil="true"/><home i:nil="true"/><line i:nil="1"/></o>',
    ),
    { order: { note: null } },
  ],
])

decodes(
  'limits',
  define(
    { a: t.array(t.string(), 'form;delim'), f: t.array(t.file(), 'form') },
    { limits: { body: 20, upload: 600, files: 2, pairs: 4 } },
  ),
  [
    [form(`a=${'x'.repeat(18)}`), { a: ['x'.repeat(18)] }],
    [
      form(`a=${'x'.repeat(19)}`),
      issues({ code: 'too_large', message: 'The body may have at most 20 bytes (limits.body)' }),
    ],
    [form('x&x&x&x&x'), issues({ message: /limits\.pairs/ })],
    ['a=1,2,3,4,5', issues({ message: /limits\.pairs/, source: 'query' })],
    [multipart(...Array(5).fill(['name="x"', ''])), issues({ message: /limits\.pairs/ })],
    [multipart(['name="a"', 'x'.repeat(11)], ['name="x"', 'x'.repeat(10)]), issues({ message: /limits\.body/ })],
    [multipart(...Array(3).fill(['name="x"; filename="a"', ''])), issues({ message: /limits\.files/ })],
    [multipart(['name="x"; filename="a"', 'x'.repeat(600)]), issues({ message: /limits\.upload/ })],
  ],
)

test('a body past its limit is not read to its end', async () => {
  let chunks = 0
  async function* endless() {
    for (; ; chunks++) yield new Uint8Array(100)
  }
  const result = await define({ v: t.bytes('body=raw') }, { limits: { body: 1000 } }).safeDecode({
    ...json(''),
    body: endless(),
  })
  expect([result.error.status, chunks]).toEqual([413, 10])
})

test('a body that breaks off is malformed', async () => {
  const cause = new Error('aborted')
  async function* broken() {
    yield Buffer.from('1')
    throw cause
  }
  await expect(define({ v: t.int('body') }).decode({ ...json(''), body: broken() })).rejects.toMatchObject({
    status: 400,
    issues: [{ cause }],
  })
})

const left = (request, parsed) => ({ ...request, body: undefined, parsed: { by: 'the parser', ...parsed } })

test("an earlier parser's data is read, and left as it was", async () => {
  const data = { l: [{ s: ' a', x: 1 }] }
  const value = await define({ v: t.object({ l: t.array(t.object({ s: t.string('trim') })) }, 'body') }).decode(
    left(json(''), { data }),
  )
  expect([value, data]).toEqual([{ v: { l: [{ s: 'a' }] } }, { l: [{ s: ' a', x: 1 }] }])
})

test.each([
  [t.int64('body'), left(json(''), { data: 2 ** 60 })],
  [t.bytes('body=raw'), left(json(''), { data: {} })],
  [t.string('body=text'), left(json(''), { data: 'a JSON string' })],
  [t.record(t.int(), 'form'), left(form(''), { data: { v: ['3'] } })],
  [t.object({ x: t.int() }, 'form'), left(form(''), { data: { v: [{ x: '1' }, '2'] } })],
  [t.array(t.object({ s: t.string() }), 'form'), left(form(''), { data: { v: ['a'] } })],
  [t.array(t.object({ a: t.int() }), 'form'), left(form(''), { data: { 'v[][a]': ['1', '2'] } })],
])('what a parser lost is an error that names it %#', async (v, request) => {
  await expect(define({ v }).safeDecode(request)).rejects.toThrow(/^the parser read the request body/)
})

decodes(
  'an enum sent in the wrong JSON type',
  define({ v: t.object({ text: t.enum(['1', '2']), number: t.enum([1, 2]) }, 'body') }),
  [
    [
      json('{"text":1,"number":"1"}'),
      issues(
        { message: '/text must be 1 or 2, sent as a string' },
        { message: '/number must be 1 or 2, sent as a number' },
      ),
    ],
    [json('{"text":3}'), issues({ message: '/text must be 1 or 2' })],
  ],
)

decodes(
  'the elements of XML are limited',
  createBinder({ bodyFormats: { xml } }).define({ o: t.unknown('body=xml') }, { limits: { elements: 3 } }),
  [
    [
      document('<?xml version="1.0"?><o><a/><b><![CDATA[<i><!DOCTYPE]]></b><!-- <c/> --></o>'),
      { o: { a: '', b: '<i><!DOCTYPE' } },
    ],
    [document('<o><a/><b/><c/></o>'), issues({ code: 'too_large', message: /at most 3 elements \(limits.elements\)/ })],
    [document('<o><?a?><?b?><?c?></o>'), issues('too_large')],
    [document('<o><!-- <a/><b/><c/></o>'), issues('malformed_body')],
  ],
)

test('UTF-16 that an earlier parser read as UTF-8 is an error naming the parser', async () => {
  const binding = define({ note: t.string('body=text') })
  const left = (text) => ({
    ...post('text/plain; charset=utf-16le', undefined, { headers: { 'content-length': '4' } }),
    parsed: { by: 'A parser', data: text, text },
  })
  expect(await binding.decode(left('да'))).toEqual({ note: 'да' })
  await expect(binding.decode(left('h\0i\0'))).rejects.toThrow(/A parser .* lost its UTF-16 text/)
})

decodes('JSON under the type of a form', define({ u: t.object({ name: t.string() }, 'body=json,form') }), [
  [form('{"name":"Ann"}'), issues({ code: 'unsupported_media', message: /looks like JSON.*application\/json/ })],
  [form('\n[ { "name": "Ann" } ]'), issues('unsupported_media')],
  [form('name={"a":1}'), { u: { name: '{"a":1}' } }],
])

const price = t.object({ currency: t.string(), amount: t.float('name=#text;required') })
decodes(
  'the text of an XML element that is an object',
  createBinder({ bodyFormats: { xml } }).define({
    o: t.object({ price: t.nullable(price), rows: t.array(price), tags: t.array(t.string()) }, 'body=xml'),
  }),
  [
    [document('<o><price currency="USD">9.5</price></o>'), { o: { price: { currency: 'USD', amount: 9.5 } } }],
    [document('<o><rows>1</rows><rows>2</rows></o>'), { o: { rows: [{ amount: 1 }, { amount: 2 }] } }],
    [document('<o><price currency="USD"> </price></o>'), issues('required')],
    [document('<o><price>\n</price><rows>\n</rows><tags> </tags></o>'), { o: { price: null, rows: [], tags: [' '] } }],
  ],
)

test('an XML member cannot be named with a prefix', () => {
  const fields = { o: t.object({ id: t.string('name=yt:videoId') }, 'body=xml') }
  expect(() => createBinder({ bodyFormats: { xml } }).define(fields)).toThrow(/o.id: .*leave the prefix out/)
})

decodes('UTF-16 with no mark', define({ s: t.string('body=text') }), [
  [post('text/plain; charset=utf-16', Buffer.from('最新', 'utf16le')), { s: '最新' }],
  [post('text/plain; charset=utf-16', Buffer.from('hi', 'utf16le').swap16()), { s: 'hi' }],
])

decodes('a time of the wrong JSON type', define({ o: t.object({ a: t.time(), b: t.time('coder=unix') }, 'body') }), [
  [
    json('{"a":1709285400,"b":"1709285400"}'),
    issues({ message: /a number needs coder=unix/ }, { message: /sent as a number/ }),
  ],
])

test('a text that overflows the stack of a regular expression gets an issue', async () => {
  const note = define({ s: t.string("body=text;pattern='^(?:a|(€))*$'") })
  expectOutcome(await note.safeDecode(post('text/plain', `${'a'.repeat(9e6)}€`)), issues({ message: /too long/ }))
  const data = define({ v: t.unknown('body') })
  expectOutcome(await data.safeDecode(json(`["${'\\n'.repeat(5e6)}",NaN]`)), issues('malformed_body'))
})
