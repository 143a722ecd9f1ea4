import { createAdaptorServer } from '@hono/node-server'
import { inputOf, validator } from '@reqbind/hono'
import { Hono } from 'hono'
import { validator as honoValidator } from 'hono/validator'
import { searchOf, tokenHeader, ZodSearch } from '../inputs/search.mjs'

/** @type {import('./child.mjs').Bound} */
export const bound = ({ method, path, binding, reply }) =>
  createAdaptorServer(
    new Hono()[method](path, validator(binding), (c) => {
      const input = inputOf(c, binding)
      return reply ? reply(input).then((data) => c.json(data)) : c.json(input)
    }),
  )

export const peer = () =>
  createAdaptorServer(
    new Hono().get(
      '/search',
      // One validator reads the header too, which is faster than a second one for the headers.
      honoValidator('query', (query, c) => ZodSearch.parse(searchOf(query, c.req.header(tokenHeader)))),
      (c) => c.json(c.req.valid('query')),
    ),
  )
