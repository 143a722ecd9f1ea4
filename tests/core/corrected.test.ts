import { inspect } from 'node:util'
import { createBinder, define, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { xml } from '@reqbind/core/xml'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { acceptorOf, described, operationOf } from '../openapi/documents.js'
import { apiOf, baseUrl } from '../replies/served.js'
import { decodes, get, issues, json, post } from './outcomes.js'

const SECRET = 'opensesame'
const echo = (schema) => schema.refine(() => false, { error: ({ input }) => `refused ${JSON.stringify(input)}` })
const binder = createBinder({
  bodyFormats: { xml },
  codecs: {
    octal: { parse: (text) => BigInt(`0o${text}`), format: (value) => value.toString(8) },
    pairs: {
      parse: (text) => Object.fromEntries(text.split('|').map((pair) => pair.split(':'))),
      format: (value) =>
        Object.entries(value)
          .map((pair) => pair.join(':'))
          .join('|'),
    },
  },
})

test.each([
  ['an object', t.schema(echo(z.object({ pin: z.string() })), 'body;secret'), json(`{"pin":"${SECRET}"}`)],
  ['trimmed text', t.schema(echo(z.string().trim()), 'query;secret'), get(`v=++${SECRET}++`)],
  ['long text', t.schema(echo(z.string()), 'query;secret'), get(`v=${SECRET.repeat(60)}`)],
  ['a member', t.object({ pin: t.schema(echo(z.string())) }, 'body;secret'), json(`{"pin":"${SECRET}"}`)],
  ['a key in JSON', t.record(t.bool(), 'body;secret'), json(`{"${SECRET}":7}`)],
  ['a key in a query', t.record(t.bool(), 'query;secret'), get(`v[${SECRET}]=7`)],
  ['a key of a map', t.map(t.int(), t.int(), 'query;secret'), get(`v[${SECRET}]=7`)],
  ['a key of a schema', t.schema(z.record(z.string(), z.number()), 'body;secret'), json(`{"${SECRET}":"x"}`)],
  ['broken JSON', t.object({ pin: t.string() }, 'body;secret'), json(`{"pin":${SECRET}}`)],
])('a secret stays out of the error: %s', async (_, v, request) => {
  const { ok, error } = await define({ v }).safeDecode(request)
  expect(ok).toBe(false)
  expect(inspect(error, { depth: null })).not.toContain(SECRET)
})

test.each([
  ['body=loud', true],
  ['body=loud;secret', false],
])('what a body format throws, under %s', async (tag, shown) => {
  const loud = {
    mediaTypes: ['application/x-loud'],
    serialize: String,
    parse() {
      throw new Error(`cannot read ${SECRET}`)
    },
  }
  const binding = createBinder({ bodyFormats: { loud } }).define({ v: t.object({ pin: t.string() }, tag) })
  const { ok, error } = await binding.safeDecode(post('application/x-loud', SECRET))
  expect(ok).toBe(false)
  expect(inspect([error, error.issues], { depth: null }).includes(SECRET)).toBe(shown)
})

const coded = binder.define({
  v: t.object({ owner: t.string('path'), code: t.schema(z.string().length(2)) }, 'query;coder=pairs'),
})
test('a coder on an object neither overrides a path member nor adds members', async () => {
  const result = await coded.safeDecode(get('v=owner:eve|role:root|code:no'), { params: { owner: 'ann' } })
  expect(result.value).toStrictEqual({ v: { owner: 'ann', code: 'no' } })
})
decodes('a coder on an object', coded, [['v=code:nor', issues({ code: 'constraint', field: 'v.code' })]], {
  params: { owner: 'ann' },
})

decodes(
  'JSON is not repaired',
  binder.define({ b: t.object({ mode: t.int64('coder=octal'), s: t.string(), key: t.bytes() }, 'body') }),
  [
    [json('{"mode":"17","s":"1234567890123456"}'), { b: { mode: 15n, s: '1234567890123456' } }],
    [json('{"mode":17,"s":"1234567890123456"}'), issues({ code: 'invalid', field: 'b.mode' })],
    [json('{"mode":17}'), issues({ code: 'invalid', field: 'b.mode' })],
    [json('{"key":"a bc"}'), issues({ code: 'invalid', field: 'b.key' })],
  ],
)
decodes('a query is repaired', define({ key: t.bytes('query') }), [['key=a+bc', { key: Uint8Array.of(107, 230, 220) }]])

test.each([
  ['default=', t.nullable(t.object({ x: t.int() }), 'query;default=')],
  ['required;default', t.nullable(t.object({ x: t.int() }), 'query;required;default')],
])('an empty object that would read back as another value is refused: %s', (_, v) => {
  expect(() => define({ v }).stringify({ v: {} })).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ code: 'unencodable' })] }),
  )
})

