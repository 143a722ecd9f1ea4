import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import ts from 'typescript'

/** Source text by path under packages/. */
export type Sources = Record<string, string>

const allowedPackages = {
  strconvx: [],
  owl: [],
  core: ['@reqbind/strconvx', '@reqbind/owl', '@rgrove/parse-xml', '@standard-schema/spec'],
  cli: ['@reqbind/owl', 'js-yaml'],
  'adapter-express': ['@reqbind/core', 'express'],
  'adapter-fastify': ['@reqbind/core', 'fastify', '@fastify/swagger'],
  'adapter-hono': ['@reqbind/core', 'hono'],
  'adapter-koa': ['@reqbind/core', 'koa'],
}

const mayUseNode = (path: string) => /^(?:adapter-|cli\/|core\/src\/(?:node|adapter)\/)/.test(path)

/** `import { type A }` counts as loaded, since the compiler leaves an empty import behind. */
function importsIn(path: string, text: string): { specifier: string; isLoaded: boolean }[] {
  const found = []
  const add = (node: ts.Node | undefined, isLoaded: boolean) => {
    if (node && ts.isStringLiteralLike(node)) found.push({ specifier: node.text, isLoaded })
  }
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, !node.importClause?.isTypeOnly)
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, !node.isTypeOnly)
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, false)
    else if (ts.isCallExpression(node) && /^import$|\bgetBuiltinModule$/.test(node.expression.getText())) {
      add(node.arguments[0], true)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
  return found
}

const targetOf = (path: string, specifier: string) => posix.join(path, '..', specifier).replace(/\.js$/, '.ts')

function isAllowed(path: string, specifier: string): boolean {
  const [folder] = path.split('/')
  // A guarded look-up, where the Web API lacks Brotli.
  if (path.endsWith('/brotli.ts') && specifier === 'zlib') return true
  if (isBuiltin(specifier) || specifier.startsWith('node:')) return mayUseNode(path)
  if (!specifier.startsWith('.')) return allowedPackages[folder].some((name) => `${specifier}/`.startsWith(`${name}/`))
  const target = targetOf(path, specifier)
  return target.startsWith(`${folder}/src/`) && (mayUseNode(path) || !mayUseNode(target))
}

/** Each import, of types too, that points the wrong way. */
export function wrongImports(sources: Sources): string[] {
  return Object.entries(sources).flatMap(([path, text]) =>
    importsIn(path, text)
      .filter(({ specifier }) => !isAllowed(path, specifier))
      .map(({ specifier }) => `${path} imports ${specifier}`),
  )
}

/** Each chain of files that load one another at run time. */
export function importCycles(sources: Sources): string[] {
  const cycles: string[] = []
  const seen = new Set<string>()
  const visit = (path: string, chain: string[]) => {
    if (chain.includes(path)) cycles.push([...chain.slice(chain.indexOf(path)), path].join(' > '))
    if (seen.has(path)) return
    seen.add(path)
    for (const { specifier, isLoaded } of importsIn(path, sources[path] ?? '')) {
      if (isLoaded && specifier.startsWith('.')) visit(targetOf(path, specifier), [...chain, path])
    }
  }
  for (const path of Object.keys(sources)) visit(path, [])
  return cycles
}
