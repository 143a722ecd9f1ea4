import type { Binding } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { inputOf, mount, validator } from '@reqbind/hono'
import { Hono } from 'hono'
import { bindings } from './bindings.ts'
import { plain } from './plain.ts'
import { apiAt, handlers, options } from './table.ts'

const byName = bindings as Record<string, Binding<unknown, unknown>>

/** With `?echo`, the answer is the request that encodes the value, so that the test can look at it and send it back. */
async function answer(binding: Binding<unknown, unknown>, value: unknown, { method, url }: Request) {
  const { origin, pathname, searchParams } = new URL(url)
  if (!searchParams.has('echo')) return Response.json(await plain(value))
  const request = binding.encode(method, origin + pathname, value)
  const body = Array.from(new Uint8Array(await request.arrayBuffer()))
  return Response.json({ url: request.url, headers: Object.fromEntries(request.headers), body })
}

const hono = new Hono()
for (const [name, binding] of Object.entries(byName)) {
  hono.all(`/hono/${name}`, validator(binding), (c) => answer(binding, inputOf(c, binding), c.req.raw))
}
mount(hono, apiAt('/mounted'), options, handlers)

const handler = createHandler(apiAt('/handler'), options, handlers)

export default {
  async fetch(request: Request, env?: object): Promise<Response> {
    const [, host, name = ''] = new URL(request.url).pathname.split('/')
    if (host === 'globals') return Response.json({ process: typeof process, Buffer: typeof Buffer })
    if (host === 'handler') return handler(request, env)
    const binding = byName[name]
    if (host !== 'core' || !binding) return hono.fetch(request, env)
    const result = await binding.safeDecode(request)
    return result.ok ? answer(binding, result.value, request) : result.error.toResponse()
  },
}
