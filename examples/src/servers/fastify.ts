import type { Server } from 'node:http'
import reqbind, { inputOf } from '@reqbind/fastify'
import Fastify, { type FastifyReply } from 'fastify'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from '../bindings.js'
import type { Handlers, Reply } from '../handlers.js'
import { pages } from '../pages.js'

const send = (reply: FastifyReply, { status, body }: Reply): FastifyReply => reply.code(status).send(body)

export async function serverFor(handlers: Handlers): Promise<Server> {
  const app = Fastify()
  await app.register(reqbind)

  app.get('/users', { config: { input: ListUsers } }, (request, reply) =>
    send(reply, handlers.listUsers(inputOf(request, ListUsers))),
  )
  app.post('/users', { config: { input: CreateUser } }, (request, reply) =>
    send(reply, handlers.createUser(inputOf(request, CreateUser))),
  )
  app.get('/users/:id', { config: { input: GetUser } }, (request, reply) =>
    send(reply, handlers.getUser(inputOf(request, GetUser))),
  )
  app.patch('/users/:id', { config: { input: UpdateUser } }, (request, reply) =>
    send(reply, handlers.updateUser(inputOf(request, UpdateUser))),
  )
  app.delete('/users/:id', { config: { input: DeleteUser } }, (request, reply) =>
    send(reply, handlers.deleteUser(inputOf(request, DeleteUser))),
  )
  app.post('/users/:id/photos', { config: { input: UploadPhoto } }, async (request, reply) =>
    send(reply, await handlers.uploadPhoto(inputOf(request, UploadPhoto))),
  )

  for (const { path, type, text } of pages) app.get(path, (_request, reply) => reply.type(type).send(text))
  await app.ready()
  return app.server
}
