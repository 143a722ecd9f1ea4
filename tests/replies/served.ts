import type { Api } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { createHandler } from '@reqbind/core/server'

export const baseUrl = 'http://api.test'

/** An API of one route, `get`. Its declarations come from tables, where the types do not know them. */
export const apiOf = (output: object, more?: object) => ({ get: { method: 'GET', path: '/', output, ...more } }) as Api

/** The response when that route's handler gives `answer`. */
export const served = (api: Api, answer: unknown, init?: RequestInit): Promise<Response> =>
  createHandler(api, { get: () => answer } as never)(new Request(baseUrl, init))

/** The response when the handler gives `data` for a status whose output is `declared`. */
export const sent = (declared: unknown, data: unknown, init?: RequestInit): Promise<Response> =>
  served(apiOf({ 200: declared }), { status: 200, data }, init)

/** What the client makes of a response. */
export const received = (api: Api, response: Response | Promise<Response>) =>
  createClient(api, { baseUrl, fetch: () => response }).get()
