import { define, t } from '@reqbind/core'
import { decodes, form, get, issues, json } from './outcomes.js'

decodes(
  'lists',
  define({
    n: t.array(t.int(), 'query=n[]'),
    s: t.array(t.string(), 'query'),
    z: t.nullable(t.array(t.int()), 'query'),
    grid: t.array(t.array(t.int(), 'delim'), 'query'),
  }),
  [
    ['n[10]=3&n[2]=2&n.0=1&n[]=4', { n: [1, 2, 3, 4] }],
    ['n=1&n[0]=2&n[0]=2', { n: [1, 2] }],
    ['n&s=&z=', { n: [], s: [], z: null }],
    ['s=a,b&s=&z[]=', { s: ['a,b', ''], z: [] }],
    [
      'grid=1,2&grid[1][]=3&grid[1][]=4',
      {
        grid: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    ['grid[0]=', { grid: [[]] }],
    ['n[0]=1&n[1]=2&n[0]=3', issues({ code: 'duplicate', field: 'n[0]' })],
    ['n[7]=1&n[9]=', issues({ code: 'invalid', field: 'n[1]', key: 'n[9]' })],
    ['n[x]=1&s[0][a]=1', issues({ code: 'syntax', key: 'n[x]' }, { code: 'nesting', key: 's[0][a]' })],
    ...['n[0=1', 'n[0]x=1', 'n[-1]=1', 'n[[0]]=1'].map((query) => [query, issues('syntax')]),
  ],
)

const row = t.object({ sku: t.string('required'), n: t.int('max=5'), tags: t.array(t.string()) })
decodes('rows', define({ rows: t.array(row, 'query') }), [
  [
    'rows[][sku]=a&rows[][tags][]=x&rows[][tags][]=y&rows[][sku]=b',
    { rows: [{ sku: 'a', tags: ['x', 'y'] }, { sku: 'b' }] },
  ],
  ['rows[][id]=1&rows[][sku]=a&rows[][id]=2&rows[][n]=2&rows[][sku]=b', { rows: [{ sku: 'a' }, { sku: 'b', n: 2 }] }],
  ['rows=', { rows: [] }],
  [
    'rows[8].n=6&rows[3][n]=x',
    issues(
      { code: 'required', field: 'rows[0].sku', key: 'rows[3][sku]' },
      { code: 'invalid', field: 'rows[0].n', key: 'rows[3][n]' },
      { code: 'required', field: 'rows[1].sku', key: 'rows[8][sku]' },
      { code: 'constraint', field: 'rows[1].n', key: 'rows[8].n', directive: 'max', source: 'query' },
    ),
  ],
  ['rows=a', issues('syntax')],
])

decodes(
  'objects',
  define({
    f: t.nullable(t.object({ a: t.int('default=1'), 'x.y': t.int(), constructor: t.int() }), 'query'),
    size: t.int('query=f[size]'),
  }),
  [
    ['', {}],
    ['f=', { f: null }],
    ['f[other]=1', { f: Object.defineProperty({ a: 1 }, 'constructor', { value: undefined }) }],
    ['f.x.y=2&f[constructor]=3&f[size]=4', { f: { a: 1, 'x.y': 2, constructor: 3 }, size: 4 }],
    ['f=&f[a]=2', issues('duplicate')],
    ['f.a.b=2', issues({ code: 'nesting', field: 'f.a', key: 'f.a.b' })],
    ['f[]=2', issues('syntax')],
  ],
)

decodes(
  'records and maps',
  define({ r: t.record(t.array(t.int('min=1')), 'query'), m: t.map(t.int(), t.string('nonzero'), 'query;max=2') }),
  [
    [
      'r[7]=1&r[7]=2&r.valueOf[]=3&m[2]=b&m.1=a',
      {
        r: { 7: [1, 2], valueOf: [3] },
        m: new Map([
          [2, 'b'],
          [1, 'a'],
        ]),
      },
    ],
    ['r[b]=0&r[a]=x', issues({ field: 'r[a][0]' }, { field: 'r[b][0]', key: 'r[b]' })],
    ['m[x]=a', issues({ code: 'invalid', message: 'm[x] must have a key that is an integer' })],
    ['m[1]=a&m[01]=b', issues({ code: 'duplicate', key: 'm[01]' })],
    ['m[1]=&m[2]=b&m[3]=c', issues({ field: 'm', directive: 'max' })],
    ['m[1]=&m[2]=b', issues({ field: 'm[1]', directive: 'nonzero' })],
    ['r[%E9]=1', issues({ message: /UTF-8/ })],
    ['r.__proto__=1', issues('invalid')],
  ],
)

decodes(
  'strict',
  define(
    { q: t.int('query'), p: t.int('postform'), v: t.object({ a: t.object({ n: t.int() }) }, 'body=json,form') },
    { strict: true },
  ),
  [
    [form('p=1&a.n=2', { url: '/?q=3' }), { q: 3, p: 1, v: { a: { n: 2 } } }],
    [
      form('q=1&q=2&a[x]=1', { url: '/?p=1' }),
      issues({ key: 'a[x]', field: 'v.a' }, { key: 'p', source: 'query' }, { key: 'q', source: 'form' }),
    ],
    [
      json('{"x/y":1,"a":{"m":1,"n":"2"}}'),
      issues({ code: 'invalid' }, { code: 'unknown_key', key: '/a/m' }, { code: 'unknown_key', key: '/x~1y' }),
    ],
  ],
)

const note = () => ({
  note: t.object(
    {
      id: t.int('header=x-id;min=1'),
      text: t.string('name=t;trim;required'),
      done: t.checkbox(),
      tags: t.array(t.string('uppercase'), 'default'),
    },
    'body',
  ),
  paging: t.group({ page: t.int('query;default=1') }),
})
decodes('nested directives', define(note()), [
  [get('', { 'x-id': '0' }), { paging: { page: 1 } }],
  [json('{"id":5,"t":" a ","tags":["x"]}'), { note: { text: 'a', tags: ['X'], done: false }, paging: { page: 1 } }],
  [
    json('{}', { headers: { 'x-id': '0' } }),
    issues({ field: 'note.id', source: 'header', key: 'x-id' }, { field: 'note.text', source: 'body', key: '/t' }),
  ],
])
decodes('nested directives off', define(note(), { nestedDirectives: false }), [
  [
    json('{"t":" a ","tags":["x"]}', { headers: { 'x-id': '0' } }),
    { note: { text: ' a ', tags: ['x'], id: 0, done: false }, paging: { page: 1 } },
  ],
  [json('{}'), { note: { done: false }, paging: { page: 1 } }],
])

decodes(
  'JSON text',
  define({
    w: t.object({ id: t.int64(), n: t.int('min=1') }, 'query;coder=json'),
    l: t.array(t.int(), 'header;coder=json'),
  }),
  [
    [get('w={"id":9007199254740993}', { l: '[1,2]' }), { w: { id: 9007199254740993n }, l: [1, 2] }],
    ['w={"n":0}', issues({ field: 'w.n', key: 'w', message: '/n in w must be at least 1' })],
    ['w={', issues({ code: 'invalid', message: 'w must be JSON text' })],
  ],
)

decodes(
  'the keys of a whole form',
  define({
    v: t.object(
      { a: t.int(), dotted: t.array(t.int(), 'name=a.b'), tags: t.array(t.int(), 'name=tags[]') },
      'body=form',
    ),
  }),
  [[form('a=1&a.b[]=2&tags[]=3&tags=4'), { v: { a: 1, dotted: [2], tags: [3, 4] } }]],
)

decodes('a long key', define({ r: t.record(t.int(), 'body') }), [
  [json(`{"${'k'.repeat(5000)}":"x"}`), issues({ field: `r[${'k'.repeat(200)}]`, key: `/${'k'.repeat(199)}` })],
])
