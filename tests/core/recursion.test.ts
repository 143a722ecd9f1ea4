import { DefinitionError, define, t } from '@reqbind/core'
import { describe, expect, test } from 'vitest'
import { carried, everywhere, reads, sends } from './carriers.js'
import { decodes, expectOutcome, form, get, issues, json } from './outcomes.js'

const at = (code, field) => ({ code, field: `body.v${field}` })

describe('a use of a named type adds to its tag', () => {
  const Email = t.type('Email', t.string('trim;format=email'))
  const Code = t.type('Code', t.string('trim;max=3;uppercase'))
  const Size = t.type('Size', t.int('default=10;max=50'))
  const Token = t.type('Token', t.string('header=x-token;required'))

  test.each([
    ['its source first, its others last', Email('query;nonzero'), 'query;trim;format=email;nonzero'],
    ['in any written order', Email('nonzero;query'), 'query;trim;format=email;nonzero'],
    ['its default before the changes', Code('query;default=a'), 'query;default=a;trim;max=3;uppercase'],
    ["its arguments in the type's place", Code('query;min=2;max=5'), 'query;trim;max=5;uppercase;min=2'],
    ['through a second name', t.type('Short', Code('max=1'))('query;nonzero'), 'query;trim;max=1;uppercase;nonzero'],
  ])('%s', async (_, use, tag) => {
    const [named, plain] = [define({ v: use }), define({ v: t.string(tag) })]
    for (const query of ['', 'v=', 'v=+', 'v=a', 'v=+ab+', 'v=abcde', 'v=abcdef', 'v=+a@b.co', 'v=%C3%9F%C3%9F']) {
      const outcomes = await Promise.all([named, plain].map((binding) => binding.safeDecode(get(query))))
      const [actual, expected] = outcomes.map(({ value, error }) => value ?? error.issues)
      expect(actual, query).toEqual(expected)
    }
  })

  decodes('and leaves the other uses alone', define({ a: Size('query'), b: Size('query;default=70;max=99') }), [
    ['', { a: 10, b: 70 }],
    ['a=60&b=60', issues({ field: 'a', directive: 'max' })],
  ])
  decodes("its source is tried before the type's", define({ token: Token('query') }), [
    [get('token=a', { 'x-token': 'b' }), { token: 'a' }],
    [get('', { 'x-token': 'b' }), { token: 'b' }],
    ['', issues('required')],
  ])

  const Point = t.type('Point', t.object({ x: t.int('required') }))
  decodes(
    'an issue has the path, the source and the secrecy of its own use',
    define({ a: Point('query'), b: t.array(Point(), 'postform'), c: Point('query;secret'), d: Point('query;strict') }),
    [
      [
        form('b[0][x]=1&b[1][x]=b', { url: '/?a[x]=a&a[y]=1&c[x]=c&d[x]=1&d[y]=1' }),
        issues(
          { field: 'a.x', source: 'query', key: 'a[x]', value: 'a' },
          { field: 'b[1].x', source: 'form', key: 'b[1][x]', value: 'b' },
          { field: 'c.x', source: 'query', key: 'c[x]', value: undefined },
          { code: 'unknown_key', key: 'd[y]' },
        ),
      ],
    ],
  )

  test('a type takes the options of each binding that uses it', () => {
    const [loose, strict] = [{}, { strict: true }].map((options) => define({ p: Point('query') }, options))
    expect(loose.parse('p[x]=1&p[y]=1')).toEqual({ p: { x: 1 } })
    expect(() => strict.parse('p[x]=1&p[y]=1')).toThrow('p[y]')
  })
})

const Note = t.type('Note', () =>
  t.object({ text: t.string('required;trim'), stars: t.int('default=0'), replies: t.array(Note(), 'max=2') }),
)
const Chain = t.type('Chain', () => t.object({ n: t.int(), next: Chain() }))
const Filter = t.type('Filter', () =>
  t.union([
    t.object({ op: t.enum(['and', 'or'], 'required'), of: t.array(Filter(), 'required') }),
    t.object({ op: t.literal('is'), id: t.int64('required') }),
  ]),
)
const Tree = t.type('Tree', () => t.union([t.int(), t.record(Tree())]))
const Team = t.type('Team', () => t.object({ name: t.string('required'), lead: Person() }))
const Person = t.type('Person', () => t.object({ born: t.time('coder=date'), teams: t.record(Team()) }))

describe.each([
  ['reading', reads],
  ['sending', sends],
])('%s a recursive type', (_, table) => {
  table('runs the directives of every level', Note(), [
    [
      { text: 'a', replies: [{ text: 'b', replies: [{ text: 'c', stars: 1 }] }] },
      { text: 'a', stars: 0, replies: [{ text: 'b', stars: 0, replies: [{ text: 'c', stars: 1 }] }] },
    ],
    [
      { text: 'a', replies: [{ text: 'b' }, { text: 'c', replies: [{ stars: 'x' }] }] },
      issues(at('required', '.replies[1].replies[0].text'), at('invalid', '.replies[1].replies[0].stars')),
    ],
  ])
  table('chooses at every level', Tree(), [
    [1],
    [{ a: { b: 1, c: { d: 2 } } }],
    [{ a: { b: 1.5 } }, issues(at('invalid', '[a][b]'))],
  ])
  table('goes through a type that refers back', Team(), [
    [{ name: 'a', lead: { teams: { x: { name: 'b', lead: { teams: { y: { name: 'c' } } } } } } }],
    [{ name: 'a', lead: { teams: { x: { lead: { born: 'x' } } } } }, issues('required', 'invalid')],
  ])
})

