import { createBinder, DefinitionError, define, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inPairs, reads, sends } from './carriers.js'
import { decodes, form, issues, json, post } from './outcomes.js'

// Where two features meet.

const inXml = (type) => createBinder({ bodyFormats: { xml } }).define({ a: t.object({ v: type }, 'body=xml') })
const xmlOf = (content) => post('application/xml', `<a>${content}</a>`)

describe('a union within the options of another', () => {
  const Either = t.union([t.int(), t.string()])
  const Rows = t.union([t.array(t.object({ v: Either })), t.record(t.object({ v: Either, note: t.string() }))], 'query')
  decodes('reads each entry for itself', define({ a: Rows }), [
    ['a[1][v]=one&a[2][v]=two&a[2][note]=n', { a: { 1: { v: 'one' }, 2: { v: 'two', note: 'n' } } }],
  ])
  decodes(
    'takes no piece for the whole',
    define({ a: t.union([t.array(Either, 'delim;unique'), t.array(Either)], 'query') }),
    [['a=x,x', { a: ['x,x'] }]],
  )
  const options = [
    t.object({ l: t.array(Either, 'xml=p'), k: t.int('required') }),
    t.object({ l: t.array(Either, 'xml=q') }),
  ]
  decodes('takes no element for another', inXml(t.union(options)), [
    [xmlOf('<v><p>P</p><q>Q</q></v>'), { a: { v: { l: ['Q'] } } }],
  ])
})

describe('what an option leaves unread', () => {
  const Contact = t.union([t.object({ email: t.string('skipblank') }), t.object({ phone: t.string() })])
  reads('weighs less if it is null or blank', Contact, [[{ email: null, phone: '555' }, { phone: '555' }]])
  const Noted = t.union([t.object({ n: t.int() }), t.object({ n: t.int(), note: t.nullable(t.int()) })])
  reads('still counts then', Noted, [[{ n: 1, note: null }]])
  sends('still counts on encoding', Noted, [[{ n: 1, note: null }]])
  reads('is counted by members', t.union([t.object({ o: t.array(t.int()) }), t.object({ p: t.int(), r: t.int() })]), [
    [
      { o: [1, 2, 3], p: 1, r: 2 },
      { p: 1, r: 2 },
    ],
  ])
  decodes('includes attributes', inXml(t.union([t.string(), t.object({ id: t.int('required') })])), [
    [xmlOf('<v id="5"/>'), { a: { v: { id: 5 } } }],
  ])
})

describe('a tag keeps its own directives', () => {
  const tagged = (tag, a = 'a', b = 'b') =>
    t.union([t.object({ k: t.literal(a, tag), x: t.int() }), t.object({ k: t.literal(b, tag) })])
  sends('xml=', tagged('xml=kind'), [[{ k: 'a', x: 1 }], [{ k: 'b' }]])
  reads('coerce', tagged('coerce', 1, 2), [[{ k: '2' }, { k: 2 }]])
  reads(
    'coerce from above',
    tagged(''),
    [
      [
        { k: 'a', x: '1' },
        { k: 'a', x: 1 },
      ],
    ],
    ['JSON'],
    { coerce: true },
  )
  decodes('pick', define({ a: t.object({ v: tagged('pick=last') }, 'query') }), [
    ['a[v][k]=a&a[v][k]=b', { a: { v: { k: 'b' } } }],
  ])
})

reads(
  "a union's message holds for its one option left",
  t.union([t.int(), t.object({})], 'message=nope'),
  [['x', issues({ message: 'nope' })]],
  inPairs,
)

describe('xml=', () => {
  const Row = t.object({ n: t.int('xml=N') })
  sends('holds in an inline object', t.object({ i: t.extend(Row, {}, 'inline') }), [[{ i: { n: 1 } }]])
  decodes('shows that items are wrapped', inXml(t.array(Row)), [
    [xmlOf('<v><row><N>1</N></row><row><N>2</N></row></v>'), issues('nesting')],
  ])
})

