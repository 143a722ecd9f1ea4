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
  if (!server) throw new Error('The page calls a server, but the example starts none')
  if (!server.listening) await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

let runs = 0

/** Runs the files, which end with the example's, and gives what they printed and then the answer to each curl line. */
export async function run(example: Example, ...files: string[]): Promise<string[]> {
  const results: string[] = []
  const servers = watchServers()
  const send = fetch
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (input, init) => {
    const request = new Request(input, init)
    const url = new URL(request.url)
    if (url.host !== '127.0.0.1:3000') throw new Error('An example that calls another host must bring its own fetch')
    url.port = `${await portOf(servers[0])}`
    const { method, headers } = request
    return send(url, { method, headers, body: request.body && (await request.blob()) })
  })
  vi.spyOn(console, 'log').mockImplementation((...values) => results.push(format(...values)))
  try {
    // The query makes a file run again.
    for (const file of files) await import(/* @vite-ignore */ `${file}?run=${runs++}`)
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
