import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { capture } from '../../tools/commands.mjs'
import { packages, readJson, root } from '../../tools/workspace.mjs'
import { errorsIn, programIn } from './compile.ts'
import { gitProject, lowestPeer, scratchFolder, tarballProject, umbrellaName } from './project.ts'

const answers = [{ page: 2, name: 'Ada' }, 422]
const outputs = {
  core: [{ order: { id: 7 } }, ['/orders']],
  settings: { port: 8080 },
  node: answers,
  express: answers,
  fastify: answers,
  koa: answers,
  hono: answers,
}

const peers = Object.keys(readJson(root, 'package.json').peerDependencies)
// Hono 5 needs Node 22, so the runtime tests cover it.
const newest = ['@types/node@20', ...peers.map((name) => (name === 'hono' ? 'hono@4' : name))]
const lowest = ['@types/node@20', ...peers.map(lowestPeer)]

/** The compiler makes `require` calls of the same imports in the folder that is marked as CommonJS. */
function writeConsumers(cwd: string, rename: (text: string) => string): void {
  const from = join(import.meta.dirname, 'consumer')
  for (const type of ['module', 'commonjs']) {
    mkdirSync(join(cwd, type))
    writeFileSync(join(cwd, type, 'package.json'), JSON.stringify({ type }))
    for (const file of readdirSync(from))
      writeFileSync(join(cwd, type, file), rename(readFileSync(join(from, file), 'utf8')))
  }
}

describe.each([
  { way: 'tarballs', install: tarballProject, others: newest, rename: String },
  { way: 'tarballs, with the lowest peers', install: tarballProject, others: lowest, rename: String },
  { way: 'git URL', install: gitProject, others: newest, rename: umbrellaName },
])('installed from $way', ({ install, others, rename }) => {
  const cwd = scratchFolder()

  beforeAll(() => {
    install(cwd, others)
    writeConsumers(cwd, rename)
    programIn(cwd, ['module', 'commonjs'], { noCheck: true }).emit()
  })

  it.each([
    ['Node', ['module', 'commonjs'], {}],
    ['a bundler', ['module'], { module: 'preserve', exactOptionalPropertyTypes: true }],
    [
      'Node with no DOM library',
      ['core', 'settings', 'node', 'express', 'fastify', 'koa'].map((name) => `module/${name}.ts`),
      { lib: ['es2023'] },
    ],
    ['a Worker', ['module/core.ts', 'module/settings.ts'], { module: 'preserve', types: [] }],
  ])('has types that check under TypeScript 5.9 for %s', (_, include, options) => {
    expect(errorsIn(programIn(cwd, include, options))).toBe('')
  })

  describe.each([
    ['import', 'module'],
    ['require', 'commonjs'],
  ])('by %s', (_, folder) => {
    it.each(Object.entries(outputs))('runs %s', (name, output) => {
      expect(JSON.parse(capture(process.execPath, [`${folder}/${name}.js`], { cwd }))).toEqual(output)
    })
  })

  it('has the command, whose module imports what is installed', () => {
    const Count = { type: 'object', required: ['n'], properties: { n: { type: 'integer' } } }
    const content = { 'application/json': { schema: { $ref: '#/components/schemas/Count' } } }
    const get = {
      parameters: [{ name: 'n', in: 'query', required: true, schema: Count.properties.n }],
      responses: { 200: { content } },
    }
    const document = { openapi: '3.1.0', paths: { '/a': { get } }, components: { schemas: { Count } } }
    writeFileSync(join(cwd, 'openapi.yaml'), JSON.stringify(document))
    mkdirSync(join(cwd, 'generated'))
    const args = ['exec', '--no', '--', 'reqbind', 'generate', 'openapi.yaml', '--out', 'generated/api.ts']
    expect(capture('npm', args, { cwd })).toContain('1 of 1 operations are exact')
    expect(readFileSync(join(cwd, 'generated/api.ts'), 'utf8')).toContain(`from '${rename('@reqbind/core')}'`)

    const main = `import { createClient } from '@reqbind/core/client'
      import { createHandler } from '@reqbind/core/server'
      import { api, type Count } from './api.js'
      const handler = createHandler(api, { getA: ({ n }) => ({ status: 200, data: { n: n + 1 } }) })
      const client = createClient(api, { baseUrl: 'http://localhost', fetch: (request) => handler(request) })
      client.getA({ n: 7 }).then((reply) => console.log(reply.status === 200 && JSON.stringify(reply.data satisfies Count)))`
    writeFileSync(join(cwd, 'generated/main.ts'), rename(main))
    const program = programIn(cwd, ['generated'], {})
    expect(errorsIn(program)).toBe('')
    program.emit()
    expect(JSON.parse(capture(process.execPath, ['generated/main.js'], { cwd }))).toEqual({ n: 8 })
  })

  it('has a README and the licence in each package, and no tests', () => {
    for (const name of new Set(packages().map(({ name }) => rename(name).replace(/^reqbind\/.*/, 'reqbind')))) {
      const dir = join(cwd, 'node_modules', name)
      expect(readdirSync(dir), name).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
      expect(readdirSync(join(dir, 'dist'), { recursive: true }).filter((file) => file.includes('.test'))).toEqual([])
    }
  })

  // The umbrella is compiled without the frameworks' types, so a type inferred from one of them would become `any`.
  it.runIf(install === gitProject)('has no `any` that the packages lack', () => {
    const anysIn = (...path: string[]) => readFileSync(join(...path), 'utf8').match(/\bany\b/g)
    for (const { folder, dir } of packages()) {
      const built = join(cwd, 'node_modules/reqbind/dist', folder, 'src')
      for (const file of readdirSync(built, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
        expect(anysIn(built, file), file).toEqual(anysIn(dir, 'dist', file))
      }
    }
  })
})
