// Counts the work that a route table, its handlers and its client give the type checker: node bench/route-types.mjs [--write]
import { apiSource, routeCount } from './inputs/routes.mjs'
import { readCommand } from './report/command.mjs'
import { whole } from './report/figures.mjs'
import { compilerVersion, inBench, instantiationsOf } from './report/instantiations.mjs'
import { table, versionsOf, writeSection } from './report/page.mjs'

const { values } = readCommand(['write'])
const ours = instantiationsOf(apiSource('reqbind'))
// ts-rest takes only Zod 3, which the package of Zod 4 carries.
const theirs = instantiationsOf(apiSource('ts-rest'), { paths: { zod: [inBench('node_modules/zod/v3/index.d.cts')] } })
const report = [
  table(
    ['Library', 'Instantiations'],
    [
      ['reqbind', whole(ours)],
      [`${versionsOf(['@ts-rest/core'])} with Zod 3`, whole(theirs)],
    ],
  ),
  `${routeCount} routes, each with a handler and a call, under TypeScript ${compilerVersion}.`,
]
console.log(report.join('\n\n'))
if (values.write) writeSection('route-types', report)
if (ours > theirs) process.exitCode = 1
