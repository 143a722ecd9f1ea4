import { createBinder, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { toOpenAPI } from '@reqbind/core/openapi'
import { xml } from '@reqbind/core/xml'

const input = createBinder({ bodyFormats: { xml } }).define({ order: t.object({ id: t.int() }, 'body=xml') })
const api = { place: { method: 'POST', path: '/orders', input } } as const

createClient(api, { baseUrl: 'http://127.0.0.1', fetch: async (request) => Response.json(await input.decode(request)) })
  .place({ order: { id: 7 } })
  .then(async (response) => {
    const { paths } = toOpenAPI(api, { title: 'Orders', version: '1' })
    console.log(JSON.stringify([await response.json(), Object.keys(paths)]))
  })
