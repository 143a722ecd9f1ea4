// Serves the Worker with the runtime's own server, and prints the port as workerd does.
import worker from './worker.ts'

const { Bun, Deno } = globalThis
const hostname = '127.0.0.1'
const announce = ({ port }) => console.log(JSON.stringify({ port }))

if (Bun) announce(Bun.serve({ hostname, port: 0, fetch: worker.fetch }))
else if (Deno) Deno.serve({ hostname, port: 0, onListen: announce }, worker.fetch)
else (await import('@hono/node-server')).serve({ hostname, port: 0, fetch: worker.fetch }, announce)
