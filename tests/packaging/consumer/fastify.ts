import assert from 'node:assert'
import swagger from '@fastify/swagger'
import reqbind, { inputOf } from '@reqbind/fastify'
import { withBindings } from '@reqbind/fastify/swagger'
import fastify from 'fastify'
import { askServer, Search } from './search.js'

async function main(): Promise<void> {
  const app = fastify()
  await app.register(swagger, withBindings({ openapi: { info: { title: 'Search', version: '1' } } }))
  await app.register(reqbind)
  app.post('/', { config: { input: Search } }, async (request) => inputOf(request, Search) satisfies { page: number })
  await app.ready()
  assert.match(JSON.stringify(app.swagger()), /"name":"page"/)
  askServer(app.server.listen(0, '127.0.0.1'))
}
main()
