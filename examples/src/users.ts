import type { ListUsers } from './bindings.js'
import type { User } from './replies.js'

/** Twelve placeholders, one for each month of 2024. */
export const sampleUsers = (): User[] =>
  Array.from({ length: 12 }, (_, month) => {
    const id = month + 1
    return {
      id,
      name: `User ${id}`,
      email: `user${id}@example.com`,
      role: id === 1 ? 'admin' : id % 2 === 0 ? 'editor' : 'viewer',
      active: id % 4 !== 0,
      bio: `Placeholder text ${id}`,
      joined: new Date(Date.UTC(2024, month)),
    }
  })

export function matches(user: User, { search, roles, filter }: ListUsers): boolean {
  if (search && ![user.name.toLowerCase(), user.email].some((text) => text.includes(search))) return false
  if (roles?.length && !roles.includes(user.role)) return false
  if (filter?.active !== undefined && user.active !== filter.active) return false
  return !filter?.joinedAfter || user.joined > filter.joinedAfter
}
