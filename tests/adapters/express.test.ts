import { once } from 'node:events'
import { define, t } from '@reqbind/core'
import { bind } from '@reqbind/express'
import { describe, expect, test } from 'vitest'
import { expressHosts } from './rig/hosts.js'
import { gate } from './rig/spool.js'
import { begin, json, listen, outcome, send } from './rig/wire.js'

const Page = define({ page: t.int('query') })

test('Express 5’s wildcard is joined with slashes, and req.params keeps its list', async () => {
  const binding = define({ rest: t.string('path') })
  const route = { binding, path: '/files/*rest', see: ({ input, native }) => [input, native.params.rest] }
  expect(await outcome(expressHosts[1], route, { url: '/files/a/b%20c/d.txt' })).toEqual({
    value: [{ rest: 'a/b c/d.txt' }, ['a', 'b c', 'd.txt']],
  })
})

test('Express 4’s wildcard is read by its number', async () => {
  const route = { binding: define({ rest: t.string('path=0') }), path: '/files/*' }
  expect(await outcome(expressHosts[0], route, { url: '/files/a/b' })).toEqual({ value: { rest: 'a/b' } })
})

describe.each(expressHosts)('$name', ({ express }) => {
  test('a request that was answered while its body was being bound ends, so its connection can go on', async () => {
    const ended = gate<boolean>()
    const answerEarly = (req, res, next) => {
      req.on('end', () => ended.open(true))
      next()
      setImmediate(() => res.status(503).end())
    }
    const app = express().post('/', answerEarly, bind(define({ n: t.int('json') })), () => {})
    const socket = await begin(await listen(app), { 'content-type': 'application/json', 'content-length': 7 })
    await once(socket, 'data')
    socket.write('{"n":1}')
    expect(await ended.opened).toBe(true)
  })

  test('a route with no binding is untouched', async () => {
    const app = express()
      .post('/bound', bind(Page))
      .post('/free', express.json(), (req, res) => res.json([req.body, req.query, 'input' in res.locals]))
    expect((await send(await listen(app), { url: '/free?page=x', ...json('[1]') })).text).toBe(
      '[[1],{"page":"x"},false]',
    )
  })

  test('onError may go on to the next route', async () => {
    const app = express()
      .get('/', bind(Page, { onError: (_error, _req, _res, next) => next('route') }), (_req, res) => res.send('first'))
      .get('/', (_req, res) => res.send('second'))
    expect((await send(await listen(app), { url: '/?page=x' })).text).toBe('second')
  })

  test('with no body to read, the handler runs in the same tick', async () => {
    const order: string[] = []
    const mark = (_req, _res, next) => {
      next()
      order.push('returned')
    }
    const app = express().get('/', mark, bind(Page), (_req, res) => res.end(`${order.push('handled')}`))
    await send(await listen(app), { url: '/?page=1' })
    expect(order).toEqual(['handled', 'returned'])
  })
})
