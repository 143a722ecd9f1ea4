import { createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { errorsOf, get, post } from './outcomes.js'
import { freeNames, libraries } from './schema-libraries.js'

const { define } = createBinder({ bodyFormats: { xml } })
const json = (data: unknown) => post(JSON.stringify(data), 'application/json')
const chain = (depth: number): object => ({ name: 'n', children: depth > 0 ? [chain(depth - 1)] : [] })

describe.each(Object.entries(libraries))('%s', (_, { digits, shape, tree, login, counts, picky }) => {
  const Page = define({ page: t.schema(digits, 'query;header=x-page'), ids: t.array(t.schema(digits), 'query=id') })

  test.each([
    ['page=12', { page: 12 }],
    ['id=1&id=2', { ids: [1, 2] }],
    ['page=12&page=12', { page: 12 }],
    ['page=', {}],
    ['', {}],
  ])('is given the text of ?%s, if any', async (query, value) => {
    expect(await Page.decode(get(query))).toEqual(value)
  })

  test('has its issues about text placed at the key that was written', async () => {
    expect(errorsOf(await Page.safeDecode(get('page=x&id[0]=1&id[5]=y')))).toMatchObject([
      { code: 'constraint', field: 'page', source: 'query', key: 'page' },
      { code: 'constraint', field: 'ids[1]', source: 'query', key: 'id[5]' },
    ])
  })

  test('reads a default', async () => {
    expect(await define({ page: t.schema(digits, 'query;default=1') }).decode(get(''))).toEqual({ page: 1 })
  })

  test('encodes its input', () => {
    expect(Page.stringify({ page: '12', ids: ['1', '2'] })).toBe('page=12&id=1&id=2')
  })

  test.each([
    { kind: 'circle', radius: 2 },
    { kind: 'label', text: 'hi' },
  ])('serves the $kind of a union, both ways', async (body) => {
    const Shape = define({ body: t.schema(shape, 'body') })
    expect(await Shape.decode(Shape.encode('POST', 'http://localhost/', { body } as never))).toEqual({ body })
  })

  test('serves recursion up to limits.depth', async () => {
    const Tree = define({ body: t.schema(tree, 'body') })
    expect(await Tree.decode(json(chain(31)))).toEqual({ body: chain(31) })
    expect(errorsOf(await Tree.safeDecode(json(chain(32))))).toMatchObject([{ code: 'too_large' }])
  })

  test.each([
    ['application/json', '{"name":"ada","roles":["a","b"]}'],
    ['application/x-www-form-urlencoded', 'name=ada&roles=a&roles=b'],
    ['application/xml', '<login name="ada"><roles>a</roles><roles>b</roles></login>'],
  ])('is given the data of a body in %s', async (type, body) => {
    const Login = define({ login: t.schema(login, 'body=json,form,xml') })
    expect(await Login.decode(post(body, type))).toEqual({ login: { name: 'ada', roles: ['a', 'b'] } })
  })

  test.each([
    [{ shape: { kind: 'circle', radius: 'x' } }, 'body.shape.radius', '/shape/radius'],
    [{ shape: { kind: 'circle' } }, 'body.shape.radius', '/shape/radius'],
    [{ shape: { kind: 'square' } }, 'body.shape.kind', '/shape/kind'],
    [
      { all_trees: [chain(0), { name: 'a', children: [{ name: 1, children: [] }] }] },
      'body.trees[1].children[0].name',
      '/all_trees/1/children/0/name',
    ],
    [{ counts: { 'a/b~': 'x' } }, 'body.counts.a/b~', '/counts/a~1b~0'],
  ])('has its issue about %j placed by path and pointer', async (data, field, key) => {
    const members = {
      shape: t.schema(shape),
      trees: t.array(t.schema(tree), 'name=all_trees'),
      counts: t.schema(counts),
    }
    const errors = errorsOf(await define({ body: t.object(members, 'body') }).safeDecode(json(data)))
    expect(errors).toMatchObject([
      { code: 'constraint', source: 'body', field, key, message: expect.stringContaining(key) },
    ])
  })

  test('has at most 100 issues reported', async () => {
    const data = { name: 'ada', roles: Array(150).fill(1) }
    expect(errorsOf(await define({ body: t.schema(login, 'body') }).safeDecode(json(data)))).toHaveLength(100)
  })

  test.each([
    ['text', 'hunter2'],
    ['text with quotes and a line break', 'hunter2 "\'\n(was x)'],
    ['a number', 8675309],
    ['a member', { a: 'hunter2', b: 8675309 }],
    ['an item', ['hunter2']],
  ])('never has %s quoted in a message', async (_, data) => {
    const results = await Promise.all(
      picky.map((schema) => define({ body: t.schema(schema, 'body') }).safeDecode(json(data))),
    )
    const messages = results.flatMap(errorsOf).map(({ message }) => message)
    expect(messages.length).toBeGreaterThan(4)
    expect(messages.filter((message) => /hunter2|8675309/.test(message))).toEqual([])
  })

  test('has a secret kept out of the issues on the server too', async () => {
    const result = await define({ pin: t.schema(digits, 'query;secret') }).safeDecode(get('pin=hunter2'))
    expect(result.ok || result.error.issues).toEqual([expect.not.objectContaining({ cause: expect.anything() })])
    expect(JSON.stringify(result.ok || result.error.issues)).not.toContain('hunter2')
  })
})

describe.each(Object.entries(freeNames))('an asynchronous schema of %s', (_, freeName) => {
  const Names = define({
    name: t.schema(freeName, 'query'),
    others: t.array(t.schema(freeName), 'query'),
    n: t.int('query'),
  })

  test.each([
    ['name=ada&others=bo&others=cy', { name: 'ada', others: ['bo', 'cy'] }],
    ['name=ada&name=ada', { name: 'ada' }],
  ])('is awaited for ?%s', async (query, value) => {
    expect(await Names.decode(get(query))).toEqual(value)
  })

  test('has its issues reported in declared order', async () => {
    expect(errorsOf(await Names.safeDecode(get('n=x&others=bo&others=taken&name=taken')))).toMatchObject([
      { code: 'constraint', field: 'name', key: 'name', message: expect.stringContaining('is taken') },
      { code: 'constraint', field: 'others[1]', key: 'others' },
      { code: 'invalid', field: 'n' },
    ])
  })

  test('makes decodeSync say to use decode', () => {
    expect(() => Names.decodeSync(get('name=ada'))).toThrow(/use decode/)
  })
})
