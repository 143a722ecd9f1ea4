import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createHandlers } from './handlers.js'
import { type Framework, host, UsageError } from './settings.js'

// Only the chosen framework is loaded.
const modules = {
  express: () => import('./servers/express.js'),
  fastify: () => import('./servers/fastify.js'),
  koa: () => import('./servers/koa.js'),
  hono: () => import('./servers/hono.js'),
}

/** Serves a fresh set of users. Port 0 takes any free port. */
export async function serve(framework: Framework, port: number): Promise<{ server: Server; origin: string }> {
  const { serverFor } = await modules[framework]()
  const server = await serverFor(createHandlers())
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${cause.message})`
    throw new UsageError(`Port ${port} ${reason}. Set PORT to another one, or to 0 for any free port.`, { cause })
  })
  return { server, origin: `http://${host}:${(server.address() as AddressInfo).port}` }
}