sends('an int64 deep in a recursive union is exact', Filter(), [
  [
    {
      op: 'and',
      of: [
        { op: 'or', of: [{ op: 'is', id: 9007199254740993n }] },
        { op: 'is', id: 1n },
      ],
    },
  ],
])

const chainOf = (levels) =>
  Array.from({ length: levels }).reduce((next) => ({ n: 1, ...(next && { next }) }), undefined)
const treeOf = (levels) => Array.from({ length: levels - 1 }).reduce((a) => ({ a }), 1)

describe.each(everywhere)('limits.depth in %s', (format) => {
  // XML counts its elements, of which the root and the innermost hold no level of the type.
  const most = (depth) => (format === 'XML' ? depth - 2 : depth)
  const tooDeep = issues({ message: /limits\.depth/ })

  test.each([
    ['an object', Chain, chainOf],
    ['a union', Tree, treeOf],
  ])('bounds %s in both directions', async (_, Type, valueAt) => {
    const { read, sendAndRead } = carried(format, Type(), { limits: { depth: 8 } })
    for (const run of [read, sendAndRead]) {
      expectOutcome(await run(valueAt(most(8))), valueAt(most(8)))
      expectOutcome(await run(valueAt(9)), tooDeep)
    }
    expect((await read(valueAt(9))).error.status).toBe(413)
  })

  test('is 64 by default', async () => {
    const { read } = carried(format, Chain())
    expectOutcome(await read(chainOf(most(64))), chainOf(most(64)))
    expectOutcome(await read(chainOf(65)), tooDeep)
  })

  test('keeps the stack whole however high it is set', async () => {
    const { read, sendAndRead } = carried(format, Tree(), { limits: { depth: 1e6 } })
    expectOutcome(await read(treeOf(1200)), tooDeep)
    expectOutcome(await sendAndRead(treeOf(20_000)), tooDeep)
  })

  test('makes a value that holds itself a BindError', async () => {
    const [chain, tree, note, filter] = [{ n: 1 }, {}, { text: 'a' }, { op: 'or' }]
    chain.next = chain
    Object.assign(tree, { a: tree, b: tree })
    note.replies = [note, note]
    filter.of = [filter, filter]
    for (const [Type, value] of [
      [Chain, chain],
      [Tree, tree],
      [Note, note],
      [Filter, filter],
    ]) {
      const { error } = await carried(format, Type()).sendAndRead(value)
      expect(error.issues[0].message).toMatch(/limits\.depth/)
    }
  })

  test('lets a value be used twice', async () => {
    const shared = { a: 1 }
    const value = { x: shared, y: { z: shared } }
    expectOutcome(await carried(format, Tree()).sendAndRead(value), value)
  })
})

const Json = t.type('Json', () =>
  t.union([t.literal(null), t.bool(), t.float(), t.string(), t.array(Json()), t.record(Json())]),
)
const anyJson = [[{ a: [1, '1', true, null, [], {}, [[{ b: null }]]] }], [''], [[]]]
reads('JSON can be declared', Json(), anyJson, ['JSON'])
sends('JSON can be declared and sent', Json(), anyJson, ['JSON'])

decodes('JSON text in a query is bounded too', define({ c: Chain('query;coder=json') }, { limits: { depth: 3 } }), [
  [`c=${JSON.stringify(chainOf(3))}`, { c: chainOf(3) }],
  [`c=${JSON.stringify(chainOf(4))}`, issues({ code: 'too_large', source: 'query' })],
])
decodes('a body far too deep is refused', define({ v: Json('body') }), [
  [json('['.repeat(20_000) + ']'.repeat(20_000)), issues('too_large')],
])

test.each([
  [
    'a getter that refers to its own declaration',
    () => {
      const node = t.object({
        get next() {
          return node
        },
      })
      return node
    },
    /t\.type/,
  ],
  [
    'a function that calls itself',
    () => {
      const node = () =>
        t.object({
          get next() {
            return node()
          },
        })
      return node()
    },
    /t\.type/,
  ],
  [
    'a type that is only itself',
    () => {
      const Loop = t.type('Loop', () => Loop())
      return Loop()
    },
    /itself/,
  ],
  [
    'a union that is its own option',
    () => {
      const Loop = t.type('Loop', () => t.union([t.int(), Loop()]))
      return Loop()
    },
    /itself/,
  ],
  ['a builder that was not called', () => Note, /Note\(\)|call/],
  ['a function that gives no field', () => t.type('Empty', () => undefined)(), /^v\.a/],
  ['a type with no name', () => t.type(t.int())(), /needs a name/],
  ["a mistake in the type's tag", () => t.type('Bad', () => t.object({ n: t.int('trim') }))(), /^v\.a\.n.*trim/],
  ["a mistake in the use's tag", () => Note('trim'), /^v\.a.*trim/],
])('%s is a DefinitionError', (_, field, message) => {
  const defining = () => define({ v: t.object({ a: field() }, 'body') })
  expect(defining).toThrow(DefinitionError)
  expect(defining).toThrow(message)
})
