import { define, t } from '@reqbind/core'
import { z } from 'zod'
import { jsonPeers } from '../inputs/json-racers.mjs'
import { objectSchema } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { postJsonText, sourceOf } from '../inputs/requests.mjs'

const states = ['draft', 'live', 'retired']

const Product = t.object({
  id: t.int('required;min=1'),
  title: t.string('required'),
  description: t.string(),
  link: t.string(),
  state: t.enum(states, 'required'),
  price: t.object({ amount: t.float('required;min=0'), currency: t.string('required') }, 'required'),
  labels: t.array(t.string(), 'max=10'),
  inStock: t.bool(),
})
const Import = define({
  catalogue: t.object({ shop: t.string('required'), products: t.array(Product, 'required') }, 'body=json;required'),
})

const text = { type: 'string' }
const product = objectSchema(
  {
    id: { type: 'integer', minimum: 1 },
    title: text,
    description: text,
    link: text,
    state: { type: 'string', enum: states },
    price: objectSchema({ amount: { type: 'number', minimum: 0 }, currency: text }, ['amount', 'currency']),
    labels: { type: 'array', items: text, maxItems: 10 },
    inStock: { type: 'boolean' },
  },
  ['id', 'title', 'state', 'price'],
)
const ZodProduct = z.object({
  id: z.int().min(1),
  title: z.string(),
  description: z.string().optional(),
  link: z.string().optional(),
  state: z.enum(states),
  price: z.object({ amount: z.number().min(0), currency: z.string() }),
  labels: z.array(z.string()).max(10).optional(),
  inStock: z.boolean().optional(),
})
const peers = jsonPeers(
  objectSchema({ shop: text, products: { type: 'array', items: product } }, ['shop', 'products']),
  z.object({ shop: z.string(), products: z.array(ZodProduct) }),
)

/** @type {(change: (entries: [string, unknown][]) => [string, unknown][]) => (key: string, value: any) => unknown} */
const eachObject = (change) => (_key, value) =>
  value?.constructor === Object ? Object.fromEntries(change(Object.entries(value))) : value

const sorted = eachObject((entries) => entries.toSorted(([a], [b]) => (a < b ? -1 : 1)))
const reversed = eachObject((entries) => entries.toReversed())
const withUnknown = eachObject(([first, ...rest]) => [first, ['etag', 'W/"5e1f"'], ...rest, ['seenBy', [3, 14]]])

/** @type {(json: string) => string} */
const asAscii = (json) =>
  json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/**
 * No client writes the members compactly and in the declared order, and every body has escapes.
 * @type {((data: unknown) => string)[]}
 */
const clients = [
  // Indented, with members that the server does not know.
  (data) => JSON.stringify(data, withUnknown, 2),
  // Sorted, as from a Go map.
  (data) => JSON.stringify(data, sorted),
  // ASCII alone, with a space after each colon and comma, as from Python.
  (data) => asAscii(JSON.stringify(data, reversed, 1).replace(/(,?)\n */g, (_, comma) => comma && ', ')),
  // ASCII alone, with escaped slashes, as from PHP.
  (data) => asAscii(JSON.stringify(data, withUnknown)).replaceAll('/', '\\/'),
]

/** @param {import('../inputs/random.mjs').Random} random */
const productOf = (random) => ({
  id: random.int(1, 999_999),
  title: random.phrase(),
  ...(random.int(0, 3) > 0 && {
    description: `${random.phrase()}, "${random.word()}".\n${random.phrase()} ${random.word()} ${random.word()}.`,
  }),
  link: `https://shop.example/${random.word()}/${random.hex(8)}`,
  state: random.pick(states),
  price: { amount: random.price(), currency: random.pick(['EUR', 'USD', 'JPY']) },
  labels: Array.from({ length: random.int(0, 3) }, random.word),
  inStock: random.bool(),
})

/** @type {(size: string, bytes: number, count: number) => import('../race/workload.mjs').Workload} */
export const workloadOf = (size, bytes, count) => ({
  title: `JSON from other clients, ${size}`,
  mustReach: 1,
  aim: 2,
  samples: samplesOf((random, index) => {
    const write = clients[index % clients.length]
    /** @param {number} length */
    const catalogueOf = (length) => ({
      shop: random.phrase(),
      products: Array.from({ length }, () => productOf(random)),
    })
    const bytesEach = Buffer.byteLength(write(catalogueOf(50))) / 50
    const expected = catalogueOf(Math.round(bytes / bytesEach))
    return { input: postJsonText(write(expected)), expected }
  }, count),
  ours: { name: 'reqbind', run: (request) => Import.decodeSync(sourceOf(request)).catalogue },
  peers,
})
