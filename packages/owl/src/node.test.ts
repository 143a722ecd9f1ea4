import { expect, test } from 'vitest'
import { createResolver, field, list, Namespace, struct } from './index.js'

const namespace = new Namespace().register('set', (rt) => {
  rt.value = rt.args[0]
})
const tree = () =>
  createResolver({ db: struct({ url: field("set='a;b'"), hosts: list(field()) }), home: field('set=h') }, { namespace })

test('nodes know their place', () => {
  const root = tree()
  const url = root.lookup('db.url')
  expect(url).toMatchObject({ name: 'url', path: 'db.url', isLeaf: true, isRoot: false, parent: root.lookup('db') })
  expect(url.getDirective('set')).toEqual({ name: 'set', args: ['a;b'] })
  expect([root.isRoot, root.isLeaf, root.lookup('db.none'), url.getDirective('none')]).toEqual([
    true,
    false,
    undefined,
    undefined,
  ])
  const visited = []
  expect(root.iterate((node) => visited.push(node))).toEqual(visited)
  expect(visited.map(({ path }) => path)).toEqual(['', 'db', 'db.url', 'db.hosts', 'db.hosts.*', 'home'])
})

test('layout draws the tree', () => {
  expect(tree().layout().split('\n')).toEqual([
    '(root)',
    '├─ db',
    "│  ├─ url  set='a;b'",
    '│  └─ hosts',
    '│     └─ *',
    '└─ home  set=h',
  ])
})

test('removing a directive changes later walks, but not those of a copy', () => {
  const root = tree()
  const copy = root.copy()
  expect(root.resolve().db).toEqual({ url: 'a;b' })
  expect(root.lookup('db.url').removeDirective('set')).toEqual({ name: 'set', args: ['a;b'] })
  expect([root.resolve().db, copy.resolve().db]).toEqual([{}, { url: 'a;b' }])
  expect(copy.lookup('db').copy().lookup('url').directives).toHaveLength(1)
})

test.each([
  [{ a: 'set=1' }, 'unsupported_type', /^a /],
  [null, 'unsupported_type', /root/],
  [{ a: struct({ b: field('x;x') }) }, 'duplicate_directive', /^a\.b: /],
])('refuses the declaration %j', (fields, code, message) => {
  expect(() => createResolver(fields)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  )
})
