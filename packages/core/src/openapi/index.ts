import { type Api, pathOfRoute } from '../api/route.js'
import { alternativesOf } from '../api/security.js'
import { DefinitionError } from '../errors/definition-error.js'
import { placeholders, splitUrl } from '../http/path.js'
import { Schemas } from '../schemas/schemas.js'
import { operationOf } from './operation.js'
import { problemSchema } from './problem.js'
import { converted } from './responses.js'

interface Extensions {
  [extension: `x-${string}`]: unknown
}

interface Info {
  title: string
  version: string
  description?: string
  license?: { name: string; identifier?: string; url?: string }
  contact?: { name?: string; url?: string; email?: string }
}

interface Tag extends Extensions {
  name: string
  description?: string
  externalDocs?: { url: string; description?: string }
}

/**
 * What a document says of the API as a whole. A member whose name starts with `x-` goes to its top level.
 *
 * @example
 * toOpenAPI(api, { title: 'Users', version: '1.0.0', servers: [{ url: '/v1' }] })
 */
export interface OpenAPIOptions extends Info {
  servers?: readonly { url: string; description?: string }[]
  tags?: readonly Tag[]
  /** Schemas for the routes' `responses` to refer to, as `#/components/schemas/<name>`. */
  schemas?: Readonly<Record<string, object>>
  /** If false, reqbind's own refusals are left out, for an app that sends its own. */
  problems?: boolean
}

/**
 * An OpenAPI 3.1 document, as plain JSON data.
 *
 * @example
 * const document: OpenAPIDocument = toOpenAPI(api, { title, version })
 */
export interface OpenAPIDocument {
  openapi: string
  info: Info
  servers?: { url: string; description?: string }[]
  tags?: Tag[]
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: { schemas: Record<string, object>; securitySchemes?: Record<string, object> }
}

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

function describeRoutes(
  api: Api,
  withProblems: boolean,
  schemas: Schemas,
): [OpenAPIDocument['paths'], schemes: Map<string, object>] {
  const paths: OpenAPIDocument['paths'] = {}
  const schemes = new Map<string, object>()
  const pathsByShape = new Map<string, string>()
  const routes = Object.entries(api).map(([name, route]) => ({ name, route, ...splitUrl(pathOfRoute(name, route)) }))
  for (const { name, route, query, fragment, ...own } of routes) {
    const inPath: string[] = []
    const method = route.method.toLowerCase()
    // Only a query or a fragment can tell two operations of one method and path apart.
    const hasTwin =
      (query || fragment) &&
      routes.some(
        (other) => other.name !== name && other.path === own.path && other.route.method.toLowerCase() === method,
      )
    const path =
      own.path.replace(placeholders, (_, a, b, c) => `{${inPath[inPath.push(a ?? b ?? c) - 1]}}`) +
      (hasTwin ? (query && `?${query}`) + fragment : '')
    if (!methods.includes(method))
      throw new DefinitionError(name, `OpenAPI 3.1 cannot describe the method ${route.method}`)
    if (paths[path]?.[method]) throw new DefinitionError(name, `another route is also ${route.method} ${path}`)
    const shape = path.replace(/\{[^}]*\}/g, '{}')
    const twin = pathsByShape.get(shape) ?? path
    pathsByShape.set(shape, twin)
    if (twin !== path)
      throw new DefinitionError(name, `OpenAPI needs ${path} and ${twin} to have the same placeholder names`)

    const alternatives = alternativesOf(name, route)
    const operation = operationOf(
      { name, route, inPath, alternatives, fixedQuery: hasTwin ? '' : query },
      withProblems,
      schemas,
    )
    const implied =
      operation.security && !route.security
        ? [{ name: 'authorization', scheme: { type: 'apiKey', in: 'header', name: 'Authorization' } }]
        : []
    for (const { name: key, scheme } of [...alternatives.flat(), ...implied]) {
      if (JSON.stringify(schemes.get(key) ?? scheme) !== JSON.stringify(scheme))
        throw new DefinitionError(name, `another scheme is also named ${key}`)
      schemes.set(key, scheme)
    }
    paths[path] = { ...paths[path], [method]: operation }
  }
  return [paths, schemes]
}

/**
 * Describes an API in OpenAPI 3.1.
 *
 * @example
 * const document = toOpenAPI(api, { title: 'Users', version: '1.0.0' })
 */
export function toOpenAPI(api: Api, options: OpenAPIOptions | (OpenAPIOptions & Extensions)): OpenAPIDocument {
  const { title, version, description, license, contact, servers, tags, problems = true } = options
  const schemas = new Schemas('#/components/schemas/')
  const [paths, schemes] = describeRoutes(api, problems, schemas)
  const given = converted(options.schemas ?? {}, { method: '', path: '' }, schemas) as Record<string, object>
  const own = { ...(problems && { BindProblem: problemSchema() }), ...given }
  const draft = {
    openapi: '3.1.0',
    info: { title, version, description, license, contact },
    servers,
    tags,
    ...Object.fromEntries(Object.entries(options).filter(([name]) => name.startsWith('x-'))),
    paths,
    components: { schemas: own, securitySchemes: schemes.size > 0 ? Object.fromEntries(schemes) : undefined },
  }
  // A schema that only refers to a named type of its own name is that type.
  const taken = Object.entries(own).flatMap(([name, schema]) =>
    schemas.names.includes(name) && '$ref' in schema ? [] : name,
  )
  // The copy shares nothing with the routes, and has no undefined in it.
  const [document, named] = schemas.components.finish(draft, taken)
  Object.assign(document.components.schemas, named)
  return document as OpenAPIDocument
}
