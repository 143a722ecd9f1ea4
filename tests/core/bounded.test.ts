import { createBinder, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { carried, everywhere } from './carriers.js'
import { decodes, expectOutcome, issues, json, multipart, post, streamed } from './outcomes.js'

/** A codec and a check that count their calls, which is how these tests see the work that was done. */
function counting(options = {}) {
  const calls = { parse: 0, check: 0 }
  const count = (name) => {
    // Work that multiplies would otherwise never end.
    if (++calls[name] > 100_000) throw new Error(`${name} was called too often`)
  }
  const parse = (text) => {
    count('parse')
    return Number(text)
  }
  const check = () => count('check')
  const directives = { counted: { decode: check, encode: check }, awaited: { decode: async () => check() } }
  return { calls, options: { codecs: { counted: { parse, format: String } }, directives, ...options } }
}

const number = (tag = '') => t.int(`coder=counted;${tag}`)
const listOf = (length, item) => Array(length).fill(item)
const recordOf = (length, item) => Object.fromEntries(listOf(length, item).map((held, at) => [`k${at}`, held]))

describe.each(everywhere)('in %s', (format) => {
  async function read(type, data, more) {
    const { calls, options } = counting(more)
    return { result: await carried(format, type, options).read(data), calls }
  }

  test.each([
    ['a list', t.array(number(), 'max=3'), listOf(500, '1')],
    ['a list of objects', t.array(t.object({ n: number() }), 'max=3'), listOf(500, { n: '1' })],
    ['a list of wrong items', t.array(number(), 'max=3'), listOf(500, 'x')],
    ['a record', t.record(number(), 'max=3'), recordOf(500, '1')],
    ['a map', t.map(t.string(), number(), 'max=3'), recordOf(500, '1')],
    ['a list in a union', t.union([t.bool(), t.array(number(), 'max=3')]), listOf(500, '1')],
    ['a named list', t.type('Few', t.array(number()))('max=3'), listOf(500, '1')],
    ['a list whose custom directive comes later', t.array(number(), 'max=3;counted'), listOf(500, '1')],
  ])('max stops the reading of %s, and is its one issue', async (_, type, data) => {
    const { result, calls } = await read(type, data)
    expectOutcome(result, issues({ field: 'body.v', directive: 'max' }))
    expect(calls.parse).toBeLessThanOrEqual(4)
  })

  test('a custom directive before max gets the whole list', async () => {
    const lasttwo = {
      decode(rt) {
        rt.value = rt.value.slice(-2)
      },
    }
    const type = t.array(t.int(), 'lasttwo;max=2')
    expectOutcome((await read(type, [1, 2, 3, 4, 5], { directives: { lasttwo } })).result, [4, 5])
  })

  test('max counts the entries that are kept', async () => {
    expectOutcome((await read(t.array(t.string(), 'skipblank;max=2'), ['', '', '', 'a', '', 'b'])).result, ['a', 'b'])
    const record = { a: null, b: null, c: null, d: 1, e: 2 }
    expectOutcome((await read(t.record(t.int(), 'max=2'), record)).result, { d: 1, e: 2 })
  })

  test.each([
    ['wrong items', t.array(number()), listOf(500, 'x')],
    ['items that fail a check', t.array(number('min=2')), listOf(500, '1')],
    ['items that fail after a wait', t.array(number('awaited;min=2')), listOf(500, '1')],
    ['wrong entries', t.record(number()), recordOf(500, 'x')],
    ['rows', t.array(t.object({ a: number(), b: t.array(number()) })), listOf(200, { a: 'x', b: ['x', 'x'] })],
    ['unions', t.array(t.union([number(), t.bool()])), listOf(500, 'x')],
    ['items below a custom directive', t.array(number(), 'counted'), listOf(500, 'x')],
  ])('reading stops at the hundredth issue among %s', async (_, type, data) => {
    const { result, calls } = await read(type, data)
    expect([result.error.issues.length, calls.parse]).toEqual([100, 100])
  })

  test('limits.values bounds what is built', async () => {
    const limits = { values: 1000 }
    const Rows = t.array(t.object({ n: number() }))
    expect((await read(Rows, listOf(20, { n: '1' }), { limits })).result.value).toHaveLength(20)
    const { result, calls } = await read(Rows, listOf(900, { n: '1' }), { limits })
    expectOutcome(result, issues({ code: 'too_large', message: /1000 values \(limits\.values\)/ }))
    expect(calls.parse).toBeLessThan(1000 / 8)
  })

  test('limits.values counts defaults', async () => {
    const rows = (tag) => t.array(t.object({ n: t.int(), ...recordOf(30, t.int(tag)) }))
    const outcome = async (tag) => (await read(rows(tag), listOf(20, { n: 1 }), { limits: { values: 1000 } })).result
    expect((await outcome('')).ok).toBe(true)
    expectOutcome(await outcome('default=1'), issues('too_large'))
  })

  test('limits.values counts async schemas, which are awaited one at a time', async () => {
    const seen = { calls: 0, open: 0, mostOpen: 0 }
    async function validate(value) {
      seen.calls++
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open)
      await new Promise((resolve) => setImmediate(resolve))
      seen.open--
      return { value }
    }
    const type = t.array(t.schema({ '~standard': { version: 1, vendor: 'test', validate } }))
    expectOutcome((await read(type, listOf(500, 'a'), { limits: { values: 4000 } })).result, issues('too_large'))
    expect(seen.mostOpen).toBe(1)
    expect(seen.calls).toBeLessThanOrEqual(4000 / 200)
  })

  // Each option reads all that is below it before it reaches the member that rules it out.
  const option = (name, next, tag) => t.object({ n: number('counted'), next, [name]: t.int('required') }, tag)
  const contested = (next, tag) => t.union(['a', 'b', 'c'].map((name) => option(name, next, tag)))
  const Member = t.type('Member', () => contested(Member()))
  const Item = t.type('Item', () => contested(t.array(Item())))
  const Entry = t.type('Entry', () => contested(t.record(Entry())))
  const Watched = t.type('Watched', () => contested(Watched(), 'counted'))
  const Awaited = t.type('Awaited', () => contested(Awaited('awaited')))
  const Refined = t.type('Refined', () =>
    t.union(['a', 'b', 'c'].map((name) => t.refine(option(name, Refined()), () => true))),
  )
  const Tagged = t.type('Tagged', () =>
    t.union([1, 2].map((c) => t.object({ n: number('counted'), next: Tagged('counted'), c: t.literal(c) }))),
  )
  const levels = 16
  const nest = (hold, level, innermost = level) =>
    listOf(levels - 1).reduce((below) => ({ ...level, next: hold(below) }), innermost)

  describe.each([
    ['a member', Member, (below) => below],
    ['a list', Item, (below) => [below]],
    ['a record', Entry, (below) => ({ k: below })],
    ['options with a custom directive', Watched, (below) => below],
    ['an async directive', Awaited, (below) => below],
    ['refined options', Refined, (below) => below],
    ['a tag', Tagged, (below) => below],
  ])('a union that recurs through %s does not multiply the work', (_, Type, hold) => {
    // Reading a level again for each custom directive above it is allowed; trying 3 ** 16 ways is not.
    const most = 6 * levels ** 2

    test.each([
      ['fits', { n: '1', c: 1 }, true],
      ['fails at the bottom', { n: '1' }, false],
    ])('of reading what %s', async (_, innermost, isOk) => {
      const { result, calls } = await read(Type(), nest(hold, { n: '1', c: 1 }, innermost))
      expect(result.ok).toBe(isOk)
      expect(Math.max(calls.parse, calls.check)).toBeLessThan(most)
    })

    test.each([
      ['fits', { n: 1, c: 1 }, true],
      ['fails at the bottom', { n: 1 }, false],
    ])('of sending what %s', async (_, innermost, isOk) => {
      const { calls, options } = counting()
      const result = await carried(format, Type(), options).sendAndRead(nest(hold, { n: 1, c: 1 }, innermost))
      expect(result.ok).toBe(isOk)
      expect(Math.max(calls.parse, calls.check)).toBeLessThan(2 * most)
    })
  })

  test('a union in recursion with no custom directive above it costs the same at each level', async () => {
    const { calls } = await read(
      Member(),
      nest((below) => below, { n: '1', c: 1 }),
    )
    expect(calls.parse).toBe(3 * levels)
  })
})

