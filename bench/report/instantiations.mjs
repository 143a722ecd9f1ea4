import { fileURLToPath } from 'node:url'
import ts from 'typescript5'

/** @type {(path: string) => string} */
export const inBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url)).replaceAll('\\', '/')

// The file exists only in memory. Its path makes its imports resolve from this package.
const appPath = inBench('app.mts')

export const compilerVersion = ts.version

/**
 * How many types the checker instantiates for a module, which must compile.
 * @param {string} source
 * @param {ts.CompilerOptions} [more]
 */
export function instantiationsOf(source, more) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...more,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path === appPath ? source : ts.sys.readFile(path))
  const program = ts.createProgram([appPath], options, host)
  const errors = ts.getPreEmitDiagnostics(program)
  if (errors.length > 0) throw new Error(`The app does not compile:\n${ts.formatDiagnostics(errors.slice(0, 5), host)}`)
  return program.getInstantiationCount()
}
