import { describe, expect, test, vi } from 'vitest'
import {
  createResolver,
  defaultNamespace,
  field,
  halt,
  list,
  map,
  Namespace,
  optionalStruct,
  ResolveError,
  ScanError,
  skip,
  struct,
} from './index.js'

const executors = (seen) => ({
  see: (rt) => void seen.push(`${rt.node.path}=${JSON.stringify(rt.value)}`),
  json: (rt) => {
    rt.value = JSON.parse(rt.args[0])
  },
  double: (rt) => {
    rt.value *= 2
  },
  positive(rt) {
    if (rt.value < 0) throw new RangeError('negative')
  },
  put: (rt) => {
    rt.context.note = rt.args[0]
  },
  take: (rt) => {
    rt.value = rt.context.note
  },
  halt: () => halt,
  skip: () => skip,
})

describe.each([
  ['at once', '', (run) => run],
  ['after a wait', 'Async', (run) => (rt) => new Promise((resolve) => setImmediate(resolve)).then(() => run(rt))],
])('with executors that finish %s', (_, twin, wrap) => {
  function setUp(fields, options) {
    const seen = []
    const namespace = new Namespace()
    for (const [name, run] of Object.entries(executors(seen))) namespace.register(name, wrap(run))
    namespace.register('finally', { last: true, prepare: () => wrap(executors(seen).see) })
    namespace.register('always', { always: true, prepare: () => wrap(executors(seen).see) })
    namespace.register('fallback', { onlyIfUnset: true, prepare: () => wrap(executors(seen).json) })
    const resolver = createResolver(fields, { namespace, ...options })
    const walk =
      (name) =>
      async (...args) =>
        resolver[name + twin](...args)
    return { seen, resolve: walk('resolve'), resolveTo: walk('resolveTo'), scan: walk('scan') }
  }

  test.each([
    ['an unset field is absent', { a: field('see'), b: struct({ c: field() }) }, { b: {} }],
    ['directives run in written order', { a: field('json=2;double'), b: field('double;json=2') }, { a: 4, b: 2 }],
    ['children follow their parent', { a: struct({ b: field('double') }, `json='{"b":2}'`) }, { a: { b: 4 } }],
    ['an absent optional struct is skipped', { a: optionalStruct({ b: field('json=1') }) }, {}],
    ['items are visited', { a: list(list(field('double')), "json='[[1,2],[],[3]]'") }, { a: [[2, 4], [], [6]] }],
    ['entries are visited', { a: map(field('double'), `json='{"x":1,"y":2}'`) }, { a: { x: 2, y: 4 } }],
    ['halt leaves the children', { a: struct({ b: field('json=1') }, 'halt;json=5') }, { a: { b: 1 } }],
    ['skip leaves nothing', { a: struct({ b: field('json=1') }, 'skip') }, {}],
    ['a fallback yields to a value', { a: field('json=1;fallback=2'), b: field('fallback=2') }, { a: 1, b: 2 }],
    ['an inherited name is unset', { toString: field('fallback=1') }, { toString: 1 }],
    [
      'context stays in its field',
      { a: struct({ b: field('take') }, 'put=x'), c: field('put=y;take'), d: field('take') },
      { a: {}, c: 'y' },
    ],
  ])('%s', async (_, fields, expected) => {
    expect(await setUp(fields).resolve()).toStrictEqual(expected)
  })

  test('resolveTo starts each field from the target', async () => {
    const target = { a: { b: 2, kept: 1 }, m: new Map([[1, 3]]) }
    const { a } = target
    expect(await setUp({ a: struct({ b: field('double') }), m: map(field('double')) }).resolveTo(target)).toBe(target)
    expect([target.a === a, target]).toEqual([true, { a: { b: 4, kept: 1 }, m: new Map([[1, 6]]) }])
  })

  test('contexts merge, and are never written to', async () => {
    const [base, call] = [{ note: 'base' }, { other: 1 }]
    const { resolve } = setUp({ a: field('take'), b: field('put=x') }, { context: base })
    expect([await resolve({ context: call }), await resolve({ context: { note: 'call' } })]).toEqual([
      { a: 'base' },
      { a: 'call' },
    ])
    expect([base, call]).toEqual([{ note: 'base' }, { other: 1 }])
  })

  test('with nested directives off, only the children of a tagged field are skipped', async () => {
    const { seen, resolve } = setUp(
      { a: struct({ b: field('see'), c: field('always') }, 'halt'), d: struct({ e: field('see') }) },
      { nestedDirectives: false },
    )
    await resolve()
    expect(seen.splice(0)).toEqual(['a.c=undefined', 'd.e=undefined'])
    await resolve({ nestedDirectives: true })
    expect(seen).toHaveLength(3)
  })

  test('resolve throws the first failure with its place', async () => {
    const { seen, resolve } = setUp({
      a: list(optionalStruct({ n: field('positive') }), `json='[{"n":1},{"n":-1}]'`),
      b: field('see'),
    })
    const error = await resolve().catch((thrown) => thrown)
    expect(error).toBeInstanceOf(ResolveError)
    expect([error.path, error.directive.name, error.cause, seen]).toEqual([
      'a[1].n',
      'positive',
      new RangeError('negative'),
      [],
    ])
  })

  test('scan gathers every failure', async () => {
    const { scan } = setUp({
      a: map(field('positive')),
      b: struct({ c: field('see') }),
      d: list(field('see')),
      e: field('nobody'),
    })
    const { errors } = await scan({ a: { x: -1, y: 1, z: -1 }, d: 'text' }).catch((thrown) => thrown)
    expect(errors.every((error) => error instanceof ScanError)).toBe(true)
    expect(errors.map(({ path, cause }) => [path, cause.code])).toEqual([
      ['a[x]', undefined],
      ['a[z]', undefined],
      ['b.c', 'scan_nil_field'],
      ['d', 'type_mismatch'],
      ['e', 'missing_executor'],
    ])
  })

  test("scan leaves its value alone, though a last directive sees the children's changes", async () => {
    const { seen, scan } = setUp({
      a: struct({ n: field('double'), l: list(field('double')), m: map(field('double')) }, 'finally;see'),
    })
    const freeze = Object.freeze
    await scan(freeze({ a: freeze({ n: 1, l: freeze([2, 3]), m: freeze({ k: 4 }) }) }))
    expect(seen).toEqual(['a={"n":1,"l":[2,3],"m":{"k":4}}', 'a={"n":2,"l":[4,6],"m":{"k":8}}'])
  })

  test('a walk refuses what is no object', async () => {
    await expect(setUp({}).resolveTo(null)).rejects.toMatchObject({ code: 'invalid_target' })
    await expect(setUp({}).scan('text')).rejects.toMatchObject({ code: 'type_mismatch' })
  })
})

