/**
 * A request as adapters hand it over. Its body is touched only if a field needs it.
 *
 * @example
 * ListUsers.decodeSync({ method: 'GET', url: '/users?page=2', header: (name) => headers[name] })
 */
export interface RequestSource {
  method: string
  /** Absolute or from the path on, still percent-encoded. */
  url: string
  header(lowerCaseName: string): string | null | undefined
  /** The router's parameters, already decoded. */
  params?: Record<string, string | undefined> | undefined
  /** A `BindError` that it throws while it is read refuses the request with that error's first issue. */
  body?: Uint8Array | AsyncIterable<Uint8Array> | null | undefined
  /**
   * In place of `body`: what an earlier parser left, and its name. `data` is JSON's data, a form (an object,
   * `URLSearchParams` or `FormData`), a string, the inflated bytes, or undefined if nothing is left. `text` is the whole
   * body as text, if the parser kept that too.
   */
  parsed?: { by: string; data: unknown; text?: string | undefined } | undefined
}

/** Reads a stream without cancelling it, since a cancelled request may take the response's connection with it. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    reader.releaseLock()
  }
}

class WebSource implements RequestSource {
  readonly method: string
  readonly url: string
  readonly #request: Request

  constructor(request: Request) {
    this.method = request.method
    this.url = request.url
    this.#request = request
  }

  header(name: string): string | null {
    return this.#request.headers.get(name)
  }

  get body(): AsyncIterable<Uint8Array> | null {
    const { body } = this.#request
    return body && chunksOf(body)
  }

  get parsed(): RequestSource['parsed'] {
    return this.#request.bodyUsed
      ? { by: 'An earlier call on this Request, such as json(),', data: undefined }
      : undefined
  }
}

export function sourceOf(request: Request | RequestSource): RequestSource {
  if (typeof (request as RequestSource | undefined)?.header === 'function') return request as RequestSource
  if (typeof (request as Request | undefined)?.headers?.get === 'function') return new WebSource(request as Request)
  throw new TypeError(
    "Expected a Web Request or a RequestSource; for a request of Node's, use fromNode from @reqbind/core/node",
  )
}
