import type { BindError } from '@reqbind/core'
import type { InputStatus } from '@reqbind/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'

export function sendProblem(error: BindError<InputStatus | 401>, _request: FastifyRequest, reply: FastifyReply): void {
  // Bytes pass a route's response schema untouched, and get no charset added to their type.
  reply
    .headers({ ...error.headers, 'content-type': 'application/problem+json' })
    .send(Buffer.from(JSON.stringify(error)))
}

/** Lets `onError` answer. It rejects with what is meant for the app's error handler. */
export async function refuse<Refusal extends { status: number }>(
  onError: (error: Refusal, request: FastifyRequest, reply: FastifyReply) => unknown,
  error: Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  try {
    const payload = await onError(error, request, reply.code(error.status))
    if (payload !== undefined && !reply.sent) reply.send(payload)
  } catch (thrown) {
    // Fastify takes the status from the error only if the reply has the default one.
    if (!reply.sent) reply.code(200)
    throw thrown || error
  }
}
