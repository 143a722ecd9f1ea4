import { toOpenAPI } from '@reqbind/core/openapi'
import { api } from './api.js'
import { roles } from './bindings.js'

const text = { type: 'string' }
const integer = { type: 'integer' }
const boolean = { type: 'boolean' }
const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` })

const object = (required: Record<string, object>, optional?: Record<string, object>): object => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
})

/** The OpenAPI document. Only the responses are written out here: the requests come from the bindings. */
export const document = toOpenAPI(api, {
  title: 'Users',
  version: '1.0.0',
  description: 'An example of reqbind, with an [upload form](/upload). A restart undoes every change.',
  schemas: {
    User: object({
      id: integer,
      name: text,
      email: text,
      role: { ...text, enum: roles },
      active: boolean,
      bio: { type: ['string', 'null'] },
      joined: { ...text, format: 'date-time' },
    }),
    UserPage: object({
      page: integer,
      per_page: integer,
      total: integer,
      users: { type: 'array', items: ref('User') },
    }),
    Upload: object({ photo: ref('FileFacts'), public: boolean }, { thumbnail: ref('FileFacts'), caption: text }),
    FileFacts: object({ name: text, type: text, size: integer, sha256: text }),
    Failure: object({ message: text }),
  },
})
