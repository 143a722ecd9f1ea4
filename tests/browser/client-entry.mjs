import { createClient } from '@reqbind/core/client'
import { api } from '../../examples/dist/api.js'

// With no base URL, the client calls the origin of the page.
Object.assign(globalThis, { client: createClient(api) })
