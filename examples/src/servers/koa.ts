import { createServer, type Server } from 'node:http'
import Router from '@koa/router'
import { mount } from '@reqbind/koa'
import Koa from 'koa'
import { api } from '../api.js'
import type { UserHandlers } from '../handlers.js'
import { pages } from '../pages.js'

export function serverFor(handlers: UserHandlers): Server {
  const router = new Router()
  mount(router, api, handlers)
  for (const { path, type, text } of pages) {
    router.get(path, (ctx) => {
      ctx.type = type
      ctx.body = text
    })
  }
  return createServer(new Koa().use(router.routes()).callback())
}
