// Measures `reqbind generate` on each document in a folder: node bench/openapi.mjs <folder> [name…]
import { readdirSync, statSync } from 'node:fs'
import { join, parse } from 'node:path'
import { agreementOf } from './openapi/agreement.mjs'
import { describes, generate, importTime, typeCheck } from './openapi/module.mjs'
import { readDocument } from './openapi/reference.mjs'
import { roundTripOf } from './openapi/round-trip.mjs'
import { callsOfPackage } from './openapi/sdks.mjs'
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

/** @type {(time: import('./openapi/module.mjs').Time | undefined) => string} */
const seconds = (time) => (time ? `${(time.ms / 1000).toFixed(2)} (${(time.cpuMs / 1000).toFixed(2)})` : 'fails')

/** @type {string[]} */
const packages = []
const [rows, checks, trips] = /** @type {string[][][]} */ ([[], [], []])
const sum = { exact: 0, overlapping: 0, total: 0 }
for (const file of files) {
  const { name } = parse(file)
  const path = join(folder, file)
  const module = await attempt(`${name}, generating`, () => generate(path, name))
  if (!module) continue
  const { exact, overlapping, total, time } = module
  sum.exact += exact
  sum.overlapping += overlapping
  sum.total += total
  const old = await attempt(`${name}, TypeScript 5.9`, () => typeCheck(module, '5.9'))
  const current = await attempt(`${name}, TypeScript 7`, () => typeCheck(module, '7'))
  const imported = await attempt(`${name}, importing`, () => importTime(module))
  if (exact < goals.ofEach * total) failures.push(`${name}: under ${goals.ofEach * 100}% of its operations are exact`)
  if (time.ms > goals.generateMs || (imported?.ms ?? 0) > goals.importMs) failures.push(`${name}: too slow`)
  rows.push([name, `${exact} of ${total}`, `${exact - overlapping}`, ...[time, old, current, imported].map(seconds)])
  if (!imported) continue

  const document = readDocument(path)
  const isValid = await attempt(`${name}, toOpenAPI`, () => describes(module))
  const trip = await attempt(`${name}, serving`, () => roundTripOf(document, module))
  const counts = trip
    ? [trip.operations, trip.requests, trip.replies, trip.failures.length].map(whole)
    : Array(4).fill('fails')
  trips.push([name, ...counts, isValid ? 'valid' : 'fails'])
  const calls = (await attempt(`${name}, its own package`, () => callsOfPackage(name, module))) ?? []
  if (calls.length > 0) packages.push(`The calls of the ${name} package arrive as typed values: ${calls.join(', ')}.`)

  const found = await attempt(`${name}, comparing`, () => agreementOf(document, module))
  for (const lines of [trip?.failures ?? [], found?.unexplained ?? []])
    failures.push(...lines.slice(0, 5).map((line) => `${name}: ${line}`))
  if (!found) continue
  const kinds = [...found.kinds].map(([kind, count]) => `${kind} ${whole(count)}`).join(', ')
  checks.push([name, ...[found.values, found.good].map(whole), kinds || 'none', whole(found.unexplained.length)])
}

/** @type {(count: number) => string} */
const share = (count) => `${whole(count)} of ${whole(sum.total)} (${((100 * count) / sum.total).toFixed(1)}%)`

const met = sum.exact >= goals.ofAll * sum.total
const report = [
  table(['Document', 'Exact', 'With no overlap', 'Generate', 'TypeScript 5.9', 'TypeScript 7', 'Import'], rows),
  'Times are in seconds, with the processor time in brackets.',
  `${share(sum.exact)} operations are exact. At least ${goals.ofAll * 100}%: ${verdict(met)}.`,
  `${share(sum.exact - sum.overlapping)} are exact and have no oneOf whose options may overlap.`,
  table(['Document', 'Values', 'Good by Ajv', 'Differences by kind', 'Unexplained'], checks),
  table(['Document', 'Operations called', 'Equal requests', 'Equal replies', 'Failures', '`toOpenAPI`'], trips),
  ...packages,
  hardware(),
]
console.log(report.join('\n\n'))
if (failures.length > 0) console.error(`\n${failures.join('\n')}`)
if (!met || failures.length > 0) process.exitCode = 1
