import type { FastifyDynamicSwaggerOptions, SwaggerTransform } from '@fastify/swagger'
import type { Binding } from '@reqbind/core'
import { type Document, describeBindings, type Mark, markKey } from './document.js'
import { patternIn } from './mounted.js'

const marking =
  (transform: SwaggerTransform | undefined): SwaggerTransform =>
  (given) => {
    const transformed = transform?.(given) ?? given
    const { input } = (given.route.config ?? {}) as { input?: Binding }
    const pattern = patternIn(given.route.config)
    if (!input && !pattern) return transformed
    const schema = transformed.schema ?? given.schema
    const mark: Mark = {
      input,
      pattern,
      declaresParams: schema?.params !== undefined,
      declaresResponses: schema?.response !== undefined,
    }
    return { url: transformed.url, schema: Object.assign({ [markKey]: mark }, schema) }
  }

/**
 * Extends the options of `@fastify/swagger` so that its document, in OpenAPI 3.1, describes each route's
 * `config.input`, and mounted routes. What a route's own `schema` says is kept, and Fastify validates nothing a second time.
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
