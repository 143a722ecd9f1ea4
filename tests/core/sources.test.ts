import { define, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import { decodes, form, get, issues, json } from './outcomes.js'

decodes('query text', define({ q: t.string('query'), 'a b': t.string('query') }), [
  ['q=+a%2Bb;c=%zz%4&a+b=%C3%AB', { q: ' a+b;c=%zz%4', 'a b': 'ë' }],
  ['/x?%71=1#q=2', { q: '1' }],
  ['/x#?q=2', {}],
  ['qq=1&Q=2&q.x=3&&', {}],
  ['q', { q: '' }],
  ['q[=1', issues('syntax')],
  [`q=${'%E2%82%AC+'.repeat(50)}%`, { q: `${'€ '.repeat(50)}%` }],
  ['q=%ED%A0%80', issues({ code: 'invalid', message: 'q must be percent-encoded as UTF-8' })],
])

decodes(
  'repeats',
  define({ n: t.int('query'), first: t.int('query;pick=first'), last: t.nullable(t.int(), 'query;pick=last') }),
  [
    ['n=&n=1&n=01&first=&first=1&first=x&last=1&last=', { n: 1, first: 1, last: null }],
    ['n=1&n=2', issues({ code: 'duplicate', key: 'n' })],
    ['n=1&n=x', issues('invalid')],
  ],
)
decodes(
  'options for every field',
  define({ a: t.int(), b: t.int('pick=first'), c: t.array(t.int()) }, { from: 'query', pick: 'last', delim: '|' }),
  [['a=1&a=2&b=1&b=2&c=1|2&c=3', { a: 2, b: 1, c: [1, 2, 3] }]],
)

decodes('priority', define({ n: t.int('header=x-n;query=n,m;cookie=n;default=9') }), [
  [get('n=2&m=3', { 'x-n': '1' }), { n: 1 }],
  [get('n=&m=3', { 'x-n': '', cookie: 'n=4' }), { n: 3 }],
  [get('', { cookie: 'n=4' }), { n: 4 }],
  [get(''), { n: 9 }],
  [get('m=x', { cookie: 'n=4' }), issues({ source: 'query', key: 'm' })],
])

decodes('form', define({ a: t.array(t.int(), 'form=a,b'), only: t.int('postform') }), [
  [form('a=1&only=1', { url: '/?a=2&only=2' }), { a: [1], only: 1 }],
  [form('b=1', { url: '/?a=2&only=2' }), { a: [2] }],
  [json('{"a":[1]}', { url: '/?b=3' }), { a: [3] }],
  [form('a=1', { method: 'GET' }), {}],
  [
    form('only=x', { url: '/?a=x' }),
    issues({ source: 'query', directive: 'form' }, { source: 'form', directive: 'postform' }),
  ],
])

decodes(
  'headers',
  define({
    tags: t.array(t.string(), 'header=If-Match'),
    whole: t.string('header=X-W'),
    scopes: t.array(t.string(), "header;delim=' '"),
  }),
  [
    [
      get('', { 'if-match': '"a,\\"b" , W/"c"', 'x-w': 'a, b', scopes: 'r w' }),
      { tags: ['"a,\\"b"', 'W/"c"'], whole: 'a, b', scopes: ['r', 'w'] },
    ],
    [get('', { 'if-match': '', 'x-w': '' }), { tags: [], whole: '' }],
  ],
)

decodes('cookies', define({ s: t.string('cookie'), l: t.array(t.int(), 'cookie;delim') }), [
  [get('', { cookie: 's; S=1;s = a=b%3B+ ; s=2; l=1%2C2%2C3' }), { s: 'a=b;+', l: [1, 2, 3] }],
  [get('', { cookie: 's=Zo\xc3\xab' }), { s: 'Zoë' }],
  [get('', { cookie: 's=Zo%EB' }), issues({ code: 'invalid', source: 'cookie', value: undefined })],
])

const file = define({ name: t.string('path'), ids: t.array(t.int(), 'path'), ext: t.string('path') })
decodes(
  'a path template',
  file,
  [
    ['/f/1,%202/a+%2525.tar.gz/?x', { name: 'a+%25.tar', ids: [1, 2], ext: 'gz' }],
    ['/f/1/noextension', {}],
    ['/g/1/a.b', {}],
    ['/f/1/%E9.b', issues({ code: 'invalid', source: 'path', key: 'name' })],
  ],
  { path: '/f/:ids/{name}.{ext}' },
)
decodes("a router's params", file, [
  [{ ...get('/%25E9'), params: { name: '%E9' } }, { name: '%E9' }],
  [{ ...get('/a%20b%'), params: { name: 'a%20b%' } }, { name: 'a b%' }],
  [{ ...get('/x%E9'), params: { name: 'x%E9' } }, issues('invalid')],
])

test.each([
  ['/{name}.{ext}', '/jquery.min.js', { name: 'jquery.min', ext: 'js' }],
  ['/v:x/a{name}--{ext}z', '/v:x/a1--2--3z', { name: '1--2', ext: '3' }],
  ['/{name}.{ext}', '/a..', { name: 'a', ext: '.' }],
  ['/{name}.{ext}', '/.js', {}],
  ['/{name}.{ext}', '/js.', {}],
  ['/ab{name}bc', '/abc', {}],
])('the template %s reads %s as routers do', (path, url, value) => {
  const binding = define({ name: t.string('path'), ext: t.string('path') })
  expect(binding.decodeSync(get(url), { path })).toEqual(value)
})

test('a path parameter that a middleware converted is read, or named if its text is lost', () => {
  const binding = define({ id: t.int('path;query'), constructor: t.string('path') })
  const decode = (id) => binding.decodeSync(get('id=99'), { params: { id } })
  expect([decode(7), decode(7n), decode(null)]).toEqual([{ id: 7 }, { id: 7 }, { id: 99 }])
  expect(() => decode(Number('x'))).toThrow('id must be an integer')
  for (const lost of [{ id: 7 }, 2 ** 60]) expect(() => decode(lost)).toThrow(/path parameter id was replaced/)
})