test('the default of limits.values follows limits.body, and lets a body full of numbers in', async () => {
  const size = 400_000
  const read = (item, text) => {
    const items = listOf(Math.floor((size - 2) / (text.length + 1)), text)
    return define({ v: t.array(item, 'body') }, { limits: { body: size } }).safeDecode(json(`[${items}]`))
  }
  expect((await read(t.int(), '1')).value.v).toHaveLength(size / 2 - 1)
  expect((await read(t.object({ a: t.int() }), '{"a":1}')).ok).toBe(true)
  expect((await read(t.array(t.int()), '[1,2]')).ok).toBe(true)
  const defaults = t.object({ a: t.int('default=1'), b: t.int('default=1'), c: t.int('default=1') })
  expectOutcome(await read(defaults, '{}'), issues({ message: /800000 values/ }))
})

describe('depth in JSON', () => {
  const deep = (levels) => '['.repeat(levels) + ']'.repeat(levels)
  const grid = t.array(t.array(t.array(t.array(t.int()))))
  decodes(
    'counts only recursion and undeclared data',
    define({ v: t.object({ grid, any: t.unknown(), n: t.int() }, 'body') }, { limits: { depth: 2 } }),
    [
      [json('{"grid":[[[[1]]]]}'), { v: { grid: [[[[1]]]] } }],
      [json(`{"any":${deep(2)}}`), { v: { any: [[]] } }],
      [json(`{"any":${deep(3)}}`), issues('too_large')],
      [json(`{"unread":${deep(40_000)},"n":1}`), { v: { n: 1 } }],
      [json(`{"n":${deep(40_000)}}`), issues('invalid')],
    ],
  )

  test('is counted while reading', async () => {
    // A reader that counted afterwards would find first that the text never ends.
    const Nest = t.type('Nest', () => t.array(Nest()))
    for (const v of [t.unknown('body'), Nest('body')])
      expectOutcome(await define({ v }).safeDecode(json('['.repeat(100_000))), issues('too_large'))
  })
})

