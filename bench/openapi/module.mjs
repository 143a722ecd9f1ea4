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
 * @property {string[]} unserved Those of the operations that an earlier one hides.
 * @property {number} exact
 * @property {number} overlapping How many of the exact operations have a `oneOf` whose options may overlap.
 * @property {number} total
 * @property {Time} time
 */

/** @typedef {{ ms: number, cpuMs: number }} Time */

/** @type {(path: string) => string} */
const fromBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const compilers = { 5.9: 'node_modules/typescript5/bin/tsc', 7: '../node_modules/typescript/bin/tsc' }

/**
 * The shell's `times` gives the processor time of a command and of all that it starts, as TypeScript 7 does.
 * @type {(args: string[]) => { output: string, time: Time }}
 */
function timed(args) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times >&2', 'sh', process.execPath, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(/^\w*Error.*/m.exec(stderr)?.[0] ?? `${stdout}${stderr}`.trim())
  const spent = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
  const cpuMs = spent.reduce((sum, [, minutes, seconds]) => sum + Number(minutes) * 60_000 + Number(seconds) * 1000, 0)
  return { output: stdout.trim(), time: { ms: performance.now() - start, cpuMs } }
}

/**
 * Runs the command. The module goes where git does not see it, and where its imports resolve.
 * @type {(path: string, name: string) => Module}
 */
export function generate(path, name) {
  const folder = fromBench(`dist/openapi/${name}`)
  mkdirSync(folder, { recursive: true })
  const { output, time } = timed([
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
  const overlapping = lines.at(-1)?.startsWith('Reading oneOf') ? Number(lines.pop()?.match(/\d+/)) : 0
  const placeOf = (/** @type {string} */ line) => line.slice(0, line.indexOf(': '))
  const [inexact, unserved] = [lines.map(placeOf), lines.filter((line) => line.includes('never served')).map(placeOf)]
  return {
    folder,
    text,
    url: pathToFileURL(join(folder, 'api.js')).href,
    inexact,
    unserved,
    exact,
    overlapping,
    total,
    time,
  }
}

/** @type {(module: Module, version: '5.9' | '7') => Time} */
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
  return timed([fromBench(compilers[version]), '-p', folder]).time
}

/**
 * The median of three fresh processes, reqbind's own loading included.
 * @type {(module: Module) => Time}
 */
export function importTime({ url }) {
  const script = `const [start, before] = [performance.now(), process.cpuUsage()]
    await import(process.argv[1])
    const { user, system } = process.cpuUsage(before)
    console.log(JSON.stringify({ ms: performance.now() - start, cpuMs: (user + system) / 1000 }))`
  const times = [1, 2, 3].map(() => JSON.parse(timed(['--input-type=module', '-e', script, url]).output))
  return times.sort((a, b) => a.ms - b.ms)[1]
}

/** @type {(module: Module) => Promise<true>} */
export async function describes({ url }) {
  const { api } = await import(url)
  const text = JSON.stringify(toOpenAPI(api, { title: 'Generated', version: '1' }))
  // The validator takes a member that is named $id for the keyword, whose value is never an object.
  const { valid, errors } = await new Validator().validate(JSON.parse(text.replaceAll('"$id":{', '"_id":{')))
  if (!valid) throw new Error(JSON.stringify(errors))
  return true
}
