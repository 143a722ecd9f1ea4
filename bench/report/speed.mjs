import { writeFileSync } from 'node:fs'
import { chartOf } from './chart.mjs'
import { against, pace, times } from './figures.mjs'
import { hardware, table, versionsOf, writeSection } from './page.mjs'

/** @typedef {import('../race/outcome.mjs').Outcome} Outcome */

const peerPackages = 'ajv zod fast-querystring picoquery qs busboy fastify express koa hono'.split(' ')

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

/** @type {(outcomes: Outcome[]) => string} */
function losses(outcomes) {
  const slower = outcomes.filter(({ ratio }) => ratio < 1).map(({ title, ratio }) => `${title} (${times(ratio)})`)
  if (slower.length === 0) return 'reqbind is level with or ahead of the fastest peer on every workload.'
  return `reqbind is slower than the fastest peer on: ${slower.join('; ')}.`
}

/** @type {(outcomes: Outcome[]) => string} */
const ratioTable = (outcomes) =>
  table(
    ['Workload', 'Fastest peer', 'Ratio', 'Spread', 'Must reach', 'Aim'],
    outcomes.map(({ title, fastest, ratio, spread, mustReach, aim }) => [
      title,
      fastest.name,
      `**${times(ratio)}**`,
      spread.map(times).join(' to '),
      against(ratio, mustReach),
      against(ratio, aim),
    ]),
  )

/** @type {(outcomes: Outcome[]) => void} */
export function writeSpeedWithoutEval(outcomes) {
  writeSection('no-eval', [ratioTable(outcomes), losses(outcomes), hardware()])
}

/** @type {(outcomes: Outcome[], effort: import('../race/workload.mjs').Effort) => void} */
export function writeSpeed(outcomes, { rounds }) {
  const medians = outcomes.map((outcome) => [
    outcome.title,
    pace(outcome.ours),
    othersOf(outcome)
      .map((lane) => `${lane.name}: ${pace(lane)}`)
      .join('<br>'),
  ])
  writeFileSync(new URL('../../docs/performance.svg', import.meta.url), chartOf(outcomes))
  writeSection('speed', [
    '![The ratios of the table below as bars, with their targets](performance.svg)',
    ratioTable(outcomes),
    losses(outcomes),
    `The medians of ${rounds} rounds; end to end, of that many for each launch of the servers:`,
    table(['Workload', 'reqbind', 'Others'], medians),
    `${hardware()} Peers: ${versionsOf(peerPackages)}.`,
  ])
}
