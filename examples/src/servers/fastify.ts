import type { Server } from 'node:http'
import { mount } from '@reqbind/fastify'
import Fastify from 'fastify'
import { api } from '../api.js'
import type { UserHandlers } from '../handlers.js'
import { pages } from '../pages.js'

export async function serverFor(handlers: UserHandlers): Promise<Server> {
  const app = Fastify()
  mount(app, api, handlers)
  for (const { path, type, text } of pages) app.get(path, (_request, reply) => reply.type(type).send(text))
  await app.ready()
  return app.server
}
