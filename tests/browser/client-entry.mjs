import { createClient } from '@reqbind/core/client'
import { api } from '../../examples/dist/api.js'
import { repliesApi } from './replies-api.mjs'

// With no base URL, a client calls the origin of the page.
Object.assign(globalThis, {
  client: createClient(api),
  /** @param {object} [options] */
  repliesClient: (options) => createClient(repliesApi, options),
})