const attributes = (count, value = '1') => listOf(count).map((_, at) => ` a${at}="${value}"`)
const element = (...pieces) => post('application/xml', pieces.flat().join(''))
decodes(
  'an XML element has at most 1,000 attributes',
  createBinder({ bodyFormats: { xml } }).define({ v: t.object({ a0: t.string() }, 'body=xml') }),
  [
    [element('<most', attributes(1000), '/>'), { v: { a0: '1' } }],
    [element('<more', attributes(1001), '/>'), issues({ code: 'too_large', message: /1000 attributes/ })],
    [element('<more', attributes(1001, '>'), '/>'), issues('too_large')],
    [element('<a><unread', attributes(1001), '/></a>'), issues('too_large')],
    [element('<each', attributes(600), '><b', attributes(600), '/></each>'), { v: { a0: '1' } }],
    [element('<a a0="1"><!-- <b', attributes(1001), '> --><b>', attributes(1001), '</b></a>'), { v: { a0: '1' } }],
  ],
)

test.each([
  [t.string('skipblank'), 'x'],
  [t.int('coerce'), 5],
])('blank entries do not count towards the max of a record', async (item, d) => {
  const binding = define({ v: t.record(item, 'body;max=2') })
  const body = JSON.stringify({ a: '', b: '', c: '', d }).padEnd(70_000)
  expect(await binding.decode(json(body))).toEqual({ v: { d } })
})

test('a repeated key at each level of a recursive record does not double the work', async () => {
  const Tree = t.type('Tree', () => t.record(Tree(), 'max=1'))
  let body = '{}'
  for (let level = 0; level < 40; level++) body = `{"a":${body},"b":{},"c":{},"b":{}}`
  const result = await define({ v: Tree('body') }).safeDecode(json(body.padEnd(70_000)))
  expect(result.error.status).toBe(422)
})

describe('a body that comes a byte at a time', () => {
  const text = Array.from({ length: 3000 }, (_, at) => at).join()

  test('is gathered whole', async () => {
    const binding = define({ v: t.string('body=text') })
    expect(await binding.decode(streamed(post('text/plain', text), 1))).toEqual({ v: text })
  })

  test.each([
    ['a part', t.file('form'), multipart(['name="v"; filename="a"', text])],
    ['the whole body', t.file('body'), post('text/plain', text)],
  ])('is not held as a piece for each byte: %s', async (_, v, request) => {
    const pieces = []
    const create = async () => ({
      write: async (piece) => void pieces.push(piece),
      close: async () => new Blob(pieces),
      discard: async () => {},
    })
    const binding = define({ v }, { limits: { memory: text.length - 1 } })
    const value = await binding.decode(streamed(request, 1), { files: { create } })
    expect(await value.v.text()).toBe(text)
    expect(pieces.length).toBeLessThan(text.length / 20)
  })
})

test('a part whose name nests too deep is refused before its content is read', async () => {
  const Folder = t.type('Folder', () => t.object({ file: t.file(), inner: Folder() }))
  const binding = define({ v: Folder('form') }, { limits: { depth: 3 } })
  const named = (levels) => multipart([`name="v${'.inner'.repeat(levels)}.file"; filename="a"`, 'x'])
  expect(await (await binding.decode(named(2))).v.inner.inner.file.text()).toBe('x')
  const unfinished = { ...named(2000), body: named(2000).body.subarray(0, -5) }
  expect((await binding.safeDecode(unfinished)).error.message).toContain('limits.depth')
})

test.each(['body', 'body;strict'])('the options of a union list the keys of a wide object once: %s', async (tag) => {
  let listings = 0
  const ownKeys = (target) => {
    listings++
    return Reflect.ownKeys(target)
  }
  const wide = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`k${at}`, at]))
  const options = [{ x: t.int('required') }, { k1: t.int() }, { k1: t.int(), k2: t.int() }, { k3: t.int() }]
  const binding = define({
    v: t.union(
      options.map((members) => t.object(members)),
      tag,
    ),
  })
  const result = await binding.safeDecode({ ...json(''), parsed: { by: 'test', data: new Proxy(wide, { ownKeys }) } })
  expectOutcome(result, tag === 'body' ? { v: { k1: 1, k2: 2 } } : issues('invalid'))
  expect(listings).toBe(1)
})

decodes(
  'a map past its max has that one issue, whatever its keys',
  define({ v: t.map(t.int(), t.int(), 'body;max=2') }),
  [
    [json('{"1":1,"x":2,"3":3,"4":4}'), issues({ directive: 'max' })],
    [json('{"1":1,"x":2,"3":null}'), issues({ key: '/x' })],
    [
      json('{"1":1,"2":null,"3":3}'),
      {
        v: new Map([
          [1, 1],
          [3, 3],
        ]),
      },
    ],
  ],
)
