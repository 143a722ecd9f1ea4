// Checks that decoding time grows in step with the input: node bench/scale.mjs [--write]
import { parse } from 'node:querystring'
import { define, t } from '@reqbind/core'
import { get, postFields, postJson, queryOf, sourceOf } from './inputs/requests.mjs'
import { interleave, median, timeCalls } from './race/rounds.mjs'
import { readCommand } from './report/command.mjs'
import { duration, whole } from './report/figures.mjs'
import { hardware, table, writeSection } from './report/page.mjs'

const sizes = [1000, 10_000]
/** Ten times the items may take this many times the growth of the yardstick, or of the input if that is more. */
const tolerance = 1.5
const [rounds, roundMs] = [11, 40]

const Row = t.object({ sku: t.string('required'), count: t.int('min=1') })

/** @type {(pairs: string[]) => import('./inputs/requests.mjs').RawRequest} */
const query = (pairs) => get(`/?${pairs.join('&')}`)

/**
 * What grows, the field `a` that reads it, and a request with one item for each of the numbers. A query's yardstick is
 * node:querystring on the same text, since V8's tables make each of many distinct keys dearer, whoever fills them.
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
  const racers = batches[0][0].method === 'GET' ? [run, parseWithNode] : [run]
  const entrants = racers.flatMap((racer) => batches.map((inputs) => ({ run: racer, inputs })))
  const [small, large, ...yardstick] = await interleave(entrants, rounds, (entrant) =>
    timeCalls(entrant, entrant.inputs, roundMs),
  )
  const growth = growthOf(small, large)
  const nodeGrowth = yardstick.length > 0 ? growthOf(...yardstick) : undefined
  const most = tolerance * Math.max(nodeGrowth ?? 0, sizes[1] / sizes[0])
  if (growth > most) {
    console.error(`${title}: the time grew ${growth.toFixed(1)}x, and may grow ${most.toFixed(1)}x`)
    process.exitCode = 1
  }
  const growths = [growth, nodeGrowth].map((each) => (each ? `${each.toFixed(1)}x` : ''))
  return [title, duration(median(small)), duration(median(large)), ...growths]
}

/** @param {import('./inputs/requests.mjs').RawRequest} request */
const parseWithNode = ({ url }) => parse(queryOf(url), '&', '=', { maxKeys: 0 })

/** @type {(small: number[], large: number[]) => number} */
const growthOf = (small, large) => median(large.map((time, round) => time / small[round]))

const { values } = readCommand(['write'])
const rows = []
for (const shape of shapes) rows.push(await measure(shape))
const report = table(
  ['Input', ...sizes.map((size) => `${whole(size)} items`), 'Growth', 'Growth of `node:querystring`'],
  rows,
)
console.log(report)
if (values.write) writeSection('scale', [report, hardware()])
