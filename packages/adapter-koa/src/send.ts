import { forNode, isAdditive, type WrittenReply } from '@reqbind/core/adapter'
import type { ParameterizedContext } from 'koa'

/** Leaves a reply in the context, where the app's middleware sees it. */
export function send(served: WrittenReply | Response, ctx: ParameterizedContext): void {
  const { status, headers, body } = forNode(served, ctx.res)
  if (body === undefined) {
    // Koa would send the status's name for no body, and `null` under a JSON type. This also sets a status.
    ctx.remove('content-type')
    ctx.body = null
  }
  ctx.status = status
  for (const [name, value] of headers) {
    if (isAdditive(name)) ctx.append(name, value)
    else ctx.set(name, value)
  }
  if (body !== undefined) ctx.body = body
}
