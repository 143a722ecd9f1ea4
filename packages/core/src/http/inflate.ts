import { malformed, Refusal, unsupported } from '../errors/refusal.js'
import { brotliDecompression } from './brotli.js'
import { chunksOf } from './source.js'

const ignore = (): void => {}

function unknownEncoding(encoding: string): Refusal {
  const brotli = brotliDecompression()
  brotli?.readable.cancel().catch(ignore)
  const accepted = brotli ? 'gzip, deflate, br' : 'gzip, deflate'
  const expected = `${accepted} or none`
  const refusal = unsupported(
    `The Content-Encoding ${encoding.slice(0, 40)} is not supported; use ${expected}`,
    expected,
  )
  refusal.headers = { 'accept-encoding': accepted }
  return refusal
}

function decompressionOf(encoding: string, firstByte: number): ReturnType<typeof brotliDecompression> {
  if (encoding === 'gzip' || encoding === 'x-gzip') return new DecompressionStream('gzip')
  // Some clients leave out zlib's header, whose first byte names the method, 8.
  if (encoding === 'deflate') return new DecompressionStream((firstByte & 0x8f) === 8 ? 'deflate' : 'deflate-raw')
  return encoding === 'br' ? brotliDecompression() : undefined
}

/** Inflates no further than it is read. No chunk of `compressed` may be empty. */
export async function* inflate(compressed: AsyncGenerator<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  let sourceFailure: unknown
  let output: ReadableStream<Uint8Array> | undefined
  try {
    const first = await compressed.next()
    if (first.done) return
    const decompression = decompressionOf(encoding, first.value[0] as number)
    if (!decompression) throw unknownEncoding(encoding)
    const { readable, writable } = decompression
    const writer = writable.getWriter() as WritableStreamDefaultWriter<Uint8Array>
    const feed = async (): Promise<void> => {
      await writer.write(first.value)
      for await (const chunk of compressed) await writer.write(chunk)
      await writer.close()
    }
    feed().catch((failure) => {
      sourceFailure = failure
      writer.abort(new Error('The body ended early')).catch(ignore)
    })
    output = readable
    yield* chunksOf(readable)
  } catch (cause) {
    if (!output) throw cause
    throw sourceFailure instanceof Refusal ? sourceFailure : malformed(`The body is not valid ${encoding} data`, cause)
  } finally {
    output?.cancel().catch(ignore)
    compressed.return(undefined).catch(ignore)
  }
}
