import { createBinder, define, type Field, type Infer, type InferInput, type NamedType, t } from '@reqbind/core'
import { expectTypeOf, test } from 'vitest'

test('a literal is required, and a bare default makes it optional to send', () => {
  const binding = define({
    a: t.literal('x', 'query'),
    b: t.literal(2, 'query;default'),
    c: t.enum([true, 1], 'query'),
  })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{ a: 'x'; b: 2; c?: true | 1 }>()
  expectTypeOf<InferInput<typeof binding>['b']>().toEqualTypeOf<2 | undefined>()
  // @ts-expect-error An object is no literal.
  t.literal({})
})

test('a union is one of its options, and narrows on its tag', () => {
  const options = [
    t.object({ kind: t.literal('card'), cvc: t.int('default=0') }),
    t.object({ kind: t.enum(['sepa', 'swift'], 'required'), iban: t.string() }),
  ] as const
  const binding = define({ pay: t.union(options, 'body;required'), id: t.union([t.int64(), t.literal(null)], 'query') })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{
    pay: { kind: 'card'; cvc: number } | { kind: 'sepa' | 'swift'; iban?: string }
    id?: bigint | null
  }>()
  const { pay } = binding.parse('')
  if (pay.kind === 'card') expectTypeOf(pay.cvc).toEqualTypeOf<number>()
  binding.encode('POST', '/', { pay: { kind: 'card' } })
  // @ts-expect-error No option has this tag.
  binding.encode('POST', '/', { pay: { kind: 'cash' } })
  // @ts-expect-error The member is another option's.
  binding.encode('POST', '/', { pay: { kind: 'sepa', cvc: 1 } })
})

test('a use of a named type is certain if either tag makes it so', () => {
  const Email = t.type('Email', t.string('trim'))
  const Size = t.type('Size', t.int('default=10'))
  const binding = define({
    a: Email('query'),
    b: Email('query;required'),
    c: Size('query'),
    d: t.array(Email(), 'query'),
    e: t.nullable(Email(), 'query'),
  })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{
    a?: string
    b: string
    c: number
    d?: string[]
    e?: string | null
  }>()
  expectTypeOf<InferInput<typeof binding>['c']>().toEqualTypeOf<number | undefined>()
  // @ts-expect-error A named type is a builder, and must be called.
  t.array(Email)
})

test('a custom directive in an option or a named type needs a binder that has it', () => {
  const Even = t.type('Even', t.int('even'))
  const binder = createBinder({ directives: { even: {} } })
  binder.define({ a: Even('query'), b: t.union([t.int('even'), t.string()], 'query') })
  // @ts-expect-error `even` is not built in.
  define({ a: Even('query') })
  // @ts-expect-error `even` is not built in.
  define({ b: t.union([t.int('even'), t.string()], 'query') })

  type Chain = { n?: number; next?: Chain }
  const Chain: NamedType<Chain, Chain, Field<'even'>> = t.type('Chain', () => t.object({ n: Even(), next: Chain() }))
  binder.define({ chain: Chain('body') })
  // @ts-expect-error `even` is not built in.
  define({ chain: Chain('body') })
})

test('a recursive type has the type that is written for it', () => {
  type Note = { stars: number; replies?: Note[] }
  type NewNote = { stars?: number; replies?: NewNote[] }
  const Note: NamedType<Note, NewNote> = t.type('Note', () =>
    t.object({ stars: t.int('default=0'), replies: t.array(Note()) }),
  )
  const binding = define({ note: Note('body;required') })
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{ note: Note }>()
  binding.encode('POST', '/', { note: { replies: [{}] } })

  type Tree = number | { [key: string]: Tree }
  const Tree: NamedType<Tree> = t.type('Tree', () => t.union([t.int(), t.record(Tree())]))
  expectTypeOf<Infer<typeof Tree>>().toEqualTypeOf<Tree>()

  type Team = { lead?: Person }
  type Person = { teams?: Team[] }
  const Team: NamedType<Team> = t.type('Team', () => t.object({ lead: Person() }))
  const Person: NamedType<Person> = t.type('Person', () => t.object({ teams: t.array(Team()) }))
  expectTypeOf<Infer<typeof Team>>().toEqualTypeOf<Team>()
})

test('an annotation that promises more than the declaration keeps does not compile', () => {
  type Note = { text: string; next?: Note }
  const text = t.string('required')
  // @ts-expect-error `text` may be absent.
  const A: NamedType<Note> = t.type('A', () => t.object({ text: t.string(), next: A() }))
  // @ts-expect-error `text` is a number.
  const B: NamedType<Note> = t.type('B', () => t.object({ text: t.int('required'), next: B() }))
  // @ts-expect-error `text` is not declared.
  const C: NamedType<Note> = t.type('C', () => t.object({ next: C() }))
  // @ts-expect-error `next` may be null.
  const D: NamedType<Note> = t.type('D', () => t.object({ text, next: t.nullable(D()) }))
  // @ts-expect-error `next` is a list.
  const E: NamedType<Note> = t.type('E', () => t.object({ text, next: t.array(E()) }))
  // @ts-expect-error It may be a number.
  const F: NamedType<Note> = t.type('F', () => t.union([t.int(), t.object({ text, next: F() })]))
  // @ts-expect-error `text` must be given on encoding.
  const G: NamedType<Note, { text?: string }> = t.type('G', () => t.object({ text, next: G() }))
  // @ts-expect-error `id` must be given on encoding.
  const H: NamedType<Note> = t.type('H', () => t.object({ text, id: t.int('required'), next: H() }))
  // @ts-expect-error The annotation hides a custom directive.
  const I: NamedType<Note> = t.type('I', () => t.object({ text: t.string('required;even'), next: I() }))
})
