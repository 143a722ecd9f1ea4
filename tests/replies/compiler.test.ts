import { fileURLToPath } from 'node:url'
import { toOpenAPI } from '@reqbind/core/openapi'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { info } from '../openapi/documents.js'
import { api } from './pets.js'

// One language service, on the built declarations, answers every question here.

const hovers = [
  ['owner', '{ id: number; name: string; age: number; }'],
  ['picked', '{ id: number; }[]'],
  ['patch', '{ name?: string; age?: number; }'],
  ['extended', '{ in: "barn"; owner: { id: number; name: string; age: number; }; }'],
  ['home', '{ in: "house"; floor?: number; } | { in: "barn"; }'],
  ['wrapped', '{ barn: { in: "barn"; }; total?: number; }'],
]

const replies = [['create', 201], ['create', 409], ...hovers.map(([name]) => [name, 200])]
const same = (ours: string, theirs: string) => `agree<${ours}, ${theirs}>(true)`
const agreements = [
  ...replies.map(([name, status]) => same(`Ours<'${name}', ${status}>`, `Theirs<'${name}', ${status}>`)),
  same(
    `InferInput<typeof api.create.input>['pet']`,
    `operations['create']['requestBody']['content']['application/json']`,
  ),
]
const disagreement = same(`Ours<'patch', 200>`, `Theirs<'home', 200>`)

const source = `import { define, defineScheme, type InferInput, type NamedType, t } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import type { operations } from './generated.js'
import { api } from './pets.js'
const client = createClient(api)
type Tree = { kids?: Tree[] }
const Tree: NamedType<Tree> = t.type('Tree', () => t.object({ kids: t.array(Tree()) }))
export const trees = createClient({ get: { method: 'GET', path: '/', output: { 200: Tree() } } })
export const call = () => client.owner()
export const basic = defineScheme('basic', { type: 'http', scheme: 'basic' })
export const ByIds = define({ pet: t.int('path;required'), toy: t.int('path;required') })
${hovers.map(([name]) => `const ${name} = await client.${name}(); ${name}.data`).join('\n')}
type Name = keyof typeof api
type Ours<N extends Name, S> = DataOf<Awaited<ReturnType<(typeof client)[N]>>, S>
type DataOf<Reply, S> = Reply extends { status: S; data: infer Data } ? Data : never
type Theirs<N extends Name, S extends number> =
  operations[N]['responses'] extends Record<S, { content: { 'application/json': infer Data } }> ? Data : never
type Alike<A, B> = [A, B, Required<A>, Required<B>] extends [B, A, Required<B>, Required<A>] ? true : false
declare function agree<A, B>(verdict: 0 extends 1 & (A | B) ? false : Alike<A, B>): void
${[...agreements, disagreement].join('\n')}`

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/')
const app = here('app.ts')
let service: ts.LanguageService

beforeAll(async () => {
  // By its own default, the generator takes a member that has a default to be required in a request too.
  const generated = await openapiTS(toOpenAPI(api, info) as never, { defaultNonNullable: false })
  const files = { [app]: source, [here('generated.ts')]: astToString(generated) }
  const readFile = (path: string) => files[path] ?? ts.sys.readFile(path)
  service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      declaration: true,
      exactOptionalPropertyTypes: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
    }),
    getScriptFileNames: () => [app],
    getScriptVersion: () => '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
    getCurrentDirectory: () => here('.'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => path in files || ts.sys.fileExists(path),
    realpath: ts.sys.realpath,
    readFile,
  })
  service.getProgram()
})

describe('hovering over data', () => {
  it.each(hovers)('of %s shows a plain object', (name, type) => {
    const hover = service.getQuickInfoAtPosition(app, source.indexOf(`${name}.data`) + name.length + 1)
    expect(ts.displayPartsToString(hover?.displayParts).replace(/\s+/g, ' ')).toBe(`(property) data: ${type}`)
  })
})

it("openapi-typescript's types for the document are ours", () => {
  const lines = source.split('\n')
  const program = service.getProgram()
  const faults = program
    .getSemanticDiagnostics(program.getSourceFile(app))
    .map(({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line])
  expect(faults).toEqual([disagreement])
})

it('an app can write declarations for what it exports', () => {
  const program = service.getProgram()
  const faults = program.getDeclarationDiagnostics(program.getSourceFile(app))
  expect(faults.map(({ messageText }) => messageText)).toEqual([])
})
