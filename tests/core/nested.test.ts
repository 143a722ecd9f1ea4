import { DefinitionError, define, t } from '@reqbind/core'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inPairs, reads, sends } from './carriers.js'
import { decodes, form, issues, multipart } from './outcomes.js'

describe('t.unknown under nested', () => {
  decodes('gets objects and lists of strings', define({ f: t.unknown('query;nested') }, { limits: { depth: 3 } }), [
    ['f=1', { f: '1' }],
    ['f=1&f=2', { f: ['1', '2'] }],
    ['f[]=1', { f: ['1'] }],
    ['f[7]=b&f[2]=a', { f: ['a', 'b'] }],
    ['f[a][b]=1&f[a][c][]=2&f[d]=', { f: { a: { b: '1', c: ['2'] }, d: '' } }],
    ['f[][a]=1&f[][b]=2&f[][a]=3', { f: [{ a: '1', b: '2' }, { a: '3' }] }],
    ['f[0]=a&f[x]=b', { f: { 0: 'a', x: 'b' } }],
    ['other[a]=1', {}],
    ['f=1&f[a]=2', issues({ field: 'f' })],
    ['f[a=1', issues('syntax')],
    ['f[a][b][c][d]=1', issues({ code: 'too_large', source: 'query' })],
  ])

  test('a key named __proto__ sets no prototype', () => {
    const { f } = define({ f: t.unknown('query;nested') }).parse('f[__proto__][admin]=1&f[a]=1')
    expect([f.a, f.admin, {}.admin]).toEqual(['1', undefined, undefined])
  })

  sends(
    'is written the same way, or refused',
    t.unknown('nested'),
    [
      ['a'],
      [['a']],
      [{ a: { b: ['1', '2'], c: [{ d: 'x' }, { d: 'y' }] }, e: [['1'], ['2', '3']] }],
      ...[{ a: 1 }, { a: null }, { a: {}, b: '1' }, { 0: 'a' }, { 'a]': 'b' }].map((data) => [
        data,
        issues('unencodable'),
      ]),
    ],
    inPairs,
  )

  test('a value that holds itself is refused', () => {
    const f = {}
    f.self = [f, f]
    expect(() => define({ f: t.unknown('query;nested') }).encode('GET', 'http://localhost/', { f })).toThrow(
      /limits\.depth/,
    )
  })
})

describe('a schema under nested', () => {
  const Search = z.object({
    tags: z.array(z.string()).optional(),
    price: z.object({ max: z.coerce.number() }).optional(),
    byId: z.record(z.string(), z.string()).optional(),
    rows: z.array(z.object({ ids: z.array(z.string()) })).optional(),
  })
  decodes('is read by the shape of its JSON Schema', define({ f: t.schema(Search, 'query;nested') }), [
    ['f[tags]=a', { f: { tags: ['a'] } }],
    ['f[tags]=', { f: { tags: [] } }],
    ['f[rows][0][ids]=1', { f: { rows: [{ ids: ['1'] }] } }],
    ['f[byId][7]=a', { f: { byId: { 7: 'a' } } }],
    ['f[price][max]=5', { f: { price: { max: 5 } } }],
    ['f[price][max]=x', issues({ code: 'constraint', field: 'f.price.max', value: 'x' })],
  ])
  decodes(
    'with none, is read by its keys',
    define({ f: t.schema(v.object({ a: v.array(v.string()) }), 'query;nested') }),
    [
      ['f[a][]=1', { f: { a: ['1'] } }],
      ['f[a]=1', issues('constraint')],
    ],
  )
  const search = { tags: ['a'], price: { max: 5 }, byId: { 7: 'a' }, rows: [{ ids: ['1', '2'] }] }
  reads('in every kind of pairs', t.schema(Search, 'nested'), [[search]], inPairs)
  sends('is written the same way', t.schema(Search, 'nested'), [[search], [{ tags: [] }]], inPairs)
  reads(
    'changes nothing in JSON',
    t.schema(Search, 'nested'),
    [[search], [{ tags: 'a' }, issues('constraint')]],
    ['JSON'],
  )

  decodes('takes a whole form', define({ f: t.schema(Search, 'body=form;nested') }), [
    [form('tags=a&price[max]=5'), { f: { tags: ['a'], price: { max: 5 } } }],
    [multipart(['name="rows[0][ids]"', '1']), { f: { rows: [{ ids: ['1'] }] } }],
  ])
})

describe('without nested', () => {
  decodes('a bracketed key is an error', define({ a: t.unknown('query'), b: t.schema(z.any(), 'query') }), [
    ['a[x]=1&b[x]=1', issues('nesting', 'nesting')],
  ])
  decodes(
    'a whole form nests only into the members that its schema declares',
    define({ f: t.schema(z.looseObject({ price: z.object({ max: z.string() }).optional() }), 'body=form') }),
    [[form('price[max]=5&other[x]=1'), { f: { price: { max: '5' }, 'other[x]': '1' } }]],
  )
})

test('nested suits only t.unknown and t.schema', () => {
  expect(() => define({ a: t.int('query;nested') })).toThrow(DefinitionError)
})
