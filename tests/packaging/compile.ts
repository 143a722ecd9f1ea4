import { join } from 'node:path'
import ts from 'typescript'

/** A TypeScript 5.9 program of some files in a user's project. */
export function programIn(cwd: string, include: string[], options: object): ts.Program {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: false, ...options }
  const config = ts.parseJsonConfigFileContent(
    { compilerOptions, include },
    ts.sys,
    cwd,
    {},
    join(cwd, 'tsconfig.json'),
  )
  return ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    configFileParsingDiagnostics: config.errors,
  })
}

/** The errors in the user's files and in reqbind's declarations. Those inside other packages are not ours to mend. */
export function errorsIn(program: ts.Program): string {
  const isForeign = ({ fileName }: ts.SourceFile) => /node_modules\/(?!@?reqbind\/)/.test(fileName)
  const errors = [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program
      .getSourceFiles()
      .filter((file) => !isForeign(file))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ]
  return ts.formatDiagnostics(errors, ts.createCompilerHost({}))
}
