// Points the packages that Stripe and OpenAI publish at the served tables, on the loopback address with a dummy key.
import { deepStrictEqual } from 'node:assert'
import OpenAI from 'openai'
import Stripe from 'stripe'
import { serve } from './server.mjs'

/** @typedef {[operation: string, call: () => Promise<unknown>, check: (input: any) => unknown]} Call */

/** @type {(port: number) => Call[]} */
function stripeCalls(port) {
  const options = { host: '127.0.0.1', port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 }
  const stripe = new Stripe('sk_test_dummy', /** @type {Stripe.StripeConfig} */ (options))
  const session = {
    mode: 'payment',
    success_url: 'https://shop.example/done?id={CHECKOUT_SESSION_ID}',
    allow_promotion_codes: true,
    line_items: [
      { price: 'price_1', quantity: 2 },
      { price_data: { currency: 'eur', unit_amount: 1250, product_data: { name: 'Café & lamp' } }, quantity: 1 },
    ],
    metadata: { order: '17' },
  }
  const range = { created: { gte: 1_700_000_000, lt: 1_800_000_000 }, limit: 3, expand: ['data.customer'] }
  const exact = { created: 1_700_000_000 }
  const cleared = { metadata: '', description: 'Ada' }
  return [
    [
      'PostCheckoutSessions',
      () => stripe.checkout.sessions.create(session),
      ({ body }) => deepStrictEqual(body, session),
    ],
    ['GetCharges', () => stripe.charges.list(range), (input) => deepStrictEqual(input, range)],
    ['GetCharges', () => stripe.charges.list(exact), (input) => deepStrictEqual(input, exact)],
    [
      'PostCustomersCustomer',
      () => stripe.customers.update('cus_1', cleared),
      (input) => deepStrictEqual(input, { customer: 'cus_1', body: cleared }),
    ],
  ]
}

/** @type {(port: number) => Call[]} */
function openaiCalls(port) {
  const openai = new OpenAI({ apiKey: 'dummy', baseURL: `http://127.0.0.1:${port}`, maxRetries: 0 })
  const parts = [
    { type: 'text', text: 'What is this?' },
    { type: 'image_url', image_url: { url: 'https://shop.example/lamp.png', detail: 'low' } },
  ]
  const messages = [
    { role: 'system', content: 'Be brief.' },
    { role: 'user', content: parts },
  ]
  const chat = { model: 'gpt-4o', temperature: 0.5, messages }
  const response = { model: 'gpt-4o', input: [{ role: 'user', content: 'Hello' }] }
  const fields = { purpose: 'batch', expires_after: { anchor: 'created_at', seconds: 3600 } }
  // The document says int64.
  const typed = { ...fields, expires_after: { anchor: 'created_at', seconds: 3600n } }
  const upload = { ...fields, file: new File(['{"a":1}\n'], 'lines.jsonl') }
  return [
    ['createChatCompletion', () => openai.chat.completions.create(chat), ({ body }) => deepStrictEqual(body, chat)],
    ['createResponse', () => openai.responses.create(response), ({ body }) => deepStrictEqual(body, response)],
    [
      'createFile',
      () => openai.files.create(upload),
      async ({ body: { file, ...rest } }) =>
        deepStrictEqual([file.name, await file.text(), rest], ['lines.jsonl', '{"a":1}\n', typed]),
    ],
  ]
}

const callsByDocument = new Map([
  ['stripe', stripeCalls],
  ['openai', openaiCalls],
])

/**
 * Gives the operations whose handlers got what the document's own package sent, and throws if one did not.
 * @type {(name: string, module: import('./module.mjs').Module) => Promise<string[]>}
 */
export async function callsOfPackage(name, { url }) {
  const callsFor = callsByDocument.get(name)
  if (!callsFor) return []
  const received = new Map()
  const server = await serve((await import(url)).api, (operation, input) => {
    received.set(operation, input)
    return Response.json({})
  })
  try {
    const calls = callsFor(server.port)
    for (const [operation, call, check] of calls) {
      received.clear()
      await call()
      await check(received.get(operation))
    }
    return calls.map(([operation]) => operation)
  } finally {
    server.close()
  }
}
