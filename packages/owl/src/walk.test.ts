import { describe, expect, test, vi } from 'vitest'
import { choice, createResolver, field, list, map, Namespace, optionalStruct, ref, struct } from './index.js'

const modes = [true, false].flatMap((generateCode) => [
  { generateCode, twin: '', timed: (run) => run },
  { generateCode, twin: 'Async', timed: (run) => (rt) => new Promise(setImmediate).then(() => run(rt)) },
])

describe.each(modes)('resolve$twin and scan$twin with generateCode: $generateCode', ({ generateCode, twin, timed }) => {
  function setUp(fields, more = {}) {
    const seen = []
    const executors = {
      see: (rt) => void seen.push(`${rt.path}=${JSON.stringify(rt.value)}`),
      is(rt) {
        if (typeof rt.value !== rt.args[0]) throw new TypeError(`is no ${rt.args[0]}`)
      },
      double(rt) {
        rt.value *= 2
      },
      stop(rt) {
        rt.stopped = rt.value === 'stop'
      },
      descend: (rt) => rt.descend(),
      option: (rt) => rt.descend(Number(rt.args[0])),
      ...more,
    }
    const namespace = new Namespace()
    for (const [name, run] of Object.entries(executors)) namespace.register(name, timed(run))
    namespace.register('finally', { last: true, prepare: () => timed(executors.see) })
    namespace.register('ifset', { onlyIfSet: true, prepare: () => timed(executors.see) })
    const resolver = createResolver(fields, { namespace, generateCode })
    const failure = ({ path, code, cause }) => `${path}: ${code ?? cause.message}`
    const outcome = async (name, value) => {
      try {
        return await resolver[name + twin](value)
      } catch (error) {
        return (error.errors ?? [error]).map(failure)
      }
    }
    return { seen, resolveTo: (value) => outcome('resolveTo', value), scan: (value) => outcome('scan', value) }
  }

  const size = choice([field('is=number;double'), list(field('is=string'))])
  const shape = choice([
    struct({ n: field('double'), kind: field('is=number') }),
    struct({ n: field(), kind: field('is=string') }),
  ])

  test.each([
    ['takes the first option that passes', size, 2, { a: 4 }],
    ['takes a later one', size, ['x'], { a: ['x'] }],
    ['leaves no trace of one that failed', shape, { n: 1, kind: 'x' }, { a: { n: 1, kind: 'x' } }],
    ['keeps the work of one that passed', shape, { n: 1, kind: 0 }, { a: { n: 2, kind: 0 } }],
    ['takes an option that has nothing to do', choice([field('is=number'), field()]), 'x', { a: 'x' }],
    ['chooses for each item', list(size), [1, ['x'], 3], { a: [2, ['x'], 6] }],
    ['may hold another', choice([size, field('is=boolean')]), true, { a: true }],
    ['runs its own directives first', choice([field('is=number')], 'double'), '2', { a: 4 }],
    ['passes over null', size, null, { a: null }],
    ['fails if none passes', list(size), [1, [2]], ['a[1]: no_option']],
  ])('a choice %s', async (_, a, given, expected) => {
    expect(await setUp({ a }).resolveTo({ a: given })).toStrictEqual(expected)
  })

  test('a scan reports each choice that nothing fits, and changes nothing', async () => {
    const value = { a: [{ n: 1, kind: 0 }, { n: 1 }, { n: 1, kind: 'x' }, 5] }
    const before = structuredClone(value)
    expect(await setUp({ a: list(shape) }).scan(value)).toEqual(['a[1]: no_option', 'a[3]: no_option'])
    expect(value).toEqual(before)
  })

  const menu = optionalStruct({ n: field('is=number;double'), items: list(ref(() => menu)) })
  const tree = choice([field('is=number;double'), map(ref(() => tree))])

  test.each([
    [
      'visits every level',
      menu,
      { n: 1, items: [{ n: 2, items: [{ n: 3 }] }] },
      { a: { n: 2, items: [{ n: 4, items: [{ n: 6 }] }] } },
    ],
    [
      'gives the path of the walk',
      menu,
      { n: 1, items: [{ n: 2 }, { n: 3, items: [{}] }] },
      ['a.items[1].items[0].n: is no number'],
    ],
    ['may lead to a choice', tree, { x: { y: 1 }, z: 2 }, { a: { x: { y: 2 }, z: 4 } }],
    ['runs its own directives first', ref(() => field('is=number'), 'double'), '2', { a: 4 }],
  ])('a ref %s', async (_, a, given, expected) => {
    expect(await setUp({ a }).resolveTo({ a: given })).toStrictEqual(expected)
  })

  test('a ref is not followed with no value, so a struct that holds itself ends', async () => {
    const chain = struct({ next: ref(() => chain) })
    expect(await setUp({ chain }).resolveTo({})).toStrictEqual({ chain: {} })
  })

  test('a value that holds itself is too deep, once', async () => {
    const pair = optionalStruct({ left: ref(() => pair), right: ref(() => pair) })
    const a = {}
    Object.assign(a, { left: a, right: a })
    const { resolveTo, scan } = setUp({ a: pair })
    for (const walk of [resolveTo, scan])
      expect(await walk({ a })).toEqual([expect.stringMatching(/^a(\.left)+: too_deep$/)])
  })

  test('a value that holds itself is too deep within a choice too', async () => {
    let tries = 0
    const count = () => {
      if (++tries > 2000) throw new Error('tried too often')
    }
    const twice = choice(
      [0, 1].map(() =>
        map(
          ref(() => twice),
          'count',
        ),
      ),
    )
    const a = {}
    a.self = a
    const { resolveTo, scan } = setUp({ a: twice }, { count })
    for (const walk of [resolveTo, scan]) expect(await walk({ a })).toEqual([expect.stringMatching(/too_deep$/)])
  })

  const manual = { descends: false }
  test.each([
    ['descends: false leaves the children', list(field('see'), 'see', manual), [1], ['a=[1]']],
    ['descend visits them in its place', list(field('double'), 'see;descend;ifset', manual), [1], ['a=[1]', 'a=[2]']],
    ['descend takes one option', choice([field('see'), field('double')], 'option=1;see', manual), 1, ['a=2']],
    ['descend follows a ref', ref(() => list(field('see')), 'descend;see', manual), [1], ['a[0]=1', 'a=[1]']],
    ['onlyIfSet passes over an unset field', struct({ b: field('ifset'), c: field('ifset') }), { c: 0 }, ['a.c=0']],
    [
      'stopped ends the walk after its field',
      list(field('stop;see'), 'finally'),
      [1, 'stop', 2],
      ['a[0]=1', 'a[1]="stop"'],
    ],
    ['stopped ends the members', struct({ b: map(field('stop')), c: field('see') }), { b: { x: 'stop' }, c: 1 }, []],
    [
      'stopped passes up through descend',
      list(list(field('stop;see'), 'descend', manual)),
      [['stop'], [1]],
      ['a[0][0]="stop"'],
    ],
  ])('%s', async (_, a, given, expected) => {
    for (const walk of ['resolveTo', 'scan']) {
      const { seen, [walk]: run } = setUp({ a })
      expect((await run({ a: structuredClone(given) })) ?? {}).not.toBeInstanceOf(Array)
      expect(seen).toEqual(expected)
    }
  })

  test('a failure below descend keeps its own path', async () => {
    const { resolveTo, scan } = setUp({ a: list(field('is=number'), 'descend', manual) })
    expect(await resolveTo({ a: [1, 'x', 'y'] })).toEqual(['a[1]: is no number'])
    expect(await scan({ a: [1, 'x', 'y'] })).toEqual(['a[1]: is no number', 'a[2]: is no number'])
  })

  test('descend may use another namespace', async () => {
    const other = new Namespace().register('double', (rt) => {
      rt.value = `${rt.value}${rt.value}`
    })
    const a = list(field('double'), 'elsewhere;descend', manual)
    expect(await setUp({ a }, { elsewhere: (rt) => rt.descend(undefined, other) }).resolveTo({ a: [1] })).toEqual({
      a: [22],
    })
  })

  test('what is handed down reaches the children only', async () => {
    const got = []
    const give = (rt) => {
      rt.handDown = rt.args[0]
    }
    const take = (rt) => void got.push(`${rt.path} ${rt.handed}`)
    const inner = struct({ c: field('take') }, 'take')
    const fields = { a: struct({ b: inner, d: field('take') }, 'give=x'), e: ref(() => inner, 'give=y'), f: inner }
    await setUp(fields, { give, take }).resolveTo({ e: {} })
    expect(got).toEqual(['a.b x', 'a.b.c undefined', 'a.d x', 'e undefined', 'e.c y', 'f undefined', 'f.c undefined'])
  })

  test('a place stays as it was when the walk goes on', async () => {
    const kept = []
    const keep = ({ place, depth, keys }) => void kept.push({ place, depth, keys })
    const stepsTo = (place) => (place ? [...stepsTo(place.parent), `${place.key}@${place.position}`] : [])
    const a = map(list(choice([field('is=number'), field('keep')])))
    await setUp({ first: field(), a }, { keep }).resolveTo({ a: { x: ['s'], y: [1, 's'] } })
    expect(kept.map(({ place, ...rest }) => ({ steps: stepsTo(place), ...rest }))).toEqual([
      { steps: ['a@1', 'x@0', '0@0', 'undefined@1'], depth: 3, keys: ['x', 0] },
      { steps: ['a@1', 'y@1', '1@1', 'undefined@1'], depth: 3, keys: ['y', 1] },
    ])
  })
})

