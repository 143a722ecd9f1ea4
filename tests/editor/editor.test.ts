// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs.
import { expect, test } from 'vitest'
import { completionsAt, errorsIn, hoverAt } from './service.js'

const named = `const Pet = t.type('Pet', t.object({ id: t.int64('required'), name: t.string('nonzero'), legs: t.int('default=4') }))
const Email = t.type('Email', t.string('format=email'))
`

// The first use of the language service reads all of core.
const patience = 120_000

test.each([
  ["t.int('¦')", ['query', 'gt', 'step'], ['trim', 'unique']],
  ["t.int('query;re¦')", ['query;required'], ['query;pattern']],
  ["t.string('query;format=e¦')", ['query;format=email', 'query;trim'], ['query;step']],
  [`t.string("pattern='a;b';¦")`, ["pattern='a;b';required"], ["pattern='a;required"]],
  ["t.array(t.int(), '¦')", ['delim', 'unique'], ['step', 'inline']],
  ["t.record(t.int(), '¦')", ['inline', 'max'], ['unique']],
  ["t.nullable(t.int(), '¦')", ['gt'], ['trim']],
  ["t.file('¦')", ['maxsize', 'accept', 'body'], ['query', 'default']],
  ["Email('¦')", ['form', 'lowercase'], ['gt']],
  ["t.pick(Pet(), ['¦'])", ['id', 'name', 'legs'], ['query']],
])(
  'completion in %s offers what suits',
  (code, offered, withheld) => {
    const all = completionsAt(named + code)
    expect([...offered, ...withheld].filter((each) => all.includes(each))).toEqual(offered)
  },
  patience,
)

test.each([
  ['type ¦A = Infer<typeof Pet>', 'type A = { id: bigint; name: string; legs: number; }'],
  ['type ¦A = InferInput<typeof Pet>', 'type A = { id: bigint; name: string; legs?: number | undefined; }'],
  [
    "const ¦a = define({ b: t.partial(t.omit(Pet(), ['id', 'name']), 'body;required') }).parse('')",
    'const a: { b: { legs?: number | undefined; }; }',
  ],
  [
    "const ¦a = define({ b: t.extend(t.pick(Pet(), ['id']), { n: t.int() }, 'query;required') }).parse('')",
    'const a: { b: { id: bigint; n?: number | undefined; }; }',
  ],
  [
    "let most = 5; const ¦a = define({ b: t.int(`query;max=${most};required`) }).parse('')",
    'const a: { b?: number | undefined; }',
  ],
])(
  'the hover in %s is a plain object',
  (code, type) => {
    expect(hoverAt(named + code).type).toBe(type)
  },
  patience,
)

test.each([
  ["t.int('qeury')", `Did you mean '"query"'?`],
  ["t.object({ b: t.object({ c: t.object({ n: t.int(), d: t.string('requird') }) }) }, 'body')", '"b.c.d: requird"'],
  ["t.int('query;trim')", '"trim does not suit this type"'],
  ["Email('query;gt=1')", '"gt does not suit this type"'],
  ["t.string('query;format=emial')", '"format=emial is unknown"'],
  ['t.int(`query;max=${Math.random()};requird`)', `Did you mean '"required"'?`],
  ["t.record(t.string('trmi'), t.int(), 'body')", '"trmi"'],
  ["t.array(t.partial(t.extend(Pet(), { z: t.int('mni=1') })), 'body')", '"z: mni"'],
])(
  '%s has one short error, at its field',
  (field, cause) => {
    const errors = errorsIn(`${named}define({ fine: t.int('query'), faulty: ${field} })`)
    expect(errors).toMatchObject([{ under: 'faulty', message: expect.stringContaining(cause) }])
    expect(errors[0].message.length).toBeLessThan(600)
  },
  patience,
)

