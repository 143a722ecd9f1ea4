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

/** Core's folders. Each imports only from those before it. */
const coreLayers = [
  ...['errors', 'http', 'scalars', 'fields', 'pairs', 'walk', 'formats', 'kinds', 'bodies', 'directives', 'binding'],
  ...['schemas', 'builders', 'api', 'server', 'node', 'adapter', 'xml', 'client', 'openapi', 'index.ts'],
]

function importsIn(path: string, text: string): string[] {
  const found = []
  const add = (node: ts.Node | undefined) => {
    if (node && ts.isStringLiteralLike(node)) found.push(node.text)
  }
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) add(node.moduleSpecifier)
    else if (ts.isImportTypeNode(node)) add(node.argument.literal)
    else if (ts.isCallExpression(node) && /^import$|\bgetBuiltinModule$/.test(node.expression.getText())) {
      add(node.arguments[0])
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
  return found
}

const targetOf = (path: string, specifier: string) => posix.join(path, '..', specifier).replace(/\.js$/, '.ts')

/** A folder of core that is not among the layers may neither import another nor be imported. */
function isDownward(path: string, target: string): boolean {
  const [from, to] = [path, target].map((each) => each.split('/')[2])
  if (!path.startsWith('core/') || from === to) return true
  return coreLayers.includes(to) && coreLayers.indexOf(to) < coreLayers.indexOf(from)
}

function isAllowed(path: string, specifier: string): boolean {
  const [folder] = path.split('/')
  // A guarded look-up, where the Web API lacks Brotli.
  if (path.endsWith('/brotli.ts') && specifier === 'zlib') return true
  if (isBuiltin(specifier) || specifier.startsWith('node:')) return mayUseNode(path)
  if (!specifier.startsWith('.')) return allowedPackages[folder].some((name) => `${specifier}/`.startsWith(`${name}/`))
  const target = targetOf(path, specifier)
  return target.startsWith(`${folder}/src/`) && (mayUseNode(path) || !mayUseNode(target)) && isDownward(path, target)
}

/** Each import, of types too, that points the wrong way. */
export function wrongImports(sources: Sources): string[] {
  return Object.entries(sources).flatMap(([path, text]) =>
    importsIn(path, text)
      .filter((specifier) => !isAllowed(path, specifier))
      .map((specifier) => `${path} imports ${specifier}`),
  )
}

type Graph = Map<string, Set<string>>

function cyclesIn(graph: Graph): string[] {
  const cycles: string[] = []
  const seen = new Set<string>()
  const visit = (path: string, chain: string[]) => {
    if (chain.includes(path)) cycles.push([...chain.slice(chain.indexOf(path)), path].join(' > '))
    if (seen.has(path)) return
    seen.add(path)
    for (const target of graph.get(path) ?? []) visit(target, [...chain, path])
  }
  for (const path of graph.keys()) visit(path, [])
  return cycles
}

/** The folder just below `src` that a file is in, or the file itself if there is none. */
const layerOf = (path: string) => path.split('/').slice(0, 3).join('/')

/** Each chain of files, and of a package's folders, that import one another, if only for types. */
export function importCycles(sources: Sources): string[] {
  const [files, layers]: Graph[] = [new Map(), new Map()]
  const link = (graph: Graph, from: string, to: string) => graph.set(from, (graph.get(from) ?? new Set()).add(to))
  for (const [path, text] of Object.entries(sources)) {
    for (const specifier of importsIn(path, text).filter((each) => each.startsWith('.'))) {
      const target = targetOf(path, specifier)
      link(files, path, target)
      if (layerOf(path) !== layerOf(target)) link(layers, layerOf(path), layerOf(target))
    }
  }
  return [...new Set([files, layers].flatMap(cyclesIn))]
}
