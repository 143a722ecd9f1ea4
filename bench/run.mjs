import { parseArgs } from 'node:util'
import { outcomeOf } from './race/outcome.mjs'
import { warmOtherRoutes } from './race/warm-up.mjs'
import { raceInProcess } from './race/workload.mjs'
import { describe } from './report/figures.mjs'

const known = ['flat', 'nested', 'json', 'errors', 'encode', 'fields', 'file']
const { values, positionals } = parseArgs({ allowPositionals: true, options: { quick: { type: 'boolean' } } })
const effort = values.quick ? { rounds: 9, roundMs: 25, quick: true } : { rounds: 31, roundMs: 50, quick: false }

await warmOtherRoutes()
for (const name of positionals.length > 0 ? positionals : known) {
  const { workload } = await import(`./workloads/${name}.mjs`)
  console.log(describe(outcomeOf(await raceInProcess(workload, effort))))
}
