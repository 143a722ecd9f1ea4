// Races reqbind against its peers: node bench/run.mjs [workload…] [--quick] [--processes=N] [--no-eval] [--write]
import { outcomeOf } from './race/outcome.mjs'
import { mayEval, raceHere, raceInChild } from './race/process.mjs'
import { readCommand, refuse } from './report/command.mjs'
import { writeHeadlines } from './report/headlines.mjs'
import { describe, summary, writeSpeed, writeSpeedWithoutEval } from './report/speed.mjs'
import { inProcess, launched, onLoopback, withoutAnyEval } from './workloads/catalogue.mjs'

const [mixed, evalFree, others] = [inProcess, withoutAnyEval, launched].map((group) => Object.keys(group))
const all = [...mixed, ...evalFree, ...others]

const { values, positionals } = readCommand(['quick', 'processes', 'no-eval', 'write'], [...all, 'loopback'])
const { quick = false, 'no-eval': noEval = false, write } = values
const processes = values.processes ?? (write ? '3' : '1')
if (!/^[1-9]\d*$/.test(processes)) refuse('--processes takes a number, as in --processes=3.')
if (write && positionals.length > 0) refuse('--write records a whole run, so it takes no workload.')
if (noEval && positionals.some((name) => !mixed.includes(name))) {
  refuse(`--no-eval applies to these workloads only: ${mixed.join(' ')}`)
}
const named = positionals.flatMap((name) => (name === 'loopback' ? Object.keys(onLoopback) : name))
const chosen = named.length > 0 ? named : noEval ? mixed : all
const effort = { ...(quick ? { rounds: 9, roundMs: 25 } : { rounds: 33, roundMs: 50 }), quick, processes: +processes }

/** @type {Map<string, import('./race/outcome.mjs').Race[]>} */
const races = new Map(chosen.map((name) => [name, []]))

/** @type {(name: string, race: import('./race/outcome.mjs').Race) => void} */
function record(name, race) {
  races.get(name).push(race)
  console.log(describe(outcomeOf([race])))
}

/** @type {(group: string[], needsEval: boolean) => Promise<void>} */
async function raceTogether(group, needsEval) {
  const names = chosen.filter((name) => group.includes(name))
  // One run stays in this process where it can, so that a profiler sees it.
  const race = effort.processes === 1 && needsEval === mayEval ? raceHere : raceInChild
  if (names.length > 0) await race({ names, effort, noEval, needsEval }, record)
}

for (let run = 0; run < effort.processes; run++) {
  await raceTogether(mixed, true)
  await raceTogether(evalFree, false)
  for (const name of chosen.filter((each) => others.includes(each))) record(name, await launched[name](effort))
}

const outcomes = Array.from(races.values(), outcomeOf)
if (outcomes.length > 1 || effort.processes > 1) console.log(summary(outcomes))
if (write && noEval) writeSpeedWithoutEval(outcomes, effort)
else if (write) {
  writeSpeed(outcomes, effort)
  writeHeadlines(Object.fromEntries(chosen.map((name, index) => [name, outcomes[index]])))
}
