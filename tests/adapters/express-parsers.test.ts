import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { define, t } from '@reqbind/core'
import bodyParser from 'body-parser'
import multer from 'multer'
import { describe, expect, test } from 'vitest'
import { Form, lostBy, Order, Raw, Text } from './rig/bindings.js'
import { fields, hugeUpload, large, largeOrder, pairs, small, smallOrder, upload, uploaded } from './rig/bodies.js'
import { expressHosts } from './rig/hosts.js'
import { spool } from './rig/spool.js'
import { form, json, multipart, outcome } from './rig/wire.js'

const gzipped = { ...largeOrder, body: gzipSync(largeOrder.body), headers: { 'content-encoding': 'gzip' } }
const inGzip = (type: string, content: string | Uint8Array) => ({
  type,
  body: gzipSync(content),
  headers: gzipped.headers,
})
const archive = gzipSync('tea '.repeat(100))
const asLongAsItsGzip = Array.from({ length: 200 }, (_, size) => JSON.stringify({ note: 'x'.repeat(size) })).find(
  (text) => gzipSync(text).length === text.length,
)
const Name = define({ name: t.string('body=json') })
const Stock = define({ qty: t.record(t.int(), 'form') })
const swallow = (req, _res, next) => buffer(req).then(() => next())

describe.each(expressHosts)('$name', ({ express, ...host }) => {
  const [parseJson, anyType] = [express.json(), { type: '*/*' }]
  const [flat, extended] = [false, true].map((extended) => express.urlencoded({ extended }))
  const keepingRaw = express.json({ verify: (req, _res, rawBody) => Object.assign(req, { rawBody }) })

  test.each([
    ['express.json() gives its data', [parseJson], Order, smallOrder, small],
    ['express.json() has rounded an id', [parseJson], Order, largeOrder, lostBy('express.json()')],
    ['express.json() has lost the bytes', [parseJson], Raw, smallOrder, lostBy('express.json()')],
    ['express.json() has lost the text', [parseJson], Text, smallOrder, lostBy('express.json()')],
    ['express.json() gives no {} for an empty body', [parseJson], Order, json(''), { value: {} }],
    [
      'express.json() gives no {} for an empty chunked body',
      [parseJson],
      Order,
      { ...json(''), chunked: true },
      { value: {} },
    ],
    ['express.json() gives a real {}', [parseJson], Order, json('{ }'), { value: { order: {} } }],
    ['body-parser 2 gives a real {}', [bodyParser.json()], Order, json('{}'), { value: { order: {} } }],
    ['body-parser 2 gives {} and a line end', [bodyParser.json()], Order, json('{}\r\n'), { value: { order: {} } }],
    ['express.json() gives a string', [express.json({ strict: false })], Name, json('"é"'), { value: { name: 'é' } }],
    ['express.json() leaves a form unread', [parseJson], Form, form(pairs), { value: fields }],
    ['express.json() leaves multipart unread', [parseJson, extended], Form, upload, uploaded],
    ['express.json() keeps rawBody', [keepingRaw], Order, largeOrder, large],
    ['express.json() keeps rawBody inflated', [keepingRaw], Order, gzipped, large],
    [
      'express.json() has inflated to the same size',
      [keepingRaw],
      Order,
      inGzip('application/json', asLongAsItsGzip),
      { value: { order: JSON.parse(asLongAsItsGzip) } },
    ],
    [
      'express.raw() has inflated a gzip file once',
      [express.raw(anyType)],
      Raw,
      inGzip('application/gzip', archive),
      { value: { raw: `bytes of ${archive}` } },
    ],
    [
      'express.raw() has inflated a chunked gzip file once',
      [express.raw(anyType)],
      Raw,
      { ...inGzip('application/gzip', archive), chunked: true },
      { value: { raw: `bytes of ${archive}` } },
    ],
    ['flat express.urlencoded()', [flat], Form, form(pairs), { value: fields }],
    ['extended express.urlencoded()', [extended], Form, form(pairs), { value: fields }],
    ['flat express.urlencoded() keeps numeric keys', [flat], Stock, form('qty[7]=3'), { value: { qty: { 7: 3 } } }],
    [
      'extended express.urlencoded() has lost them',
      [extended],
      Stock,
      form('qty[7]=3'),
      lostBy('express.urlencoded()'),
    ],
    ['express.raw() gives JSON', [express.raw(anyType)], Order, largeOrder, large],
    ['express.raw() has inflated it', [express.raw(anyType)], Order, gzipped, large],
    ['express.raw() gives multipart', [express.raw(anyType)], Form, upload, uploaded],
    ['express.text() gives text', [express.text()], Text, { type: 'text/plain', body: 'é' }, { value: { text: 'é' } }],
    ['express.text() gives JSON', [express.text(anyType)], Order, largeOrder, large],
    ['express.text() gives a form', [express.text(anyType)], Form, form(pairs), { value: fields }],
    [
      'express.text() leaves JSON of unknown length in doubt',
      [express.text(anyType)],
      Name,
      { ...json('"a"'), chunked: true },
      lostBy('express.text()'),
    ],
    ['a middleware has left nothing', [swallow], Order, smallOrder, lostBy('An earlier middleware')],
    [
      'a middleware has left nothing of what a parser skipped',
      [flat, swallow],
      Order,
      smallOrder,
      lostBy('An earlier middleware'),
    ],
    ['a middleware has left nothing of an upload', [parseJson, swallow], Form, upload, lostBy('multipart parser')],
  ])('before: %s', async (_, before, binding, message, expected) => {
    expect(await outcome(host, { binding, before }, message)).toEqual(expected)
  })

  describe.each(['memory', 'disk'])('before: multer with %s storage', (storage) => {
    const parser = () => multer(storage === 'disk' ? { dest: spool().dir } : {})

    test.each([
      ['single', 'docs'],
      ['array', 'docs'],
      ['fields', [{ name: 'docs' }]],
      ['any', undefined],
    ])('%s()', async (method, argument) => {
      expect(await outcome(host, { binding: Form, before: [parser()[method](argument)] }, upload)).toEqual(uploaded)
    })

    test('several files keep their order', async () => {
      const message = await multipart(['b', 'a', 'c'].map((name) => ['docs[]', new File([name], name)]))
      expect(await outcome(host, { binding: Form, before: [parser().any()] }, message)).toMatchObject({
        value: { docs: [{ text: 'b' }, { text: 'a' }, { text: 'c' }] },
      })
    })
  })

  test('before: multer has read a nested name as Latin-1', async () => {
    const binding = define({ r: t.record(t.string(), 'form') })
    const sent = await multipart([['r[é]', 'x']])
    expect(await outcome(host, { binding, before: [multer().none()] }, sent)).toEqual({ value: { r: { é: 'x' } } })
  })

  test('before: multer has sent the files elsewhere', async () => {
    const storage = { _handleFile: (_req, { stream }, done) => buffer(stream).then(() => done(null, { key: 'a' })) }
    const before = [multer({ storage }).any()]
    expect(await outcome(host, { binding: Form, before }, upload)).toEqual(lostBy('multer'))
  })

  test.each([
    ['express.json()', parseJson, Order, smallOrder, small, { note: 'é' }],
    ['express.json(), chunked', parseJson, Order, { ...smallOrder, chunked: true }, small, { note: 'é' }],
    ['express.json(), gzip', parseJson, Order, gzipped, large, { id: 2 ** 53 }],
    ['express.urlencoded()', extended, Form, form(pairs), { value: fields }, { tags: ['a', 'b'] }],
    ['express.raw()', express.raw(anyType), Order, smallOrder, small, `bytes of ${smallOrder.body}`],
    ['express.text()', express.text(anyType), Order, smallOrder, small, smallOrder.body],
    ['multer', multer().any(), Form, upload, uploaded, { tags: ['a', 'b'] }],
  ])('after: %s still gets the body', async (_, parser, binding, message, { value }, body) => {
    const see = ({ input, native }) => ({ input, body: native.body })
    expect(await outcome(host, { binding, after: [parser], see }, message)).toMatchObject({
      value: { input: value, body },
    })
  })

  test('after: multer is told why it cannot read an upload too large to keep', async () => {
    expect(await outcome(host, { binding: Form, after: [multer().any()] }, hugeUpload)).toEqual(
      lostBy('such as multer'),
    )
  })
})
