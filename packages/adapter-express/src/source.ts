import type { IncomingMessage, ServerResponse } from 'node:http'
import { isStream, type Leftovers, mayBePlaceholder, NodeSource } from '@reqbind/core/adapter'

type Params = Record<string, string | undefined>

/** What Express and its parsers add to Node's request. */
interface ExpressRequest extends IncomingMessage, Leftovers {
  baseUrl?: string
  params?: Record<string, string | string[] | undefined>
  /** Only in Express 4. */
  param?: unknown
  /** Express 4's parsers set it when they read the body. */
  _body?: boolean
}

/** Express 5 gives a wildcard as a list of segments. */
function joined(params: ExpressRequest['params']): Params | undefined {
  let result = params
  for (const name in params) {
    const value = params[name]
    if (Array.isArray(value)) result = { ...result, [name]: value.join('/') }
  }
  return result as Params | undefined
}

function parserOf(body: unknown, type: string): string | undefined {
  if (body instanceof Uint8Array) return 'express.raw()'
  if (typeof body === 'string') return 'express.text()'
  if (/^\s*multipart\//i.test(type)) return 'A multipart parser, such as multer,'
  if (body === undefined) return 'An earlier middleware'
  return /urlencoded/i.test(type) ? 'express.urlencoded()' : 'express.json()'
}

/** A mounted router sees the URL without its prefix. A mock that was given no prefix has its whole URL as one. */
function urlOf(req: ExpressRequest): string | undefined {
  const { baseUrl, url } = req
  return baseUrl && (baseUrl !== url || isStream(req)) ? baseUrl + url : url
}

export class ExpressSource extends NodeSource {
  constructor(req: ExpressRequest, res: ServerResponse) {
    super(req, res, joined(req.params), urlOf(req))
  }

  protected override leftovers(): Leftovers {
    const req = this.message as ExpressRequest
    const { rawBody, file, files } = req
    // Only Express 4's own parsers set a placeholder.
    const mayHaveSkipped = req.param !== undefined && !req._body && isStream(req)
    const body = mayHaveSkipped && mayBePlaceholder(req.body, this) ? undefined : req.body
    return { by: parserOf(body, this.header('content-type') ?? ''), inflates: true, body, rawBody, file, files }
  }
}
