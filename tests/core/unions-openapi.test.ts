import { define, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import { acceptorOf, described } from '../openapi/documents.js'
import { json } from './outcomes.js'

const Card = t.type('Card', t.object({ kind: t.literal('card'), digits: t.string('required;min=4') }))
const Bank = t.type('Bank', t.object({ kind: t.enum(['sepa', 'swift'], 'required') }))
const Note = t.type('Note', () => t.object({ text: t.string('required'), replies: t.array(Note(), 'max=1') }))
const Tree = t.type('Tree', () => t.union([t.int(), t.record(Tree())]))
const Code = t.type('Code', t.string('max=3'))

test.each([
  ['a literal', t.literal(2), [2], [3, '2']],
  ['a literal with a default', t.object({ a: t.literal(true, 'default') }), [{}, { a: true }], [{ a: false }]],
  [
    'a tagged union',
    t.union([Card(), Bank()]),
    [{ kind: 'swift' }, { kind: 'card', digits: '4242' }],
    [{ kind: 'card' }, {}],
  ],
  ['options that overlap', t.union([t.int('min=1'), t.float('max=5')]), [3, 9, 0.5], [9.5, '3']],
  [
    'objects that overlap',
    t.union([t.object({ a: t.int() }), t.object({ b: t.int() })]),
    [{}, { a: 'x' }],
    [{ a: 'x', b: 'x' }],
  ],
  ['a nullable union', t.array(t.nullable(t.union([Card(), Bank()]))), [[null, { kind: 'sepa' }]], [[1]]],
  ['null as an option', t.array(t.union([t.int(), t.literal(null)])), [[null, 1]], [['a']]],
  ['a recursive object', Note(), [{ text: 'a', replies: [{ text: 'b' }] }], [{ text: 'a', replies: [{}] }]],
  ['a recursive union', Tree(), [1, { a: { b: 1 } }], [{ a: { b: 'x' } }]],
  ['a use that adds a check', Code('min=2'), ['ab'], ['a', 'abcd']],
  [
    'a use that loosens a check',
    t.object({ a: Code(), b: Code('max=5') }),
    [{ b: 'abcde' }],
    [{ a: 'abcd' }, { b: 'abcdef' }],
  ],
])('the schema of %s takes what the binding takes', async (_, type, taken, refused) => {
  const binding = define({ body: t.object({ v: type }, 'body') })
  const { document, operation } = await described(binding, 'POST')
  const accepts = acceptorOf(operation.requestBody.content['application/json'].schema, document)
  for (const v of [...taken, ...refused]) {
    const { ok } = await binding.safeDecode(json(JSON.stringify({ v })))
    expect({ v, binding: ok, schema: accepts({ v }) }).toEqual({
      v,
      binding: taken.includes(v),
      schema: taken.includes(v),
    })
  }
})

const refTo = (name) => `#/components/schemas/${name}`

test('a tagged union has a discriminator that maps each value', async () => {
  const { operation } = await described(define({ pay: t.union([Card(), Bank()], 'body') }), 'POST')
  expect(operation.requestBody.content['application/json'].schema).toEqual({
    oneOf: [{ $ref: refTo('Card') }, { $ref: refTo('Bank') }],
    discriminator: {
      propertyName: 'kind',
      mapping: { card: refTo('Card'), sepa: refTo('Bank'), swift: refTo('Bank') },
    },
  })
})

test('a recursive type is one entry that refers to itself, however often it is used', async () => {
  const { document } = await described(define({ first: Note('query'), all: t.array(Note(), 'body') }), 'POST')
  const { schemas } = document.components
  expect(Object.keys(schemas).filter((name) => name.startsWith('Note'))).toEqual(['Note'])
  expect(schemas.Note.properties.replies.items).toEqual({ $ref: refTo('Note') })
})

test.each([
  ['a union with an object in it', t.union([t.int(), t.object({ gte: t.int() })], 'query'), 'deepObject'],
  ['a recursive type', Note('query'), 'deepObject'],
  ['nested data', t.unknown('query;nested'), 'deepObject'],
  ['a union of scalars', t.union([t.int(), t.literal('all')], 'query'), 'form'],
])('%s in a query has the style that its keys need', async (_, v, style) => {
  const { operation } = await described(define({ v }))
  expect(operation.parameters.map((parameter) => [parameter.name, parameter.style])).toEqual([['v', style]])
})
