import { define, defineScheme, t } from '@reqbind/core'

const token = defineScheme('token', { type: 'http', scheme: 'bearer' })
const key = defineScheme('key', { type: 'apiKey', in: 'header', name: 'X-Key' })
const session = defineScheme('session', { type: 'apiKey', in: 'cookie', name: 'sid' })

const Pet = t.type('Pet', t.object({ id: t.int64('required'), born: t.time(), chip: t.bytes() }))
const method = 'GET'
const security = [token(), key(), session()]

export const repliesApi = {
  getPet: {
    method,
    path: '/pets/{id}',
    input: define({ id: t.int64('path;required') }),
    output: { 200: define({ tag: t.string('header=etag;required'), pet: Pet('body;required') }), 404: null },
  },
  download: { method, path: '/download', output: { 200: t.file() } },
  behindProxy: { method, path: '/proxy', output: { 200: Pet() } },
  logIn: {
    method: 'POST',
    path: '/login',
    output: { 204: define({ cookies: t.array(t.string(), 'header=set-cookie') }) },
  },
  me: { method, path: '/me', security, output: { 200: t.record(t.string()) } },
  moved: { method, path: '/moved', security, output: { 200: t.record(t.string()) } },
}
