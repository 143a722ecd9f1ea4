import { type Api, define, defineScheme, type Problem, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { expectTypeOf } from 'vitest'

const Pet = t.type('Pet', t.object({ id: t.int64('required'), age: t.int('default=0'), born: t.time() }))
type Pet = { id: bigint; age: number; born?: Date }
const Failure = t.object({ message: t.string('required') })
type Failure = { message: string }
const input = define({ id: t.int64('path;required') })
const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const basic = defineScheme('basic', { type: 'http', scheme: 'basic' })

const method = 'GET'
const path = '/{id}'
const api = {
  get: { method, path, input, output: { 200: Pet(), 404: null } },
  own: { method, path, input, output: { 200: Pet(), 422: Failure } },
  ranges: { method, path, input, output: { 200: Pet(), 404: null, '4XX': Failure, default: t.string() } },
  quoted: { method, path: '/', output: { '200': Pet(), '5XX': Failure } },
  secured: { method, path: '/', security: [token(), basic()], output: { 204: null } },
  headed: {
    method,
    path: '/',
    output: { 200: define({ total: t.int('header=x-total;required'), pets: t.array(Pet(), 'body;required') }) },
  },
  file: { method, path: '/', output: { 200: t.file() } },
  bare: { method, path: '/' },
} as const satisfies Api
const client = createClient(api)

{
  const reply = await client.get({ id: 1n })
  expectTypeOf(reply.status).toEqualTypeOf<200 | 404 | 400 | 413 | 415 | 422>()
  expectTypeOf(reply.response).toEqualTypeOf<Response>()
  if (reply.status === 200) expectTypeOf(reply.data).toEqualTypeOf<Pet>()
  else if (reply.status === 404) expectTypeOf(reply.data).toBeUndefined()
  else expectTypeOf(reply.data).toEqualTypeOf<Problem>()
  if (reply.ok) expectTypeOf(reply.data).toEqualTypeOf<Pet>()
  // @ts-expect-error the status must be looked at first
  reply.data.id
  // @ts-expect-error the route has no such status
  reply.status === 500
}

{
  const { status, data } = await client.own({ id: 1n })
  if (status === 200) expectTypeOf(data).toEqualTypeOf<Pet>()
  if (status === 422) expectTypeOf(data).toEqualTypeOf<Failure>()
  if (status === 400) expectTypeOf(data).toEqualTypeOf<Problem>()
}

{
  const reply = await client.ranges({ id: 1n })
  if (reply.status === 200) expectTypeOf(reply.data).toEqualTypeOf<Pet>()
  if (reply.status === 404) expectTypeOf(reply.data).toBeUndefined()
  if (reply.status === 409) expectTypeOf(reply.data).toEqualTypeOf<Failure>()
  if (reply.status === 422) expectTypeOf(reply.data).toEqualTypeOf<Failure | Problem>()
  if (reply.status === 503) expectTypeOf(reply.data).toEqualTypeOf<string>()
  if (reply.status === 201) expectTypeOf(reply.ok).toEqualTypeOf<true>()
  if (reply.ok) expectTypeOf(reply.data).toEqualTypeOf<Pet | string>()
}

{
  const reply = await client.quoted()
  if (reply.status === 200) expectTypeOf(reply.data).toEqualTypeOf<Pet>()
  else expectTypeOf(reply.data).toEqualTypeOf<Failure>()
}

{
  const reply = await client.secured()
  expectTypeOf(reply.status).toEqualTypeOf<204 | 401>()
  if (!reply.ok) expectTypeOf(reply.data).toEqualTypeOf<Problem>()
}

expectTypeOf((await client.headed()).data).toEqualTypeOf<{ total: number; pets: Pet[] }>()
expectTypeOf((await client.file()).data).toEqualTypeOf<File>()
expectTypeOf(await client.bare()).toEqualTypeOf<Response>()

createClient(api, { credentials: { token: 'a', basic: { username: 'a', password: 'b' } } })
createClient(api, { credentials: { token: async () => undefined, basic: () => ({ username: 'a', password: 'b' }) } })
createClient(api, { credentials: { token: () => localStorage.getItem('token') } })
createClient(api, { credentials: {} })
// @ts-expect-error no such scheme
createClient(api, { credentials: { tokn: 'a' } })
// @ts-expect-error a token is a string
createClient(api, { credentials: { token: 1 } })
// @ts-expect-error Basic takes a name and a password
createClient(api, { credentials: { basic: 'a:b' } })
