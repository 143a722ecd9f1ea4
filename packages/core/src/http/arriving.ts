import type { Eventually } from './eventually.js'

/** Gets the number of bytes so far, and throws to stop the reading. */
export type SizeCheck = (size: number) => void

/** A body that is still to come. An upload is read chunk by chunk; any other is taken whole, which can be quicker. */
export interface Arriving extends AsyncIterable<Uint8Array> {
  whole?(check: SizeCheck): Eventually<Uint8Array>
}

export function concat(chunks: readonly Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array
  const bytes = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

/** So many chunks in a row are joined if they average under a kilobyte. */
const run = 256

/** Chunks as they come. Each takes a hundred bytes and more of its own, so small ones are joined on the way. */
export class Gathered {
  /** Of all that was added, taken or not. */
  size = 0
  private chunks: Uint8Array[] = []
  private runStart = 0
  private runSize = 0

  add(chunk: Uint8Array): void {
    const { chunks } = this
    this.size += chunk.length
    this.runSize += chunk.length
    if (chunks.push(chunk) - this.runStart < run) return
    if (this.runSize < run * 1024) chunks.push(concat(chunks.splice(this.runStart), this.runSize))
    this.runStart = chunks.length
    this.runSize = 0
  }

  /** Gives up the chunks so far. */
  take(): Uint8Array[] {
    const { chunks } = this
    this.chunks = []
    this.runStart = 0
    this.runSize = 0
    return chunks
  }

  /** The same as one piece, where none were taken before. */
  join(): Uint8Array {
    return concat(this.take(), this.size)
  }
}

export async function gather(stream: AsyncIterable<Uint8Array>, check?: SizeCheck): Promise<Uint8Array> {
  const gathered = new Gathered()
  for await (const chunk of stream) {
    gathered.add(chunk)
    check?.(gathered.size)
  }
  return gathered.join()
}

export const wholeOf = (body: Arriving, check: SizeCheck): Eventually<Uint8Array> =>
  body.whole ? body.whole(check) : gather(body, check)
