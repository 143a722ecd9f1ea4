// What a user would write beside the generated module. The test compiles the two together.
import { mount } from '@reqbind/express'
import express from 'express'
import { api, type Note } from './api.js'

export { api }

export const received: unknown[] = []
export const app = express()

// @ts-expect-error A note of this kind needs its data.
export const incomplete: Note = { kind: 'data' }

mount(
  app,
  api,
  { authenticate: { token: (text) => text === 'dummy' } },
  {
    putAnimal({ id, body }) {
      received.push({ id, body })
      return { status: 200, data: { id, name: body.name, ...(body.born && { born: body.born }) } }
    },
    getMascot: () => ({ status: 200, data: { id: 1n, name: 'Rex', foods: ['hay'] } }),
    find(input) {
      received.push(input)
      return { status: 200, data: { 'X-Left': 9, body: input.ids?.length ?? 0 } }
    },
    findBeta: () => ({ status: 204 }),
    addNote({ body }) {
      received.push(body)
      return { status: 204 }
    },
  },
)
