import { createHash } from 'node:crypto'
import { beforeEach, describe, expect, it } from 'vitest'
import { document } from '../../examples/src/document.js'
import { serve } from '../../examples/src/serve.js'
import { frameworks } from '../../examples/src/settings.js'
import { acceptorOf, expectValid } from '../openapi/documents.js'

const json = (data: object) => ({ body: JSON.stringify(data), headers: { 'content-type': 'application/json' } })
const token = (value: string) => ({ headers: { 'x-api-token': value } })
const ids = (...list: number[]) => ({ users: list.map((id) => ({ id })) })
const issues = (...list: [string, string][]) => ({ errors: list.map(([key, code]) => ({ key, code })) })

function form(parts: Record<string, string | File>) {
  const body = new FormData()
  for (const [name, value] of Object.entries(parts)) body.set(name, value)
  return { body }
}

// Large enough to go through a temporary file.
const bytes = Uint8Array.from({ length: 2_000_000 }, (_, at) => at % 251)
const photo = new File([bytes], 'blåbær 写真.png', { type: 'image/png' })
const facts = { name: photo.name, size: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') }

const exchanges: [string, RequestInit, number, object][] = [
  ['GET /users', {}, 200, { page: 1, per_page: 20, total: 12 }],
  ['GET /users?page=3&per_page=5', {}, 200, ids(11, 12)],
  ['GET /users?role=admin&role=editor&filter[active]=yes', {}, 200, ids(1, 2, 6, 10)],
  ['GET /users?q=+USER+1&filter.joined_after=2024-10-15', {}, 200, ids(11, 12)],
  ['GET /users?page=x&per_page=101', {}, 422, issues(['page', 'invalid'], ['per_page', 'constraint'])],
  ['GET /users/2', {}, 200, { name: 'User 2', joined: '2024-02-01T00:00:00.000Z' }],
  ['GET /users/99', {}, 404, { message: 'No user has the id 99' }],
  ['GET /users/two', {}, 422, issues(['id', 'invalid'])],
  ['POST /users', json({ name: ' A ', email: 'A@example.com' }), 201, { id: 13, name: 'A', email: 'a@example.com' }],
  ['POST /users', { body: new URLSearchParams('name=A&email=a@example.com&role=admin') }, 201, { role: 'admin' }],
  ['POST /users', json({ email: 'a' }), 422, issues(['/name', 'required'], ['/email', 'constraint'])],
  ['POST /users', { body: 'text' }, 415, { errors: [{ code: 'unsupported_media' }] }],
  ['PATCH /users/2', json({ active: false, id: 7 }), 200, { id: 2, active: false, bio: 'Placeholder text 2' }],
  ['PATCH /users/2', json({ bio: null }), 200, { name: 'User 2', bio: null }],
  ['PATCH /users/2', json({ name: ' ' }), 422, issues(['/name', 'constraint'])],
  ['PATCH /users/99', json({}), 404, { message: 'No user has the id 99' }],
  ['DELETE /users/2', token('example-token'), 200, { id: 2 }],
  ['DELETE /users/2', token('other'), 403, { message: 'The token must be example-token' }],
  ['DELETE /users/2', {}, 422, issues(['x-api-token', 'required'])],
  ['POST /users/1/photos', form({ photo, public: 'on' }), 200, { photo: facts, public: true }],
  ['POST /users/1/photos', form({ thumbnail: photo }), 422, issues(['photo', 'required'], ['thumbnail', 'constraint'])],
]

it('has a valid OpenAPI document', () => expectValid(document))

describe.each(frameworks)('the example on %s', (framework) => {
  let origin: string

  beforeEach(async () => {
    const served = await serve(framework, 0)
    origin = served.origin
    return () => void served.server.close().closeAllConnections()
  })

  it.each(exchanges)('answers %s as its document says (%#)', async (line, init, status, expected) => {
    const [method, target] = line.split(' ')
    const url = new URL(target, origin)
    const response = await fetch(url, { method, ...init })
    const body = await response.json()
    expect({ status: response.status, body }).toMatchObject({ status, body: expected })

    const { responses } = document.paths[url.pathname.replace(/(?<=^\/users\/)\w+/, '{id}')][method.toLowerCase()]
    const { schema } = responses[status].content[response.headers.get('content-type').split(';')[0]]
    expect(acceptorOf(schema, document)(body)).toBe(true)
  })

  it('remembers changes', async () => {
    await fetch(`${origin}/users`, { method: 'POST', ...json({ name: 'A', email: 'a@example.com', role: 'admin' }) })
    await fetch(`${origin}/users/2`, { method: 'PATCH', ...json({ role: 'admin' }) })
    await fetch(`${origin}/users/1`, { method: 'DELETE', ...token('example-token') })
    expect(await (await fetch(`${origin}/users?role=admin`)).json()).toMatchObject(ids(2, 13))
  })

  it.each([
    ['/', 'text/html', 'SwaggerUIBundle'],
    ['/docs', 'text/html', 'validatorUrl: null'],
    ['/docs/swagger-ui.css', 'text/css', '.swagger-ui'],
    ['/docs/swagger-ui-bundle.js', 'text/javascript', 'SwaggerUIBundle'],
    ['/upload', 'text/html', 'multipart/form-data'],
    ['/openapi.json', 'application/json', '"operationId": "listUsers"'],
  ])('serves %s', async (path, type, text) => {
    const response = await fetch(origin + path)
    expect(response.headers.get('content-type')).toBe(`${type}; charset=utf-8`)
    expect((await response.text()).includes(text)).toBe(true)
  })
})
