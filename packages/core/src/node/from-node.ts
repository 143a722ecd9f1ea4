import type { IncomingMessage, ServerResponse } from 'node:http'
import type { RequestSource } from '../http/source.js'
import { NodeSource } from './node-source.js'

/** A request has no public way to its response. Without one, Node's own timeouts bound what is left unread. */
function responseTo(message: IncomingMessage): ServerResponse | undefined {
  const response = (message.socket as { _httpMessage?: ServerResponse } | undefined)?._httpMessage
  return response?.req === message ? response : undefined
}

/**
 * Makes a `RequestSource` of a `node:http` request. If a body parser has run, its result is used.
 *
 * @example
 * createServer(async (req, res) => res.end(JSON.stringify(await ListUsers.decode(fromNode(req)))))
 */
export function fromNode(message: IncomingMessage, params?: RequestSource['params']): RequestSource {
  return new NodeSource(message, responseTo(message), params)
}
