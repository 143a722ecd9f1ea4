// Races reqbind against its peers: node bench/run.mjs [workload…] [--quick] [--write]
import { outcomeOf } from './race/outcome.mjs'
import { warmOtherRoutes } from './race/warm-up.mjs'
import { raceInProcess } from './race/workload.mjs'
import { readCommand, refuse } from './report/command.mjs'
import { describe, writeSpeed } from './report/speed.mjs'
import { frameworks } from './servers/start.mjs'
import { raceOnLoopback } from './workloads/loopback.mjs'

const onLoopback = Object.keys(frameworks)
// Each is imported when its turn comes, so that one workload's inputs do not weigh on the heap of an earlier one.
const inProcess = ['flat', 'nested', 'json', 'errors', 'encode', 'fields', 'file']

const { values, positionals } = readCommand(['quick', 'write'], [...inProcess, 'loopback', ...onLoopback])
if (values.write && (values.quick || positionals.length > 0)) {
  refuse('--write records a whole run, so it takes neither a workload nor --quick.')
}
const chosen = positionals.length > 0 ? positionals : [...inProcess, 'loopback']
const effort = values.quick ? { rounds: 9, roundMs: 25, quick: true } : { rounds: 33, roundMs: 50, quick: false }

await warmOtherRoutes()
const outcomes = []
for (const name of chosen.flatMap((choice) => (choice === 'loopback' ? onLoopback : choice))) {
  const race = onLoopback.includes(name)
    ? await raceOnLoopback(name, effort)
    : await raceInProcess((await import(`./workloads/${name}.mjs`)).workload, effort)
  const outcome = outcomeOf(race)
  console.log(describe(outcome))
  outcomes.push(outcome)
}
if (values.write) writeSpeed(outcomes, effort)
