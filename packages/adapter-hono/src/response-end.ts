import type { Context } from 'hono'

/** Settles once the response's body has been read, has failed or was cancelled. */
export async function responseEnd(c: Context): Promise<void> {
  const { body } = c.res
  if (!body) return
  const { readable, writable } = new TransformStream()
  const piping = body.pipeTo(writable)
  c.res = new Response(readable, c.res)
  await piping
}
