// Counts the work that an app's declarations give the type checker: node bench/types.mjs [--write]
import { appSource, bindingCount, distinctFields, fieldCount } from './inputs/declarations.mjs'
import { readCommand } from './report/command.mjs'
import { verdict, whole } from './report/figures.mjs'
import { compilerVersion, instantiationsOf } from './report/instantiations.mjs'
import { table, versionsOf, writeSection } from './report/page.mjs'

const mostInstantiations = 350_000

const { values } = readCommand(['write'])
const ours = instantiationsOf(appSource('reqbind'))
const zod = instantiationsOf(appSource('zod'))
const met = ours <= mostInstantiations
const report = [
  table(
    ['Library', 'Instantiations'],
    [
      ['reqbind', whole(ours)],
      [versionsOf(['zod']), whole(zod)],
    ],
  ),
  `${bindingCount} bindings of ${fieldCount} fields, ${whole(distinctFields)} of them distinct, under TypeScript ${compilerVersion}.`,
]
console.log(report.join('\n\n'))
console.log(`At most ${whole(mostInstantiations)}: ${verdict(met)}`)
if (values.write) writeSection('types', report)
if (!met) process.exitCode = 1
