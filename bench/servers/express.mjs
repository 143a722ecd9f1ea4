import { createServer } from 'node:http'
import { bind, inputOf } from '@reqbind/express'
import express from 'express'
import { searchOf, tokenHeader, ZodSearch } from '../inputs/search.mjs'

/** @type {import('./child.mjs').Bound} */
export function bound({ method, path, binding, reply }) {
  const app = express()
  app[method](path, bind(binding), (req, res) => {
    const input = inputOf(req, binding)
    if (reply) return reply(input).then((data) => res.json(data))
    res.json(input)
  })
  return createServer(app)
}

export function peer() {
  const app = express()
  app.get(
    '/search',
    (req, res, next) => {
      res.locals.input = ZodSearch.parse(searchOf(req.query, req.headers[tokenHeader]))
      next()
    },
    (_req, res) => {
      res.json(res.locals.input)
    },
  )
  return createServer(app)
}
