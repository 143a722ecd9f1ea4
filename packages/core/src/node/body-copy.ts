import { concat } from '../http/body.js'

/** The size up to which a multipart body is kept, since a larger one is streamed so as not to be in memory. */
export const mostKeptOfUpload = 1024 * 1024

/** What is named in the error of a later reader, if there is no copy for it. */
export const earlierBinding = { by: 'An earlier binding', data: undefined }

/**
 * Passes a body on, and then hands a copy to `keep`, for a later binding or parser. There is no copy of a large
 * upload, or of a body that was not read to its end.
 */
export async function* copying(
  chunks: AsyncIterable<Uint8Array>,
  contentType: string | null | undefined,
  keep: (copy: Uint8Array | undefined) => void,
): AsyncGenerator<Uint8Array> {
  const most = /^\s*multipart\//i.test(contentType ?? '') ? mostKeptOfUpload : Infinity
  const kept: Uint8Array[] = []
  let size = 0
  let copy: Uint8Array | undefined
  try {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size <= most) kept.push(chunk)
      else kept.length = 0
      yield chunk
    }
    if (size <= most) copy = concat(kept, size)
  } finally {
    keep(copy)
  }
}
