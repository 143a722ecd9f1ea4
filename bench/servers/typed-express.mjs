import { createServer } from 'node:http'
import { OpenAPIHandler } from '@orpc/openapi/node'
import { mount } from '@reqbind/express'
import { createExpressEndpoints } from '@ts-rest/express'
import express from 'express'
import { api, handlers, orpcRouter, tsRest } from '../inputs/typed-route.mjs'

/** @type {(setUp: (app: import('express').Express) => unknown) => () => import('node:http').Server} */
const serve = (setUp) => () => {
  const app = express()
  setUp(app)
  return createServer(app)
}

export const servers = {
  reqbind: serve((app) => mount(app, api, handlers)),
  'ts-rest': serve((app) =>
    createExpressEndpoints(tsRest.contract, tsRest.routes, app.use(express.json()), tsRest.options),
  ),
  oRPC: serve((app) => {
    const handler = new OpenAPIHandler(orpcRouter)
    app.use(express.json(), (req, res) => handler.handle(req, res))
  }),
}
