import { DefinitionError, define, t } from '@reqbind/core'
import { describe, expect, it } from 'vitest'
import { acceptorOf, described, operationOf } from './documents.js'

const schemaOf = async (a: object) => (await operationOf({ a })).parameters[0].schema

describe('the schema of a field', () => {
  it.each([
    ['a bool', t.bool('query'), { type: 'boolean' }],
    ['a checkbox', t.checkbox('query'), { type: 'boolean', default: false }],
    ['a uint8', t.uint8('query'), { type: 'integer', format: 'uint8', minimum: 0, maximum: 255 }],
    ['an int64', t.int64('query'), { type: 'integer', format: 'int64' }],
    ['a float32', t.float32('query'), { type: 'number', format: 'float' }],
    ['a time', t.time('query'), { type: 'string', format: 'date-time' }],
    ['a date', t.time('query;coder=date'), { type: 'string', format: 'date' }],
    ['Unix milliseconds', t.time('query;coder=unixms'), { type: 'integer', format: 'unix-time-ms' }],
    ['bytes', t.bytes('query'), { type: 'string', contentEncoding: 'base64' }],
    ['a class', t.custom(URL, 'query'), { type: 'string' }],
    ['an enum', t.enum(['a', 'b'], 'query'), { type: 'string', enum: ['a', 'b'] }],
    ['a nullable', t.nullable(t.int(), 'query'), { type: ['integer', 'null'] }],
    ['a nullable enum', t.nullable(t.enum(['a']), 'query'), { type: ['string', 'null'], enum: ['a', null] }],
    ['an email address', t.string('query;format=email'), { type: 'string', format: 'email' }],
    ['a URL', t.string('query;format=url'), { type: 'string', format: 'uri' }],
  ])('%s', async (_, field, expected) => {
    expect(await schemaOf(field)).toEqual(expected)
  })

  it.each([
    ['a number', t.int('query;default=20'), 20],
    ['a bare default', t.string('query;default'), ''],
    ['a list', t.array(t.int(), 'query;default=1,2'), [1, 2]],
    ['a time', t.time('query;default=2024-01-02'), '2024-01-02T00:00:00Z'],
    ['an object, whose members state their own', t.object({ x: t.int('default=1') }, 'query;default'), {}],
    ['an int64 that a double would round', t.int64('query;default=9007199254740993'), '9007199254740993'],
    ['a secret', t.string('query;secret;default=key'), undefined],
  ])('the default of %s', async (_, field, expected) => {
    expect((await schemaOf(field)).default).toEqual(expected)
  })

  it.each([
    ['a number', t.int('query;example=7'), 7],
    ['text with a comma', t.string(`query;example='a, b'`), 'a, b'],
    ['a list', t.array(t.int(), 'query;example=1,2'), [1, 2]],
    ['an object', t.object({ x: t.int() }, `query;example='{"x":1}'`), { x: 1 }],
  ])('the example of %s', async (_, a, example) => {
    expect((await operationOf({ a })).parameters).toMatchObject([{ example, schema: { examples: [example] } }])
  })

  it.each([
    ['a number', t.int('query;example=seven')],
    ['an object', t.object({ x: t.int() }, 'query;example=seven')],
  ])('an example that is not %s names the field', async (_, size) => {
    await expect(operationOf({ size })).rejects.toThrow(DefinitionError)
    await expect(operationOf({ size })).rejects.toThrow(/size.*example/)
  })

  it.each([
    ['description=One, two and three.', 'One, two and three.'],
    [`description='Up to 1,000; no more'`, 'Up to 1,000; no more'],
  ])('%s describes a member', async (tag, description) => {
    expect((await schemaOf(t.object({ x: t.int(tag) }, 'query'))).properties.x.description).toBe(description)
  })
})

describe('the document and the decoder agree on a JSON member', () => {
  it.each([
    ['the bounds of a number', t.float('min=1;max=2.5'), [1, 2.5], [0.9, 3, '2']],
    ['a bound wider than the type', t.int8('min=-1000;max=1000'), [-128, 127], [-129, 128]],
    ['the length of a string', t.string('min=2;max=3'), ['ab', '😀😀😀'], ['a', 'abcd', 12]],
    ['a pattern', t.string(`pattern='^[a-z]{1,2}$'`), ['ab'], ['abc', 'A']],
    ['a pattern beside a format', t.string('format=zip;pattern=^9'), ['90210'], ['10001', '9']],
    ['nonzero on a number', t.int('nonzero'), [-1, 1], [0, undefined]],
    ['nonzero on a bool', t.bool('nonzero'), [true], [false]],
    ['nonzero beside a lower bound', t.string('nonzero;min=0'), ['a'], ['']],
    ['nonzero on a nullable', t.nullable(t.int(), 'nonzero'), [1], [null]],
    ['a required nullable', t.nullable(t.enum(['a', 1]), 'required'), ['a', 1, null], ['b', undefined]],
    ['a list and its items', t.array(t.int('min=1'), 'max=2'), [[], [1, 2]], [[0], [1, 2, 3], [null]]],
    ['a record', t.record(t.bool()), [{}, { a: true }], [{ a: 1 }, []]],
    ['integer keys', t.map(t.int(), t.bool()), [{ '-1': true }], [{ a: true }]],
    ['enum keys', t.map(t.enum(['a']), t.bool()), [{ a: true }], [{ b: true }]],
    ['a renamed member', t.object({ x: t.int('name=y;required') }), [{ y: 1, z: 1 }, undefined], [{ x: 1 }]],
    ['any value', t.unknown('required'), [1, 'a', { b: [] }], [undefined]],
  ])('%s', async (_, member, good, bad) => {
    const binding = define({ body: t.object({ member }, 'body=json') })
    const { document, operation } = await described(binding, 'POST')
    const accepts = acceptorOf(operation.requestBody.content['application/json'].schema, document)
    for (const value of [...good, ...bad]) {
      const data = { member: value }
      const headers = { 'content-type': 'application/json' }
      const request = new Request('http://localhost/', { method: 'POST', headers, body: JSON.stringify(data) })
      const fits = (good as unknown[]).includes(value)
      const verdicts = { decoder: (await binding.safeDecode(request)).ok, document: accepts(data) }
      expect(verdicts, JSON.stringify(data)).toEqual({ decoder: fits, document: fits })
    }
  })
})

describe('options', () => {
  const fields = { a: t.object({ x: t.int('required;min=1') }, 'query') }

  it.each([
    [
      { strict: true },
      { properties: { x: { type: 'integer', minimum: 1 } }, required: ['x'], additionalProperties: false },
    ],
    [{ nestedDirectives: false }, { properties: { x: { type: 'integer' } } }],
  ])('%o', async (options, expected) => {
    const { operation } = await described(define(fields, options))
    expect(operation.parameters[0].schema).toEqual({ type: 'object', ...expected })
  })
})
