import { createServer, type Server } from 'node:http'
import Router from '@koa/router'
import { bind, inputOf } from '@reqbind/koa'
import Koa, { type Context } from 'koa'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from '../bindings.js'
import type { Handlers, Reply } from '../handlers.js'
import { pages } from '../pages.js'

function send(ctx: Context, { status, body }: Reply): void {
  ctx.status = status
  ctx.body = body
}

export function serverFor(handlers: Handlers): Server {
  const router = new Router()

  router.get('/users', bind(ListUsers), (ctx) => send(ctx, handlers.listUsers(inputOf(ctx, ListUsers))))
  router.post('/users', bind(CreateUser), (ctx) => send(ctx, handlers.createUser(inputOf(ctx, CreateUser))))
  router.get('/users/:id', bind(GetUser), (ctx) => send(ctx, handlers.getUser(inputOf(ctx, GetUser))))
  router.patch('/users/:id', bind(UpdateUser), (ctx) => send(ctx, handlers.updateUser(inputOf(ctx, UpdateUser))))
  router.delete('/users/:id', bind(DeleteUser), (ctx) => send(ctx, handlers.deleteUser(inputOf(ctx, DeleteUser))))
  router.post('/users/:id/photos', bind(UploadPhoto), async (ctx) =>
    send(ctx, await handlers.uploadPhoto(inputOf(ctx, UploadPhoto))),
  )

  for (const { path, type, text } of pages) {
    router.get(path, (ctx) => {
      ctx.type = type
      ctx.body = text
    })
  }
  return createServer(new Koa().use(router.routes()).callback())
}
