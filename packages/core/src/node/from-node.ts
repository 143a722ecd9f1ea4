import type { IncomingMessage } from 'node:http'
import { escapeHighBytes } from '../request/cookies.js'
import type { RequestSource } from '../request/source.js'

/** Stopping early must leave the connection open, or a refusal would not reach a client that is still sending. */
async function* chunksIn(message: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* message.iterator({ destroyOnReturn: false })
  } finally {
    message.resume()
  }
}

class NodeSource implements RequestSource {
  readonly method: string
  readonly url: string

  constructor(
    private readonly message: IncomingMessage & { rawBody?: unknown; body?: unknown },
    readonly params: RequestSource['params'],
  ) {
    this.method = message.method ?? 'GET'
    this.url = escapeHighBytes(message.url ?? '/')
  }

  header(name: string): string | undefined {
    const value = this.message.headers[name]
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
  }

  get body(): RequestSource['body'] {
    const { headers, httpVersionMajor } = this.message
    const isFramed = httpVersionMajor > 1 || 'content-length' in headers || 'transfer-encoding' in headers
    return isFramed ? chunksIn(this.message) : undefined
  }

  get parsed(): RequestSource['parsed'] {
    const { readableDidRead, readableEnded, rawBody, body } = this.message
    if (!readableDidRead && !readableEnded) return undefined
    const by = 'A body parser'
    if (!readableDidRead) return { by, data: new Uint8Array(0) }
    return rawBody instanceof Uint8Array
      ? { by, data: rawBody }
      : { by, data: body, text: typeof rawBody === 'string' ? rawBody : undefined }
  }
}

/**
 * Makes a `RequestSource` of a `node:http` request. If a body parser has run, its result is used.
 *
 * @example
 * createServer(async (req, res) => res.end(JSON.stringify(await ListUsers.decode(fromNode(req)))))
 */
export function fromNode(message: IncomingMessage, params?: RequestSource['params']): RequestSource {
  return new NodeSource(message, params)
}
