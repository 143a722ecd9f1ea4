import type { IncomingMessage } from 'node:http'
import { chunksIn, chunksOf, hasArrived } from '@reqbind/core/adapter'

const ignore = (): void => {}

/** @hono/node-server makes a full Request, whose stream draws on Node's, as soon as a middleware looks at `body`. */
const hasWebStream = (raw: Request): boolean =>
  Object.getOwnPropertySymbols(raw).some((key) => Reflect.get(raw, key) instanceof Request)

/** Reads past the Request, and then marks that as used, or its clones would be empty and say nothing. */
async function* directly(raw: Request, incoming: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksIn(incoming)
  } finally {
    // While the client is still sending, a read might keep all that follows.
    if (hasArrived(incoming)) raw.arrayBuffer().catch(ignore)
    else Object.defineProperty(raw, 'bodyUsed', { value: true, configurable: true })
  }
}

/** Reads the Web stream, and holds Node's still while each chunk is dealt with, as a `readable` listener does. */
async function* paced(body: ReadableStream<Uint8Array>, incoming: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of chunksOf(body)) {
      incoming.on('readable', ignore)
      yield chunk
      incoming.off('readable', ignore)
    }
  } finally {
    // What follows a refusal is to be discarded, not queued in the Web stream.
    if (!hasArrived(incoming)) incoming.removeAllListeners('data')
    incoming.off('readable', ignore)
  }
}

/** A body under @hono/node-server. The Web stream that Node 20 makes of a request would buffer it without bound. */
export function nodeBody(raw: Request, incoming: IncomingMessage): AsyncIterable<Uint8Array> | null {
  const isUntouched = incoming.readableFlowing === null && !incoming.readableDidRead && !hasWebStream(raw)
  return isUntouched ? directly(raw, incoming) : raw.body && paced(raw.body, incoming)
}
