import { createServer, type Server } from 'node:http'
import { bind, inputOf } from '@reqbind/express'
import express, { type Response } from 'express'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from '../bindings.js'
import type { Handlers, Reply } from '../handlers.js'
import { pages } from '../pages.js'

const send = (res: Response, { status, body }: Reply): Response => res.status(status).json(body)

export function serverFor(handlers: Handlers): Server {
  const app = express()

  app.get('/users', bind(ListUsers), (req, res) => send(res, handlers.listUsers(inputOf(req, ListUsers))))
  app.post('/users', bind(CreateUser), (req, res) => send(res, handlers.createUser(inputOf(req, CreateUser))))
  app.get('/users/:id', bind(GetUser), (req, res) => send(res, handlers.getUser(inputOf(req, GetUser))))
  app.patch('/users/:id', bind(UpdateUser), (req, res) => send(res, handlers.updateUser(inputOf(req, UpdateUser))))
  app.delete('/users/:id', bind(DeleteUser), (req, res) => send(res, handlers.deleteUser(inputOf(req, DeleteUser))))
  app.post('/users/:id/photos', bind(UploadPhoto), async (req, res) =>
    send(res, await handlers.uploadPhoto(inputOf(req, UploadPhoto))),
  )

  for (const { path, type, text } of pages) app.get(path, (_req, res) => res.type(type).send(text))
  return createServer(app)
}
