import { writeFileSync } from 'node:fs'
import { chartOf } from './chart.mjs'
import { against, pace, times } from './figures.mjs'
import { hardware, table, versionsOf, writeSection } from './page.mjs'

/** @typedef {import('../race/outcome.mjs').Outcome} Outcome */
/** @typedef {import('../race/workload.mjs').Effort} Effort */

const peerPackages =
  'ajv zod valibot fast-json-stringify fast-querystring picoquery qs busboy fastify express koa hono @ts-rest/core @orpc/server @hono/zod-openapi'.split(
    ' ',
  )

/** @type {(outcome: Outcome) => import('../race/outcome.mjs').Lane[]} */
const othersOf = ({ peers, floor }) => (floor ? [...peers, { ...floor, name: `${floor.name} (floor)` }] : peers)

/** @type {(outcome: Outcome) => string} */
export function describe(outcome) {
  const { title, ours, fastest, ratio, spread, mustReach, aim } = outcome
  return [
    title,
    ...[ours, ...othersOf(outcome)].map((lane) => `  ${lane.name.padEnd(32)}${pace(lane)}`),
    `  ${times(ratio)} against ${fastest.name} (spread ${spread.map(times).join(' to ')}); ` +
      `must reach ${against(ratio, mustReach)}, aim ${against(ratio, aim)}\n`,
  ].join('\n')
}

/**
 * For the console, with the project's targets. The lowest ratio is what must meet them.
 * @type {(outcomes: Outcome[]) => string}
 */
export const summary = (outcomes) =>
  outcomes
    .map(
      ({ title, ratio, lowest, mustReach, aim }) =>
        `${title.padEnd(40)}${times(ratio)}, lowest ${times(lowest)}; ` +
        `must reach ${against(lowest, mustReach)}, aim ${against(lowest, aim)}`,
    )
    .join('\n')

/** @type {(outcomes: Outcome[]) => string} */
function losses(outcomes) {
  const slower = outcomes.filter(({ lowest }) => lowest < 1).map(({ title, lowest }) => `${title} (${times(lowest)})`)
  if (slower.length === 0)
    return 'reqbind was level with or ahead of the fastest peer on every workload, in every process.'
  return `In at least one process, reqbind was slower than the fastest peer on: ${slower.join('; ')}.`
}

/** @type {(outcomes: Outcome[]) => string} */
const ratioTable = (outcomes) =>
  table(
    ['Workload', 'Fastest peer', 'Ratio', 'Spread', 'Lowest'],
    outcomes.map(({ title, fastest, ratio, spread, lowest }) => [
      title,
      fastest.name,
      `**${times(ratio)}**`,
      spread.map(times).join(' to '),
      times(lowest),
    ]),
  )

/** @type {(effort: Effort) => string} */
const extentOf = ({ rounds, roundMs, processes, quick }) =>
  `Each workload ran ${rounds} rounds of ${roundMs} ms a racer${quick ? ' (`--quick`)' : ''}, ` +
  `in ${processes === 1 ? 'one process' : `each of ${processes} processes`}.`

/** @type {(outcomes: Outcome[], effort: Effort) => void} */
export function writeSpeedWithoutEval(outcomes, effort) {
  writeSection('no-eval', [ratioTable(outcomes), losses(outcomes), `${extentOf(effort)} ${hardware()}`])
}

/** @type {(outcomes: Outcome[], effort: Effort) => void} */
export function writeSpeed(outcomes, effort) {
  const medians = outcomes.map((outcome) => [
    outcome.title,
    pace(outcome.ours),
    othersOf(outcome)
      .map((lane) => `${lane.name}: ${pace(lane)}`)
      .join('<br>'),
  ])
  writeFileSync(new URL('../../docs/performance.svg', import.meta.url), chartOf(outcomes))
  writeSection('speed', [
    '![The ratios of the table below as bars](performance.svg)',
    ratioTable(outcomes),
    losses(outcomes),
    `${extentOf(effort)} The medians:`,
    table(['Workload', 'reqbind', 'Others'], medians),
    `${hardware()} Peers: ${versionsOf(peerPackages)}.`,
  ])
}
