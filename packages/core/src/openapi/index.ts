import { internalsOf } from '../binding/internals.js'
import { type Api, pathOfRoute, type Route } from '../binding/route.js'
import { formatsOf } from '../directives/body.js'
import { DefinitionError } from '../errors/definition-error.js'
import { fieldsIn } from '../fields/spec.js'
import { urlencodedType } from '../formats/read-form.js'
import { placeholders, splitUrl } from '../request/path.js'
import { type Schema, withoutUndefined } from './checks.js'
import { type Place, parameterOf, placesOf } from './parameters.js'
import { problemResponses, problemSchema } from './problem.js'
import { requestBodyOf } from './request-body.js'
import { Schemas } from './schemas.js'

/**
 * What a document says of the API as a whole.
 *
 * @example
 * toOpenAPI(api, { title: 'Users', version: '1.0.0', servers: [{ url: '/v1' }] })
 */
export interface OpenAPIOptions {
  title: string
  version: string
  description?: string
  servers?: readonly { url: string; description?: string }[]
  /** Schemas for the routes' `responses` to refer to, as `#/components/schemas/<name>`. */
  schemas?: Readonly<Record<string, object>>
}

/**
 * An OpenAPI 3.1 document, as plain JSON data.
 *
 * @example
 * const document: OpenAPIDocument = toOpenAPI(api, { title, version })
 */
export interface OpenAPIDocument {
  openapi: string
  info: { title: string; version: string; description?: string }
  servers?: { url: string; description?: string }[]
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: { schemas: Record<string, object>; securitySchemes?: Record<string, object> }
}

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** OpenAPI ignores a parameter for this header, and tools send it only as a security scheme. */
const isAuthorization = ({ part, key }: Place): boolean => part === 'header' && key === 'authorization'

function parametersOf(places: readonly Place[], inPath: readonly string[], schemas: Schemas): Schema[] {
  const parameters = new Map<string, Schema>()
  for (const place of places) {
    const { part, key } = place
    if (part === 'body' || part === 'form' || (part === 'path' && !inPath.includes(key))) continue
    if (place.required || !parameters.has(`${part} ${key}`))
      parameters.set(`${part} ${key}`, parameterOf(place, schemas))
  }
  const unbound = inPath.filter((name) => !parameters.has(`path ${name}`))
  return [
    ...unbound.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } })),
    ...parameters.values(),
  ]
}

function operationOf(operationId: string, route: Route, inPath: readonly string[], schemas: Schemas): Schema {
  const { method, input, summary, description, tags, deprecated } = route
  const hasBody = !/^(?:get|head)$/i.test(method)
  const fields = input ? fieldsIn(internalsOf(input).root) : []
  const takesForm =
    hasBody &&
    fields
      .map(formatsOf)
      .every((formats) => formats.length === 0 || formats.some(({ accepts }) => accepts(urlencodedType)))
  const places = fields.flatMap((field) => placesOf(field, hasBody, takesForm))
  const parameters = parametersOf(places, inPath, schemas)
  const requestBody = requestBodyOf(places, schemas)
  const authorization = places.find(isAuthorization)
  return withoutUndefined({
    operationId,
    summary,
    description,
    tags,
    deprecated,
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody,
    responses: {
      ...(input && problemResponses(requestBody !== undefined)),
      ...(route.responses ?? { 200: { description: 'Success.' } }),
    },
    security: authorization && [{ authorization: [] }, ...(authorization.required ? [] : [{}])],
  })
}

/**
 * Describes an API in OpenAPI 3.1.
 *
 * @example
 * const document = toOpenAPI(api, { title: 'Users', version: '1.0.0' })
 */
export function toOpenAPI(api: Api, options: OpenAPIOptions): OpenAPIDocument {
  const { title, version, description, servers } = options
  const schemas = new Schemas()
  const paths: OpenAPIDocument['paths'] = {}
  const pathsByShape = new Map<string, string>()
  let isSecured = false
  for (const [name, route] of Object.entries(api)) {
    const inPath: string[] = []
    const path = splitUrl(pathOfRoute(name, route)).path.replace(
      placeholders,
      (_, a, b, c) => `{${inPath[inPath.push(a ?? b ?? c) - 1]}}`,
    )
    const method = route.method.toLowerCase()
    if (!methods.includes(method))
      throw new DefinitionError(name, `OpenAPI 3.1 cannot describe the method ${route.method}`)
    if (paths[path]?.[method]) throw new DefinitionError(name, `another route is also ${route.method} ${path}`)
    const shape = path.replace(/\{[^}]*\}/g, '{}')
    const twin = pathsByShape.get(shape) ?? path
    pathsByShape.set(shape, twin)
    if (twin !== path)
      throw new DefinitionError(name, `OpenAPI needs ${path} and ${twin} to have the same placeholder names`)
    const operation = operationOf(name, route, inPath, schemas)
    isSecured ||= 'security' in operation
    paths[path] = { ...paths[path], [method]: operation }
  }
  const components = {
    schemas: { BindProblem: problemSchema(), ...schemas.components, ...options.schemas },
    ...(isSecured && { securitySchemes: { authorization: { type: 'apiKey', in: 'header', name: 'Authorization' } } }),
  }
  // The copy shares nothing with the routes, and has no undefined in it.
  return JSON.parse(
    JSON.stringify({ openapi: '3.1.0', info: { title, version, description }, servers, paths, components }),
  )
}
