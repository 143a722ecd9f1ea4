import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createClient } from '@reqbind/core/client'
import { toOpenAPI } from '@reqbind/core/openapi'
import { Validator } from '@seriousme/openapi-schema-validator'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { run } from '../../packages/cli/src/command.ts'
import { folderWith } from './documents.ts'

const root = join(import.meta.dirname, '../..')
const zoo = (name: string): string => join(import.meta.dirname, 'zoo', name)
const at = folderWith({
  'app.ts': readFileSync(zoo('app.ts')),
  'package.json': { type: 'module' },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
    },
    files: ['app.ts'],
  },
})
symlinkSync(join(root, 'tests/node_modules'), at('node_modules'), 'junction')
const outcome = run(['generate', zoo('openapi.yaml'), '--out', at('api.ts')])

describe('a generated module', () => {
  let [api, received, server, baseUrl, client] = []
  beforeAll(async () => {
    const module = await import(at('app.ts'))
    ;({ api, received } = module)
    server = module.app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    baseUrl = `http://127.0.0.1:${server.address().port}`
    client = createClient(api, { baseUrl, credentials: { token: 'dummy' } })
  })
  afterAll(() => server?.close())

  const send = (method: string, path: string, headers = {}, body?: BodyInit): Promise<Response> =>
    fetch(`${baseUrl}${path}`, { method, body, headers: { authorization: 'Bearer dummy', ...headers } })
  const post = (type: string, body: string): Promise<Response> => send('POST', '/notes', { 'content-type': type }, body)

  it('is exact', () => {
    expect(outcome).toEqual({ status: 0, lines: ['5 of 5 operations are exact'] })
  })

  it.each([
    ['5.9', 'tests/node_modules/typescript/bin/tsc'],
    ['7', 'node_modules/typescript/bin/tsc'],
  ])('compiles with its handlers under TypeScript %s', { timeout: 120_000 }, (_, compiler) => {
    const { status, stdout } = spawnSync(process.execPath, [join(root, compiler), '-p', at('.')], { encoding: 'utf8' })
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
  })

  it('is described by a valid document', async () => {
    expect(await new Validator().validate(toOpenAPI(api, { title: 'Zoo', version: '1' }))).toEqual({ valid: true })
  })

  const [id, born] = [2n ** 60n + 1n, new Date('2024-03-01')]
  it.each([
    ['putAnimal', { id, body: { name: 'Rex', born, mother: { name: 'Ada' } } }, { id, name: 'Rex', born }],
    ['find', { "it's;required": 'x', ids: [1, 2], age: { gte: 3 }, seen: ['a', 'b'] }, { 'X-Left': 9, body: 2 }],
    ['find', { "it's;required": 'x', age: 3 }, { 'X-Left': 9, body: 0 }],
  ])('carries the input and the reply of %s', async (name, input, data) => {
    expect((await client[name](input)).data).toEqual(data)
    expect(received.at(-1)).toEqual(input)
  })

  it.each([
    [{ kind: 'data', data: null, more: null, gone: null }],
    [{ kind: 'a "list"', counts: { abc: 1 }, notes: [{ kind: 'data', data: [1] }] }],
    ['# Hay'],
    [{ 'files[0]': new File(['hay'], 'a.txt'), place: { row: 2 } }],
  ])('sends the body %j under the media type that has it', async (body) => {
    expect((await client.addNote({ body })).status).toBe(204)
    const file = body['files[0]'] && { 'files[0]': expect.objectContaining({ name: 'a.txt', size: 3 }) }
    expect(received.at(-1)).toEqual(file ? { ...body, ...file } : body)
  })

  it.each([
    ['application/json', '{"kind":"data"}', 422],
    ['application/json', '{"kind":"data","data":1,"gone":1}', 422],
    ['application/json', '{"kind":"a \\"list\\"","counts":{"long":1}}', 422],
    ['application/json', '{"kind":"a \\"list\\"","counts":null}', 422],
    ['application/json', '{"kind":"a \\"list\\"","other":1}', 422],
    ['application/json', '"# Hay"', 422],
    ['text/markdown', '# Far too long', 422],
    ['application/x-www-form-urlencoded', 'kind=data&data=1', 415],
  ])('answers %s of %s with %i', async (type, body, status) => {
    expect((await post(type, body)).status).toBe(status)
  })

  it('reads an object in a part from JSON text', async () => {
    const form = new FormData()
    form.append('files[0]', new File(['hay'], 'a.txt'))
    form.append('place', '{"row":2}')
    await send('POST', '/notes', {}, form)
    expect(received.at(-1).place).toEqual({ row: 2 })
  })

  it('reads and writes XML as the document lays it out', async () => {
    const xml = '<animal><name>Rex</name><foods><food>hay</food><food>oats</food></foods></animal>'
    await send('PUT', '/animals/1', { 'content-type': 'application/xml' }, xml)
    expect(received.at(-1)).toEqual({ id: 1n, body: { name: 'Rex', foods: ['hay', 'oats'] } })
    expect(await (await send('GET', '/mascot', { accept: 'application/xml' })).text()).toBe(
      '<?xml version="1.0" encoding="UTF-8"?><animal><id>1</id><name>Rex</name><foods><food>hay</food></foods></animal>',
    )
  })

  it('fills in a default that looks like a tag', async () => {
    await send('GET', '/animals')
    expect(received.at(-1)).toEqual({ "it's;required": "a';b" })
  })

  it('tells operations apart by a query in the path', async () => {
    expect([(await client.find()).status, (await client.findBeta()).status]).toEqual([200, 204])
  })

  it("enforces the document's security", async () => {
    expect((await send('GET', '/mascot', { authorization: 'Bearer other' })).status).toBe(401)
  })
})
