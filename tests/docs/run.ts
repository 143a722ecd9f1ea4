import { once } from 'node:events'
import { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { format } from 'node:util'
import { vi } from 'vitest'
import { requestOf } from './curl.js'
import { type Example, unwrapped } from './examples.js'

/** Moves each server that starts from now on to a free port on loopback. */
function watchServers(): Server[] {
  const servers: Server[] = []
  const { listen } = Server.prototype
  vi.spyOn(Server.prototype, 'listen').mockImplementation(function (this: Server, ...args: unknown[]) {
    servers.push(this)
    const listener = args.find((arg) => typeof arg === 'function')
    return Reflect.apply(listen, this, [0, '127.0.0.1', listener])
  })
  return servers
}

async function portOf(server: Server | undefined): Promise<number> {
  if (!server) throw new Error('The page shows a curl line, but the example starts no server')
  if (!server.listening) await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

/** Runs an example, and gives what it printed and then its answer to each curl line. */
export async function run(example: Example, file: string): Promise<string[]> {
  const results: string[] = []
  const servers = watchServers()
  const send = fetch
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('An example that is run must bring its own fetch'))
  vi.spyOn(console, 'log').mockImplementation((...values) => results.push(format(...values)))
  try {
    await import(/* @vite-ignore */ file)
    for (const { command } of example.calls) {
      const response = await send(requestOf(command, await portOf(servers[0])))
      results.push(await response.text())
    }
    return results.map(unwrapped)
  } finally {
    vi.restoreAllMocks()
    for (const server of servers) server.close().closeAllConnections()
  }
}
