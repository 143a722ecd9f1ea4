import type { BindError } from '@reqbind/core'
import type { InputStatus } from '@reqbind/core/adapter'
import type { ParameterizedContext } from 'koa'

export function sendProblem(error: BindError<InputStatus | 401>, ctx: ParameterizedContext): void {
  ctx.status = error.status
  ctx.body = JSON.stringify(error)
  ctx.set({ ...error.headers, 'content-type': 'application/problem+json' })
}

/** Koa shows the message of a thrown error only if it has `expose`, and logs all others. */
export const exposed = <Refusal extends Error>(error: Refusal): Refusal => Object.assign(error, { expose: true })
