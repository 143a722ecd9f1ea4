import { brotliCompressSync } from 'node:zlib'
import { createBinder, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { expect, test } from 'vitest'
import { decodes, form, issues, json, multipart, post, streamed } from './outcomes.js'

const latin1 = (text) => Buffer.from(text, 'latin1')
const FORM = 'application/x-www-form-urlencoded'
const described = async (file) => [file.name, file.type, await file.text()]

const note = createBinder({ bodyFormats: { xml } }).define({ b: t.object({ w: t.string() }, 'body=json,form,xml') })
decodes('charsets', note, [
  [post(`${FORM}; charset=Shift_JIS`, 'w=%94%4C'), { b: { w: '猫' } }],
  [post('text/xml', latin1('<?xml version="1.0" encoding="KOI8-R"?><n><w>\xc4\xc1</w></n>')), { b: { w: 'да' } }],
  [form('w=%B3za&_charset_=iso-8859-2'), { b: { w: 'łza' } }],
  [multipart(['name="w"\r\nContent-Type: text/plain; charset=iso-8859-7', latin1('\xf0')]), { b: { w: 'π' } }],
  [post(`${FORM}; charset=martian`, 'w=a'), issues('unsupported_media')],
  [post(`${FORM}; charset=Shift_JIS`, latin1('w=\x94L%94L')), { b: { w: '猫猫' } }],
  [multipart(['name="w"\r\nContent-Type: text/plain; charset=iso-8859-1', '\uFEFFé']), { b: { w: 'é' } }],
  [multipart(['name="w"\r\nContent-Type: text/plain; charset=utf-16be', latin1('\xff\xfeh\0')]), { b: { w: 'h' } }],
  [multipart(['name="w"', '\uFEFFé']), { b: { w: '\uFEFFé' } }],
])
decodes('the charset option', define({ w: t.string('form') }, { charset: 'koi8-r' }), [
  [form('w=%C4%C1'), { w: 'да' }],
  [post(`${FORM}; charset=utf-8`, 'w=%C3%A9'), { w: 'é' }],
  [form('w=é&_charset_=UTF-8'), { w: 'é' }],
])
decodes('coder=raw gives the bytes of a legacy form, escaped or not', define({ w: t.bytes('form;coder=raw') }), [
  [post(`${FORM}; charset=iso-8859-1`, latin1('w=%ff\xe9+')), { w: Uint8Array.of(0xff, 0xe9, 0x20) }],
])
test('a whole-body file is there after a form field has read the body', async () => {
  const request = multipart(['name="title"', 'T'])
  const { title, whole } = await define({ title: t.string('form'), whole: t.file('body') }).decode(streamed(request))
  expect([title, whole.size]).toEqual(['T', request.body.length])
})
decodes('framing', note, [
  [json(brotliCompressSync('{"w":"small"}'), { headers: { 'content-encoding': 'br' } }), { b: { w: 'small' } }],
  [post(`${FORM}, ${FORM}`, 'w=twice'), { b: { w: 'twice' } }],
  [post(`${FORM}, application/json`, 'w=torn'), issues({})],
])

test('a refused encoding is answered with those that are read', async () => {
  const { error } = await note.safeDecode(json('{}', { headers: { 'content-encoding': 'compress' } }))
  expect(error.status).toBe(415)
  expect(new Headers(error.headers).get('accept-encoding')).toMatch(/gzip.*br|br.*gzip/)
})

test.each([
  '2023-07-04T18:05:00Z[UTC]',
  '2023-07-04T20:05:00+02:00[Europe/Paris]',
  '2023-07-04T19:05:00+01:00[Asia/Tokyo]',
  '2023-07-04 14:05:00 -0400 EDT',
  'Tue Jul 04 2023 23:35:00 GMT+0530 (India Standard Time)',
])('the printed time %s', (text) => {
  const { at } = define({ at: t.time('query') }).parse(`at=${encodeURIComponent(text)}`)
  expect(at).toEqual(new Date('2023-07-04T18:05:00Z'))
})

decodes('escaped delimiters', define({ by: t.array(t.string(), 'query;delim') }), [
  ['by=Doe%2CJ,Roe%2cR', { by: ['Doe,J', 'Roe,R'] }],
  ['by=Doe%2CRoe', { by: ['Doe', 'Roe'] }],
])

decodes('rows with lists', define({ o: t.array(t.object({ tags: t.array(t.string()), n: t.int() }), 'query') }), [
  ['o[][tags][]=a&o[][n]=1&o[][tags][]=b', { o: [{ tags: ['a'], n: 1 }, { tags: ['b'] }] }],
  ['o[][n]=1&o[][tags][]=a&o[][tags][]=b', { o: [{ n: 1, tags: ['a', 'b'] }] }],
])

const upload = define({ f: t.file('form') })
test('a typed part with no file name is a file', async () => {
  const { f } = await upload.decode(multipart(['name="f"\r\nContent-Type: application/pdf', '%PDF']))
  expect([f.type, await f.text()]).toEqual(['application/pdf', '%PDF'])
})
decodes('a text part is no file', upload, [
  [multipart(['name="f"\r\nContent-Type: text/plain', 'hi']), issues('invalid')],
])

test.each([
  ['text/plain', true],
  ['image/*', false],
])('a file with no type, under accept=%s', async (type, ok) => {
  const result = await define({ f: t.file(`form;accept=${type}`) }).safeDecode(
    multipart(['name="f"; filename="n"', 'x']),
  )
  expect(result.ok).toBe(ok)
})

const point = () => t.object({ x: t.int() })
decodes('JSON in a part', define({ one: t.object({ x: t.int() }, 'form'), many: t.array(point(), 'form') }), [
  [multipart(['name="one"\r\nContent-Type: application/json', '{"x":3}']), { one: { x: 3 } }],
  [multipart(['name="many"', '[{"x":3},{"x":4}]']), { many: [{ x: 3 }, { x: 4 }] }],
  [multipart(['name="many"', '{"x":5}'], ['name="many"', '{"x":6}']), { many: [{ x: 5 }, { x: 6 }] }],
  [multipart(['name="one"', '{"x":true}']), issues({ code: 'invalid', field: 'one.x' })],
])

test('a file and a text share a name', async () => {
  const { f, caption } = await define({ f: t.file('form'), caption: t.string('form=f') }).decode(
    multipart(['name="f"; filename="n.csv"\r\nContent-Type: text/csv', '1,2'], ['name="f"', 'totals']),
  )
  expect([await described(f), caption]).toEqual([['n.csv', 'text/csv', '1,2'], 'totals'])
})

test.each([
  ['trip/day1/p.png', 'trip/day1/p.png'],
  ['/./trip/p.png', 'trip/p.png'],
  ['../../trip/p.png', 'trip/p.png'],
  ['D:/trip/p.png', 'trip/p.png'],
])('the file name %s', async (sent, path) => {
  const { f } = await upload.decode(multipart([`name="f"; filename="${sent}"`, 'x']))
  expect([f.name, f.webkitRelativePath]).toEqual(['p.png', path])
})

test('a Blob is sent as a file named blob', async () => {
  const { f } = await upload.decode(
    upload.encode('PUT', 'http://localhost/', { f: new Blob(['1;2'], { type: 'text/csv' }) }),
  )
  expect(await described(f)).toEqual(['blob', 'text/csv', '1;2'])
})

const members = () => ({
  n: t.int(),
  on: t.checkbox(),
  s: t.string('min=2'),
  l: t.array(t.int()),
  maybe: t.nullable(t.int()),
})
for (const [directive, option, rows] of [
  ['skipblank', 'skipBlank', [[form('s=&l=4&l=&l=5&n=1&on=on'), { b: { n: 1, on: true, l: [4, 5] } }]]],
  [
    'coerce',
    'coerce',
    [
      [json('{"n":"-8","on":"on","l":["1",2]}'), { b: { n: -8, on: true, l: [1, 2] } }],
      [json('{"n":"eight"}'), issues({ code: 'invalid', field: 'b.n' })],
    ],
  ],
  [
    'notnull',
    'notNull',
    [
      [json('{"n":null}'), issues({ code: 'invalid', field: 'b.n' })],
      [json('{"maybe":null,"on":true}'), { b: { on: true, maybe: null } }],
    ],
  ],
]) {
  decodes(`${directive} as a directive`, define({ b: t.object(members(), `body=json,form;${directive}`) }), rows)
  decodes(`${option} as an option`, define({ b: t.object(members(), 'body=json,form') }, { [option]: true }), rows)
}
decodes('unless asked', define({ b: t.object(members(), 'body=json,form') }), [
  [form('s='), issues('constraint')],
  [json('{"n":"-8"}'), issues({ code: 'invalid', message: /quot/ })],
  [json('{"n":null,"on":true}'), { b: { on: true } }],
])
decodes('a blank is not sent', define({ s: t.string('query;skipblank;required') }), [['s=', issues('required')]])

decodes('enums', define({ dir: t.enum(['asc'], 'query;trim;lowercase'), unit: t.enum(['KG'], 'query;uppercase') }), [
  ['dir=+ASC+&unit=kg', { dir: 'asc', unit: 'KG' }],
  ['unit=lb', issues({ field: 'unit' })],
])

decodes('raw bytes', define({ v: t.bytes('form;coder=raw') }), [
  [form('v=%FF%00a'), { v: Uint8Array.of(255, 0, 97) }],
  [
    multipart(['name="v"\r\nContent-Type: text/plain; charset=koi8-r', latin1('\xc4\xc1')]),
    { v: Uint8Array.of(196, 193) },
  ],
])

const beacon = define({ b: t.object({ x: t.int() }, 'body=json;accept=application/x-beacon,text/plain') })
decodes('accept on a body', beacon, [
  [post('application/x-beacon', '{"x":1}'), { b: { x: 1 } }],
  [post('text/plain;charset=UTF-8', '{"x":2}'), { b: { x: 2 } }],
  [json('{"x":3}'), issues('unsupported_media')],
])
test('the first accepted type is sent', () => {
  expect(beacon.encode('POST', 'http://localhost/', { b: { x: 1 } }).headers.get('content-type')).toBe(
    'application/x-beacon',
  )
})

const whole = define({ f: t.file('body;accept=audio/*;maxsize=8') })
test('the body is a file', async () => {
  const { f } = await whole.decode(post('audio/ogg', 'OggS'))
  expect([f instanceof File, f.type, await f.text()]).toEqual([true, 'audio/ogg', 'OggS'])
})
decodes('the body as a file', whole, [
  [post('video/ogg', 'OggS'), issues('unsupported_media')],
  [post('audio/ogg', 'OggS and more'), issues({ directive: 'maxsize' })],
])
decodes('the upload limit', define({ f: t.file('body') }, { limits: { upload: 4 } }), [
  [post('audio/ogg', 'OggS and more'), issues('too_large')],
])
