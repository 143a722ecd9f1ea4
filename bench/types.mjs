// Counts the work that an app's declarations give the type checker: node bench/types.mjs [--write]
import { fileURLToPath } from 'node:url'
import ts from 'typescript5'
import { appSource, bindingCount, distinctFields, fieldCount } from './inputs/declarations.mjs'
import { readCommand } from './report/command.mjs'
import { verdict, whole } from './report/figures.mjs'
import { table, versionsOf, writeSection } from './report/page.mjs'

const mostInstantiations = 350_000

// The file exists only in memory. Its path makes its imports resolve from this folder.
const appPath = fileURLToPath(new URL('./app.mts', import.meta.url)).replaceAll('\\', '/')

/** @type {ts.CompilerOptions} */
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
}

/** @param {string} source */
function instantiationsOf(source) {
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path === appPath ? source : ts.sys.readFile(path))
  const program = ts.createProgram([appPath], options, host)
  const errors = ts.getPreEmitDiagnostics(program)
  if (errors.length > 0) throw new Error(`The app does not compile:\n${ts.formatDiagnostics(errors.slice(0, 5), host)}`)
  return program.getInstantiationCount()
}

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
  `${bindingCount} bindings of ${fieldCount} fields, ${whole(distinctFields)} of them distinct, under TypeScript ${ts.version}.`,
]
console.log(report.join('\n\n'))
console.log(`At most ${whole(mostInstantiations)}: ${verdict(met)}`)
if (values.write) writeSection('types', report)
if (!met) process.exitCode = 1
