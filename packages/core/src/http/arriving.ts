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

export async function gather(stream: AsyncIterable<Uint8Array>, check?: SizeCheck): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    check?.(size)
    chunks.push(chunk)
  }
  return concat(chunks, size)
}

export const wholeOf = (body: Arriving, check: SizeCheck): Eventually<Uint8Array> =>
  body.whole ? body.whole(check) : gather(body, check)
