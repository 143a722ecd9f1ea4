import type { Binding } from '@reqbind/core'
import { checkOptions, Endpoint, keptInput } from '@reqbind/core/adapter'
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify'
import { bindRoute, keepUploads, type ReqbindOptions } from './route.js'

export { type MountOptions, mount } from './mount.js'
export type { ReqbindOptions }

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The binding that decodes this route's requests. */
    input?: Binding
  }
  interface FastifyRequest {
    /** What the route's binding decoded. `inputOf` gives it with its type. */
    input: unknown
  }
}

/** The options of each bound route. Where the plugin is registered in nested scopes, the innermost comes last. */
const optionsOf = new WeakMap<RouteOptions, ReqbindOptions>()

async function plugin(app: FastifyInstance, options: ReqbindOptions): Promise<void> {
  checkOptions(options)
  if (!app.hasRequestDecorator('input')) app.decorateRequest('input', undefined)
  app.addHook('onRoute', function (route) {
    if (!route.config || !('input' in route.config)) return
    const isKnown = optionsOf.has(route)
    optionsOf.set(route, { ...optionsOf.get(route), ...options })
    if (isKnown) return
    const endpoint = new Endpoint(route.config.input as Binding)
    keepUploads(route)
    // Other plugins' onRoute hooks have then added theirs, and ours come last.
    this.after(() => bindRoute(this, route, endpoint, optionsOf.get(route) as ReqbindOptions))
  })
}

/**
 * The plugin. It decodes the requests of each route that is added after it with `config: { input }`.
 *
 * @example
 * await app.register(reqbind)
 * app.get('/users', { config: { input: ListUsers } }, async (request) => inputOf(request, ListUsers))
 */
const reqbind: FastifyPluginAsync<ReqbindOptions> = /* @__PURE__ */ Object.assign(plugin, {
  // It applies to the scope that registers it, as with fastify-plugin.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@reqbind/fastify',
  [Symbol.for('plugin-meta')]: { name: '@reqbind/fastify', fastify: '5.x' },
})

export default reqbind

/**
 * The value that the route's binding decoded from this request. It throws if that binding did not run.
 *
 * @example
 * const { page } = inputOf(request, ListUsers)
 */
export function inputOf<Value>(request: { raw: object; input: unknown }, binding: Binding<Value>): Value {
  const remedy = 'Give the route config: { input: binding }, and add it after `await app.register(reqbind)`.'
  return keptInput(request, binding, remedy)
}
