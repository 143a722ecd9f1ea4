import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { validator } from '@reqbind/hono'
import { type Context, Hono } from 'hono'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from '../bindings.js'
import type { Handlers, Reply } from '../handlers.js'
import { pages } from '../pages.js'

const send = (c: Context, { status, body }: Reply): Response => c.json(body, status)

export function serverFor(handlers: Handlers): Server {
  const app = new Hono()

  app.get('/users', validator(ListUsers), (c) => send(c, handlers.listUsers(c.var.input)))
  app.post('/users', validator(CreateUser), (c) => send(c, handlers.createUser(c.var.input)))
  app.get('/users/:id', validator(GetUser), (c) => send(c, handlers.getUser(c.var.input)))
  app.patch('/users/:id', validator(UpdateUser), (c) => send(c, handlers.updateUser(c.var.input)))
  app.delete('/users/:id', validator(DeleteUser), (c) => send(c, handlers.deleteUser(c.var.input)))
  app.post('/users/:id/photos', validator(UploadPhoto), async (c) => send(c, await handlers.uploadPhoto(c.var.input)))

  for (const { path, type, text } of pages) app.get(path, (c) => c.body(text, 200, { 'content-type': type }))
  return createServer(getRequestListener(app.fetch))
}
