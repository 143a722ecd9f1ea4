import { createServer, type Server } from 'node:http'
import { mount } from '@reqbind/express'
import express from 'express'
import { api } from '../api.js'
import type { UserHandlers } from '../handlers.js'
import { pages } from '../pages.js'

export function serverFor(handlers: UserHandlers): Server {
  const app = express()
  mount(app, api, handlers)
  for (const { path, type, text } of pages) app.get(path, (_req, res) => res.type(type).send(text))
  return createServer(app)
}
