/**
 * Where uploads go once a request has more of them than `limits.memory`. `tempFiles` from `@reqbind/core/node` is one.
 *
 * @example
 * const input = await Upload.decode(request, { files: tempFiles() })
 */
export interface FileStore {
  create(): Promise<FileWriter>
}

/** One upload on its way into a store. Each call is awaited before the next. */
export interface FileWriter {
  write(chunk: Uint8Array): Promise<void>
  /** Ends the upload, and gives its content. */
  close(): Promise<Blob>
  /** Throws the upload away, whether or not it was closed. */
  discard(): Promise<void>
}
