import { IncomingMessage } from 'node:http'
import { Socket } from 'node:net'
import { define, t } from '@reqbind/core'
import { fromNode } from '@reqbind/core/node'
import { bind } from '@reqbind/express'
import mocks from 'node-mocks-http'
import { expect, test, vi } from 'vitest'
import { Form, Order } from './rig/bindings.js'

const Page = define({ page: t.int('query'), id: t.int('path') })
const headers = { 'content-type': 'application/json' }

test.each([
  ['a query', Page, { url: '/users/7?page=2', params: { id: '7' } }, { page: 2, id: 7 }],
  ['JSON', Order, { headers, body: { id: 7 } }, { order: { id: 7n } }],
  [
    'JSON with a length',
    Order,
    { headers: { ...headers, 'content-length': '8' }, body: { id: 7 } },
    { order: { id: 7n } },
  ],
  ['JSON as text', Order, { headers, body: '{"id":9007199254740993}' }, { order: { id: 9007199254740993n } }],
  ['an empty object', Order, { headers, body: {} }, { order: {} }],
  [
    'a form',
    Form,
    { headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: { note: 'é' } },
    { note: 'é' },
  ],
  ['no body', Order, {}, {}],
  ['a bad value', Order, { headers, body: { id: 'x' } }, 422],
  ['a body with no type', Order, { body: { id: 7 } }, 415],
])('a request of node-mocks-http with %s', async (_, binding, options, expected) => {
  const { req, res } = mocks.createMocks({ method: 'POST', ...options })
  bind(binding)(req, res, (error) => (res.locals.input ??= error))
  await vi.waitFor(() => expect(res.locals.input ?? res.statusCode).toEqual(expected))
})

test.each([
  ['nothing feeds has no body', undefined, {}],
  ['was given bytes has them', 'a', { text: 'a' }],
])('a bare IncomingMessage that %s', async (_, content, expected) => {
  const message = Object.assign(new IncomingMessage(new Socket()), { method: 'POST', url: '/' })
  if (content) for (const chunk of [content, null]) message.push(chunk)
  expect(await define({ text: t.string('body=text') }).decode(fromNode(message))).toEqual(expected)
})