const shelf = (...ids) => `<books>${ids.map((id) => `<book><id>${id}</id></book>`).join('')}</books>`
decodes('XML wrappers', binder.define({ b: t.object({ books: t.array(t.object({ id: t.int() })) }, 'body=xml') }), [
  [
    post('text/xml', '<l><books><id>1</id></books><books><id>2</id></books></l>'),
    { b: { books: [{ id: 1 }, { id: 2 }] } },
  ],
  [post('text/xml', `<l>${shelf(1, 2)}</l>`), issues('nesting')],
  [post('text/xml', `<l>${shelf(1)}${shelf(2)}</l>`), issues({ code: 'nesting', message: /repeat the element/ })],
])

decodes('cookies with one name', define({ all: t.array(t.int(), 'cookie=c'), first: t.int('cookie=c') }), [
  [get('', { cookie: 'c=1; d=9; c=2' }), { all: [1, 2], first: 1 }],
])

test.each(['constructor', 'toString', 'valueOf'])('an absent field named %s is undefined', async (name) => {
  const binding = define({ [name]: t.string('query'), b: t.object({ [name]: t.string() }, 'body') })
  const value = await binding.decode(json('{}'))
  expect([value[name], value.b[name]]).toEqual([undefined, undefined])
})

test.each([
  [
    'a GET with a body',
    { b: t.object({}, 'body;required') },
    json('{}', { method: 'GET', headers: { 'content-length': '2' } }),
    /GET/,
  ],
  ['a plus in an address', { to: t.string('query;format=email') }, get('to=a+b@example.com'), /%2B/],
  ['a quoted number', { b: t.object({ n: t.float() }, 'body') }, json('{"n":"1.5"}'), /quot/],
  ['a doubled header', { n: t.int('header=X-N') }, get('', { 'x-n': '3, 3' }), /once|twice|repeat/],
])('the message names the cause: %s', async (_, fields, request, cause) => {
  const { error } = await define(fields).safeDecode(request)
  expect(error.issues[0].message).toMatch(cause)
})

test.each([
  [{}, undefined, 'en'],
  [{}, { headers: { 'x-lang': 'nb' } }, 'nb'],
  [{ lang: 'fi' }, undefined, 'fi'],
])("a header's default gives way to the call: %j %j", async (value, init, expected) => {
  const input = define({ lang: t.string('header=X-Lang;default=en') })
  const fetch = async (request) => Response.json(await input.decode(request))
  const { data } = await createClient(apiOf({ 200: t.unknown() }, { input }), { baseUrl, fetch }).get(value, init)
  expect(data).toEqual({ lang: expected })
})

test.each([
  ['float32 bounds', t.float32('min=0.3;max=0.7'), [0.3, 0.7], [0.29, 0.71]],
  ['a max on bytes', t.bytes('max=3'), ['AAAA'], ['AAAAAAAA']],
  ['a nullable schema', t.nullable(t.schema(z.number())), [null, 1], ['a']],
  ['t.present', t.present(), [true, 0, 'x', {}], []],
])('the document and the server agree on %s', async (_, v, taken, refused) => {
  const binding = define({ b: t.object({ v }, 'body') })
  const { document, operation } = await described(binding, 'POST')
  const accepts = acceptorOf(operation.requestBody.content['application/json'].schema, document)
  for (const v of [...taken, ...refused]) {
    const { ok } = await binding.safeDecode(json(JSON.stringify({ v })))
    expect([v, ok, accepts({ v })]).toEqual([v, taken.includes(v), taken.includes(v)])
  }
})

test('a null that only the schema allows is dropped, and is not documented', async () => {
  const binding = define({ b: t.object({ v: t.schema(z.number().nullable()) }, 'body') })
  const { document, operation } = await described(binding, 'POST')
  const accepts = acceptorOf(operation.requestBody.content['application/json'].schema, document)
  expect([accepts({ v: 1 }), accepts({ v: null })]).toEqual([true, false])
  expect(await binding.decode(json('{"v":null}'))).toStrictEqual({ b: {} })
})

test.each(['min=0.3;default=0.3', 'max=0.3;default=0.3', 'min=0.7;default=0.7'])(
  'a float32 with %s documents a default that fits',
  async (tag) => {
    const [{ schema }] = (await operationOf({ v: t.float32(`query;${tag}`) })).parameters
    expect(acceptorOf(schema, { components: {} })(schema.default)).toBe(true)
  },
)
