import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { http2StreamOf, isFromHttp1, waitingBody } from './transport.js'

/** How long a client may go on sending once it has been answered. */
const lingerMs = 5000

const isWatched: unique symbol = Symbol('reqbind.drain')

/** Discards what still arrives, and holds the connection open meanwhile, since closing it now would reset it. */
function linger(message: IncomingMessage, socket: Socket): void {
  // Node calls this after the last response of a connection. A reset can destroy a response that is not yet read.
  socket.destroySoon = () => socket.end()
  const timer = setTimeout(() => socket.destroy(), lingerMs).unref()
  message.once('end', () => {
    clearTimeout(timer)
    Reflect.deleteProperty(socket, 'destroySoon')
    if (socket.writableEnded) socket.destroySoon()
  })
}

/** HTTP/2 can tell the client to stop sending. A reset that overtook the response's last frame would void the response. */
function stopSender(stream: ServerHttp2Stream): void {
  setTimeout(() => {
    if (stream.destroyed) return
    if (stream.state.localClose) stream.close()
    else stopSender(stream)
  }, 5).unref()
}

/** Once the response is sent, drains what nobody read of the request, for a bounded time. */
export function drainAfter(response: ServerResponse, message: IncomingMessage & { [isWatched]?: true }): void {
  if (message[isWatched]) return
  message[isWatched] = true
  const stream = http2StreamOf(message)
  if (stream) {
    stream.once('finish', () => {
      message.resume()
      stopSender(stream)
    })
    return
  }
  response.prependListener('finish', () => {
    const { socket } = message
    const isSending = isFromHttp1(message) && !message.complete && !waitingBody(message)
    if (isSending && typeof socket.destroySoon === 'function') linger(message, socket)
    message.resume()
  })
}
