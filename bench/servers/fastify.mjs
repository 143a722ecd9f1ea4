import reqbind, { inputOf } from '@reqbind/fastify'
import fastify from 'fastify'
import { objectSchema } from '../inputs/peers.mjs'
import { queryProperties, searchOf, tokenHeader } from '../inputs/search.mjs'

/** @type {import('./child.mjs').Bound} */
export async function bound({ method, path, binding, reply, skipsQuery }) {
  const app = fastify(skipsQuery ? { routerOptions: { querystringParser: () => ({}) } } : {})
  await app.register(reqbind)
  app[method](path, { config: { input: binding } }, (request) => {
    const input = inputOf(request, binding)
    return reply ? reply(input) : input
  })
  await app.ready()
  return app.server
}

export async function peer() {
  const app = fastify()
  const schema = {
    querystring: objectSchema(queryProperties),
    headers: objectSchema({ [tokenHeader]: { type: 'string' } }, [tokenHeader]),
  }
  app.get('/search', { schema }, (request) => searchOf(request.query, request.headers[tokenHeader]))
  await app.ready()
  return app.server
}
