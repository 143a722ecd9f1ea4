import type { Operation, Pattern } from '@reqbind/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { FastifySource } from './source.js'

type Params = Record<string, string | undefined>

export type Picked<Hook> = [operation: Operation<Hook>, source: FastifySource] | undefined

/** Some operation takes every request that the router matches. */
const takesAll = ({ operations, path }: Pattern): boolean =>
  operations.some(({ route }) => route.path.replace(/\{(\w+)\}/g, ':$1') === path)

/** The parameters that `other` has for a request that `own` matched, if it matches that too. */
function paramsFor(other: Pattern, own: Pattern, params: Params): Params | undefined {
  const sent = own.path.split('/').map((text, at) => (own.names[at] ? params[own.names[at]] : text))
  if (!other.path.split('/').every((text, at) => other.names[at] || text === sent[at])) return undefined
  return { ...params, ...Object.fromEntries(other.names.flatMap((name, at) => (name ? [[name, sent[at]]] : []))) }
}

/**
 * Finds the operation for a request that Fastify has routed to a pattern. Fastify has no way to go on to the next route,
 * so `/pets/{id}` is tried here for what `/pets/mine?all=true` does not take.
 */
export class Choice<Hook> {
  /** All that a request may turn out to be for. */
  readonly operations: readonly Operation<Hook>[]
  private readonly others: readonly Pattern<Hook>[]

  constructor(
    readonly pattern: Pattern<Hook>,
    all: readonly Pattern<Hook>[],
  ) {
    const isRival = ({ method, names }: Pattern): boolean =>
      names.length === pattern.names.length &&
      (method === pattern.method || (method === 'GET' && pattern.method === 'HEAD'))
    this.others = takesAll(pattern) ? [] : all.slice(all.indexOf(pattern) + 1).filter(isRival)
    this.operations = [pattern, ...this.others].flatMap(({ operations }) => operations)
  }

  pick(request: FastifyRequest, reply: FastifyReply): Picked<Hook> {
    const own = this.pattern.pick(new FastifySource(request, reply))
    if (own) return own
    for (const other of this.others) {
      const params = paramsFor(other, this.pattern, request.params as Params)
      const picked = params && other.pick(new FastifySource(request, reply, params))
      if (picked) return picked
    }
    return undefined
  }
}
