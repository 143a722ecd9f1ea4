import type { Readable } from 'node:stream'
import { hasArrived, wasCancelled } from './transport.js'

const events = ['readable', 'end', 'error', 'close']

/** Holds a stream still, and lets its reader wait for the next thing that happens to it. */
function watch(stream: Readable): { change(): Promise<void>; stop(): void } {
  let wake: (() => void) | undefined
  const onEvent = (): void => wake?.()
  // Otherwise the listener makes this read itself, a tick later, when it may end a stream that has been emptied.
  if (!hasArrived(stream)) stream.read(0)
  for (const event of events) stream.on(event, onEvent)
  return {
    change: () => new Promise((resolve) => (wake = resolve)),
    stop() {
      // The error listener stays, since a stream that fails while it is drained would otherwise end the process.
      for (const event of events) if (event !== 'error') stream.off(event, onEvent)
    },
  }
}

/** Whether something else, such as a plugin that keeps the raw body, sees each chunk that is read. */
export const isShared = (stream: Readable): boolean => stream.listenerCount('data') > 0

function readFrom(stream: Readable): Uint8Array | null {
  // A read of exactly what is left does not end the stream, and a read of nothing only asks for more.
  const isExact = hasArrived(stream) ? !isShared(stream) : stream.readableLength === 0
  const chunk: Uint8Array | string | null = stream.read(isExact ? stream.readableLength : undefined)
  return typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding ?? 'utf8') : chunk
}

/**
 * The chunks of a Node stream. Unlike the stream's own iterator, it leaves the connection open when it stops early,
 * so that a refusal reaches the client, and it leaves the stream unended, so that its bytes can be put back. A shared
 * stream does end first, since the other reader waits for that.
 */
export async function* chunksIn(stream: Readable): AsyncGenerator<Uint8Array> {
  const { change, stop } = watch(stream)
  try {
    for (;;) {
      if (hasArrived(stream) && stream.readableLength === 0) {
        if (wasCancelled(stream)) break
        if (!isShared(stream) || stream.readableEnded || stream.destroyed) return
      }
      const hadArrived = hasArrived(stream)
      const chunk = readFrom(stream)
      if (chunk !== null) yield chunk
      else if (stream.destroyed || stream.errored) break
      else if (stream.readableLength === 0 && hasArrived(stream) === hadArrived) await change()
    }
    throw stream.errored ?? new Error('The request was aborted')
  } finally {
    stop()
  }
}

/** Waits for a stream's first byte or its end, and takes nothing from it. */
export async function hasBytes(stream: Readable): Promise<boolean> {
  const { change, stop } = watch(stream)
  while (stream.readableLength === 0 && !hasArrived(stream) && !stream.destroyed) await change()
  stop()
  return stream.readableLength > 0
}
