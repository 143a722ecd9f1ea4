import type { IncomingMessage } from 'node:http'
import { chunksOf, hasArrived, StreamBody } from '@reqbind/core/adapter'

const ignore = (): void => {}

/** @hono/node-server makes a full Request, whose stream draws on Node's, as soon as a middleware looks at `body`. */
const hasWebStream = (raw: Request): boolean =>
  Object.getOwnPropertySymbols(raw).some((key) => Reflect.get(raw, key) instanceof Request)

/** Reads past the Request, and then marks that as used, or its clones would be empty and say nothing. */
async function* directly(raw: Request, incoming: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* new StreamBody(incoming)
  } finally {
    // While the client is still sending, a read might keep all that follows.
    if (hasArrived(incoming)) {
      raw.arrayBuffer().catch(ignore)
      // Over HTTP/2, @hono/node-server cuts off the response to a request whose stream has not ended.
      incoming.resume()
    } else Object.defineProperty(raw, 'bodyUsed', { value: true, configurable: true })
  }
}

async function* throughWebStream(
  body: ReadableStream<Uint8Array>,
  incoming: IncomingMessage,
): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksOf(body)
  } finally {
    // The Web stream would pause what follows a refusal, and a client that is still sending would never read the answer.
    if (!hasArrived(incoming)) incoming.removeAllListeners('data')
  }
}

/** A body under @hono/node-server. Node's stream is the quicker, but a Web stream over it would keep all that is read. */
export function nodeBody(raw: Request, incoming: IncomingMessage): AsyncIterable<Uint8Array> | null {
  const isUntouched = incoming.readableFlowing === null && !incoming.readableDidRead && !hasWebStream(raw)
  return isUntouched ? directly(raw, incoming) : raw.body && throughWebStream(raw.body, incoming)
}
