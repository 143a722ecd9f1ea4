import {
  type Binder,
  type Binding,
  createBinder,
  type Define,
  define,
  type Field,
  type Fields,
  type Infer,
  type InferInput,
  t,
} from '@reqbind/core'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

declare const anyTag: string
declare const choice: boolean
declare const request: Request

test('required, nonzero and default make a field certain', () => {
  const binding = define({
    a: t.int('query'),
    b: t.string('query=b,c; required '),
    c: t.int64('query;nonzero;'),
    d: t.time('query;default=2024-01-01'),
    e: t.enum(['x', 1], 'query=required'),
    f: t.checkbox('query'),
    g: t.present('query;required'),
    h: t.string('name=-;required'),
  })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{
    a?: number
    b: string
    c: bigint
    d: Date
    e?: 'x' | 1
    f: boolean
    g: boolean
  }>()
  expectTypeOf<InferInput<typeof binding>>().toEqualTypeOf<{
    a?: number
    b: string
    c: bigint
    d?: Date
    e?: 'x' | 1
    f?: boolean
    g: boolean
  }>()
})

test('quotes hide what looks like a directive', () => {
  const binding = define({
    a: t.string("query;pattern='x;required;y'"),
    b: t.string("query;pattern='it''s;default';required"),
    c: t.string("query=O'Brien;required;pattern=it's"),
    d: t.string("name='-'"),
  })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{ a?: string; b: string; c: string }>()
})

test('a tag that is not one literal promises nothing more than it must', () => {
  const binding = define({
    a: t.int(anyTag),
    b: t.int(`query=${anyTag};required`),
    c: t.int(choice ? 'query' : 'query;required'),
    d: t.int(choice ? 'query;default=1' : 'query;required'),
  })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{ a?: number; b?: number; c?: number; d: number }>()
})

test('containers', () => {
  const binding = define({
    rows: t.array(t.object({ sku: t.string('required'), n: t.int(), k: t.int('default=1') }), 'body;required'),
    record: t.record(t.nullable(t.float()), 'query'),
    map: t.map(t.int(), t.file(), 'form'),
    url: t.custom(URL, 'query'),
    hex: t.custom({ parse: (text: string) => text.length, format: (length: number) => 'x'.repeat(length) }, 'query'),
    open: t.group({ page: t.int('query;default=1') }),
    needed: t.group({ token: t.string('header;required') }),
    length: t.schema(
      z.string().transform((text) => text.length),
      'query;required',
    ),
  })
  type Shared = {
    record?: Record<string, number | null>
    map?: Map<number, File>
    url?: URL
    hex?: number
    needed: { token: string }
  }
  type Flat<T> = { [Key in keyof T]: T[Key] }
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<
    Flat<Shared & { rows: { sku: string; n?: number; k: number }[]; open: { page: number }; length: number }>
  >()
  expectTypeOf<InferInput<typeof binding>>().toEqualTypeOf<
    Flat<Shared & { rows: { sku: string; n?: number; k?: number }[]; open?: { page?: number }; length: string }>
  >()
})

test('with nested directives off, members are optional', () => {
  const fields = {
    o: t.object(
      { a: t.int('required'), l: t.array(t.object({ b: t.int('default') })), c: t.checkbox() },
      'body;required',
    ),
    g: t.group({ p: t.int('query;default=1') }),
  }
  type Off = { o: { a?: number; l?: { b?: number }[]; c: boolean }; g: { p: number } }
  const binder = createBinder({ nestedDirectives: false })
  expectTypeOf(define(fields, { nestedDirectives: false }).parse('')).toEqualTypeOf<Off>()
  expectTypeOf(define(fields, { nestedDirectives: choice }).parse('')).toEqualTypeOf<Off>()
  expectTypeOf(binder.define(fields, { strict: true }).parse('')).toEqualTypeOf<Off>()
  expectTypeOf(binder.define(fields, { nestedDirectives: true }).parse('').o.a).toEqualTypeOf<number>()
})

test('mistakes do not compile', () => {
  // @ts-expect-error a misspelt directive
  define({ a: t.int('qeury') })
  // @ts-expect-error a misspelt directive deep inside
  define({ a: t.array(t.object({ b: t.nullable(t.int(), 'requird') }), 'body') })
  // @ts-expect-error another binder's directive
  define({ a: t.int('bearer') })
  const binder = createBinder({
    directives: { bearer: { source: true, decode: (rt) => rt.read(rt.request.header('x')) } },
  })
  binder.define({ a: t.int('bearer') })
  // @ts-expect-error a misspelt custom directive
  binder.define({ a: t.int('baerer') })
  const binding = define({ a: t.int('query;required') })
  // @ts-expect-error a required field is missing
  binding.stringify({})
  // @ts-expect-error the wrong type
  binding.encode('GET', '/', { a: '1' })
  // @ts-expect-error the target's own value would be kept, and is of the wrong type
  binding.decodeInto({ a: '1' }, request)
})

test('generic helpers compile, and keep their types', async () => {
  const paged = <F extends Fields>(fields: F) => define({ ...fields, page: t.int('query;default=1') })
  const listOf = <Item extends Field>(item: Item) => define({ items: t.array(item, 'body;required') })
  const decode = <Value>(binding: Binding<Value>) => binding.decode(request)
  expectTypeOf(await decode(paged({ q: t.string('query') }))).toEqualTypeOf<{ q?: string; page: number }>()
  expectTypeOf(listOf(t.bool()).parse('')).toEqualTypeOf<{ items: boolean[] }>()
  expectTypeOf((await paged({}).decodeInto({ own: 1 }, request)).own).toEqualTypeOf<number>()
})

test('a field that is spread on a condition is optional, and keeps its type', () => {
  const some = { ...(Math.random() > 0.5 && { a: t.int('query;required') }) }
  const binding = define({ ...some, o: t.object({ ...some }, 'query;required'), g: t.group({ ...some }) })
  const { a, o, g } = binding.parse('')
  expectTypeOf([a, o.a, g.a] as const).toEqualTypeOf<
    readonly [number | undefined, number | undefined, number | undefined]
  >()
})

test('an annotation cannot hide that nested directives are off', () => {
  const flat = createBinder({ nestedDirectives: false })
  // @ts-expect-error its members would be promised
  flat.define satisfies Define
  // @ts-expect-error the same, through the binder
  flat satisfies Binder
  createBinder({ strict: true }) satisfies Binder
})