const helpers = [
  "const paged = <F extends Fields>(fields: F) => define({ ...fields, page: t.int('query;default=1') })",
  "const listOf = <Item extends Field>(item: Item) => define({ items: t.array(item, 'body;required') })",
  "const wrapped = <F extends Fields>(fields: F) => define({ data: t.object(fields, 'body;required') })",
  'const grouped = <F extends Fields>(fields: F) => define({ all: t.group(fields) })',
  "const envelope = <Item extends Field>(item: Item) => define({ reply: t.object({ data: item, at: t.time() }, 'body') })",
  "const page = <Item extends Field>(item: Item) => define({ reply: t.object({ rows: t.array(item) }, 'body') })",
  "const more = <F extends Fields>(fields: F) => define({ data: t.object({ ...fields, id: t.int() }, 'body') })",
  "const orNull = <Item extends Field>(item: Item) => define({ value: t.nullable(item, 'body;required') })",
  "const orNull = <Item extends Field>(item: Item) => define({ value: t.nullable(item) }, { from: 'query' })",
  "const byName = <Item extends Field>(item: Item) => define({ all: t.record(item, 'query') })",
  "const byId = <Key extends Field, Item extends Field>(key: Key, item: Item) => define({ all: t.map(key, item, 'query') })",
  "const any = (fields: Fields) => define({ data: t.object(fields, 'body') })",
  "const any = (field: Field) => define({ data: t.object({ field }, 'body'), other: t.nullable(field, 'query;min=1') })",
  'const any = (fields: Record<string, Field>) => define(fields)',
  "const id = (build: Builders['int']) => define({ id: build('path;required') })",
  "const id = (build: Builders['int'] | Builders['string']) => define({ id: build('path;required') })",
  "const id = (name: 'int' | 'string' | 'time') => define({ id: t[name]('path;required') })",
  "const builders: Builders['int'][] = [t.int, t.float, t.uint8]",
  "const tagged = <Tag extends string>(tag: Tag) => t.int(tag); define({ a: tagged('query;required') }).parse('').a.toFixed()",
  "const tagged = <Tag extends string>(tag: Tag): ValueField<number, Tag> => t.int(tag); define({ a: tagged('query;required') })",
  "const tagged = <Tag extends string = ''>(tag?: Tag) => t.array(t.int(), tag); define({ a: tagged('query;max=3') })",
  "const tagged = <Tag extends string>(tag: Tag): ArrayField<ValueField<number, ''>, Tag> => t.array(t.int(), tag)",
  'const tagged = <Tag extends string>(tag: Tag): FlagField<Tag> => t.checkbox(tag)',
  "const keyed = <Key extends string>(key: Key) => t.string(`query=${key};required`); define({ a: keyed('a') }).parse('').a.trim()",
  'const keyed = (key: string) => define({ a: t.string(`query=${key};trim`) })',
  "const sourced = (source: 'query' | 'form') => define({ a: t.string(`${source};required`) }).parse('').a.trim()",
  'const sourced = (source: string) => define({ a: t.string(`${source};required`), b: t.string(`query;format=${source}`), c: t.int(`query${source}`) })',
  "const suffixed = (more: string) => define({ a: t.string(`query;format=email${more}`), b: t.string(`query;required${more}`), c: t.string(`query;description='${more}';required`) })",
  'const quoted = (open: string) => define({ a: t.string(`query;pattern=${open}a;b${open}`) })',
  "const sort = <const V extends readonly string[]>(values: V) => define({ sort: t.enum(values, 'query') })",
  "const n: ValueField<number, 'query;required'> = t.int('query;required'); define({ n })",
  "const n: NullableField<ValueField<string, ''>, 'query;trim'> = t.nullable(t.string(), 'query;trim'); define({ n })",
  "const o: ObjectField<{ a: ValueField<number, 'required'> }, 'body'> = t.object({ a: t.int('required') }, 'body'); define({ o })",
  "const g: GroupField<{ a: ValueField<number, 'query'> }, ''> = t.group({ a: t.int('query') }); define({ g })",
  "const m: MapField<ValueField<number, ''>, ValueField<string, ''>, 'query'> = t.map(t.int(), t.string(), 'query'); const r: RecordField<Field, 'query'> = t.record(t.int(), 'query')",
  "const within = <Custom extends string>(own: Define<Custom>) => own({ page: t.int('query') })",
  'const within = <Custom extends string, F extends Fields>(binder: Binder<Custom>, fields: F) => binder.define(fields)',
  'const within = <Custom extends string, F extends Fields<Custom>>(binder: Binder<Custom>, fields: F) => binder.define(fields)',
  "const within = (own: Define) => own({ page: t.int('query') }); within(createBinder({ directives: { bearer: { decode() {} } } }).define)",
  "const within = <F extends Fields<'query' | 'bearer'>>(binder: Binder<'bearer'>, fields: F) => binder.define({ o: t.object(fields, 'body'), ...fields })",
  "const within = <F extends Fields<string>>(binder: Binder<string>, fields: F) => binder.define({ o: t.object(fields, 'body') })",
  "const only: Field<'query' | 'required'> = t.object({ a: t.int('required') }, 'query')",
  "const only: Fields<'query' | 'bearer'> = { a: t.object({ b: t.int('bearer') }, 'query') }",
  "const own: Field<'query' | 'unique'> = t.string('query;unique'); const deep: Field<'query' | 'unique'> = t.object({ a: t.int('unique') }, 'query'); createBinder({ directives: { unique: { decode() {} } } }).define({ own, deep })",
  "const all = { a: t.int('query') } satisfies Fields; const same: Fields = all",
  'const read = async <B extends Binding>(binding: B, request: Request) => (await binding.decode(request)) as Infer<B>',
  "const write = <O, I>(binding: Binding<O, I>, value: I) => [binding.encode('GET', '/', value), binding.stringify(value)]",
  "const write = <B extends Binding<any, any>>(binding: B, value: InferInput<B>) => binding.encode('GET', '/', value)",
  "const write = <O, I>(binding: Binding<O, I>, value: I) => binding.encode('GET', '/', value); write(define({ f: t.file('form'), a: t.int('query;required') }), { a: 1 })",
  "type Out<B> = B extends Binding<infer O, infer _> ? O : never; const b = define({ a: t.int('query;required') }); const v: Out<typeof b> = { a: 1 }; v.a.toFixed()",
  "type In<B> = B extends Binding<unknown, infer I> ? I : never; const b = define({ a: t.int('query;required') }); declare const v: In<typeof b>; v.a.toFixed()",
  "const b: Binding<{ id: number }, { id: number }> = define({ id: t.int('path;required') })",
  "const list = [define({ id: t.int('path;required') }), define({ q: t.string('query') })]; const all: Binding[] = list",
  "let b = define({ id: t.int('path;required') }); b = define({ id: t.int('query;required') })",
  "let f = t.int('query'); f = t.float('query')",
  "export const shared = { q: t.string('query'), o: t.object({ a: t.nullable(t.int()) }, 'query') }; export const B = define(shared); export const make = <F extends Fields>(f: F) => t.object(f, 'body')",
  "export const paged = <F extends Fields>(fields: F) => define({ ...fields, page: t.int('query;default=1') })",
  'export const { int } = t; export const own = createBinder().define',
  "define({ a: t.custom(URL, 'query;coder=x'), b: t.bool('query;pick=last'), c: t.checkbox('form;default=true'), d: t.array(t.time(), 'query;tz=UTC') })",
  "const own = createBinder({ directives: { trim: { decode() {} }, format: { decode() {} }, step: { decode() {} } } }).define; own({ a: t.int('query;trim'), o: t.object({ b: t.object({ c: t.string('format=iban;step=x') }) }, 'body') })",
  "const own = createBinder({ directives: { min: { decode() {} } } }).define; own({ g: t.group({ a: t.int('query') }, 'min=1') })",
  "const orNull = <Item extends Field>(item: Item) => define({ value: t.nullable(item, 'query;min=1'), o: t.object({ a: t.object({ b: t.nullable(item, 'trim') }) }, 'body') })",
  "const checked = <Of extends Field>(of: Of) => define({ a: t.refine(of, () => true, 'query;min=1'), b: t.type('B', of)('query'), c: t.union([of, t.int()], 'query') })",
  "const Page = <Of extends Field>(of: Of) => t.type('Page', t.object({ rows: t.array(of, 'required') })); define({ a: Page(t.int())('body;required') }).parse('').a.rows[0]?.toFixed()",
  "const patch = <F extends Fields>(f: F) => define({ a: t.partial(t.object(f), 'body'), b: t.extend(t.object({ id: t.int() }), f, 'query') })",
]

test(
  'generic helpers, annotations and replaced directives compile',
  () => {
    const code = helpers.map((helper, index) => `export namespace N${index} { ${helper} }`).join('\n')
    expect(errorsIn(code).map(({ line, message }) => [helpers[line], message])).toEqual([])
  },
  patience,
)
