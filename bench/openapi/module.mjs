import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toOpenAPI } from '@reqbind/core/openapi'
import { Validator } from '@seriousme/openapi-schema-validator'
import ts from 'typescript5'

/**
 * @typedef {object} Module
 * @property {string} folder
 * @property {string} text
 * @property {string} url Of the module as JavaScript.
 * @property {string[]} inexact The JSON Pointers that the command listed.
 * @property {number} exact
 * @property {number} total
 * @property {number} ms
 */

/** @type {(path: string) => string} */
const fromBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const compilers = { 5.9: 'node_modules/typescript5/bin/tsc', 7: '../node_modules/typescript/bin/tsc' }

/** @type {(args: string[]) => { output: string, ms: number }} */
function timed(args) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (status !== 0) throw new Error(/^\w*Error.*/m.exec(stderr)?.[0] ?? `${stdout}${stderr}`.trim())
  return { output: stdout.trim(), ms: performance.now() - start }
}

/**
 * Runs the command. The module goes where git does not see it, and where its imports resolve.
 * @type {(path: string, name: string) => Module}
 */
export function generate(path, name) {
  const folder = fromBench(`dist/openapi/${name}`)
  mkdirSync(folder, { recursive: true })
  const { output, ms } = timed([
    fromBench('../packages/cli/dist/bin.js'),
    'generate',
    path,
    '--out',
    join(folder, 'api.ts'),
  ])
  const lines = output.split('\n')
  const [exact = 0, total = 0] = lines.pop()?.match(/\d+/g)?.map(Number) ?? []
  const text = readFileSync(join(folder, 'api.ts'), 'utf8')
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
  writeFileSync(join(folder, 'api.js'), ts.transpileModule(text, { compilerOptions }).outputText)
  const inexact = lines.map((line) => line.slice(0, line.indexOf(': ')))
  return { folder, text, url: pathToFileURL(join(folder, 'api.js')).href, inexact, exact, total, ms }
}

/** @type {(module: Module, version: '5.9' | '7') => number} */
export function typeCheck({ folder }, version) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['api.ts'] }))
  return timed([fromBench(compilers[version]), '-p', folder]).ms
}

/**
 * The median of three fresh processes, reqbind's own loading included.
 * @type {(module: Module) => number}
 */
export function importTime({ url }) {
  const script =
    'const start = performance.now(); await import(process.argv[1]); console.log(performance.now() - start)'
  const times = [1, 2, 3].map(() => Number(timed(['--input-type=module', '-e', script, url]).output))
  return times.sort((a, b) => a - b)[1] ?? Number.NaN
}

/** @type {(module: Module) => Promise<true>} */
export async function describes({ url }) {
  const { api } = await import(url)
  const { valid, errors } = await new Validator().validate({ ...toOpenAPI(api, { title: 'Generated', version: '1' }) })
  if (!valid) throw new Error(JSON.stringify(errors))
  return true
}