test('a plain walk refuses an executor that returns a promise', () => {
  const namespace = new Namespace().register('later', () => Promise.reject(new Error('unheard')))
  expect(() => createResolver({ a: field('later') }, { namespace }).resolve()).toThrow(/a \(later\).*Async/)
})

test('arguments are prepared once, until the namespace changes', () => {
  const prepare = vi.fn(({ args }, node) => (rt) => {
    rt.value = node.name + args[0]
  })
  const namespace = new Namespace().register('x', { prepare })
  const resolver = createResolver({ a: field('x=1') }, { namespace })
  expect([resolver.resolve(), resolver.resolve(), prepare.mock.calls.length]).toEqual([{ a: 'a1' }, { a: 'a1' }, 1])
  expect(() => namespace.register('x', () => {})).toThrow(expect.objectContaining({ code: 'duplicate_executor' }))
  namespace.register('x', () => {}, { replace: true })
  expect(resolver.resolve()).toEqual({})
})

test('tagName picks a tag, and the default namespace serves when none is given', () => {
  defaultNamespace.register('json', executors([]).json)
  const fields = { a: field({ owl: 'json=1', in: 'json=2' }), b: field({ owl: 'json=3' }) }
  expect([createResolver(fields).resolve(), createResolver(fields, { tagName: 'in' }).resolve()]).toEqual([
    { a: 1, b: 3 },
    { a: 2 },
  ])
})

test('a thrown value that has no text is still the cause', () => {
  const cause = Object.create(null)
  const namespace = new Namespace().register('boom', () => {
    throw cause
  })
  expect(() => createResolver({ a: field('boom') }, { namespace }).resolve()).toThrow(
    expect.objectContaining({ path: 'a', cause }),
  )
})

test('a context that is an instance keeps its getters and methods, and takes no writes', () => {
  class Session {
    #user = 'ann'
    get user() {
      return this.#user
    }
    greet() {
      return `hi ${this.#user}`
    }
  }
  const namespace = new Namespace().register('see', (rt) => {
    rt.context.seen = true
    rt.value = [rt.context.user, rt.context.greet(), rt.context.app]
  })
  const context = new Session()
  const resolver = (own) => createResolver({ a: field('see') }, { namespace, context: own })
  expect(resolver(undefined).resolve({ context })).toEqual({ a: ['ann', 'hi ann', undefined] })
  expect(resolver({ app: 1, user: 'bob' }).resolve({ context })).toEqual({ a: ['ann', 'hi ann', 1] })
  expect(Object.keys(context)).toEqual([])
})

test('a scan does not write through the setter of a class', () => {
  class Box {
    data = { a: 1 }
    get a() {
      return this.data.a
    }
    set a(value) {
      this.data.a = value
    }
  }
  const namespace = new Namespace().register('bump', (rt) => {
    rt.value++
  })
  const box = new Box()
  createResolver({ a: field('bump') }, { namespace }).scan(box)
  expect(box.a).toBe(1)
})
