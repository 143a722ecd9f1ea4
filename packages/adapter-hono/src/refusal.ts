import type { BindError } from '@reqbind/core'
import type { InputStatus } from '@reqbind/core/adapter'
import type { Context, Next } from 'hono'

export async function refuse<Refusal extends BindError<InputStatus | 401>>(
  onError: ((error: Refusal, c: Context, next: Next) => unknown) | undefined,
  error: Refusal,
  c: Context,
  next: Next,
): Promise<Response> {
  // Hono's default error handler answers with this.
  const answer = await onError?.(Object.assign(error, { getResponse: () => error.toResponse() }), c, next)
  if (answer !== c && typeof (answer as Response | undefined)?.status === 'number') return answer as Response
  if (c.finalized) return c.res
  return c.body(JSON.stringify(error), error.status, { ...error.headers, 'content-type': 'application/problem+json' })
}
