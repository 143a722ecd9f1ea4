import { Outputs } from '../api/outputs.js'
import { pathOfRoute, type Route } from '../api/route.js'
import { define } from '../binding/binder.js'
import type { Binding, DecodeResult } from '../binding/binding.js'
import { internalsOf } from '../binding/internals.js'
import { BindError, type InputStatus } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import { mustBeSent, sourcedIn } from '../fields/facts.js'
import { after, type Eventually } from '../http/eventually.js'
import { placeholders, splitUrl } from '../http/path.js'
import type { RequestSource } from '../http/source.js'
import { inQuery } from '../pairs/key-table.js'
import { withoutKey } from './credentials.js'
import { type Auth, Guard } from './guard.js'
import { type WrittenReply, writeReply } from './replies.js'

/** What an operation makes of a request: a reply, a handler's own `Response`, or a refusal for `onError`. */
export type Served = WrittenReply | Response | BindError<InputStatus | 401>

type Handle = (input: unknown, context: object) => unknown

function checkPlaceholders(name: string, path: string, binding: Binding): void {
  const names = Array.from(path.matchAll(placeholders), ([, a, b, c]) => (a ?? b ?? c) as string)
  const fields = sourcedIn(internalsOf(binding).root)
  const keysOf = ({ sources }: (typeof fields)[number]): readonly string[] =>
    sources.find((source) => source.name === 'path')?.keys ?? []
  const unread = names.find((each) => !fields.some((field) => keysOf(field).includes(each)))
  if (unread)
    throw new DefinitionError(
      name,
      `the placeholder ${unread} has no field; add one such as t.string('path=${unread};required') to its input`,
    )
  const repeated = names.find((each, at) => names.indexOf(each) < at)
  if (repeated) throw new DefinitionError(name, `the placeholder ${repeated} occurs twice in ${path}`)
  const unset = fields.find(
    (field) =>
      field.sources.length === 1 &&
      mustBeSent(field) &&
      keysOf(field).length > 0 &&
      !keysOf(field).some((key) => names.includes(key)),
  )
  if (unset)
    throw new DefinitionError(
      name,
      `the path field ${unset.name} is required, but ${path} has no placeholder {${keysOf(unset)[0]}}`,
    )
}

/** A handler may be written for another realm's `Response`, or a host's stand-in for it. */
const isResponse = (answer: unknown): answer is Response =>
  answer instanceof Response || typeof (answer as Response | undefined)?.arrayBuffer === 'function'

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** One route with its handler: its security, then its binding, then the handler, and then its output. */
export class Operation<Middleware = unknown> {
  readonly method: string
  /** The route's path with its placeholders, and without any query or fragment. */
  readonly path: string
  readonly binding: Binding
  /** The framework's middleware, which goes first. */
  readonly before: readonly Middleware[]
  private readonly handle: Handle
  private readonly guard: Guard
  private readonly outputs: Outputs
  /** The keys that carry credentials or are part of the route's path, and that a strict binding would refuse. */
  private readonly hiddenKeys: readonly string[]

  constructor(
    readonly name: string,
    readonly route: Route,
    authenticate: object | undefined,
    handlers: object,
  ) {
    const given =
      name in Object.prototype && !Object.hasOwn(handlers, name)
        ? undefined
        : (handlers as Record<string, unknown>)[name]
    const { before = [], handle } = (typeof given === 'function' ? { handle: given } : Object(given)) as {
      before?: Middleware[]
      handle?: Handle
    }
    if (typeof handle !== 'function')
      throw new DefinitionError(name, 'it has no handler; add a function, or { before, handle }, of this name')
    if (!Array.isArray(before) || before.some((each) => typeof each !== 'function'))
      throw new DefinitionError(name, 'before must be a list of middleware')
    if (typeof route.method !== 'string' || !/^[a-z-]+$/i.test(route.method))
      throw new DefinitionError(name, 'its method must be one such as GET')
    this.method = route.method.toUpperCase()
    this.path = splitUrl(pathOfRoute(name, route)).path
    this.binding = route.input ?? define({})
    this.before = before
    this.handle = handle.bind(handlers)
    checkPlaceholders(name, this.path, this.binding)
    this.guard = new Guard(name, route, authenticate)
    this.outputs = new Outputs(name, route, 'server')

    const { root, reads } = internalsOf(this.binding)
    const keys = this.guard.requirements.flatMap(({ scheme }) =>
      scheme.type === 'apiKey' && scheme.in === 'query' ? scheme.name : [],
    )
    const takesOthers = root.settings.strict || (reads.keys.openParts & inQuery) !== 0
    const fixed = new URLSearchParams(splitUrl(route.path).query).keys()
    this.hiddenKeys = [...keys, ...fixed].filter((key) => takesOthers && !reads.keys.match(key, 0, key.length, inQuery))
  }

  /**
   * Serves a request. `host` has the framework's own objects, for the contexts. `bind` runs `this.binding` on what it is
   * given, and is not called for a request that its security refuses. A fault of the server's is thrown, or rejects.
   */
  serve(
    request: RequestSource,
    host: object,
    bind: (request: RequestSource) => Eventually<DecodeResult<unknown>>,
  ): Eventually<Served> {
    if (this.guard.requirements.length === 0) return this.admit(request, host, {}, bind)
    return this.guard
      .check(request, host)
      .then((auth) => (auth instanceof BindError ? auth : this.admit(request, host, auth, bind)))
  }

  private admit(
    request: RequestSource,
    host: object,
    auth: Auth,
    bind: Parameters<Operation['serve']>[2],
  ): Eventually<Served> {
    const url = this.hiddenKeys.reduce(withoutKey, request.url)
    return after(
      bind(url === request.url ? request : withOverrides(request, { url })),
      (result): Eventually<Served> => {
        if (!result.ok) return result.error
        const answer = this.handle(result.value, Object.assign({ auth }, host))
        return isThenable(answer)
          ? Promise.resolve(answer).then((given) => this.write(given, request))
          : this.write(answer, request)
      },
    )
  }

  private write(answer: unknown, request: RequestSource): Served {
    return isResponse(answer) ? answer : writeReply(this.name, this.outputs, answer, request)
  }
}

/** The same request, with another URL or other parameters. Its methods and getters still run on the original. */
export const withOverrides = <Source extends RequestSource>(
  request: Source,
  overrides: Partial<RequestSource>,
): Source =>
  new Proxy(request, {
    get(own, key) {
      const value = Object.hasOwn(overrides, key) ? overrides[key as keyof RequestSource] : own[key as keyof Source]
      return typeof value === 'function' ? value.bind(own) : value
    },
  })
