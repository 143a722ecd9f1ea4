import { define, t } from '@reqbind/core'
import { z } from 'zod'
import { jsonPeers } from '../inputs/json-racers.mjs'
import { objectSchema } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { postJson, sourceOf } from '../inputs/requests.mjs'

const Event = t.union([
  t.object({ type: t.literal('view'), page: t.string('required'), seconds: t.float('min=0') }),
  t.object({ type: t.literal('click'), page: t.string('required'), x: t.int('required'), y: t.int('required') }),
  t.object({ type: t.literal('search'), terms: t.array(t.string(), 'required;max=10'), exact: t.bool() }),
  t.object({
    type: t.literal('purchase'),
    order: t.int('required;min=1'),
    total: t.object({ amount: t.float('required;min=0'), currency: t.string('required') }, 'required'),
  }),
])
const Track = define({ events: t.array(Event, 'body=json;required;max=100') })

const [text, integer, amount] = [{ type: 'string' }, { type: 'integer' }, { type: 'number', minimum: 0 }]

/** @type {(tag: string, properties: Record<string, object>, required: string[]) => object} */
const option = (tag, properties, required) =>
  objectSchema({ type: { const: tag }, ...properties }, ['type', ...required])

const event = {
  type: 'object',
  discriminator: { propertyName: 'type' },
  oneOf: [
    option('view', { page: text, seconds: amount }, ['page']),
    option('click', { page: text, x: integer, y: integer }, ['page', 'x', 'y']),
    option('search', { terms: { type: 'array', items: text, maxItems: 10 }, exact: { type: 'boolean' } }, ['terms']),
    option(
      'purchase',
      { order: { ...integer, minimum: 1 }, total: objectSchema({ amount, currency: text }, ['amount', 'currency']) },
      ['order', 'total'],
    ),
  ],
}
const ZodEvent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('view'), page: z.string(), seconds: z.number().min(0).optional() }),
  z.object({ type: z.literal('click'), page: z.string(), x: z.int(), y: z.int() }),
  z.object({ type: z.literal('search'), terms: z.array(z.string()).max(10), exact: z.boolean().optional() }),
  z.object({
    type: z.literal('purchase'),
    order: z.int().min(1),
    total: z.object({ amount: z.number().min(0), currency: z.string() }),
  }),
])
const peers = jsonPeers({ type: 'array', items: event, maxItems: 100 }, z.array(ZodEvent).max(100))

/** @type {Record<string, (random: import('../inputs/random.mjs').Random) => object>} */
const membersOf = {
  view: (random) => ({ page: `/${random.word()}`, seconds: random.price() }),
  click: (random) => ({ page: `/${random.word()}`, x: random.int(0, 1919), y: random.int(0, 1079) }),
  search: (random) => ({ terms: [random.word(), random.word()], exact: random.bool() }),
  purchase: (random) => ({ order: random.int(1, 99_999), total: { amount: random.price(), currency: 'EUR' } }),
}

/** @type {(place: 'first' | 'last') => import('../race/workload.mjs').Workload} */
export const workloadOf = (place) => ({
  title: `Tagged unions, the tag ${place}`,
  mustReach: 1,
  aim: 2,
  samples: samplesOf((random) => {
    const expected = Array.from({ length: 40 }, () => {
      const type = random.pick(Object.keys(membersOf))
      const members = membersOf[type](random)
      return place === 'first' ? { type, ...members } : { ...members, type }
    })
    return { input: postJson(expected), expected }
  }),
  ours: { name: 'reqbind', run: (request) => Track.decodeSync(sourceOf(request)).events },
  peers,
})
