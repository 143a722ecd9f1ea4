import type { Api } from '../api/route.js'
import { BindError } from '../errors/bind-error.js'
import type { Eventually } from '../http/eventually.js'
import type { Operation, Served } from '../server/operation.js'
import { argumentsOf, type Pattern, patternsOf } from '../server/routing.js'
import { type AdapterSource, Endpoint } from './endpoint.js'
import { checkOptions } from './options.js'
import type { Uploads } from './uploads.js'

/** An operation on a framework's route. */
class MountedEndpoint extends Endpoint<unknown> {
  constructor(private readonly operation: Operation) {
    super(operation.binding)
  }

  /** Runs the operation. It gives a promise only if something had to be awaited, or if the server is at fault. */
  serve(source: AdapterSource, host: object, context: object | undefined, files?: Uploads): Eventually<Served> {
    let served: Eventually<Served>
    files?.hold()
    try {
      served = this.operation.serve(source, host, (own) => this.attempt(own as AdapterSource, context, files))
    } catch (fault) {
      served = Promise.reject(fault)
    }
    if (!(served instanceof Promise)) return settle(served, source, files)
    return served.then(
      (later) => settle(later, source, files),
      (fault) => {
        source.drain()
        files?.dispose()
        // Frameworks take undefined for success, and Express takes 'route' for an order to try the next route.
        if (Object(fault) === fault) throw fault
        throw new Error(`A function of ${this.operation.name} threw something that is no Error`, { cause: fault })
      },
    )
  }
}

function settle(served: Served, source: AdapterSource, files: Uploads | undefined): Served {
  files?.letGo()
  if (!(served instanceof BindError)) return served
  source.drain()
  // Fastify and NestJS know an error's status only by this name.
  return Object.assign(served, { statusCode: served.status })
}

interface Table<Options, Middleware> {
  readonly options: Partial<Options>
  /** In the order for a router to try them. */
  readonly patterns: readonly Pattern<Middleware>[]
  endpointOf(operation: Operation<Middleware>): MountedEndpoint
}

/**
 * Checks the arguments of `mount` that follow the app, before any route is added.
 *
 * @example
 * const { options, patterns, endpointOf } = tableOf<MountOptions, Middleware>(api, first, second)
 */
export function tableOf<Options extends object, Middleware>(
  api: Api,
  first: unknown,
  second: unknown,
): Table<Options, Middleware> {
  const [options, handlers] = argumentsOf<Options>(first, second)
  checkOptions(options)
  const patterns = patternsOf<Middleware>(api, options.authenticate, handlers)
  const endpoints = new Map(
    patterns.flatMap(({ operations }) => operations.map((operation) => [operation, new MountedEndpoint(operation)])),
  )
  return { options, patterns, endpointOf: (operation) => endpoints.get(operation) as MountedEndpoint }
}
