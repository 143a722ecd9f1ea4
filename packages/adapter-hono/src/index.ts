import type { BindError, Binding, DecodeResult } from '@reqbind/core'
import { checkOptions, Endpoint, keepInput, keptInput, type Uploads } from '@reqbind/core/adapter'
import type { Context, MiddlewareHandler, Next, ValidationTargets } from 'hono'
import { isNode, outgoingOf } from './node-server.js'
import { refuse } from './refusal.js'
import { responseEnd } from './response-end.js'
import { HonoSource } from './source.js'

export { type MountOptions, mount } from './mount.js'

/**
 * Options of `validator`.
 *
 * @example
 * validator(Signup, { onError: (error, c) => c.json({ issues: error.toJSON().errors }, 400) })
 */
export interface ValidatorOptions {
  /**
   * Answers a bad request in place of the problem response, which is still sent if it gives no answer. What it throws
   * goes to the app's error handler.
   */
  onError?: ((error: BindError, c: Context, next: Next) => unknown) | undefined
  /** Where large uploads are kept on Node, and how long an unfinished handler keeps them once the client is gone. */
  uploads?: { dir?: string | undefined; graceMs?: number | undefined } | undefined
}

type Target = keyof ValidationTargets

/** What Hono's client may send. A binding's type does not say which part of the request holds which field. */
type Sent = { json?: unknown; form?: object; query?: object; header?: object; cookie?: object }

type Validator<Value, Input extends object = { in: Sent }> = MiddlewareHandler<
  { Variables: { input: Value } },
  string,
  Input
>

async function withUploads(files: Uploads, c: Context, next: Next): Promise<void> {
  await files.during(next())
  const dispose = (): void => files.dispose()
  if (!outgoingOf(c)) responseEnd(c).then(dispose, dispose)
}

function middleware(
  target: Target | undefined,
  binding: Binding<object>,
  options: ValidatorOptions = {},
): MiddlewareHandler {
  const endpoint = new Endpoint(binding)
  checkOptions(options)
  const hasFiles = endpoint.readsBody && isNode()

  function proceed(
    result: DecodeResult<object>,
    c: Context,
    next: Next,
    files?: Uploads,
  ): ReturnType<MiddlewareHandler> {
    if (!result.ok) return refuse(options.onError, result.error, c, next)
    const { value } = result
    keepInput(c, binding, value)
    // Hono types a variable that several middlewares set as the intersection of their types.
    const earlier = c.get('input')
    c.set('input', typeof earlier === 'object' ? { ...earlier, ...value } : value)
    if (target) c.req.addValidatedData(target, value)
    return files?.isEmpty === false ? withUploads(files, c, next) : next()
  }

  function decode(source: HonoSource, c: Context, next: Next): ReturnType<MiddlewareHandler> {
    const files = hasFiles ? endpoint.uploadsFor(outgoingOf(c), options.uploads) : undefined
    // Each read of c.var builds an object.
    const result = endpoint.attempt(source, endpoint.readsContext ? c.var : undefined, files)
    if (result instanceof Promise) return result.then((later) => proceed(later, c, next, files))
    return proceed(result, c, next, files)
  }

  return function reqbind(c, next) {
    const source = new HonoSource(c)
    const cached = endpoint.readsBody ? source.awaitCache() : undefined
    return cached ? cached.then(() => decode(source, c, next)) : decode(source, c, next)
  }
}

/**
 * Middleware that decodes the request into `c.var.input`, or answers it with a problem response.
 *
 * @example
 * app.get('/users', validator(ListUsers), (c) => c.json(c.var.input))
 */
export function validator<Value>(binding: Binding<Value>, options?: ValidatorOptions): Validator<Value>
/**
 * The same, and it also fills `c.req.valid(target)`. Each field still comes from the sources in its own tag.
 *
 * @example
 * app.get('/users', validator('query', ListUsers), (c) => c.json(c.req.valid('query')))
 */
export function validator<Name extends Target, Value>(
  target: Name,
  binding: Binding<Value>,
  options?: ValidatorOptions,
): Validator<
  Value,
  { in: Omit<Sent, Name> & { [Key in Name]?: ValidationTargets[Key] }; out: { [Key in Name]: Value } }
>
export function validator(
  first: Target | Binding,
  second?: Binding | ValidatorOptions,
  third?: ValidatorOptions,
): MiddlewareHandler {
  return typeof first === 'string'
    ? middleware(first, second as Binding<object>, third)
    : middleware(undefined, first as Binding<object>, second as ValidatorOptions | undefined)
}

/**
 * The value that `validator(binding)` decoded from this request. It throws if that did not run.
 *
 * @example
 * const { page } = inputOf(c, ListUsers)
 */
export function inputOf<Value>(c: { req: { raw: Request } }, binding: Binding<Value>): Value {
  return keptInput(c, binding, 'Put validator(binding) before the handler.')
}
