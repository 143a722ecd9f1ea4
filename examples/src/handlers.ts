import { createHash } from 'node:crypto'
import type { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from './bindings.js'
import { matches, sampleUsers, type User } from './users.js'

/** An answer that each framework sends as JSON in its own way. */
export interface Reply {
  status: 200 | 201 | 403 | 404
  body: object
}

const ok = (body: object): Reply => ({ status: 200, body })
const notFound = (id: number): Reply => ({ status: 404, body: { message: `No user has the id ${id}` } })

async function factsOf(file: File): Promise<object> {
  const hash = createHash('sha256')
  for await (const chunk of file.stream()) hash.update(chunk)
  return { name: file.name, type: file.type, size: file.size, sha256: hash.digest('hex') }
}

/** What the API does. Each method gets a checked, typed value, and knows nothing of requests or frameworks. */
export class Handlers {
  readonly #users = new Map<number, User>(sampleUsers().map((user) => [user.id, user]))
  #lastId = this.#users.size

  listUsers(input: ListUsers): Reply {
    const { page, perPage } = input
    const found = [...this.#users.values()].filter((user) => matches(user, input))
    const users = found.slice((page - 1) * perPage, page * perPage)
    return ok({ page, per_page: perPage, total: found.length, users })
  }

  createUser({ user }: CreateUser): Reply {
    const created = { id: ++this.#lastId, ...user, active: true, bio: null, joined: new Date() }
    this.#users.set(created.id, created)
    return { status: 201, body: created }
  }

  getUser({ id }: GetUser): Reply {
    const user = this.#users.get(id)
    return user ? ok(user) : notFound(id)
  }

  updateUser({ id, changes }: UpdateUser): Reply {
    const user = this.#users.get(id)
    // `changes` has a key only for a declared member that was sent, so assigning it is the whole of a PATCH.
    return user ? ok(Object.assign(user, changes)) : notFound(id)
  }

  deleteUser({ id, token }: DeleteUser): Reply {
    if (token !== 'example-token') return { status: 403, body: { message: 'The token must be example-token' } }
    const reply = this.getUser({ id })
    this.#users.delete(id)
    return reply
  }

  async uploadPhoto({ id, photo, thumbnail, caption, isPublic }: UploadPhoto): Promise<Reply> {
    if (!this.#users.has(id)) return notFound(id)
    return ok({
      photo: await factsOf(photo),
      thumbnail: thumbnail && (await factsOf(thumbnail)),
      caption,
      public: isPublic,
    })
  }
}
