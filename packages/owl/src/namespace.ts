import type { Directive } from './directive.js'
import { OwlError } from './errors.js'
import type { Node } from './node.js'
import type { Context, Runtime, Shortcut } from './runtime.js'
import { checkName } from './tag.js'

/**
 * An executor that reads its arguments once, when a tree is first walked.
 *
 * @example
 * const fallback: PreparedExecutor = { onlyIfUnset: true, prepare: ({ args }) => (rt) => { rt.value = args[0] } }
 */
export interface PreparedExecutor<Rt = Runtime> {
  /** Gives the function to run, or nothing if this directive has no work to do on this node. */
  prepare(
    directive: Directive,
    node: Node,
  ): (((rt: Rt) => unknown) & { readonly shortcut?: Shortcut | undefined }) | undefined
  /** Pass over the directive once the field has a value. */
  readonly onlyIfUnset?: boolean
  /** Pass over the directive while the field has no value. */
  readonly onlyIfSet?: boolean
  /** Run even where nested directives are turned off. */
  readonly always?: boolean
  /** Run after the field's other directives and its children. */
  readonly last?: boolean
}

/**
 * What a directive does. It may return `halt`, `skip`, or a promise for the `…Async` walks to await.
 *
 * @example
 * const set: Executor = (rt) => { rt.value = rt.args[0] }
 */
export type Executor<Rt = Runtime> = ((rt: Rt) => unknown) | PreparedExecutor<Rt>

/**
 * Executors by directive name.
 *
 * @example
 * const namespace = new Namespace<{ env: Record<string, string> }>().register('env', (rt) => {
 *   rt.value = rt.context.env[rt.args[0] ?? rt.node.name]
 * })
 */
export class Namespace<Shared extends object = Context, State = unknown> {
  readonly #executors = new Map<string, unknown>()
  #version = 0

  /** Grows with each registration, which tells a resolver that its prepared plan is out of date. */
  get version(): number {
    return this.#version
  }

  register(name: string, executor: Executor<Runtime<Shared, State>>, options?: { replace?: boolean }): this {
    checkName(name)
    if (typeof executor !== 'function' && typeof executor?.prepare !== 'function') {
      throw new TypeError(`the executor of ${name} must be a function, or an object with prepare`)
    }
    if (this.#executors.has(name) && !options?.replace) {
      throw new OwlError('duplicate_executor', `${name} is already registered; pass { replace: true } to replace it`)
    }
    this.#executors.set(name, executor)
    this.#version++
    return this
  }

  lookup(name: string): Executor<Runtime<Shared, State>> | undefined {
    return this.#executors.get(name) as Executor<Runtime<Shared, State>> | undefined
  }
}

/**
 * The namespace of resolvers that are given none.
 *
 * @example
 * defaultNamespace.register('now', (rt) => { rt.value = new Date() })
 */
export const defaultNamespace: Namespace = /* @__PURE__ */ new Namespace()