test.each([
  [false, 1],
  [true, 0],
])('with lazy: %s, what many refs lead to is prepared once', (lazy, atFirst) => {
  const prepare = vi.fn(() => () => {})
  const shared = optionalStruct({ n: field('counted'), next: ref(() => shared) })
  const namespace = new Namespace().register('counted', { prepare })
  const resolver = createResolver({ a: ref(() => shared), b: list(ref(() => shared)) }, { namespace, lazy })
  resolver.prepare()
  expect(prepare).toHaveBeenCalledTimes(atFirst)
  resolver.resolveTo({ a: { next: { next: {} } }, b: [{}] })
  expect(prepare).toHaveBeenCalledTimes(1)
})

test('the failure of a choice holds that of each option', () => {
  const namespace = new Namespace().register('refuse', (rt) => {
    throw new Error(rt.args[0])
  })
  const resolver = createResolver({ a: choice([field('refuse=x'), field('refuse=y')]) }, { namespace })
  const failures = ['a (refuse): x', 'a (refuse): y'].map((message) => expect.objectContaining({ message }))
  expect(() => resolver.resolveTo({ a: 1 })).toThrow(
    expect.objectContaining({ code: 'no_option', cause: expect.objectContaining({ cause: failures }) }),
  )
})

test('a field takes parsed directives in place of a tag', () => {
  const namespace = new Namespace().register('set', (rt) => {
    rt.value = rt.args[0]
  })
  const resolver = createResolver({ a: field([{ name: 'set', args: ["a;'b"] }]) }, { namespace })
  expect(resolver.resolve()).toEqual({ a: "a;'b" })
})
