// Checks that decoding time grows in step with the input: node bench/scale.mjs [--write]
import { define, t } from '@reqbind/core'
import { get, postFields, postJson, sourceOf } from './inputs/requests.mjs'
import { interleave, median, timeCalls } from './race/rounds.mjs'
import { readCommand } from './report/command.mjs'
import { duration, verdict, whole } from './report/figures.mjs'
import { hardware, table, writeSection } from './report/page.mjs'

const sizes = [1000, 10_000]
const mostGrowth = 15
const [rounds, roundMs] = [15, 50]

const Row = t.object({ sku: t.string('required'), count: t.int('min=1') })

/** @type {(pairs: string[]) => import('./inputs/requests.mjs').RawRequest} */
const query = (pairs) => get(`/?${pairs.join('&')}`)

/**
 * What grows, the field `a` that reads it, and a request with one item for each of the numbers.
 * @type {[string, any, (numbers: number[]) => import('./inputs/requests.mjs').RawRequest][]}
 */
const shapes = [
  ['Query pairs', t.array(t.int(), 'query'), (numbers) => query(numbers.map((n) => `a=${n}`))],
  [
    'Indexed pairs, in reverse',
    t.array(t.int(), 'query'),
    (numbers) => query(numbers.toReversed().map((n) => `a[${n}]=${n}`)),
  ],
  ['Rows', t.array(Row, 'query'), (numbers) => query(numbers.map((n) => `a[${n}][sku]=s${n}&a[${n}][count]=2`))],
  ['Rows with no index', t.array(Row, 'query'), (numbers) => query(numbers.map((n) => `a[][sku]=s${n}&a[][count]=2`))],
  ['Record keys', t.record(t.int(), 'query'), (numbers) => query(numbers.map((n) => `a[k${n}]=${n}`))],
  ['JSON items', t.array(Row, 'body=json'), (numbers) => postJson(numbers.map((n) => ({ sku: `s${n}`, count: 2 })))],
  [
    'Multipart parts',
    t.array(t.int(), 'form'),
    (numbers) =>
      postFields(
        '----scale',
        numbers.map((n) => ['a', n]),
      ),
  ],
]

/**
 * Both sizes go through the same items, in ten inputs or in one, so that neither fits the caches better.
 * The numbers have one length, so that ten times the items are ten times the bytes.
 * @type {<Input>(inputOf: (numbers: number[]) => Input) => Input[][]}
 */
function batchesOf(inputOf) {
  const numbers = Array.from({ length: sizes[1] }, (_, index) => 10_000 + index)
  return sizes.map((size) =>
    Array.from({ length: numbers.length / size }, (_, index) =>
      inputOf(numbers.slice(index * size, (index + 1) * size)),
    ),
  )
}

/** @param {(typeof shapes)[number]} shape */
async function measure([title, field, requestOf]) {
  const binding = define({ a: field }, { limits: { pairs: 2 * sizes[1] } })
  /** @param {import('./inputs/requests.mjs').RawRequest} request */
  const run = (request) => binding.decode(sourceOf(request))
  const batches = batchesOf(requestOf)
  for (const [index, [request]] of batches.entries()) {
    const count = Object.keys((await run(request)).a).length
    if (count !== sizes[index]) throw new Error(`${title}: ${count} of ${sizes[index]} items were read`)
  }
  const { figures, growth } = await growthOf(run, batches)
  const met = growth <= mostGrowth
  if (!met) process.exitCode = 1
  return [title, ...figures, verdict(met)]
}

/** @type {(run: (input: any) => unknown, batches: unknown[][]) => Promise<{ figures: string[], growth: number }>} */
async function growthOf(run, batches) {
  const [small, large] = await interleave(batches, rounds, (inputs) => timeCalls({ run }, inputs, roundMs))
  const growth = median(large.map((time, round) => time / small[round]))
  return { figures: [duration(median(small)), duration(median(large)), `${growth.toFixed(1)}x`], growth }
}

/** What the engine's own table costs at these sizes, with no reqbind. */
async function measureFloor() {
  const batches = batchesOf((numbers) => numbers.map((n) => `k${n}`))
  const { figures } = await growthOf((keys) => new Map(keys.map((/** @type {string} */ key) => [key, 1])), batches)
  return ['For scale: filling a bare `Map`', ...figures, '']
}

const { values } = readCommand(['write'])
const rows = []
for (const shape of shapes) rows.push(await measure(shape))
rows.push(await measureFloor())
const report = table(
  ['Input', ...sizes.map((size) => `${whole(size)} items`), 'Growth', `At most ${mostGrowth}x`],
  rows,
)
console.log(report)
if (values.write) writeSection('scale', [report, hardware()])
