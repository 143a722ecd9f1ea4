import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Leftovers, NodeSource } from '@reqbind/core/adapter'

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

/** Express 4's parsers set an empty object on a request that they skip, whatever reads it afterwards. */
const isPlaceholder = ({ body, param, _body }: ExpressRequest): boolean =>
  param !== undefined &&
  !_body &&
  (body as object | undefined)?.constructor === Object &&
  !Object.keys(body as object).length

export class ExpressSource extends NodeSource {
  constructor(req: ExpressRequest, res: ServerResponse) {
    // A mounted router sees the URL without its prefix.
    super(req, res, joined(req.params), req.baseUrl ? req.baseUrl + req.url : req.url)
  }

  protected override leftovers(): Leftovers {
    const req = this.message as ExpressRequest
    const { rawBody, file, files } = req
    const body = isPlaceholder(req) ? undefined : req.body
    return { by: parserOf(body, this.header('content-type') ?? ''), body, rawBody, file, files }
  }
}
