import { type Api, define, type NamedType, t } from '@reqbind/core'

// An API whose types the compiler is asked about.

type Note = { text: string; replies?: Note[] }
const Note: NamedType<Note> = t.type('Note', () => t.object({ text: t.string('required'), replies: t.array(Note()) }))
const House = t.type('House', t.object({ in: t.literal('house'), floor: t.int() }))
const Barn = t.type('Barn', t.object({ in: t.literal('barn') }))
const Owner = t.type('Owner', t.object({ id: t.int('required'), name: t.string('nonzero'), age: t.int('default=0') }))

const Pet = t.type(
  'Pet',
  t.object({
    id: t.int('required'),
    kind: t.enum(['cat', 'dog'], 'default=cat'),
    nick: t.nullable(t.string(), 'required'),
    owner: t.nullable(Owner()),
    home: t.union([House(), Barn()]),
    scores: t.record(t.float()),
    notes: t.array(Note(), 'required'),
    size: t.union([t.int(), t.literal('unknown')]),
  }),
)

const get = <const Output>(path: string, output: Output) => ({ method: 'GET', path, output }) as const

export const api = {
  create: {
    method: 'POST',
    path: '/pets',
    input: define({ pet: t.omit(Pet(), ['id'], 'body;required') }),
    output: { 201: Pet(), 409: t.object({ message: t.string('required') }) },
  },
  owner: get('/owner', { 200: Owner() }),
  picked: get('/picked', { 200: t.array(t.pick(Owner(), ['id'])) }),
  patch: get('/patch', { 200: t.partial(t.omit(Owner(), ['id'])) }),
  extended: get('/extended', { 200: t.extend(Barn(), { owner: Owner('required') }) }),
  home: get('/home', { 200: t.union([House(), Barn()]) }),
  wrapped: get('/wrapped', { 200: define({ barn: Barn('json;required'), total: t.int('json') }) }),
} as const satisfies Api
