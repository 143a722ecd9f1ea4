import { createBinder, t } from '@reqbind/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { decodes, get, issues } from './outcomes.js'

const both = (run) => ({ decode: run, encode: run })
const checkOrder = (rt) => rt.value?.from > rt.value?.to && rt.fail('must start before it ends')
const dropRepeats = (rt) => {
  rt.value &&= [...new Set(rt.value)]
}
const takeFromContext = (rt) => {
  rt.value = rt.context.given
}

const { define } = createBinder({
  directives: {
    given: { source: true, decode: takeFromContext },
    givenLast: { last: true, decode: takeFromContext },
    ordered: { last: true, ...both(checkOrder) },
    distinct: { last: true, ...both(dropRepeats) },
    english: { decode: (rt) => rt.read(rt.value ? undefined : 'en') },
    englishLast: { last: true, decode: (rt) => rt.read('en') },
    distinctAsSent: { decode: dropRepeats },
  },
})

describe('a directive that is last', () => {
  const binding = define({
    span: t.group({ from: t.int('query;min=1'), to: t.int('query;default=10') }, 'ordered'),
    rows: t.array(t.object({ from: t.int(), to: t.int('default=10') }, 'ordered'), 'query'),
    tags: t.array(t.string('lowercase'), 'query;distinct;max=3'),
  })

  decodes('sees its members finished', binding, [
    ['from=2&tags=a&tags=A', { span: { from: 2, to: 10 }, tags: ['a'] }],
    ['from=11', issues({ field: 'span', directive: 'ordered', message: 'span must start before it ends' })],
    ['rows[0][from]=1&rows[1][from]=11', issues({ field: 'rows[1]', key: 'rows[1]' })],
  ])

  decodes('does not run after a failure', binding, [
    ['from=0&to=-1', issues({ directive: 'min' })],
    ['from=5&to=x', issues('invalid')],
    ['tags=a&tags=a&tags=a&tags=a', issues({ directive: 'max' })],
  ])

  test('runs before the value is written', () => {
    expect(binding.stringify({ tags: ['a', 'A'] })).toBe('to=10&tags=a')
    expect(() => binding.stringify({ span: { from: 11 } })).toThrow('span must start before it ends')
    expect(() => binding.stringify({ span: { from: 0, to: -1 } })).toThrow(/^span.from must be at least 1$/)
  })

  test('cannot take away a member that the type promises', () => {
    const rows = define({ rows: t.array(t.object({ id: t.int('required'), n: t.int() }), 'query;givenLast') })
    const decode = (given) => rows.decodeSync(get(''), { context: { given } })
    expect(decode([{ id: 1 }])).toEqual({ rows: [{ id: 1 }] })
    expect(() => decode([{ n: 1 }])).toThrow(/givenLast set rows.*lacks a member/)
  })

  test('reports each item on encoding', () => {
    const rows = [{ from: 11 }, { from: 1 }, { from: 12 }]
    expect(() => binding.stringify({ rows })).toThrow('rows[0] must start before it ends (and 1 more)')
  })

  test('sees what decodeInto keeps', async () => {
    const patch = (query) => binding.decodeInto({ span: { from: 1, to: 5 } }, get(query))
    await expect(patch('from=9')).rejects.toThrow('span must start before it ends')
    expect(await patch('from=4')).toEqual({ span: { from: 4, to: 5 } })
  })

  test('cannot read items past their checks', () => {
    const tags = define({ tags: t.array(t.string('min=3'), 'query;englishLast') })
    expect(() => tags.parse('')).toThrow(/englishLast is last, so it cannot read tags/)
  })

  test('cannot be a source', () => {
    const directives = { late: { source: true, last: true, decode: takeFromContext } }
    expect(() => createBinder({ directives })).toThrow(/late is a source/)
  })
})

test('an object that a directive sets is not changed, and keeps no member that has a source of its own', () => {
  const binding = define({
    user: t.object(
      { name: t.string('trim'), roles: t.map(t.int(), t.array(t.string('uppercase'))), key: t.string('header') },
      'given',
    ),
  })
  const given = { name: ' Ada ', roles: new Map([[1, ['a']]]), key: 'stale', password: 'x' }
  const before = structuredClone(given)
  const decode = (headers) => binding.decodeSync(get('', headers), { context: { given } }).user
  expect(decode({ key: 'k' })).toEqual({ name: 'Ada', roles: new Map([[1, ['A']]]), key: 'k' })
  expect(decode({})).toEqual({ name: 'Ada', roles: new Map([[1, ['A']]]) })
  expect(given).toEqual(before)
})

const word = z.string().refine(async (text) => text !== 'bad')
decodes(
  'a directive sees the output of asynchronous schemas',
  define({ a: t.array(t.schema(word), 'query;distinctAsSent') }),
  [
    ['a=x&a=y&a=x', { a: ['x', 'y'] }],
    ['a=x&a=x&a=bad', issues({ code: 'constraint', field: 'a[2]' })],
  ],
)

for (const name of ['english', 'englishLast']) {
  const only = (code) =>
    t.schema(
      z.string().refine(async (text) => text === code),
      `query;${name}`,
    )
  decodes(`what ${name} reads meets an asynchronous schema`, define({ a: only('en') }), [['', { a: 'en' }]])
  decodes(`what ${name} reads fails an asynchronous schema`, define({ a: only('nb') }), [['', issues('constraint')]])
}
