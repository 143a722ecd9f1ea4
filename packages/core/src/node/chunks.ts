import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'

const events = ['readable', 'end', 'error', 'close']

/**
 * The chunks of a Node stream. Unlike the stream's own iterator, it leaves the connection open when it stops early,
 * so that a refusal reaches the client, and it leaves an HTTP/1 message unended, so that its bytes can be put back.
 */
export async function* chunksIn(
  stream: Readable & Partial<Pick<IncomingMessage, 'httpVersionMajor' | 'complete' | 'aborted'>>,
): AsyncGenerator<Uint8Array> {
  let wake: (() => void) | undefined
  const onEvent = (): void => wake?.()
  for (const event of events) stream.on(event, onEvent)
  try {
    for (;;) {
      const hasArrived = stream.httpVersionMajor === 1 && stream.complete
      if (hasArrived && stream.readableLength === 0) return
      // A read of exactly what is left does not end the stream.
      const chunk: Uint8Array | string | null = stream.read(hasArrived ? stream.readableLength : undefined)
      if (typeof chunk === 'string') yield Buffer.from(chunk, stream.readableEncoding ?? 'utf8')
      else if (chunk !== null) yield chunk
      // HTTP/2 ends an aborted request as it does a whole one.
      else if (stream.readableEnded && !stream.aborted) return
      else if (stream.readableEnded || stream.destroyed) throw stream.errored ?? new Error('The request was aborted')
      else await new Promise<void>((resolve) => (wake = resolve))
    }
  } finally {
    // The error listener stays, since a stream that fails while it is drained would otherwise end the process.
    for (const event of events) if (event !== 'error') stream.off(event, onEvent)
  }
}
