import { expect, it } from 'vitest'
import { bundle } from './rig/bundle.js'

/** Texts of the guard, of the table's checks, of the reply writer and of the adapter's own module. */
const traces = ['invalid_token', 'it has no handler', 'does not fit its output', 'mount takes']

async function tracesIn(names: string, adapter: string): Promise<string[]> {
  const code = await bundle(`export { ${names} } from '@reqbind/${adapter}'`, { platform: 'node' })
  return traces.filter((trace) => code.includes(trace))
}

it.each([
  ['express', 'bind, inputOf'],
  ['fastify', 'default, inputOf'],
  ['koa', 'bind, inputOf'],
  ['hono', 'validator, inputOf'],
])('an app on %s that imports { %s } carries nothing of mount', async (adapter, names) => {
  expect(await tracesIn(names, adapter)).toEqual([])
  expect(await tracesIn('mount', adapter)).toEqual(traces)
})
