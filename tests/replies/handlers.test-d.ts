import { type Api, define, defineScheme, type Handlers, t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { expectTypeOf } from 'vitest'

const Pet = t.type(
  'Pet',
  t.object({
    id: t.int64('required'),
    name: t.string('nonzero'),
    kind: t.enum(['cat', 'dog'], 'default=cat'),
    born: t.time(),
    tags: t.array(t.string()),
  }),
)
const Failure = t.object({ message: t.string('required') })
const ById = define({ id: t.int64('path;required') })
const pet = { id: 1n, name: 'Rex' }

// What a handler gets, and may give.
{
  const api = {
    get: { method: 'GET', path: '/pets/{id}', input: ById, output: { 200: Pet(), 404: null } },
  } as const satisfies Api

  createHandler(api, {
    get(input, { auth, request, context }) {
      expectTypeOf(input).toEqualTypeOf<{ id: bigint }>()
      expectTypeOf<keyof typeof auth>().toBeNever()
      expectTypeOf(request).toEqualTypeOf<Request>()
      expectTypeOf(context).toBeUnknown()
      return input.id > 0n ? { status: 200, data: pet } : { status: 404 }
    },
  })
  createHandler(api, { get: async ({ id }) => (id ? { status: 200, data: { ...pet, kind: 'dog' } } : { status: 404 }) })
  createHandler(api, { get: async () => ({ status: 200, data: { ...pet, kind: 'dog' } }) })
  createHandler(api, { get: () => ({ status: 404 }) })
  createHandler(api, {}, { get: () => ({ status: 404 }) })
  createHandler(api, {}, { get: async () => ({ status: 200, data: { ...pet, kind: 'dog' } }) })
  createHandler(api, { get: () => ({ status: 404, headers: { 'cache-control': 'no-store' } }) })
  createHandler(api, { get: () => new Response() })

  const row = { ...pet, passwordHash: 'x' }
  createHandler(api, { get: () => ({ status: 200, data: row }) })
  createHandler(api, { get: () => ({ status: 200, data: { ...pet, born: undefined } }) })
  const nulled = { ...pet, born: null as Date | null }
  createHandler(api, { get: () => ({ status: 200, data: nulled }) })
  const frozen = { ...pet, tags: ['a'] as readonly string[] }
  createHandler(api, { get: () => ({ status: 200, data: frozen }) })

  // @ts-expect-error the status is not declared
  createHandler(api, { get: () => ({ status: 201, data: pet }) })
  // @ts-expect-error nor when it is awaited
  createHandler(api, { get: async () => ({ status: 500 }) })
  // @ts-expect-error the name is missing
  createHandler(api, { get: () => ({ status: 200, data: { id: 1n } }) })
  // @ts-expect-error a required member cannot be null
  createHandler(api, { get: () => ({ status: 200, data: { id: 1n, name: null } }) })
  // @ts-expect-error the id is a bigint
  createHandler(api, { get: () => ({ status: 200, data: { ...pet, id: '1' } }) })
  // @ts-expect-error no such kind
  createHandler(api, { get: () => ({ status: 200, data: { ...pet, kind: 'fish' } }) })
  // @ts-expect-error the data is missing
  createHandler(api, { get: () => ({ status: 200 }) })
  // @ts-expect-error this status has no body
  createHandler(api, { get: () => ({ status: 404, data: pet }) })
  // @ts-expect-error the data alone is no reply
  createHandler(api, { get: () => pet })
  // @ts-expect-error a handler must give something
  createHandler(api, { get() {} })
  // @ts-expect-error the handler is missing
  createHandler(api, {})
  // @ts-expect-error also after options
  createHandler(api, {}, {})
  // @ts-expect-error no such route
  createHandler(api, { get: () => ({ status: 404 }), put: () => ({ status: 404 }) })

  const anywhere: Handlers<typeof api> = { get: ({ id }) => ({ status: 200, data: { id, name: 'Rex' } }) }
  createHandler(api, anywhere)
  // @ts-expect-error a set for any host has no host's objects
  const _tied: Handlers<typeof api> = { get: (_, { request }) => fetch(request) }
}

// Each sort of output.
{
  const api = {
    ranges: { method: 'GET', path: '/a', output: { 200: Pet(), 404: null, '4XX': Failure, default: t.string() } },
    headed: {
      method: 'GET',
      path: '/b',
      output: { 200: define({ total: t.int('header=x-total;required'), pets: t.array(Pet(), 'body;required') }) },
    },
    file: { method: 'GET', path: '/c', output: { 200: t.file() } },
    bare: { method: 'GET', path: '/d' },
  } as const satisfies Api
  type Set = Handlers<typeof api>

  const _ranges: Set['ranges'][] = [
    () => ({ status: 404 }),
    () => ({ status: 418, data: { message: '' } }),
    () => ({ status: 503, data: '' }),
    () => ({ status: 201, data: '' }),
    // @ts-expect-error the status outranks its class
    () => ({ status: 404, data: { message: '' } }),
    // @ts-expect-error the class outranks the default
    () => ({ status: 418, data: '' }),
    // @ts-expect-error the status outranks the default
    () => ({ status: 200, data: '' }),
    // @ts-expect-error no such status
    () => ({ status: 600, data: '' }),
  ]
  const _headed: Set['headed'][] = [
    () => ({ status: 200, data: { total: 1, pets: [pet] } }),
    // @ts-expect-error the header is missing
    () => ({ status: 200, data: { pets: [pet] } }),
  ]
  const _file: Set['file'][] = [
    () => ({ status: 200, data: new File([], 'a') }),
    () => ({ status: 200, data: new Blob([]) }),
    // @ts-expect-error text is no file
    () => ({ status: 200, data: 'a' }),
  ]
  const _bare: Set['bare'][] = [
    () => new Response(),
    // @ts-expect-error a route with no output gives a Response
    () => ({ status: 200, data: 1 }),
  ]
}

// Placeholders and path fields come in pairs.
{
  const method = 'GET'
  const handlers = { a: () => new Response() }
  const Renamed = define({ id: t.int('path=pet_id;required') })

  createHandler({ a: { method, path: '/{id}', input: ById } }, handlers)
  createHandler({ a: { method, path: '/:id/x', input: ById } }, handlers)
  createHandler({ a: { method, path: '/{id}.json', input: ById } }, handlers)
  createHandler({ a: { method, path: '/{id}:cancel', input: ById } }, handlers)
  createHandler({ a: { method, path: '/pets:search' } }, handlers)
  createHandler({ a: { method, path: '/{pet_id}', input: Renamed } }, handlers)
  createHandler({ a: { method, path: '/', input: define({ id: t.int('path') }) } }, handlers)
  createHandler({ a: { method, path: '/', input: define({ id: t.int('path;query;required') }) } }, handlers)
  createHandler({ a: { method, path: '/', input: define({ id: t.int('path;required;query') }) } }, handlers)
  createHandler({ a: { method, path: '/', input: define({ id: t.int('path=id;required;query=id') }) } }, handlers)
  createHandler({ a: { method, path: '/{id}', input: define({ at: t.group({ id: t.int('path') }) }) } }, handlers)
  createHandler({ a: { method, path: '/{id}', input: define({ id: t.type('Id', t.int())('path') }) } }, handlers)
  createHandler({ a: { method, path: String('/{id}'), input: ById } }, handlers)

  // @ts-expect-error the route has no input
  createHandler({ a: { method, path: '/{id}' } }, handlers)
  // @ts-expect-error in either spelling
  createHandler({ a: { method, path: '/:id' } }, handlers)
  // @ts-expect-error the second placeholder has no field
  createHandler({ a: { method, path: '/{id}/{toy}', input: ById } }, handlers)
  // @ts-expect-error the field reads the query
  createHandler({ a: { method, path: '/{id}', input: define({ id: t.int('query') }) } }, handlers)
  // @ts-expect-error the key counts, not the field's name
  createHandler({ a: { method, path: '/{id}', input: Renamed } }, handlers)
  // @ts-expect-error the field has no placeholder
  createHandler({ a: { method, path: '/', input: ById } }, handlers)
  // @ts-expect-error nor has this one
  createHandler({ a: { method, path: '/', input: Renamed } }, handlers)
}

// Security.
{
  interface User {
    name: string
  }
  const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
  const key = defineScheme('key', { type: 'apiKey', in: 'header', name: 'X-Key' })
  const basic = defineScheme('basic', { type: 'http', scheme: 'Basic' })
  const route = { method: 'GET', output: { 204: null } } as const
  const api = {
    one: { ...route, path: '/one', security: [token('read')] },
    either: { ...route, path: '/either', security: [token(), basic()] },
    both: { ...route, path: '/both', security: [[token(), key()]] },
    shared: { ...route, path: '/shared', security: [[token(), key()], token()] },
    optional: { ...route, path: '/optional', security: [token(), []] },
    open: { ...route, path: '/open', security: [] },
  } as const satisfies Api
  const find = async (_: string): Promise<User | undefined> => undefined

  createHandler(
    api,
    {
      authenticate: {
        token(credential, { scopes, request }) {
          expectTypeOf(credential).toEqualTypeOf<string>()
          expectTypeOf(scopes).toEqualTypeOf<readonly string[]>()
          expectTypeOf(request).toEqualTypeOf<Request>()
          return find(credential)
        },
        key: (text) => text === 'secret',
        basic: ({ username, password }) => (password ? username.length : null),
      },
    },
    {
      one(_, { auth }) {
        expectTypeOf(auth).toEqualTypeOf<{ token: User }>()
        return { status: 204 }
      },
      either(_, { auth }) {
        expectTypeOf(auth).toEqualTypeOf<{ token?: User; basic?: number }>()
        return { status: 204 }
      },
      both(_, { auth }) {
        expectTypeOf(auth).toEqualTypeOf<{ token: User; key: true }>()
        return { status: 204 }
      },
      shared(_, { auth }) {
        expectTypeOf(auth).toEqualTypeOf<{ token: User; key?: true }>()
        return { status: 204 }
      },
      optional(_, { auth }) {
        expectTypeOf(auth).toEqualTypeOf<{ token?: User }>()
        return { status: 204 }
      },
      open(_, { auth }) {
        expectTypeOf<keyof typeof auth>().toBeNever()
        return { status: 204 }
      },
    },
  )

  const { both } = api
  const handlers: Handlers<{ both: typeof both }, { token: User; key: true }> = {
    both: (_, { auth }) => new Response(auth.token.name),
  }
  const plain = { both: () => new Response() }
  createHandler({ both }, { authenticate: { token: find, key: () => true } }, handlers)
  // @ts-expect-error the handlers want a User
  createHandler({ both }, { authenticate: { token: () => 1, key: () => true } }, handlers)
  // @ts-expect-error the key is not authenticated
  createHandler({ both }, { authenticate: { token: find } }, plain)
  // @ts-expect-error nothing is authenticated
  createHandler({ both }, {}, plain)
  // @ts-expect-error there are no options
  createHandler({ both }, plain)
  // @ts-expect-error an optional scheme must be authenticated too
  createHandler({ optional: api.optional }, { optional: () => new Response() })
  // @ts-expect-error a token is a string
  createHandler({ both }, { authenticate: { token: (id: number) => id, key: () => true } }, plain)
  // @ts-expect-error the scheme must be called
  const _uncalled = { one: { ...route, path: '/', security: [token] } } as const satisfies Api
  // @ts-expect-error and so must a named type
  const _unused = { one: { method: 'GET', path: '/', output: { 200: Pet } } } as const satisfies Api
}

// The runtime's own argument.
{
  interface Env {
    greeting: string
  }
  const api = { a: { method: 'GET', path: '/', output: { 200: t.string() } } } as const satisfies Api
  const handler = createHandler<typeof api, Env>(api, {
    a: (_, { context }) => ({ status: 200, data: context.greeting }),
  })
  handler(new Request('http://localhost'), { greeting: '' })
  // @ts-expect-error it is not an Env
  handler(new Request('http://localhost'), { greeting: 1 })
}
