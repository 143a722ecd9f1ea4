import { once } from 'node:events'
import type { RequestListener } from 'node:http'
import { connect, createServer } from 'node:http2'
import type { AddressInfo } from 'node:net'
import serverlessExpress from '@codegenie/serverless-express'
import { handle } from 'hono/aws-lambda'
import serverlessHttp from 'serverless-http'
import { onTestFinished } from 'vitest'
import type { Message } from './wire.js'

/** A way other than HTTP/1 for a request to get to an app. */
export type Carrier = (
  listener: RequestListener,
  message: Message,
) => Promise<{ status: number; type: string | undefined; text: string }>

const methodOf = ({ method, body }: Message) => method ?? (body === undefined ? 'GET' : 'POST')

/** Where HTTP/1 would be chunked, there is no framing header at all. */
const headersOf = ({ type, headers, body, chunked }: Message) => ({
  ...(type && { 'content-type': type }),
  ...(body !== undefined && !chunked && { 'content-length': `${Buffer.byteLength(body)}` }),
  ...headers,
})

/** A gateway joins repeated headers, and Node's HTTP/2 client refuses to repeat many of them. */
function joined(headers: Record<string, string | string[]>) {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.join(name === 'cookie' ? '; ' : ', ') : value,
    ]),
  )
}

export const overHttp2: Carrier = async (listener, message) => {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  onTestFinished(() => {
    session.destroy()
    server.close()
  })
  const { host, ...headers } = joined(headersOf(message))
  const stream = session.request(
    { ':method': methodOf(message), ':path': message.url ?? '/', ...(host && { ':authority': host }), ...headers },
    { endStream: message.body === undefined },
  )
  if (message.body !== undefined) stream.end(message.body)
  const [head] = await once(stream, 'response')
  let received = ''
  await once(
    stream.setEncoding('utf8').on('data', (chunk) => (received += chunk)),
    'end',
  )
  return { status: head[':status'], type: head['content-type'], text: received }
}

/** What a function URL, or API Gateway's second format, makes of a request. */
function eventOf(message: Message) {
  const [, rawPath, rawQueryString = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(message.url ?? '/')
  const { cookie, ...headers } = joined(headersOf(message))
  return {
    version: '2.0',
    rawPath,
    rawQueryString,
    headers: { host: 'localhost', ...headers },
    cookies: cookie?.split('; '),
    requestContext: { domainName: 'localhost', http: { method: methodOf(message), path: rawPath } },
    body: Buffer.from(message.body ?? '').toString('base64'),
    isBase64Encoded: true,
  }
}

const onLambda =
  (handlerOf): Carrier =>
  async (listener, message) => {
    const { statusCode, headers, body, isBase64Encoded } = await handlerOf(listener)(eventOf(message), {})
    const text = Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8').toString()
    return { status: statusCode, type: headers['content-type'], text }
  }

export const throughServerlessExpress = onLambda((app) => serverlessExpress({ app }))
export const throughServerlessHttp = onLambda(serverlessHttp)
export const throughHonoLambda = onLambda(({ hono }) => handle(hono))
