// Measures `reqbind generate` on each document in a folder: node bench/openapi.mjs <folder> [name…]
import { readdirSync, statSync } from 'node:fs'
import { join, parse } from 'node:path'
import { agreementOf } from './openapi/agreement.mjs'
import { describes, generate, importTime, typeCheck } from './openapi/module.mjs'
import { refuse } from './report/command.mjs'
import { verdict, whole } from './report/figures.mjs'
import { hardware, table } from './report/page.mjs'

const goals = { ofAll: 0.98, ofEach: 0.9, generateMs: 10_000, importMs: 1000 }

const [folder, ...names] = process.argv.slice(2)
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  refuse('Name a folder of OpenAPI documents.')
const files = readdirSync(folder)
  .filter((file) => /\.(?:json|ya?ml)$/.test(file) && (names.length === 0 || names.includes(parse(file).name)))
  .sort()
if (files.length === 0) refuse(`${folder} has no such JSON or YAML file.`)

/** @type {string[]} */
const failures = []

/**
 * One step that fails leaves the others to be measured.
 * @type {<Result>(name: string, step: () => Result | Promise<Result>) => Promise<Result | undefined>}
 */
async function attempt(name, step) {
  try {
    return await step()
  } catch (error) {
    failures.push(`${name}: ${error instanceof Error ? error.message.slice(0, 600) : error}`)
    return undefined
  }
}

/** @type {(ms: number | undefined) => string} */
const seconds = (ms) => (ms === undefined ? 'fails' : `${(ms / 1000).toFixed(2)} s`)

const [rows, checks] = /** @type {string[][][]} */ ([[], []])
const sum = { exact: 0, total: 0 }
for (const file of files) {
  const { name } = parse(file)
  const path = join(folder, file)
  const module = await attempt(`${name}, generating`, () => generate(path, name))
  if (!module) continue
  const { exact, total } = module
  sum.exact += exact
  sum.total += total
  const old = await attempt(`${name}, TypeScript 5.9`, () => typeCheck(module, '5.9'))
  const current = await attempt(`${name}, TypeScript 7`, () => typeCheck(module, '7'))
  const imported = await attempt(`${name}, importing`, () => importTime(module))
  const isValid = imported !== undefined && (await attempt(`${name}, toOpenAPI`, () => describes(module)))
  if (exact < goals.ofEach * total) failures.push(`${name}: under ${goals.ofEach * 100}% of its operations are exact`)
  if (module.ms > goals.generateMs || (imported ?? 0) > goals.importMs) failures.push(`${name}: too slow`)
  rows.push([
    name,
    `${exact} of ${total}`,
    ...[module.ms, old, current, imported].map(seconds),
    isValid ? 'valid' : 'fails',
  ])

  const found = imported !== undefined && (await attempt(`${name}, comparing`, () => agreementOf(path, module)))
  if (!found) continue
  const kinds = [...found.kinds].map(([kind, count]) => `${kind} ${whole(count)}`).join(', ')
  checks.push([name, ...[found.values, found.good].map(whole), kinds || 'none', whole(found.unexplained.length)])
  failures.push(...found.unexplained.slice(0, 5).map((line) => `${name}: ${line}`))
}

const met = sum.exact >= goals.ofAll * sum.total
const report = [
  table(['Document', 'Exact', 'Generate', 'TypeScript 5.9', 'TypeScript 7', 'Import', '`toOpenAPI`'], rows),
  `${whole(sum.exact)} of ${whole(sum.total)} operations are exact. At least ${goals.ofAll * 100}%: ${verdict(met)}.`,
  table(['Document', 'Values', 'Good by Ajv', 'Differences by kind', 'Unexplained'], checks),
  hardware(),
]
console.log(report.join('\n\n'))
if (failures.length > 0) console.error(`\n${failures.join('\n')}`)
if (!met || failures.length > 0) process.exitCode = 1
