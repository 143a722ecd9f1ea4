import type { Context } from 'hono'

/** Calls `onEnd` once the response's body has been read, has failed or was cancelled. */
export function afterResponse(c: Context, onEnd: () => void): void {
  const { body } = c.res
  if (!body) return onEnd()
  const { readable, writable } = new TransformStream()
  body.pipeTo(writable).then(onEnd, onEnd)
  c.res = new Response(readable, c.res)
}
