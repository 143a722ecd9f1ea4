import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import createClient from 'openapi-fetch'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { serve } from '../../examples/src/serve.js'

// The calls are text, because their types exist only once they are generated from the served document.
const goodCalls = [
  [
    `client.GET('/users', { params: { query: { page: 2, per_page: 2, role: ['admin', 'editor'], filter: { active: true } } } })`,
    { data: { total: 4, users: [{ id: 6 }, { id: 10 }] } },
  ],
  [
    `client.GET('/users', { params: { query: { q: 'user 1', filter: { joined_after: '2024-11-01T01:00:00+01:00' } } } })`,
    { data: { users: [{ id: 12 }] } },
  ],
  [
    `client.GET('/users/{id}', { params: { path: { id: 3 } } }).then(({ data }) => ({ role: data?.role.toUpperCase() }))`,
    { role: 'VIEWER' },
  ],
  [
    `client.POST('/users', { body: { name: 'New', email: 'new@example.com', role: 'viewer' } })`,
    { data: { id: 13, name: 'New' } },
  ],
  [
    `client.PATCH('/users/{id}', { params: { path: { id: 3 } }, body: { bio: null } })`,
    { data: { name: 'User 3', bio: null } },
  ],
  [
    `client.DELETE('/users/{id}', { params: { path: { id: 5 }, header: { 'x-api-token': 'example-token' } } })`,
    { data: { id: 5 } },
  ],
  [
    `client.POST('/users/{id}/photos', { params: { path: { id: 1 } }, body: { photo: new File(['abc'], 'a.png', { type: 'image/png' }), public: true }, bodySerializer: multipart })`,
    { data: { photo: { name: 'a.png', size: 3 }, public: true } },
  ],
  [
    `client.GET('/users', { params: { query: { page: 0 } } }).then(({ error }) => ({ codes: error?.errors.map(({ code }) => code) }))`,
    { codes: ['constraint'] },
  ],
] as const

const badCalls = [
  [`client.GET('/users', { params: { query: { page: 'one' } } })`, `'string' is not assignable to type 'number'`],
  [`client.GET('/users', { params: { query: { role: ['owner'] } } })`, `'"owner"' is not assignable`],
  [`client.GET('/users', { params: { query: { perPage: 1 } } })`, `'perPage' does not exist`],
  [`client.POST('/users', { body: { name: 'New', role: 'viewer' } })`, `'email' is missing`],
  [`client.PATCH('/users/{id}', { params: { path: { id: 1 } }, body: { name: null } })`, `'null' is not assignable`],
  [`client.DELETE('/users/{id}', { params: { path: { id: 1 } } })`, `'header' is missing`],
] as const

const head = `import type { Client } from 'openapi-fetch'
import type { paths } from './schema.js'
declare const client: Client<paths>
declare const multipart: (body: unknown) => FormData`

function multipart(body: Record<string, string | Blob>) {
  const form = new FormData()
  for (const [name, value] of Object.entries(body)) form.set(name, value)
  return form
}

/** The compiler's complaints about each call, under the types generated from a document. */
async function complaintsAbout(calls: string[], document: never) {
  const folder = await mkdtemp(join(tmpdir(), 'reqbind-generated-'))
  try {
    const transform = ({ format }: { format?: string }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined
    await writeFile(join(folder, 'schema.ts'), astToString(await openapiTS(document, { transform })))
    await writeFile(join(folder, 'calls.ts'), [head, ...calls].join('\n'))
    await symlink(fileURLToPath(new URL('../node_modules', import.meta.url)), join(folder, 'node_modules'), 'junction')
    const program = ts.createProgram([join(folder, 'calls.ts')], {
      strict: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
    })
    const complaints = new Map<string, string>()
    for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start ?? 0).line] ?? ''
      complaints.set(line, ts.flattenDiagnosticMessageText(messageText, '\n'))
    }
    return complaints
  } finally {
    await rm(folder, { recursive: true })
  }
}

describe("a client that openapi-typescript and openapi-fetch make of the example's document", () => {
  let client: unknown
  let complaints: Map<string, string>

  beforeAll(async () => {
    const { server, origin } = await serve('fastify', 0)
    const document = await (await fetch(`${origin}/openapi.json`, { headers: { connection: 'close' } })).json()
    const calls = [...goodCalls, ...badCalls].map(([call]) => call)
    complaints = await complaintsAbout(calls, document as never)
    client = createClient({ baseUrl: origin })
    return () => void server.close().closeAllConnections()
  }, 180_000)

  it('compiles but for the bad calls', () => {
    expect([...complaints.keys()]).toEqual(badCalls.map(([call]) => call))
  })

  it.each(goodCalls)('runs %s', async (call, expected) => {
    expect(await new Function('client', 'multipart', `return ${call}`)(client, multipart)).toMatchObject(expected)
  })

  it.each(badCalls)('does not compile %s', (call, complaint) => {
    expect(complaints.get(call)).toContain(complaint)
  })
})
