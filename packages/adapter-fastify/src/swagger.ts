import type { FastifyDynamicSwaggerOptions, SwaggerTransform } from '@fastify/swagger'
import type { Binding, Route } from '@reqbind/core'
import { type OpenAPIDocument, toOpenAPI } from '@reqbind/core/openapi'

// @fastify/swagger copies a schema's x- members to the operation, wherever that ends up in the document. It rewrites
// all else in a schema, so a binding travels under this key and is described once the document is whole.
const markKey = 'x-reqbind'

interface Mark {
  input: Binding
  /** If not, the operation's path parameters are mere strings that @fastify/swagger made from the URL. */
  declaresParams: boolean
}

interface Operation {
  [markKey]?: Mark
  parameters?: { in: string; name: string }[]
  responses?: object
  requestBody?: object
  security?: object[]
}

type Operations = Record<string, Operation | undefined>

interface Document {
  paths: Record<string, Operations & { additionalOperations?: Operations }>
  components: OpenAPIDocument['components']
  security?: object[]
}

const marking =
  (transform: SwaggerTransform | undefined): SwaggerTransform =>
  (given) => {
    const transformed = transform?.(given) ?? given
    const { input } = (given.route.config ?? {}) as { input?: Binding }
    if (!input) return transformed
    const schema = transformed.schema ?? given.schema
    const mark: Mark = { input, declaresParams: schema?.params !== undefined }
    return { url: transformed.url, schema: Object.assign({ [markKey]: mark }, schema) }
  }

/** A route with the same inputs, under a path and a method that `toOpenAPI` takes whatever Fastify's were. */
const standIn = (index: number, path: string, method: string, { input }: Mark): Route => ({
  method: method === 'get' || method === 'head' ? 'get' : 'post',
  path: ['', index, ...(path.match(/\{[^{}/]+\}/g) ?? [])].join('/'),
  input,
  responses: {},
})

function merged({ [markKey]: mark, ...own }: Operation, bound: Operation, document: Document): Operation {
  const declared = own.parameters?.filter((each) => each.in !== 'path' || mark?.declaresParams) ?? []
  const keyOf = (each: { in: string; name: string }): string =>
    `${each.in} ${each.in === 'header' ? each.name.toLowerCase() : each.name}`
  const taken = new Set(declared.map(keyOf))
  const parameters = [...declared, ...(bound.parameters ?? []).filter((each) => !taken.has(keyOf(each)))]
  return {
    ...(bound.requestBody && { requestBody: bound.requestBody }),
    ...(bound.security && !document.security && { security: bound.security }),
    ...own,
    ...(parameters.length > 0 && { parameters }),
    responses: { ...bound.responses, ...own.responses },
  }
}

function describeBindings(document: Document): void {
  const marked: { item: Operations; method: string; own: Operation; route: Route }[] = []
  for (const [path, pathItem] of Object.entries(document.paths)) {
    // OpenAPI 3.2 keeps the rarer methods apart.
    for (const item of [pathItem, pathItem.additionalOperations ?? {}]) {
      for (const [method, own] of Object.entries(item)) {
        if (own?.[markKey])
          marked.push({ item, method, own, route: standIn(marked.length, path, method, own[markKey]) })
      }
    }
  }
  if (marked.length === 0) return
  // All in one call, so that the components of different routes get different names.
  const api = Object.fromEntries(marked.map(({ route }) => [route.path, route]))
  const { paths, components } = toOpenAPI(api, { title: '', version: '' })
  for (const { item, method, own, route } of marked) {
    item[method] = merged(own, paths[route.path]?.[route.method] as Operation, document)
  }
  const { schemas, securitySchemes } = document.components
  document.components.schemas = { ...components.schemas, ...schemas }
  if (components.securitySchemes && !document.security) {
    document.components.securitySchemes = { ...components.securitySchemes, ...securitySchemes }
  }
}

/**
 * Extends the options of `@fastify/swagger` so that its document, in OpenAPI 3.1, describes each route's
 * `config.input`. What a route's own `schema` says is kept, and Fastify validates nothing a second time.
 *
 * @example
 * await app.register(swagger, withBindings({ openapi: { info: { title: 'Users', version: '1.0.0' } } }))
 */
export function withBindings(options: FastifyDynamicSwaggerOptions = {}): FastifyDynamicSwaggerOptions {
  const version = options.openapi?.openapi ?? (options.swagger && !options.openapi ? '2.0' : '3.1.0')
  if (/^(?:2|3\.0)\b/.test(version)) {
    throw new TypeError(`Bindings cannot be described in version ${version}; pass { openapi: { openapi: '3.1.0' } }`)
  }
  return {
    ...options,
    openapi: { ...options.openapi, openapi: version },
    transform: marking(options.transform),
    transformObject(given) {
      const { openapiObject } = given as Extract<typeof given, { openapiObject: unknown }>
      describeBindings(openapiObject as Document)
      return options.transformObject?.(given) ?? openapiObject
    },
  }
}
