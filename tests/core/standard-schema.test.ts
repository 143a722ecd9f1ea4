import { sValidator } from '@hono/standard-validator'
import { t } from '@reqbind/core'
import { initTRPC } from '@trpc/server'
import { Hono } from 'hono'
import { expect, test } from 'vitest'

const Order = t.type(
  'Order',
  t.object({
    buyer: t.string('trim;nonzero'),
    due: t.time(),
    lines: t.array(t.object({ count: t.int('default=1;gt=0') })),
  }),
)
const sent = { buyer: ' Kim ', due: '2031-02-03T00:00:00Z', lines: [{}], extra: true }
const bound = { buyer: 'Kim', due: new Date('2031-02-03'), lines: [{ count: 1 }] }
const refused = [
  [{}, [['buyer']]],
  [{ buyer: 1, lines: [{}, { count: 0 }] }, [['buyer'], ['lines', 1, 'count']]],
  [[], [[]]],
]
const paths = (issues) => issues.map(({ path = [] }) => path.map((step) => step.key ?? step))

async function viaHono(data) {
  const seen = []
  const app = new Hono().post('/', sValidator('json', Order), (c) => {
    seen.push(c.req.valid('json'))
    return c.body(null, 204)
  })
  const headers = { 'content-type': 'application/json' }
  return { seen, response: await app.request('/', { method: 'POST', headers, body: JSON.stringify(data) }) }
}

test('Hono hands its handler the bound value', async () => {
  const { seen, response } = await viaHono(sent)
  expect([response.status, seen]).toStrictEqual([204, [bound]])
})

test.each(refused)('Hono refuses %j', async (data, expected) => {
  const { seen, response } = await viaHono(data)
  expect([response.status, seen]).toEqual([400, []])
  expect(paths((await response.json()).error)).toEqual(expected)
})

const trpc = initTRPC.create()
const caller = trpc
  .router({
    place: trpc.procedure.input(Order).mutation(({ input }) => input),
    load: trpc.procedure.output(Order).query(() => ({ buyer: '' })),
  })
  .createCaller({})

test('tRPC hands its procedure the bound value', async () => {
  expect(await caller.place(sent)).toStrictEqual(bound)
})

test.each(refused)('tRPC refuses %j', async (data, expected) => {
  const error = await caller.place(data).catch((thrown) => thrown)
  expect(error.code).toBe('BAD_REQUEST')
  expect(paths(error.cause.issues)).toEqual(expected)
})

test('tRPC checks an output', async () => {
  await expect(caller.load()).rejects.toMatchObject({ code: 'INTERNAL_SERVER_ERROR' })
})
