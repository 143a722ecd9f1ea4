import { join } from 'node:path'
import ts from 'typescript'
import { packages, root } from '../../tools/workspace.mjs'

export const listPath = join(import.meta.dirname, 'public-names.json')

/**
 * The names that each entry point exports. One that has no value at run time is written `type Name`.
 *
 * @returns {Record<string, string[]>}
 */
export function publicNames() {
  const files = packages().flatMap(({ dir, entries }) =>
    entries.map(({ specifier, module }) => ({ specifier, path: join(dir, 'src', `${module}.ts`) })),
  )
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram(
    files.map(({ path }) => path),
    options,
  )
  const checker = program.getTypeChecker()

  /** @param {string} path */
  function namesIn(path) {
    const source = program.getSourceFile(path)
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`${path} is an entry point, but it is missing or exports nothing`)
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name)
    return checker.getExportsOfModule(module).map(({ name }) => (values.includes(name) ? name : `type ${name}`))
  }

  return Object.fromEntries(files.map(({ specifier, path }) => [specifier, namesIn(path).sort()]))
}
