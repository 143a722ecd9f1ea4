import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { define, type Infer, t } from '@reqbind/core'

export const Search = define({ page: t.int('query=page;required'), name: t.string('form=name') })

// @ts-expect-error If the types were lost on the way, this would compile.
export const wrong: Infer<typeof Search> = { page: '2' }

/** Prints the answer to a good request and the status of a bad one. */
export async function ask(send: (path: string, init: RequestInit) => Response | Promise<Response>): Promise<void> {
  const good = await send('/?page=2', { method: 'POST', body: new URLSearchParams({ name: 'Ada' }) })
  const bad = await send('/?page=two', { method: 'POST' })
  console.log(JSON.stringify([await good.json(), bad.status]))
}

export function askServer(server: Server): void {
  server.once('listening', async () => {
    await ask((path, init) => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init))
    server.close().closeAllConnections()
  })
}
