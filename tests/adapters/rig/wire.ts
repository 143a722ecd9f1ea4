import { once } from 'node:events'
import { createServer, type IncomingMessage, type RequestListener, request } from 'node:http'
import { type AddressInfo, connect, type Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import type { Host, Route } from './hosts.js'

export interface Message {
  method?: string
  url?: string
  type?: string
  headers?: Record<string, string | string[]>
  body?: string | Uint8Array
  chunked?: boolean
}

/** Serves on loopback until the test ends, and gives the port. */
export async function listen(listener: RequestListener): Promise<number> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

/** Sends a request exactly as it is written, which `fetch` would not, and gives the response unread. */
export async function open(port: number, { url = '/', type, headers, body, chunked, method }: Message = {}) {
  const framing = chunked
    ? { 'transfer-encoding': 'chunked' }
    : body !== undefined && { 'content-length': Buffer.byteLength(body) }
  const outgoing = request({
    host: '127.0.0.1',
    port,
    agent: false,
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    path: url,
    headers: { ...(type && { 'content-type': type }), ...framing, ...headers },
  })
  const [response] = await once(outgoing.end(body), 'response')
  // A refusal may end the connection while the body is still being written.
  outgoing.on('error', () => {})
  return response as IncomingMessage
}

export async function send(port: number, message?: Message) {
  const response = await open(port, message)
  return { status: response.statusCode, type: response.headers['content-type'], text: `${await buffer(response)}` }
}

/** Sends one request to a route, in the host's way. */
export async function exchange(host: Host, route: Route, message: Message = {}) {
  const listener = await host.app(route)
  return host.carry ? host.carry(listener, message) : send(await listen(listener), message)
}

/** Opens a connection and writes the head of a POST, for a test that sends the body at its own pace. */
export async function begin(port: number, headers: Record<string, string | number>, url = '/'): Promise<Socket> {
  const socket = connect({ host: '127.0.0.1', port, allowHalfOpen: true }).on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  socket.write(`POST ${url} HTTP/1.1\r\nhost: localhost\r\n${lines.join('')}\r\n`)
  return socket
}

export async function multipart(entries: [string, string | File][]): Promise<{ type: string; body: Uint8Array }> {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  const encoded = new Response(form)
  return { type: encoded.headers.get('content-type') as string, body: new Uint8Array(await encoded.arrayBuffer()) }
}

export const json = (body: string): Message => ({ type: 'application/json', body })
export const form = (body: string): Message => ({ type: 'application/x-www-form-urlencoded', body })

/** A value with each file replaced by what it holds, which can be read only until the response is over. */
async function plain(value: unknown): Promise<unknown> {
  if (value instanceof File) return { name: value.name, type: value.type, text: await value.text() }
  if (value instanceof Uint8Array) return `bytes of ${Buffer.from(value)}`
  if (Array.isArray(value)) return Promise.all(value.map(plain))
  if (value?.constructor !== Object) return value
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, member]) => [key, await plain(member)])),
  )
}

/**
 * What becomes of one request: the `value` that the handler saw (by default, the bound one), the `status` and `issues`
 * of a problem response, or the message that the app's error handler `caught`.
 */
export async function outcome(host: Host, route: Omit<Route, 'handle'> & { see?: Route['handle'] }, message?: Message) {
  const { see = ({ inputOf }) => inputOf(route.binding) } = route
  let value: unknown
  const handle = async (handling) => {
    value = await plain(await see(handling))
    return 'handled'
  }
  const { status, type, text } = await exchange(host, { caught: (error) => error.message, ...route, handle }, message)
  if (status === 200) return { value }
  return type === 'application/problem+json' ? { status, issues: JSON.parse(text).errors } : { status, caught: text }
}