describe('unique', () => {
  class Hidden {
    #text
    constructor(text) {
      this.#text = text
    }
    static codec = { parse: (text) => new Hidden(text), format: (value) => value.#text }
  }
  const isAccepted = async (item, data) =>
    (await define({ v: t.array(item, 'body;unique') }).safeDecode(json(JSON.stringify(data)))).ok
  const Numbers = t.schema(z.array(z.number()).transform((items) => new Set(items)))

  test.each([
    ['a member with a codec', t.object({ m: t.custom(Hidden.codec) }), { m: 'a' }, { m: 'b' }],
    ['sets', Numbers, [1], [2]],
    ['lists', t.array(t.array(t.int())), [[1], [2]], [[1, 2]]],
    ['a text and a number', t.unknown(), ['1'], [1]],
    ['options', t.union([t.object({ a: t.int('required') }), t.object({ b: t.int() })]), { b: 1 }, { b: 2 }],
  ])('tells %s apart', async (_, item, one, other) => {
    expect([await isAccepted(item, [one, other]), await isAccepted(item, [one, one])]).toEqual([true, false])
  })

  test('takes two files of one name and size', () => {
    const files = [new File(['a'], 'x'), new File(['b'], 'x')]
    const request = define({ files: t.array(t.file(), 'form;unique') }).encode('POST', 'http://localhost/', { files })
    expect(request.method).toBe('POST')
  })

  test('looks at a value once, however many lists lie around it', async () => {
    let calls = 0
    const Counted = t.custom({ parse: (text) => ({ text }), format: ({ text }) => `${++calls && text}` })
    const Tree = t.type('Tree', () => t.object({ leaves: t.array(Counted), below: t.array(Tree(), 'unique') }))
    const body = `${'{"below":[{},'.repeat(30)}{"leaves":["a","b"]}${']}'.repeat(30)}`
    expect((await define({ v: Tree('body') }).safeDecode(json(body))).ok).toBe(true)
    expect(calls).toBe(2)
  })

  test('leaves a value that holds itself to be refused', () => {
    const loop = []
    loop.push(loop, loop)
    const binding = define({ v: t.array(t.unknown(), 'body;unique') })
    expect(() => binding.encode('POST', 'http://localhost/', { v: [loop, 1] })).toThrow(
      expect.objectContaining({ name: 'BindError' }),
    )
  })
})

describe('t.refine', () => {
  const notNull = (value) => value !== null || 'must not be null'
  reads('gets the null of an option', t.refine(t.union([t.nullable(t.int()), t.bool()]), notNull), [
    [1],
    [null, issues('constraint')],
  ])
  reads('does not get that of a t.nullable around it', t.nullable(t.refine(t.int(), notNull)), [[null]])
  test('is refused on a key, where it would not run', () => {
    expect(() => define({ v: t.record(t.refine(t.string(), notNull), t.int(), 'body') })).toThrow(DefinitionError)
  })
})

describe("a schema's form", () => {
  const schema = z.object({
    o: z.object({ x: z.string() }).optional(),
    d: z.coerce.date().optional(),
    e: z.email().optional(),
  })
  decodes('nests beside a member that JSON Schema cannot describe', define({ v: t.schema(schema, 'body=form') }), [
    [form('o[x]=a'), { v: { o: { x: 'a' } } }],
  ])
  decodes('loses its blanks under skipblank', define({ v: t.schema(schema, 'body=form;skipblank') }), [
    [form('e=&o[x]=a'), { v: { o: { x: 'a' } } }],
  ])
})

describe('form falls back to the query for each key', () => {
  const request = form('a=2', { url: '/?a=1&b=3' })
  const expected = { v: { a: 2, b: 3 } }
  decodes('of an inline object', define({ v: t.object({ a: t.int(), b: t.int() }, 'form;inline') }), [
    [request, expected],
  ])
  decodes('of an inline record', define({ v: t.record(t.int(), 'form;inline') }), [[request, expected]])
  for (const v of [t.object({ a: t.int('default=1') }, 'form;inline'), t.record(t.int(), 'form;inline')])
    decodes('that the form leaves blank', define({ v }), [[form('a=', { url: '/?a=2' }), { v: { a: 2 } }]])
})

// Each of these would take many minutes if its check went back over the text.
test.each([
  ['uri', `a://${'a'.repeat(1e6)}##`],
  ['uri-reference', `//${'a'.repeat(1e6)}##`],
  ['url', `http://${Array.from({ length: 1e6 }, (_, at) => String.fromCharCode(0x4e00 + (at % 20_000))).join('')}`],
])('format=%s refuses a long text', async (format, text) => {
  const { ok } = await define({ v: t.string(`body;format=${format}`) }).safeDecode(json(JSON.stringify(text)))
  expect(ok).toBe(false)
})

test('as a Standard Schema, a type with a default gives it for undefined', () => {
  expect(t.type('Count', t.int('default=3'))['~standard'].validate(undefined)).toEqual({ value: 3 })
})

describe('a json;inline object of which nothing was sent', () => {
  const binding = (tag) => define({ name: t.string('json'), at: t.object({ city: t.string('required') }, tag) })
  decodes('is absent', binding('json;inline'), [[json('{"name":"x"}'), { name: 'x' }]])
  decodes('fails required itself', binding('json;inline;required'), [
    [json('{"name":"x"}'), issues({ code: 'required', field: 'at' })],
  ])
})

describe('options are compared by all that was sent', () => {
  const contact = [t.object({ email: t.string() }), t.object({ phone: t.string() })]
  decodes('in JSON text in a form', define({ v: t.union(contact, 'form') }), [
    [form('v={"phone":"1"}'), { v: { phone: '1' } }],
  ])
  const packed = contact.map((option) => t.object({ c: t.extend(option, {}, 'coder=json') }))
  decodes('in a member that is JSON text', define({ v: t.union(packed, 'query') }), [
    ['v[c]={"phone":"1"}', { v: { c: { phone: '1' } } }],
  ])
  const options = [t.object({ id: t.int() }), t.object({ id: t.int(), at: t.object({ city: t.string() }) })]
  const sent = (zip, padding = 0) => json(`{"id":1,"at":{"city":"Oslo","zip":${zip}}}${' '.repeat(padding)}`)
  const whole = { v: { id: 1, at: { city: 'Oslo' } } }
  decodes('where a null or a blank that none declares weighs little', define({ v: t.union(options, 'body') }), [
    [sent('null'), whole],
    [sent('""'), whole],
    [sent('null', 70_000), whole],
    [sent('"0150"'), { v: { id: 1 } }],
  ])
  const element = xmlOf('<v lang="en">x</v>')
  for (const other of [t.record(t.string()), t.object({ lang: t.string() })])
    decodes("an element's own text too", inXml(t.union([t.string(), other])), [[element, { a: { v: 'x' } }]])
  const Tree = t.type('Tree', () => t.union([t.string(), t.array(Tree())]))
  decodes('where an element is not its own item', inXml(Tree()), [[element, { a: { v: 'x' } }]])
})

describe('a custom directive on an object whose reading stops', () => {
  const binder = createBinder({ directives: { audit: { decode() {} } } })
  const audited = t.object({ id: t.int(), name: t.string('trim') }, 'audit')
  const either = t.union([audited, t.object({ id: t.string(), name: t.string() })], 'query')
  decodes('in an option', binder.define({ v: either }), [['v[id]=a&v[name]=x', { v: { id: 'a', name: 'x' } }]])
  decodes('at the hundredth issue', binder.define({ v: t.array(audited, 'query') }), [
    [
      Array.from({ length: 120 }, (_, at) => `v[${at}][id]=a&v[${at}][name]=x`).join('&'),
      issues(...Array(100).fill('invalid')),
    ],
  ])
})

test('unique compares a list that is sent twice by the members that each use declares', () => {
  const rows = (tag) => t.array(t.object({ tags: t.array(tag) }), 'unique')
  const users = [{ tags: [{ id: 1, name: 'a' }] }, { tags: [{ id: 1, name: 'b' }] }]
  const encode = (members) =>
    define({ v: t.object(members, 'body') }).encode('POST', 'http://localhost/', { v: { a: users, b: users } })
  const [byId, byName] = [t.object({ id: t.int() }), t.object({ name: t.string() })]
  const only = (field) => expect.objectContaining({ issues: [expect.objectContaining({ field })] })
  expect(() => encode({ a: rows(byName), b: rows(byId) })).toThrow(only('v.b'))
  expect(() => encode({ a: rows(byId), b: rows(byName) })).toThrow(only('v.a'))
})

decodes(
  'a member with a body of its own leaves shared JSON as it was',
  define({
    a: t.object({ all: t.unknown('body'), l: t.array(t.int64()) }, 'json=x'),
    b: t.unknown('json=x'),
  }),
  [[json('{"x":{"l":[1]}}'), { a: { all: { x: { l: [1] } }, l: [1n] }, b: { l: [1] } }]],
)

test('as a Standard Schema, a type does not parse bytes', () => {
  const { issues } = t.type('Count', t.int())['~standard'].validate(new TextEncoder().encode('1'))
  expect(issues).toEqual([{ message: 'The value must be JSON data, not bytes' }])
})

// It would take minutes if each level went over the rest of the key.
test('a long key under many lists is refused for its depth', async () => {
  const binding = define({ w: t.unknown('form;nested') }, { limits: { depth: 400 } })
  const { error } = await binding.safeDecode(form(`w${'[]'.repeat(390)}${'[a]'.repeat(3e6)}=1`))
  expect(error.status).toBe(413)
})
