// Races reqbind against its peers: node bench/run.mjs [workload…] [--quick] [--no-eval] [--write]
import { forbidEval } from './race/forbid-eval.mjs'
import { outcomeOf } from './race/outcome.mjs'
import { raceInProcess } from './race/workload.mjs'
import { readCommand, refuse } from './report/command.mjs'
import { describe, writeSpeed, writeSpeedWithoutEval } from './report/speed.mjs'
import { frameworks } from './servers/start.mjs'

const inProcess = ['flat', 'nested', 'json', 'errors', 'encode', 'fields', 'file']
const onLoopback = [...Object.keys(frameworks), 'fastify-lean']

const { values, positionals } = readCommand(['quick', 'no-eval', 'write'], [...inProcess, 'loopback', ...onLoopback])
const { quick = false, 'no-eval': noEval, write } = values
if (write && (quick || positionals.length > 0)) {
  refuse('--write records a whole run, so it takes neither a workload nor --quick.')
}
if (noEval && positionals.some((name) => !inProcess.includes(name))) {
  refuse(`--no-eval applies to these workloads only: ${inProcess.join(' ')}`)
}
const chosen = positionals.length > 0 ? positionals : [...inProcess, ...(noEval ? [] : onLoopback)]
const effort = quick ? { rounds: 9, roundMs: 25, quick } : { rounds: 33, roundMs: 50, quick }

/**
 * A workload is imported when its turn comes: after `eval` is forbidden, and with its inputs off the heap until then.
 * @param {string} name
 */
async function race(name) {
  if (onLoopback.includes(name)) return (await import('./workloads/loopback.mjs')).raceOnLoopback(name, effort)
  return raceInProcess((await import(`./workloads/${name}.mjs`)).workload, effort)
}

const refusals = noEval ? forbidEval() : undefined
await (await import('./race/warm-up.mjs')).warmOtherRoutes()
if (refusals?.() === 0) throw new Error('--no-eval had no effect: reqbind never called `new Function`')

const outcomes = []
for (const name of chosen.flatMap((choice) => (choice === 'loopback' ? onLoopback : choice))) {
  const outcome = outcomeOf(await race(name))
  console.log(describe(outcome))
  outcomes.push(outcome)
}
if (write && noEval) writeSpeedWithoutEval(outcomes)
else if (write) writeSpeed(outcomes, effort)
