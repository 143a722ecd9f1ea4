import { BindError } from '@reqbind/core'
import type { FastifyRequest } from 'fastify'

/** Fastify's `bodyLimit` does not apply to these. */
export const isMultipart = (type = ''): boolean => /^\s*multipart\/form-data/i.test(type)

function check(size: number, limit: number): void {
  if (!(size > limit)) return
  const expected = `at most ${limit} bytes`
  const message = `The body may have ${expected} (bodyLimit)`
  throw new BindError([{ code: 'too_large', field: '', source: 'body', key: '', expected, message }])
}

/** Passes a body on, and refuses it as soon as it is known to pass the route's `bodyLimit`. */
export async function* withinBodyLimit(
  chunks: AsyncIterable<Uint8Array>,
  { routeOptions: { bodyLimit } }: FastifyRequest,
  declaredSize: string | undefined,
): AsyncGenerator<Uint8Array> {
  check(Number(declaredSize), bodyLimit)
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    check(size, bodyLimit)
    yield chunk
  }
}
