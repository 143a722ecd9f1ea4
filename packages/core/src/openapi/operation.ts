import type { Route } from '../api/route.js'
import type { SecurityRequirement } from '../api/scheme.js'
import { internalsOf } from '../binding/internals.js'
import { urlencodedType } from '../bodies/read-form.js'
import { bodiesOf } from '../directives/body.js'
import { sourcedIn } from '../fields/facts.js'
import { type Schema, withoutUndefined } from '../schemas/checks.js'
import type { Schemas } from '../schemas/schemas.js'
import { requestBodyOf } from './content.js'
import { parameterOf } from './parameters.js'
import { type Place, placesIn } from './places.js'
import { problemResponses, unauthorizedResponse } from './problem.js'
import { responsesOf } from './responses.js'

/** OpenAPI ignores a parameter for this header, and tools send it only as a security scheme. */
const isAuthorization = ({ part, key }: Place): boolean => part === 'header' && key === 'authorization'

function parametersOf(places: readonly Place[], inPath: readonly string[], schemas: Schemas): Schema[] {
  const parameters = new Map<string, Schema>()
  for (const place of places) {
    const { part, key } = place
    if (part === 'body' || part === 'form' || part === 'json' || (part === 'path' && !inPath.includes(key))) continue
    if (place.required || !parameters.has(`${part} ${key}`))
      parameters.set(`${part} ${key}`, parameterOf(place, schemas))
  }
  const unbound = inPath.filter((name) => !parameters.has(`path ${name}`))
  return [
    ...unbound.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } })),
    ...parameters.values(),
  ]
}

function inputOf({ method, input }: Route, schemas: Schemas): [places: Place[], requestBody: Schema | undefined] {
  if (!input) return [[], undefined]
  const { root, formats } = internalsOf(input)
  const hasBody = !/^(?:get|head)$/i.test(method)
  const bodies = sourcedIn(root).map((field) => bodiesOf(field, formats))
  const takesForm =
    hasBody &&
    bodies.every((choices) => choices.length === 0 || choices.some(({ format }) => format.accepts(urlencodedType)))
  const places = placesIn(root, hasBody, takesForm)
  return [places, requestBodyOf(places, formats, schemas)]
}

export interface Described {
  readonly name: string
  readonly route: Route
  /** The names of the path's placeholders. */
  readonly inPath: readonly string[]
  readonly alternatives: readonly (readonly SecurityRequirement[])[]
  /** The query that is part of the route's path, if the document's path is without it. */
  readonly fixedQuery: string
}

/** `withProblems` adds the responses that reqbind itself may give. */
export function operationOf(
  { name, route, inPath, alternatives, fixedQuery }: Described,
  withProblems: boolean,
  schemas: Schemas,
): Schema {
  const { input, summary, description, tags, deprecated } = route
  const [places, requestBody] = inputOf(route, schemas)
  const parameters = parametersOf(places, inPath, schemas)
  for (const [key, value] of new URLSearchParams(fixedQuery))
    if (!parameters.some((each) => each.in === 'query' && each.name === key))
      parameters.push({ name: key, in: 'query', required: true, schema: { type: 'string', const: value } })
  const authorization = places.find(isAuthorization)
  const security =
    route.security && alternatives.map((all) => Object.fromEntries(all.map((each) => [each.name, each.scopes])))
  return withoutUndefined({
    operationId: name,
    summary,
    description,
    tags,
    deprecated,
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody,
    responses: {
      ...(withProblems && input && problemResponses(requestBody !== undefined)),
      ...(withProblems && alternatives.flat().length > 0 && unauthorizedResponse()),
      ...responsesOf(name, route, schemas),
    },
    security: security ?? (authorization && [{ authorization: [] }, ...(authorization.required ? [] : [{}])]),
  })
}
