import { fork } from 'node:child_process'
import { once } from 'node:events'
import { inProcess, withoutAnyEval } from '../workloads/catalogue.mjs'
import { forbidEval } from './forbid-eval.mjs'
import { raceInProcess } from './workload.mjs'

/**
 * Workloads that share one process.
 * @typedef {object} Job
 * @property {string[]} names
 * @property {import('./workload.mjs').Effort} effort
 * @property {boolean} noEval `eval` is forbidden to reqbind alone.
 * @property {boolean} needsEval If not, the process forbids it to all.
 *
 * @typedef {(job: Job, record: (name: string, race: import('./outcome.mjs').Race) => void) => Promise<void>} Runner
 */

const noEvalFlag = '--disallow-code-generation-from-strings'

export const mayEval = !process.execArgv.includes(noEvalFlag)

/** @type {Runner} */
export async function raceHere({ names, effort, noEval }, record) {
  const refusals = noEval ? forbidEval() : undefined
  await (await import('./warm-up.mjs')).warmOtherRoutes(mayEval)
  if (refusals?.() === 0) throw new Error('--no-eval had no effect: reqbind never called `new Function`')
  for (const name of names) {
    const workloadOf = inProcess[name] ?? withoutAnyEval[name]
    record(name, await raceInProcess(await workloadOf(), effort))
  }
}

/** @type {Runner} */
export async function raceInChild(job, record) {
  const execArgv = job.needsEval ? [] : [noEvalFlag]
  const child = fork(new URL('./child.mjs', import.meta.url), [JSON.stringify(job)], { execArgv })
  child.on('message', ([name, race]) => record(name, race))
  const [code, signal] = await once(child, 'close')
  if (code !== 0) throw new Error(`The process for ${job.names.join(', ')} ended with ${signal ?? code}`)
}
