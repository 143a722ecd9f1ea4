import { type Arriving, Gathered, type SizeCheck, wholeOf } from '../http/arriving.js'
import { type Eventually, settling } from '../http/eventually.js'

/** The size up to which an upload is kept, since a larger one is streamed so as not to be in memory. */
export const mostKeptOfUpload = 1024 * 1024

/** What is named in the error of a later reader, if there is no copy for it. */
export const earlierBinding = { by: 'An earlier binding', data: undefined }

type Keep = (copy: Uint8Array | undefined) => void

async function* copyingUpTo(most: number, chunks: AsyncIterable<Uint8Array>, keep: Keep): AsyncGenerator<Uint8Array> {
  const kept = new Gathered()
  let copy: Uint8Array | undefined
  try {
    for await (const chunk of chunks) {
      kept.add(chunk)
      if (kept.size > most) kept.take()
      yield chunk
    }
    if (kept.size <= most) copy = kept.join()
  } finally {
    keep(copy)
  }
}

/**
 * Passes a body on, and then hands a copy to `keep`, for a later binding or parser. There is no copy of a large
 * upload, or of a body that was not read to its end.
 */
export class CopiedBody implements Arriving {
  constructor(
    private readonly body: Arriving,
    private readonly keep: Keep,
  ) {}

  whole(check: SizeCheck): Eventually<Uint8Array> {
    return settling(
      () => wholeOf(this.body, check),
      (copy) => {
        this.keep(copy)
        return copy
      },
      (failure) => {
        this.keep(undefined)
        throw failure
      },
    )
  }

  [Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    return copyingUpTo(mostKeptOfUpload, this.body, this.keep)
  }
}

/** The same for chunks alone, where only the content type tells an upload. */
export const copying = (
  chunks: AsyncIterable<Uint8Array>,
  contentType: string | null | undefined,
  keep: Keep,
): AsyncGenerator<Uint8Array> =>
  copyingUpTo(/^\s*multipart\//i.test(contentType ?? '') ? mostKeptOfUpload : Infinity, chunks, keep)
