import { createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, it } from 'vitest'
import { acceptorOf, described, operationOf } from './documents.js'

const json = 'application/json'
const urlencoded = 'application/x-www-form-urlencoded'
const multipart = 'multipart/form-data'

const csv = { mediaTypes: ['text/csv'], parse: () => [], serialize: () => '' }
const { define } = createBinder({ bodyFormats: { xml, csv } })
const bodyOf = async (fields: object) => (await described(define(fields as never), 'POST')).operation.requestBody
const point = (tag: string) => t.object({ x: t.int('required') }, tag)

describe('a request body', () => {
  it.each([
    ['JSON', { a: point('body') }, [json]],
    ['JSON or a form', { a: point('body=json,form') }, [json, urlencoded, multipart]],
    ['XML', { a: point('body=xml') }, ['application/xml', 'text/xml']],
    ["a user's format", { a: t.array(t.string(), 'body=csv') }, ['text/csv']],
    ['text', { a: t.string('body=text') }, ['text/plain']],
    ['raw bytes', { a: t.bytes('body=raw') }, ['application/octet-stream']],
    ['raw bytes beside JSON', { raw: t.bytes('body=raw'), a: point('body=json') }, [json]],
    ['form fields', { a: t.int('form'), b: t.int('postform') }, [urlencoded, multipart]],
    ['a form with a file', { a: t.int('form'), b: t.file('form') }, [multipart]],
    ['JSON, beside form fields that then come in the query', { a: point('body=json'), b: t.int('form') }, [json]],
  ])('of %s has these media types', async (_, fields, types) => {
    expect(Object.keys((await bodyOf(fields)).content)).toEqual(types)
  })

  it.each([
    ['an optional body', point('body'), undefined],
    ['a required body', point('body;required'), true],
    ['a required form field', t.int('postform;required'), true],
    ['a field that has another source', t.int('postform;header;required'), undefined],
  ])('with %s has required: %s', async (_, a, required) => {
    expect((await bodyOf({ a })).required).toBe(required)
  })

  it('is left out on GET', async () => {
    expect(await operationOf({ a: point('body'), b: t.int('postform') })).not.toHaveProperty('requestBody')
  })

  it('has its description, and the same members in every format', async () => {
    const schema = { type: 'object', properties: { x: { type: 'integer' } }, required: ['x'] }
    expect(await bodyOf({ place: point('body=json,form,xml;description=A place.') })).toMatchObject({
      description: 'A place.',
      content: {
        [json]: { schema },
        [urlencoded]: { schema },
        'application/xml': { schema: { ...schema, xml: { name: 'place' } } },
      },
    })
  })

  it('leaves out a member that has a source of its own', async () => {
    const user = t.object({ id: t.int('path'), name: t.string() }, 'body')
    const { parameters, requestBody } = await operationOf({ user }, 'PUT', '/{id}')
    expect(parameters).toMatchObject([{ name: 'id', in: 'path', schema: { type: 'integer' } }])
    expect(requestBody.content[json].schema.properties).toEqual({ name: { type: 'string' } })
  })

  it('must fit every field that reads it', async () => {
    const binding = define({ a: point('body'), b: t.object({ y: t.int('required') }, 'body') })
    const { document, operation } = await described(binding, 'POST')
    const accepts = acceptorOf(operation.requestBody.content[json].schema, document)
    expect([{ x: 1, y: 1 }, { x: 1 }, { y: 1 }].map(accepts)).toEqual([true, false, false])
  })
})

describe('a form', () => {
  it.each([
    ['a list', t.array(t.int(), 'form'), { style: 'form', explode: true }],
    ['a delimited list', t.array(t.int(), 'form;delim'), { style: 'form', explode: false }],
    ['an object', point('form'), { style: 'deepObject', explode: true }],
    ['JSON text', point('form;coder=json'), { contentType: json }],
  ])('says how %s is encoded', async (_, a, encoding) => {
    expect((await bodyOf({ a })).content[multipart].encoding).toEqual({ a: encoding })
  })

  it('describes files as binary', async () => {
    const file = { type: 'string', format: 'binary' }
    const { content } = await bodyOf({ one: t.file('form;required'), many: t.array(t.file(), 'form;max=3') })
    expect(content[multipart].schema).toMatchObject({
      required: ['one'],
      properties: { one: file, many: { type: 'array', items: file, maxItems: 3 } },
    })
  })

  it('gives a file no encoding, with which Swagger UI would send an empty input as a file', async () => {
    expect((await bodyOf({ a: t.file('form;accept=image/*') })).content[multipart]).not.toHaveProperty('encoding')
  })

  it.each(['1MB', 'image/png', '.pdf'])(
    'tells a reader of the check %s, which JSON Schema has no keyword for',
    async (text) => {
      const { content } = await bodyOf({ a: t.file('form;maxsize=1MB;accept=image/png,.pdf') })
      expect(content[multipart].schema.properties.a.description).toEqual(expect.stringContaining(text))
    },
  )
})

it('a body that must hold a file is offered as multipart alone', async () => {
  const { requestBody } = await operationOf({ o: t.object({ f: t.file('required') }, 'body=json,form') }, 'POST')
  expect(Object.keys(requestBody.content)).toEqual(['multipart/form-data'])
})
