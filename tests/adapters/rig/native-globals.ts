import { afterAll } from 'vitest'

// @hono/node-server replaces these two for the whole process, which a worker's next test file must not inherit.
const native = ['Request', 'Response'].map((name) => [name, Reflect.get(globalThis, name)] as const)

afterAll(() => {
  for (const [name, value] of native) Object.defineProperty(globalThis, name, { value })
})
