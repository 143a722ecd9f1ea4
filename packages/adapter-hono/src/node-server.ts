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

/**
 * Node's request, if `c.req.raw` stands for it and nothing has begun to read it. The Web stream that Node 20 makes of
 * it buffers without bound, so a large body is read from here.
 */
export function unreadIncomingOf(c: Context): IncomingMessage | undefined {
  const incoming: IncomingMessage | undefined = c.env?.incoming
  if (incoming?.readableFlowing !== null || incoming.readableDidRead) return undefined
  const { raw } = c.req
  return Object.getOwnPropertySymbols(raw).some((key) => Reflect.get(raw, key) === incoming) ? incoming : undefined
}
