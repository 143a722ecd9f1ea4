import { overlay } from './context.js'
import type { Node } from './node.js'
import type { Directive } from './tag.js'

/**
 * Returned by an executor to end its field's directives. The field's children are still visited.
 *
 * @example
 * namespace.register('cached', (rt) => (rt.value === undefined ? undefined : halt))
 */
export const halt: unique symbol = Symbol('halt')

/**
 * Returned by an executor to end its field's directives and leave out its children. A member or item that holds it as
 * its value is not visited at all.
 *
 * @example
 * namespace.register('ignore', () => skip)
 */
export const skip: unique symbol = Symbol('skip')

/**
 * What directives share. Declare its members by augmenting this interface, or name a type on the namespace.
 *
 * @example
 * new Namespace<{ env: NodeJS.ProcessEnv }>()
 */
export interface Context {
  [name: string]: unknown
}

/**
 * What an executor sees. One runtime serves a whole walk, so do not keep it past the executor's end.
 *
 * @example
 * const upper = (rt: Runtime) => { rt.value = String(rt.value).toUpperCase() }
 */
export interface Runtime<Shared = Context, State = unknown> {
  /** The field's value; `undefined` while it is unset. */
  value: unknown
  readonly args: readonly string[]
  readonly directive: Directive
  readonly node: Node
  /** The call's context. What a directive adds is seen by this field's later directives only. */
  readonly context: Shared
  /** The call's `state`, the same object for every field. */
  readonly state: State
  /** The index or key that the walk has reached in each list or map above this field, outermost first; any later entry is stale. */
  readonly keys: unknown[]
}

/** A directive of one node, ready to run. */
export interface Step {
  readonly node: Node
  readonly directive: Directive
  readonly run: (rt: Walk) => unknown
  readonly onlyIfUnset: boolean
  readonly next: Step | undefined
}

/** The state of one walk. */
export class Walk implements Runtime<object> {
  value: unknown
  step: Step | undefined = undefined
  // Room for two levels from the start spares most walks a growth of the array.
  readonly keys: unknown[] = [undefined, undefined]
  failures: Error[] | undefined = undefined
  /** The current field's own copy of the context, made when a directive first asks for it. */
  scope: object | undefined = undefined

  constructor(
    value: unknown,
    readonly shared: object | undefined,
    readonly state: unknown,
    readonly scanning: boolean,
    readonly mayWait: boolean,
  ) {
    this.value = value
  }

  get directive(): Directive {
    return (this.step as Step).directive
  }

  get args(): readonly string[] {
    return this.directive.args
  }

  get node(): Node {
    return (this.step as Step).node
  }

  get context(): object {
    this.scope ??= overlay(this.shared ?? {})
    return this.scope
  }
}
