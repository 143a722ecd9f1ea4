import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { type Arriving, Gathered, type SizeCheck } from '../http/arriving.js'
import { type Eventually, settling } from '../http/eventually.js'
import { hasArrived, isFromHttp1, waitingBody, wasCancelled } from './transport.js'

const events = ['readable', 'end', 'error', 'close']

/** Holds a stream still, and tells its reader of each thing that happens to it, until that calls the result. */
function watch(stream: Readable, onChange: () => void): () => void {
  let isWatched = true
  const onEvent = (): void => (isWatched ? onChange() : undefined)
  // Otherwise the listener makes this read itself, a tick later, when it may end a stream that has been emptied.
  if (!hasArrived(stream)) stream.read(0)
  for (const event of events) stream.on(event, onEvent)
  return () => {
    isWatched = false
    // The error listener stays, since a stream that fails while it is drained would otherwise end the process.
    for (const event of events) if (event !== 'error') stream.off(event, onEvent)
  }
}

/** The same, for a reader that waits for the next thing. */
function changesOf(stream: Readable): { change(): Promise<void>; stop(): void } {
  let wake: (() => void) | undefined
  return { change: () => new Promise((resolve) => (wake = resolve)), stop: watch(stream, () => wake?.()) }
}

/** Whether something else, such as a plugin that keeps the raw body, sees each chunk that is read. */
export const isShared = (stream: Readable): boolean => stream.listenerCount('data') > 0

function readFrom(stream: Readable): Uint8Array | null {
  // A read of exactly what is left does not end the stream, and a read of nothing only asks for more.
  const isExact = hasArrived(stream) ? !isShared(stream) : stream.readableLength === 0
  const chunk: Uint8Array | string | null = stream.read(isExact ? stream.readableLength : undefined)
  return typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding ?? 'utf8') : chunk
}

/** A stream's next chunk, or why there is none now. A shared stream must end first, since the other reader waits for that. */
function poll(stream: Readable): Uint8Array | 'waiting' | 'done' {
  for (;;) {
    const hadArrived = hasArrived(stream)
    if (hadArrived && stream.readableLength === 0) {
      if (wasCancelled(stream)) break
      if (!isShared(stream) || stream.readableEnded || stream.destroyed) return 'done'
    }
    const chunk = readFrom(stream)
    if (chunk !== null) return chunk
    if (stream.destroyed || stream.errored) break
    if (stream.readableLength === 0 && hasArrived(stream) === hadArrived) return 'waiting'
  }
  throw stream.errored ?? new Error('The request was aborted')
}

function gatherFrom(stream: Readable, check: SizeCheck): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const gathered = new Gathered()
    const take = (): void => {
      try {
        let next = poll(stream)
        for (; typeof next !== 'string'; next = poll(stream)) {
          gathered.add(next)
          check(gathered.size)
        }
        if (next === 'waiting') return
        resolve(gathered.join())
      } catch (failure) {
        reject(failure)
      }
      stop()
    }
    const stop = watch(stream, take)
    take()
  })
}

/**
 * The chunks of a Node stream. Unlike the stream's own iterator, it leaves the connection open when it stops early,
 * so that a refusal reaches the client, and it leaves the stream unended, so that its bytes can be put back.
 */
export async function* chunksIn(stream: Readable): AsyncGenerator<Uint8Array> {
  const { change, stop } = changesOf(stream)
  try {
    for (let next = poll(stream); next !== 'done'; next = poll(stream)) {
      if (next === 'waiting') await change()
      else yield next
    }
  } finally {
    stop()
  }
}

/** The body in a Node stream. Taken whole, it too leaves the connection open and the stream unended. */
export class StreamBody implements Arriving {
  constructor(private readonly stream: Readable) {}

  whole(check: SizeCheck): Eventually<Uint8Array> {
    const message = this.stream as IncomingMessage
    if (!isFromHttp1(message) || message.readableFlowing !== null) return gatherFrom(message, check)
    const look = (): Uint8Array | undefined => {
      const waiting = waitingBody(message)
      if (waiting) check(waiting.length)
      return waiting
    }
    // Most bodies come in the packet of their headers, and are in the stream by the next tick.
    const later = (): Eventually<Uint8Array> => look() ?? gatherFrom(message, check)
    return look() ?? new Promise((resolve, reject) => process.nextTick(settling, later, resolve, reject))
  }

  [Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    return chunksIn(this.stream)
  }
}

/** Waits for a stream's first byte or its end, and takes nothing from it. */
export async function hasBytes(stream: Readable): Promise<boolean> {
  const { change, stop } = changesOf(stream)
  while (stream.readableLength === 0 && !hasArrived(stream) && !stream.destroyed) await change()
  stop()
  return stream.readableLength > 0
}
