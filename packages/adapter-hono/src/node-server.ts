import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Context } from 'hono'

/** Other runtimes imitate Node's modules, but not its files, so they keep uploads in memory. */
export const isNode = (): boolean =>
  typeof globalThis.process?.getBuiltinModule === 'function' &&
  (globalThis.navigator?.userAgent ?? 'Node.js').startsWith('Node.js')

/** Node's response, under @hono/node-server. */
export function outgoingOf(c: Context): ServerResponse | undefined {
  const outgoing = c.env?.outgoing
  return typeof outgoing?.writeHead === 'function' ? outgoing : undefined
}

/** Node's request, unless a middleware has put another in its place at `c.req.raw`. */
export function incomingOf(c: Context): IncomingMessage | undefined {
  const incoming: IncomingMessage | undefined = c.env?.incoming
  const { raw } = c.req
  return incoming && Object.getOwnPropertySymbols(raw).some((key) => Reflect.get(raw, key) === incoming)
    ? incoming
    : undefined
}
