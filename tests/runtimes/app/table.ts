import { type Api, define, defineScheme, type Handlers, t } from '@reqbind/core'

const Pet = t.type('Pet', t.object({ id: t.int64('required'), born: t.time('coder=date') }))
const login = defineScheme('login', { type: 'http', scheme: 'basic' })

/** The same routes under each prefix. */
export const apiAt = (prefix: string) =>
  ({
    get: {
      method: 'GET',
      path: `${prefix}/pets/{id}`,
      input: define({ id: t.int64('path;required') }),
      output: { 200: Pet(), 404: null },
    },
    mine: { method: 'GET', path: `${prefix}/pets/mine`, security: [login()], output: { 200: t.string('body=text') } },
    copy: {
      method: 'POST',
      path: `${prefix}/copies`,
      input: define({ file: t.file('form;required') }),
      output: { 201: t.file() },
    },
    away: { method: 'GET', path: `${prefix}/away` },
  }) as const satisfies Api

export const options = {
  authenticate: {
    login: async ({ username, password }: { username: string; password: string }) => password === 'sésame' && username,
  },
}

const row = { born: new Date('2020-01-02'), chip: 'private' }

export const handlers: Handlers<ReturnType<typeof apiAt>, { login: string }> = {
  get: ({ id }) => (id > 0 ? { status: 200, data: { ...row, id } } : { status: 404 }),
  mine: (_, { auth }) => ({
    status: 200,
    data: auth.login,
    headers: [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ],
  }),
  copy: ({ file }) => ({ status: 201, data: file }),
  away: () => new Response(null, { status: 303, headers: { location: '/there' } }),
}
