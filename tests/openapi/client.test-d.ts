import { define, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { expectTypeOf } from 'vitest'

const client = createClient({
  list: { method: 'GET', path: '/users', input: define({ page: t.int('query;default=1') }) },
  get: { method: 'GET', path: '/users/{id}', input: define({ id: t.int('path;required') }) },
  health: { method: 'GET', path: '/health' },
})

expectTypeOf(client.get({ id: 1 }, { signal: AbortSignal.timeout(1) })).toEqualTypeOf<Promise<Response>>()
client.list()
client.health()

// @ts-expect-error a required field needs an argument
client.get()
// @ts-expect-error the id is a number
client.get({ id: '1' })
// @ts-expect-error no such field
client.list({ pages: 1 })
// @ts-expect-error the route has no input
client.health({ id: 1 })
// @ts-expect-error the method is the route's
client.list({}, { method: 'POST' })
// @ts-expect-error no such route
client.remove()
