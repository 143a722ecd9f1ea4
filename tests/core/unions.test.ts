import { createBinder, DefinitionError, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { carried, everywhere, inPairs, inText, reads, sends } from './carriers.js'
import { decodes, form, get, issues, json, multipart, post } from './outcomes.js'

const at = (code, field, more) => ({ code, field: `body.v${field}`, ...more })

describe('t.literal', () => {
  const Literals = t.object({ s: t.literal('on'), n: t.literal(-1.5), b: t.literal(false), d: t.literal(2, 'default') })
  const all = { s: 'on', n: -1.5, b: false, d: 2 }
  reads('is required, unless a bare default fills it in', Literals, [
    [all],
    [{ s: 'on', n: -1.5, b: false }, all],
    [{ d: 2 }, issues(at('required', '.s'), at('required', '.n'), at('required', '.b'))],
    [{ s: 'ON', n: 1.5, b: true, d: 3 }, issues(...['.s', '.n', '.b', '.d'].map((field) => at('invalid', field)))],
  ])
  reads(
    'takes no other type in JSON',
    Literals,
    [[{ ...all, n: '-1.5', b: 0 }, issues('invalid', 'invalid')]],
    ['JSON'],
  )
  sends('is written as its value', Literals, [
    [all],
    [{ s: 'on', n: -1.5, b: false }, all],
    [{ ...all, s: 'off' }, issues(at('invalid', '.s'))],
    [{ s: 'on', n: -1.5 }, issues(at('required', '.b'))],
  ])
  reads('t.enum takes booleans', t.enum([true, 'auto']), [[true], ['auto'], [false, issues('invalid')]])
})

const Card = t.object({ kind: t.literal('card'), digits: t.string('required;trim;min=4'), cvc: t.int('default=0') })
const Bank = t.object({ iban: t.string('required'), kind: t.enum(['sepa', 'swift'], 'required') })
const Payment = t.union([Card, Bank])

describe('a member that tells the options apart', () => {
  const listed = { message: /card, sepa or swift/ }
  reads('chooses, wherever it stands', Payment, [
    [
      { digits: ' 4242 ', kind: 'card' },
      { kind: 'card', digits: '4242', cvc: 0 },
    ],
    [{ kind: 'swift', iban: 'NO93' }],
    [
      { digits: '4242', cvc: 1, kind: 'sepa', iban: 'NO93' },
      { kind: 'sepa', iban: 'NO93' },
    ],
    [{ kind: 'card', digits: '1', cvc: 'x' }, issues(at('constraint', '.digits'), at('invalid', '.cvc'))],
    [{ kind: 'sepa', digits: '4242' }, issues(at('required', '.iban'))],
    [{ digits: '4242' }, issues(at('required', '.kind', listed))],
    [{ kind: 'cash', digits: '1' }, issues(at('invalid', '.kind', listed))],
  ])
  reads('in each item and entry', t.object({ list: t.array(Payment), byId: t.record(Payment) }), [
    [{ list: [{ kind: 'sepa', iban: 'a' }], byId: { x: { kind: 'card', digits: '4242', cvc: 1 } } }],
    [
      { list: [{ kind: 'sepa', iban: 'a' }, { kind: 'card' }], byId: { x: { kind: 'x' } } },
      issues(at('required', '.list[1].digits'), at('invalid', '.byId[x].kind')),
    ],
  ])
  reads(
    'may be a number or a boolean, and renamed',
    t.array(
      t.union([
        t.object({ ok: t.literal(true, 'name=is_ok'), n: t.int() }),
        t.object({ ok: t.literal(false, 'name=is_ok'), n: t.string() }),
        t.object({ ok: t.literal(2, 'name=is_ok') }),
      ]),
    ),
    [
      [
        [{ is_ok: true, n: 1 }, { is_ok: false, n: '1' }, { is_ok: 2 }],
        [{ ok: true, n: 1 }, { ok: false, n: '1' }, { ok: 2 }],
      ],
      [[{ ok: true }], issues(at('required', '[0].ok'))],
    ],
  )
  reads('reaches into an option that is a union', t.union([Payment, t.object({ kind: t.literal('cash') })]), [
    [{ kind: 'cash' }],
    [{ kind: 'sepa' }, issues(at('required', '.iban'))],
    [{ kind: 'gold' }, issues(at('invalid', '.kind', { message: /card, sepa, swift or cash/ }))],
  ])
  reads(
    'is not one whose values overlap',
    t.union([
      t.object({ version: t.literal(1), kind: t.literal('a'), n: t.int() }),
      t.object({ version: t.enum([1, 2], 'required'), kind: t.literal('b') }),
    ]),
    [[{ version: 1, kind: 'b' }], [{ version: 2, kind: 'a' }, issues(at('invalid', '.version'))]],
  )
  reads(
    'is known to strict, and members of other options are not',
    Payment,
    [[{ kind: 'sepa', iban: 'a' }], [{ kind: 'sepa', iban: 'a', digits: '4242' }, issues('unknown_key')]],
    everywhere,
    { strict: true },
  )
  sends('chooses on encoding', Payment, [
    [{ kind: 'swift', iban: 'a' }],
    [
      { kind: 'card', digits: '4242', iban: 'a' },
      { kind: 'card', digits: '4242', cvc: 0 },
    ],
    [{ kind: 'card', digits: '1' }, issues(at('constraint', '.digits'))],
    [{ kind: 'cash' }, issues(at('invalid', '.kind', listed))],
    [{ iban: 'a' }, issues(at('required', '.kind', listed))],
    ['card', issues(at('invalid', ''))],
  ])
  decodes(
    'in a whole body',
    createBinder({ bodyFormats: { xml } }).define({ pay: t.union([Card, Bank], 'body=json,xml,form;required') }),
    [
      [form('iban=a&kind=sepa'), { pay: { iban: 'a', kind: 'sepa' } }],
      [post('text/xml', '<pay kind="sepa"><iban>a</iban></pay>'), { pay: { iban: 'a', kind: 'sepa' } }],
      [json('{"kind":"card","iban":"a","kind":"sepa"}'), { pay: { iban: 'a', kind: 'sepa' } }],
      [form('kind=sepa&kind=card&iban=a'), issues({ code: 'duplicate', key: 'kind' })],
      [form('kind=cash'), issues({ code: 'invalid', key: 'kind', value: 'cash' })],
      [json('{"kind":"cash"}'), issues({ code: 'invalid', key: '/kind', value: 'cash' })],
      [json('{"kind":null}'), issues({ code: 'required', key: '/kind' })],
      [json('[]'), issues({ code: 'invalid', field: 'pay' })],
      [json('null'), issues({ code: 'required', field: 'pay' })],
    ],
  )
})

test('a union that is a whole form matches a name with a dot as it stands, as an object does', async () => {
  const page = t.object({ size: t.int() }, 'name=hub.page')
  const binding = define({ body: t.union([t.object({ id: t.int('required') }), t.object({ page })], 'body=form') })
  const value = { body: { page: { size: 1 } } }
  expect(await binding.decode(form('hub.page[size]=1'))).toEqual(value)
  expect(await binding.encode('POST', 'http://localhost/', value).text()).toBe('hub.page[size]=1')
})

describe('options that cannot take what was sent drop out', () => {
  const Created = t.union([t.int('min=1'), t.object({ gte: t.int('required') })])
  const rows = [
    [5],
    [{ gte: 5 }],
    [0, issues(at('constraint', '', { directive: 'min' }))],
    [{ gte: 'x' }, issues(at('invalid', '.gte'))],
    [{ lte: 5 }, issues(at('required', '.gte'))],
  ]
  reads('and the one that is left gives its issues', Created, rows)
  sends('also on encoding', Created, rows)

  const Names = t.union([t.string('min=2'), t.array(t.string('min=2'))])
  reads('a text or a list', Names, [['ab'], [['ab', 'cd']], [['ab', 'c'], issues(at('constraint', '[1]'))]])
  sends('a text or a list, on encoding', Names, [['ab'], [['ab', 'cd']]])
  sends('a list of one stays a list', Names, [[['ab']]], ['JSON', ...inPairs])
  reads(
    'JSON tells numbers, strings and booleans apart',
    t.union([t.int('max=9'), t.string('min=2'), t.bool()]),
    [
      [5],
      ['55'],
      [true],
      [10, issues({ directive: 'max' })],
      ['5', issues({ directive: 'min' })],
      [{}, issues('invalid')],
    ],
    ['JSON'],
  )
  decodes(
    'a repeated key',
    define({ a: t.union([t.int(), t.bool()], 'query'), b: t.union([t.int(), t.bool()], 'query;pick=last') }),
    [
      ['a=1&a=2', issues('duplicate')],
      ['b=1&b=true', { b: true }],
    ],
  )
  decodes('keys of a query', define({ v: t.union([t.int(), t.array(t.int()), t.object({ gte: t.int() })], 'query') }), [
    ['v=1', { v: 1 }],
    ['v[]=1', { v: [1] }],
    ['v=1&v=2', { v: [1, 2] }],
    ['v.gte=1', { v: { gte: 1 } }],
    ['v[]=x', issues({ code: 'invalid', field: 'v[0]' })],
    ['v=', { v: [] }],
    ['other=1', {}],
  ])

  sends(
    'an instance of a class is not taken for an object with no members',
    t.union([t.object({ a: t.int('default=1') }), t.custom(URL)]),
    [[new URL('https://example.com/')], [{ a: 2 }]],
  )

  test('a file is told from a text, in both directions', async () => {
    const binding = define({ image: t.union([t.string('format=uri'), t.file('maxsize=3')], 'postform') })
    const read = async (...part) => (await binding.safeDecode(multipart(part))).error?.issues[0].directive
    expect(await read('name="image"; filename="a.png"', 'long')).toBe('maxsize')
    expect(await read('name="image"', 'no uri')).toBe('format')
    const back = async (image) => (await binding.decode(binding.encode('POST', 'http://localhost/', { image }))).image
    expect(await back('https://example.com/a.png')).toBe('https://example.com/a.png')
    expect(await (await back(new File(['png'], 'a.png'))).text()).toBe('png')
  })
})

describe('of several options that pass', () => {
  const Contact = t.union([
    t.object({ name: t.string('required'), first: t.bool('default=true') }),
    t.object({ name: t.string('required'), email: t.string('format=email') }),
    t.object({ id: t.int('required') }),
  ])
  reads('the one that leaves the fewest members unread wins, and the first on a tie', Contact, [
    [{ name: 'a', email: 'a@b.co' }],
    [{ name: 'a' }, { name: 'a', first: true }],
    [
      { name: 'a', id: 1 },
      { name: 'a', first: true },
    ],
    [
      { name: 'a', email: 'a@b.co', other: 1 },
      { name: 'a', email: 'a@b.co' },
    ],
    [{ id: 1 }],
    [{ id: 'x' }, issues(at('invalid', '', { message: /an object with name or an object with id/ }))],
  ])
  reads(
    'unread members count at any depth',
    t.union([
      t.object({ rows: t.array(t.object({ a: t.int() })) }),
      t.object({ rows: t.array(t.object({ a: t.int(), b: t.int() })) }),
    ]),
    [[{ rows: [{ a: 1 }, { a: 1, b: 2 }] }]],
  )
  reads('a record leaves none unread', t.union([t.object({ a: t.int() }), t.record(t.string())]), [
    [{ a: 1 }],
    [{ a: 'x', b: 'y' }],
  ])
  reads(
    'one that failed leaves no trace in the next',
    t.union([
      t.object({ a: t.string('uppercase'), extra: t.int('default=1'), b: t.int('required') }),
      t.object({ a: t.string(), b: t.string() }),
    ]),
    [[{ a: 'low', b: 'x' }]],
  )
  reads('checks take part', t.union([t.string('min=4;uppercase'), t.string('max=2')]), [
    ['long', 'LONG'],
    ['ab'],
    ['abc', issues(at('invalid', '', { message: /min=4.*max=2/ }))],
  ])
  reads('text goes to the first', t.union([t.int(), t.literal('all'), t.time()]), [
    [5],
    ['all'],
    ['2024-03-01T00:00:00Z', new Date('2024-03-01')],
    ['some', issues(at('invalid', '', { message: /all or a time/ }))],
  ])
  reads('an int64 keeps its digits', t.union([t.int32(), t.int64()]), [[5], ['9007199254740993', 9007199254740993n]])
  decodes('an int64 as a JSON number', define({ v: t.union([t.int32(), t.int64(), t.float()], 'body') }), [
    [json('9007199254740993'), { v: 9007199254740993n }],
    [json('0.1234567890123456789'), { v: 0.12345678901234568 }],
    [json('1e30'), { v: 1e30 }],
  ])
  decodes('a number too long for a double is no string', define({ v: t.union([t.int64(), t.string()], 'body') }), [
    [json('9007199254740993.5'), issues('invalid')],
  ])
  sends('the same one wins on encoding', Contact, [
    [{ name: 'a', email: 'a@b.co' }],
    [{ name: 'a', first: false }],
    [{ id: 1 }],
    [{ id: 'x' }, issues(at('invalid', ''))],
  ])
})

describe('what would read back as another option is unencodable', () => {
  const refused = issues(at('unencodable', ''))
  const Id = t.union([t.int(), t.string()])
  const isRefused = issues('unencodable')
  sends('a string of digits in text', Id, [[5], ['five'], ['5', refused]], inText)
  sends('but not in JSON', Id, [[5], ['5']], ['JSON'])
  sends('a time after a string', t.union([t.string(), t.time()]), [['a'], [new Date(0), isRefused]])
  sends('a string after a time', t.union([t.time(), t.string()]), [[new Date(0)], ['1970-01-01T00:00:00Z', isRefused]])
  sends('in a list', t.array(Id), [[[1, 'a']], [[1, '2'], issues(at('unencodable', '[1]'))]], inText)
  sends(
    'an object whose members read as those of an earlier one',
    t.union([t.object({ a: t.int() }), t.object({ a: t.string() })]),
    [[{ a: 1 }], [{ a: 'x' }], [{ a: '1' }, isRefused]],
    inText,
  )
})

describe('the tag of a union', () => {
  const options = [t.int(), t.literal('all')]
  const Holder = t.object({
    must: t.union(options, 'required'),
    fallback: t.union(options, 'default=all'),
    maybe: t.union(options),
    none: t.nullable(t.union(options)),
  })
  const rows = [
    [{ must: 1, fallback: 2, maybe: 'all', none: null }],
    [{ must: 'all' }, { must: 'all', fallback: 'all' }],
    [{ maybe: 1 }, issues(at('required', '.must'))],
  ]
  reads('says what absence means', Holder, rows)
  sends('also on encoding', Holder, rows)
  reads('an option may be null', t.object({ a: t.union([t.int(), t.literal(null)]) }), [[{ a: null }], [{ a: 1 }]])
  decodes(
    'any source may feed it',
    define({
      a: t.union(options, 'header=x-a'),
      b: t.union(options, 'cookie'),
      c: t.union(options, 'query;secret'),
      d: t.union(options, 'query'),
    }),
    [
      [get('c=1', { 'x-a': 'all', cookie: 'b=2' }), { a: 'all', b: 2, c: 1 }],
      [get('c=x', { 'x-a': 'x' }), issues({ key: 'x-a', value: undefined }, { key: 'c', value: undefined })],
      ['d=x', issues({ key: 'd', value: 'x' })],
    ],
  )
})

describe.each([
  ['at once', (run) => run],
  ['after a wait', (run) => (rt) => new Promise((resolve) => setImmediate(resolve)).then(() => run(rt))],
])('custom directives that finish %s', (_, timed) => {
  const even = (rt) => (rt.value % 2 ? rt.fail('must be even') : undefined)
  const directives = {
    even: { decode: timed(even), encode: even },
    evenlast: { last: true, decode: timed((rt) => even({ value: rt.value.n, fail: (text) => rt.fail(text) })) },
    double: {
      decode: timed((rt) => {
        if (rt.value?.n !== undefined) rt.value = { ...rt.value, n: rt.value.n * 2 }
      }),
    },
  }
  const withThem = [everywhere, { directives }]
  const Sized = t.union([t.object({ n: t.int('even'), even: t.bool('default=true') }), t.object({ n: t.int('min=0') })])
  const tagged = (tag) => [t.object({ is: t.literal('a'), n: t.int(tag) }), t.object({ is: t.literal('b') })]

  reads(
    'take part in the choice',
    t.array(Sized),
    [
      [
        [{ n: 2 }, { n: 3 }, { n: 4 }],
        [{ n: 2, even: true }, { n: 3 }, { n: 4, even: true }],
      ],
      [[{ n: -1 }, { n: 1 }, { n: -3 }], issues(at('invalid', '[0]'), at('invalid', '[2]'))],
    ],
    ...withThem,
  )
  reads(
    'report from the chosen option',
    t.union(tagged('even')),
    [[{ is: 'a', n: 2 }], [{ is: 'a', n: 1 }, issues(at('constraint', '.n', { directive: 'even' }))]],
    ...withThem,
  )
  reads(
    'on the union see the chosen value',
    t.union([t.int(), t.literal('all')], 'even'),
    [[2], ['all'], [3, issues(at('constraint', '', { directive: 'even' }))]],
    ...withThem,
  )
  reads(
    'on the union come before the directives of its members, or after them if last',
    t.object({ first: t.union(tagged('max=5'), 'double'), last: t.union(tagged('default=1'), 'evenlast;required') }),
    [
      [
        { first: { is: 'a', n: 2 }, last: { is: 'b' } },
        { first: { is: 'a', n: 4 }, last: { is: 'b' } },
      ],
      [{ first: { is: 'a', n: 3 }, last: { is: 'a' } }, issues({ directive: 'max' }, { directive: 'evenlast' })],
    ],
    ...withThem,
  )
  reads(
    'around a union leave its choice and its defaults as they are',
    t.object({ n: t.int(), inner: Sized }, 'double'),
    [
      [
        { n: 1, inner: { n: 2 } },
        { n: 2, inner: { n: 2, even: true } },
      ],
      [{ inner: { n: 3 } }],
    ],
    ...withThem,
  )
  reads(
    'change a value once',
    t.object({ inner: t.union([t.object({ n: t.int() }, 'double'), t.object({ m: t.int() })]) }, 'double'),
    [[{ inner: { n: 1 } }, { inner: { n: 2 } }]],
    ...withThem,
  )
  sends(
    'run on encoding',
    t.union(tagged('even')),
    [[{ is: 'a', n: 2 }], [{ is: 'a', n: 1 }, issues(at('constraint', '.n'))]],
    ...withThem,
  )
  sends(
    'take part in the choice on encoding',
    t.union([t.int('even'), t.int('min=0')]),
    [[-2], [3], [-1, issues('invalid')]],
    ...withThem,
  )
})

describe('user code in an option', () => {
  const short = z.string().refine(async (text) => text.length < 3)
  reads('an async schema takes part', t.union([t.schema(short.transform((text) => [text])), t.string()]), [
    ['ab', ['ab']],
    ['abc'],
  ])
  reads('t.refine takes part', t.union([t.refine(t.string('uppercase'), (s) => s < 'B' || 'no'), t.string()]), [
    ['a', 'A'],
    ['b'],
  ])
  test('an error that a directive throws is no reason to try the next option', async () => {
    const down = new Error('the database is down')
    const directives = { lookup: { decode: () => Promise.reject(down) } }
    const { read } = carried('query', t.union([t.int('lookup'), t.string()]), { directives })
    await expect(read(1)).rejects.toSatisfy((error) => error === down || error.cause === down)
  })
})

test.each([
  ['no options', () => t.union([], 'query'), /one or more/],
  ['no list', () => t.union(t.int(), 'query'), /list/],
  ['an option that is no field', () => t.union([t.int(), 'all'], 'query'), /^v/],
  ['an option with a source', () => t.union([t.int('header=a'), t.string()], 'query'), /source/],
  ['an option that is a checkbox', () => t.union([t.checkbox(), t.string()], 'query'), /t\.checkbox/],
  ['a default that fits no option', () => t.union([t.int(), t.bool()], 'query;default=x'), /default/],
  ['an object in a header', () => t.union([t.int(), t.object({ a: t.int() })], 'header'), /header/],
  ['a file in a query', () => t.union([t.int(), t.file()], 'query'), /file/],
  ['a literal that is an object', () => t.literal({}, 'query'), /t\.literal/],
  ['a literal with another default', () => t.literal('a', 'query;default=b'), /default/],
])('%s is a DefinitionError', (_, field, message) => {
  const defining = () => define({ v: field() })
  expect(defining).toThrow(DefinitionError)
  expect(defining).toThrow(message)
})

test.each(['a.b', 'a[b]'])('an option of a whole form may have a member named %s', async (name) => {
  const titled = t.object({ title: t.object({ x: t.string() }, `name=${name}`) })
  const binding = define({ body: t.union([t.object({ o: t.int('required') }), titled], 'body=form') })
  const value = { body: { title: { x: '1' } } }
  const request = binding.encode('POST', 'http://localhost/', value)
  expect([...new URLSearchParams(await request.clone().text())]).toEqual([[`${name}[x]`, '1']])
  expect(await binding.decode(request)).toEqual(value)
})

test('a repeated key is picked from, or refused as one', async () => {
  const of = (tag) => define({ v: t.union([t.int(), t.literal('all')], tag) })
  expect(await of('query;pick=last').decode(get('/?v=1&v=all'))).toEqual({ v: 'all' })
  await expect(of('query').decode(get('/?v=1&v=2'))).rejects.toMatchObject({ issues: [{ code: 'duplicate' }] })
})

test('bytes are not sent as an earlier option that is an object', async () => {
  const binding = define({ b: t.object({ v: t.union([t.object({ a: t.int('default=1') }), t.bytes()]) }, 'body') })
  const request = binding.encode('POST', 'http://localhost/', { b: { v: new Uint8Array(0) } })
  expect(await request.text()).toBe('{"v":""}')
})
