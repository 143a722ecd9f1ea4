import { bindField, type Output, Outputs } from '../api/outputs.js'
import type { Route } from '../api/route.js'
import { t } from '../builders/t.js'
import type { Field } from '../fields/field.js'
import { isPlainObject } from '../http/objects.js'
import type { Declared } from '../kinds/derived.js'
import { type Schema, withoutUndefined } from '../schemas/checks.js'
import type { Schemas } from '../schemas/schemas.js'
import { contentOf } from './content.js'
import { parameterOf } from './parameters.js'
import { placesIn } from './places.js'

const phrases: Record<string, string> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  304: 'Not Modified',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
}

const classes = ['', 'Information', 'Success', 'Redirection', 'Client error', 'Server error']

function responseOf({ key, internals, isField }: Output, schemas: Schemas): Schema {
  const places = internals ? placesIn(internals.root, true, false) : []
  const own = isField ? places[0]?.description : undefined
  const headers = places
    .filter(({ part, key: name }) => part === 'header' && name !== 'content-type')
    .map((place) => {
      const { name, in: _, ...header } = parameterOf(place, schemas)
      return [name, header]
    })
  const content = internals ? contentOf(places, internals.formats, schemas) : {}
  return withoutUndefined({
    description: own ?? phrases[key] ?? classes[Number(key[0])] ?? 'Any other reply',
    headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    content: Object.keys(content).length > 0 ? content : undefined,
  })
}

/** A field, a named type or a Standard Schema, as a field; undefined for anything else. */
function fieldIn(given: unknown): Declared | undefined {
  const own = Object(given)
  if (typeof own.declaration?.kind === 'string') return own
  if (typeof own['~standard']?.validate !== 'function') return undefined
  return own['~standard'].vendor === 'reqbind' ? own() : t.schema(own)
}

/** What was written by hand, with each field and schema object in it turned into JSON Schema. */
export function converted(given: unknown, route: Route, schemas: Schemas): unknown {
  const field = fieldIn(given)
  if (field)
    return schemas.member(bindField(field, route, 'server').root.type.members[0] as Field, { path: '', isData: true })
  if (Array.isArray(given)) return given.map((each) => converted(each, route, schemas))
  return isPlainObject(given)
    ? Object.fromEntries(Object.entries(given).map(([name, each]) => [name, converted(each, route, schemas)]))
    : given
}

/** The responses that a route declares, as `output` and as `responses`. */
export function responsesOf(name: string, route: Route, schemas: Schemas): Record<string, Schema> {
  const given = Object.entries(route.responses ?? {})
  const fields = given.flatMap(([key, response]) => (fieldIn(response) ? [[key, fieldIn(response)]] : []))
  const outputs = new Outputs(name, { ...route, output: { ...Object.fromEntries(fields), ...route.output } }, 'server')
  const responses = Object.fromEntries(Array.from(outputs.all, ([key, output]) => [key, responseOf(output, schemas)]))
  for (const [key, response] of given)
    if (!fieldIn(response)) responses[key] = { ...responses[key], ...(converted(response, route, schemas) as Schema) }
  return route.responses || route.output ? responses : { 200: { description: 'Success.' } }
}
