import { createHash } from 'node:crypto'
import type { Handlers } from '@reqbind/core'
import type { api } from './api.js'
import type { FileFacts } from './replies.js'
import { matches, sampleUsers } from './users.js'

export type UserHandlers = Handlers<typeof api>

const notFound = (id: number): { status: 404; data: { message: string } } => ({
  status: 404,
  data: { message: `No user has the id ${id}` },
})

async function factsOf(file: File): Promise<FileFacts> {
  const hash = createHash('sha256')
  for await (const chunk of file.stream()) hash.update(chunk)
  return { name: file.name, type: file.type, size: file.size, sha256: hash.digest('hex') }
}

/** What the API does. Each handler gets a checked, typed value, and knows nothing of requests or frameworks. */
export function createHandlers(): UserHandlers {
  const users = new Map(sampleUsers().map((user) => [user.id, user]))
  let lastId = users.size

  return {
    listUsers(input) {
      const { page, perPage } = input
      const found = [...users.values()].filter((user) => matches(user, input))
      const shown = found.slice((page - 1) * perPage, page * perPage)
      return { status: 200, data: { page, perPage, total: found.length, users: shown } }
    },

    createUser({ user }) {
      const created = { id: ++lastId, ...user, active: true, bio: null, joined: new Date() }
      users.set(created.id, created)
      return { status: 201, data: created }
    },

    getUser({ id }) {
      const user = users.get(id)
      return user ? { status: 200, data: user } : notFound(id)
    },

    updateUser({ id, changes }) {
      const user = users.get(id)
      // `changes` has a key only for a declared member that was sent, so assigning it is the whole of a PATCH.
      return user ? { status: 200, data: Object.assign(user, changes) } : notFound(id)
    },

    deleteUser({ id, token }) {
      if (token !== 'example-token') return { status: 403, data: { message: 'The token must be example-token' } }
      const user = users.get(id)
      users.delete(id)
      return user ? { status: 200, data: user } : notFound(id)
    },

    async uploadPhoto({ id, photo, thumbnail, caption, isPublic }) {
      if (!users.has(id)) return notFound(id)
      const data = {
        photo: await factsOf(photo),
        thumbnail: thumbnail && (await factsOf(thumbnail)),
        caption,
        isPublic,
      }
      return { status: 200, data }
    },
  }
}
