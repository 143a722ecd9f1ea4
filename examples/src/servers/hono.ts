import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { mount } from '@reqbind/hono'
import { Hono } from 'hono'
import { api } from '../api.js'
import type { UserHandlers } from '../handlers.js'
import { pages } from '../pages.js'

export function serverFor(handlers: UserHandlers): Server {
  const app = new Hono()
  mount(app, api, handlers)
  for (const { path, type, text } of pages) app.get(path, (c) => c.body(text, 200, { 'content-type': type }))
  return createServer(getRequestListener(app.fetch))
}
