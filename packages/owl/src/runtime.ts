import { overlay } from './context.js'
import type { Directive } from './directive.js'
import type { Node } from './node.js'
import { type Frame, keysIn, type Place, pathIn, placeIn } from './place.js'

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
  /** The index or key that the walk has reached in each list or map above this field, outermost first. */
  readonly keys: unknown[]
  /** Where the walk is, such as `db.replicas[1].url`. */
  readonly path: string
  /** The same as data, which stays as it is when the walk goes on. */
  readonly place: Place
  /** How many fields lie above this one. */
  readonly depth: number
  /** Set it to tell the field's children something, such as how to read what the field's value holds for them. */
  handDown: unknown
  /** What the field's parent handed down. */
  readonly handed: unknown
  /** Set it to end the walk once this field is done. */
  stopped: boolean
  /**
   * Visits the field's children now, or one option of a choice, and leaves the result in `value`. Return what it
   * gives, which is a promise if an executor below gave one.
   */
  descend(option?: number, namespace?: Executors): Pending
}

export type Pending = Promise<void> | undefined

/**
 * What an executor would make of a value, given what the parent handed down, where it needs no runtime for that;
 * otherwise undefined. If all of a leaf's directives have one, the walk tries those first.
 */
export type Shortcut = (value: unknown, handed: unknown) => unknown

/** A namespace of any context and state. */
export interface Executors {
  readonly version: number
  lookup(name: string): unknown
}

/** A directive of one node, ready to run. */
export interface Step {
  readonly node: Node
  readonly directive: Directive
  readonly run: (rt: Walk) => unknown
  readonly onlyIfUnset: boolean
  readonly onlyIfSet: boolean
  readonly next: Step | undefined
  /** The node's visit, in this namespace or another. */
  readonly visitIn: (namespace: Executors | undefined) => Visit
}

/** All that a walk needs to know of one node, worked out before the first walk. */
export interface Visit {
  readonly node: Node
  readonly name: string
  /** The node's place among its parent's children. */
  readonly position: number
  /** The name is one that every object inherits, such as `toString`. */
  readonly inherited: boolean
  readonly first: Step | undefined
  /** The steps that follow the children. */
  readonly last: Step | undefined
  /** The children that have work to do. */
  readonly children: readonly Visit[]
  /** The walk goes on below this node of its own accord. */
  readonly descends: boolean
  /** There is nothing to do for a field that has no value. */
  readonly needsValue: boolean
  /** The shortcuts of all the steps that run on a value, if each has one. */
  readonly shortcuts: readonly Shortcut[] | undefined
  /** The visit of what a ref leads to. */
  readonly target: (() => Visit) | undefined
  /** `visitNode` for this node, or generated code that does the same. */
  run: (walk: Walk, visit: Visit) => Pending
  /** `visitChildren` for this node, or generated code that does the same. */
  enter: (walk: Walk, visit: Visit) => Pending
}

/** The state of one walk. */
export class Walk implements Runtime<object> {
  value: unknown
  step: Step | undefined = undefined
  frame: Frame | undefined = undefined
  handDown: unknown = undefined
  stopped = false
  /** The option that the next choice is to take. */
  option: number | undefined = undefined
  failures: Error[] | undefined = undefined
  /** The current field's own copy of the context, made when a directive first asks for it. */
  scope: object | undefined = undefined

  constructor(
    value: unknown,
    readonly shared: object | undefined,
    readonly state: unknown,
    readonly scanning: boolean,
    readonly mayWait: boolean,
    /** Writes go to copies, and leave the given value as it is. */
    readonly copies: boolean = scanning,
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

  get keys(): unknown[] {
    return keysIn(this.frame)
  }

  get path(): string {
    return pathIn(this.place)
  }

  get place(): Place {
    return placeIn(this.frame as Frame)
  }

  get depth(): number {
    return (this.frame as Frame).depth
  }

  get handed(): unknown {
    return (this.frame as Frame).handed
  }

  /** A walk of its own from this place, so that this one stays where it is. */
  fork(copies: boolean): Walk {
    const fork = new Walk(this.value, this.shared, this.state, this.scanning, this.mayWait, copies)
    fork.frame = this.frame
    fork.handDown = this.handDown
    return fork
  }

  descend(option?: number, namespace?: Executors): Pending {
    const visit = (this.step as Step).visitIn(namespace)
    const fork = this.fork(this.copies)
    fork.option = option
    const pending = visit.enter(fork, visit)
    return pending ? pending.then(() => this.join(fork)) : this.join(fork)
  }

  join({ value, stopped, failures }: Walk): undefined {
    this.value = value
    if (stopped) this.stopped = true
    if (failures) this.failures = [...(this.failures ?? []), ...failures]
  }
}
