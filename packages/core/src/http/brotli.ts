type Decompression = Pick<DecompressionStream, 'readable' | 'writable'>

/** Node had Brotli long before its `DecompressionStream` did. The module is looked up, so no bundler meets an import. */
function fromZlib(): Decompression | undefined {
  const stream = globalThis.process?.getBuiltinModule?.('zlib')?.createBrotliDecompress?.()
  if (!stream) return undefined
  const output: AsyncIterator<Uint8Array<ArrayBuffer>> = stream[Symbol.asyncIterator]()
  // Node's own Duplex.toWeb would inflate thousands of chunks ahead of the reader.
  return {
    readable: new ReadableStream({
      async pull(controller) {
        const { done, value } = await output.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: () => void stream.destroy(),
    }),
    writable: new WritableStream({
      write: (chunk) => new Promise((resolve) => stream.write(chunk, () => resolve())),
      close: () => void stream.end(),
      abort: (reason) => void stream.destroy(reason),
    }),
  }
}

/** A stream that inflates Brotli, if the runtime has one. */
export function brotliDecompression(): Decompression | undefined {
  try {
    return new DecompressionStream('brotli' as CompressionFormat)
  } catch {
    return fromZlib()
  }
}
