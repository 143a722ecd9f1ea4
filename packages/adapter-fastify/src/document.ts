import type { Binding, Route } from '@reqbind/core'
import type { Pattern } from '@reqbind/core/adapter'
import { type OpenAPIDocument, toOpenAPI } from '@reqbind/core/openapi'

// @fastify/swagger copies a schema's x- members to the operation, wherever that ends up in the document. It rewrites
// all else in a schema, so a binding travels under this key and is described once the document is whole.
export const markKey = 'x-reqbind'

export interface Mark {
  input: Binding | undefined
  /** What `mount` serves on the route. */
  pattern: Pattern | undefined
  /** If not, the operation's path parameters are mere strings that @fastify/swagger made from the URL. */
  declaresParams: boolean
  /** If not, its one response is a 200 that @fastify/swagger made up. */
  declaresResponses: boolean
}

interface Operation {
  [markKey]?: Mark
  operationId?: string
  parameters?: { in: string; name: string }[]
  responses?: object
  requestBody?: object
  security?: object[]
}

type Operations = Record<string, Operation | undefined>

export interface Document {
  paths: Record<string, Operations & { additionalOperations?: Operations }>
  components: OpenAPIDocument['components']
  security?: object[]
}

/** An operation of the document that reqbind has more to say of. */
interface Marked {
  path: string
  method: string
  /** OpenAPI 3.2 keeps the rarer methods apart. */
  isAdditional: boolean
  own: Operation
  mark: Mark
}

function markedIn({ paths }: Document): Marked[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    [item, item.additionalOperations ?? {}].flatMap((operations) =>
      Object.entries(operations).flatMap(([method, own]) =>
        own?.[markKey] ? { path, method, isAdditional: operations !== item, own, mark: own[markKey] } : [],
      ),
    ),
  )
}

/** Routes by name, under a path and a method that `toOpenAPI` takes whatever Fastify's were. */
function standIns({ path, method, mark: { input, pattern } }: Marked, index: number): [string, Route][] {
  const outer = (path.match(/\{[^{}/]+\}/g) ?? []).filter((each) => !pattern?.names.includes(each.slice(1, -1)))
  const base = { method: method === 'get' || method === 'head' ? 'get' : 'post', path: ['', index, ...outer].join('/') }
  if (!pattern) return [[base.path, { ...base, input: input as Binding, responses: {} }]]
  return pattern.operations.map(({ name, route }) => [
    name,
    { ...route, ...base, path: base.path + route.path.replace(/^\/?/, '/') },
  ])
}

/** A router's parameter may stand for a finer segment, such as `{name}.json`, which goes back in its place. */
function refined(path: string, described: string, { names }: Pattern): string {
  const [, own = '', twinMark = ''] = /^([^?#]*)(.*)$/s.exec(described) ?? []
  const segments = own.split('/').slice(-names.length)
  const finer = (segment: string): string =>
    segments[names.findIndex((name) => name && segment === `{${name}}`)] ?? segment
  return path.split('/').map(finer).join('/') + twinMark
}

function merged(
  { own: { [markKey]: _, ...own }, mark }: Marked,
  bound: Operation,
  route: Route,
  document: Document,
): Operation {
  const declared = own.parameters?.filter((each) => each.in !== 'path' || mark.declaresParams) ?? []
  const keyOf = (each: { in: string; name: string }): string =>
    `${each.in} ${each.in === 'header' ? each.name.toLowerCase() : each.name}`
  const taken = new Set(declared.map(keyOf))
  const parameters = [...declared, ...(bound.parameters ?? []).filter((each) => !taken.has(keyOf(each)))]
  const { parameters: _ours, security, ...rest } = bound
  const { parameters: _theirs, responses, ...said } = own
  return {
    ...(mark.pattern ? rest : bound.requestBody && { requestBody: bound.requestBody }),
    // What an Authorization field only implies gives way to the document's own security.
    ...(security && (route.security || !document.security) && { security }),
    ...said,
    ...(parameters.length > 0 && { parameters }),
    responses: { ...bound.responses, ...((mark.declaresResponses || !mark.pattern) && responses) },
  }
}

/** Fills in the marked operations of the document that @fastify/swagger has made. */
export function describeBindings(document: Document): void {
  const marked = markedIn(document)
  if (marked.length === 0) return
  const api = new Map<string, [Route, Marked]>()
  for (const [index, each] of marked.entries()) {
    for (const [name, route] of standIns(each, index)) {
      // A table may be mounted under several prefixes, and an operationId must be unique.
      let unique = name
      for (let count = 2; api.has(unique); count++) unique = `${name}_${count}`
      api.set(unique, [route, each])
    }
  }
  // All in one call, so that the components of different routes get different names.
  const routes = Object.fromEntries(Array.from(api, ([name, [route]]) => [name, route]))
  const { paths, components } = toOpenAPI(routes, { title: '', version: '' })

  const operationsAt = (path: string, { isAdditional }: Marked): Operations => {
    const item = document.paths[path] ?? {}
    document.paths[path] = item
    if (isAdditional) item.additionalOperations ??= {}
    return isAdditional ? (item.additionalOperations as Operations) : item
  }
  for (const each of marked) if (each.mark.pattern) delete operationsAt(each.path, each)[each.method]
  for (const [described, item] of Object.entries(paths)) {
    for (const bound of Object.values(item) as Operation[]) {
      const [route, each] = api.get(bound.operationId as string) as [Route, Marked]
      const path = each.mark.pattern ? refined(each.path, described, each.mark.pattern) : each.path
      operationsAt(path, each)[each.method] = merged(each, bound, route, document)
    }
  }
  for (const { path } of marked) if (Object.keys(document.paths[path] ?? {}).length === 0) delete document.paths[path]

  const { schemas, securitySchemes } = document.components
  document.components.schemas = { ...components.schemas, ...schemas }
  const declared = Object.values(routes).flatMap(({ security = [] }) => security.flat().map(({ name }) => name))
  const used = Object.entries(components.securitySchemes ?? {}).filter(
    ([name]) => !document.security || declared.includes(name),
  )
  if (used.length > 0) document.components.securitySchemes = { ...Object.fromEntries(used), ...securitySchemes }
}
