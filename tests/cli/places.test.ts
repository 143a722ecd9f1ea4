import { toOpenAPI } from '@reqbind/core/openapi'
import { createHandler } from '@reqbind/core/server'
import { describe, expect, it } from 'vitest'
import { folderWith, generate, integer, object, ref, string } from './documents.ts'

const listOf = (items: object) => ({ type: 'array', items })
const orNull = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })
const [binary, pair] = [{ ...string, format: 'binary' }, object({ a: integer }, 'a')]

const schemas = {
  Any: {},
  Never: false,
  Null: { type: 'null' },
  Day: orNull({ ...string, format: 'date' }),
  Constants: { enum: ['a', '', 1, true, null] },
  Binary: orNull(binary),
  Binaries: listOf(binary),
  Anys: listOf({}),
  Numbers: orNull(listOf(orNull(integer))),
  Grid: listOf(listOf(integer)),
  Rows: listOf(pair),
  Pair: orNull(pair),
  Closed: { type: 'object', additionalProperties: false },
  Open: { ...pair, additionalProperties: string },
  Keys: { type: 'object', propertyNames: { pattern: '^a' } },
  OneOrMore: { anyOf: [string, listOf(string)] },
  Mixed: { anyOf: [string, listOf(string), pair] },
  Tree: object({ children: listOf(ref('Tree')) }),
  OddNames: object({ 'a[b]': integer, '': string, 'a.b': string, '-': string, 'x:y': string }),
  Wrapped: object({ list: { ...listOf(pair), xml: { wrapped: true } } }),
}

const [form, multipart] = ['application/x-www-form-urlencoded', 'multipart/form-data']
const mediaTypes = ['application/json', 'application/xml', form, multipart, 'text/plain', '*/*']
const content = (types: string[], schema: object, encoding?: object) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema, encoding }])),
})

type Place = [name: string, operationWith: (schema: object) => object]

const places: Place[] = [
  ...[
    { in: 'query' },
    { in: 'query', explode: false },
    { in: 'query', style: 'deepObject' },
    { in: 'header' },
    { in: 'cookie' },
    { in: 'path' },
  ].map((how): Place => [JSON.stringify(how), (schema) => ({ parameters: [{ name: 'p', ...how, schema }] })]),
  ...[...mediaTypes.map((type) => [type]), mediaTypes].map(
    (types): Place => [
      `${types}`,
      (schema) => ({ requestBody: content(types, schema), responses: { 200: content(types, schema) } }),
    ],
  ),
  ...[{}, { explode: true }, { explode: false }, { contentType: 'application/json' }].map(
    (m): Place => [
      `a form's member with ${JSON.stringify(m)}`,
      (schema) => ({ requestBody: content([form], object({ m: schema }), { m }) }),
    ],
  ),
]

describe('any schema gives a table that can be served and described', () => {
  it.each(places)('in %s', async (name, operationWith) => {
    const names = Object.keys(schemas)
    const paths = names.map((operationId) => [
      `/${operationId}${name.includes('path') ? '/{p}' : ''}`,
      { post: { operationId, ...operationWith(ref(operationId)) } },
    ])
    const { text } = generate({ paths: Object.fromEntries(paths), components: { schemas } })
    const { api } = await import(folderWith({ 'api.ts': text })('api.ts'))
    const handler = createHandler(api, Object.fromEntries(names.map((each) => [each, () => new Response()])))
    const described = Object.keys(toOpenAPI(api, { title: 'Places', version: '1' }).paths)
    expect(described).toEqual(paths.map(([path]) => path))
    for (const path of described)
      expect((await handler(new Request(`http://localhost${path}`, { method: 'POST' }))).status).toBeOneOf([200, 422])
  })
})
