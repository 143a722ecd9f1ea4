import { randomBytes, randomUUID, scrypt, timingSafeEqual } from 'node:crypto'

export interface Password {
  salt: Buffer
  hash: Buffer
}

/** Handlers give this as it is: a reply has only what its output declares. */
export interface Account {
  username: string
  email: string
  bio: string | null
  image: string | null
  password: Password
  token: string
  follows: Set<Account>
}

export const hashed = (text: string, salt: Buffer = randomBytes(16)): Promise<Password> =>
  new Promise((resolve, reject) =>
    scrypt(text, salt, 32, (error, hash) => (error ? reject(error) : resolve({ salt, hash }))),
  )

export const isPassword = async (text: string, { salt, hash }: Password): Promise<boolean> =>
  timingSafeEqual((await hashed(text, salt)).hash, hash)

export const profileOf = (account: Account, viewer: Account | undefined): Account & { following: boolean } => ({
  ...account,
  following: viewer?.follows.has(account) === true,
})

export class Accounts {
  readonly #all: Account[] = []

  add(given: Pick<Account, 'username' | 'email' | 'password'>): Account {
    const account = { ...given, bio: null, image: null, token: randomUUID(), follows: new Set<Account>() }
    this.#all.push(account)
    return account
  }

  by(key: 'username' | 'email' | 'token', value: string | undefined): Account | undefined {
    return this.#all.find((account) => account[key] === value)
  }

  /** Which of these another account than `own` has, if any. */
  taken(wanted: { username?: string; email?: string }, own?: Account): string | undefined {
    if ((this.by('username', wanted.username) ?? own) !== own) return 'username'
    return (this.by('email', wanted.email) ?? own) !== own ? 'email' : undefined
  }
}
