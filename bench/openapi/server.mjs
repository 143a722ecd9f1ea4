import { once } from 'node:events'
import { mount } from '@reqbind/express'
import express from 'express'

/**
 * Mounts a table on Express, at the loopback address, and lets in any request that has a credential.
 * @param {Record<string, any>} api
 * @param {(name: string, input: any) => unknown} handle
 */
export async function serve(api, handle) {
  const requirements = Object.values(api).flatMap(({ security = [] }) => security.flat())
  const authenticate = Object.fromEntries(requirements.map(({ name }) => [name, () => true]))
  const handlers = Object.fromEntries(
    Object.keys(api).map((name) => [name, (/** @type {unknown} */ input) => handle(name, input)]),
  )
  const app = express()
  mount(app, api, { authenticate }, handlers)
  /** @type {express.ErrorRequestHandler} */
  const showFault = (error, _request, response, _next) =>
    response.status(599).send(`${error.message} ${error.cause?.message ?? ''}`)
  const server = app.use(showFault).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  /** @type {Record<string, any>} */
  const credentials = Object.fromEntries(
    requirements.map(({ name, scheme }) => [
      name,
      /^basic$/i.test(scheme.scheme) ? { username: 'a', password: 'b' } : 'dummy',
    ]),
  )
  return { port, url: `http://127.0.0.1:${port}`, credentials, close: () => server.close().closeAllConnections() }
}
