import { forNode, isAdditive, type WrittenReply } from '@reqbind/core/adapter'
import type { Response as ExpressResponse, NextFunction } from 'express'

/** Sends a reply. A stream that fails goes to the app's error handler. */
export function send(served: WrittenReply | Response, res: ExpressResponse, next: NextFunction): void {
  const { status, headers, body } = forNode(served, res)
  res.statusCode = status
  for (const [name, value] of headers) {
    if (isAdditive(name)) res.append(name, value)
    else res.setHeader(name, value)
  }
  if (body === undefined) return void res.end()
  if (typeof body === 'string' || body instanceof Uint8Array)
    return void res.setHeader('content-length', Buffer.byteLength(body)).end(body)
  body.pipe(res)
  body.on('error', (error) => {
    // A body that was cut short must not look whole, whatever the error handler then does.
    if (res.headersSent) res.destroy()
    else for (const [name] of headers) if (!isAdditive(name)) res.removeHeader(name)
    next(error)
  })
}
