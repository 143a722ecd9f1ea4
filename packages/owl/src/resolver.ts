import { type Fields, type Resolved, struct } from './declare.js'
import { defaultNamespace } from './namespace.js'
import { Node } from './node.js'
import { planTree } from './plan.js'
import { Plan, type RunOptions } from './prepared.js'
import type { Executors } from './runtime.js'

interface PlanOptions {
  namespace?: Executors
  /** If false, the children of a field that has directives of its own are skipped. Default: true. */
  nestedDirectives?: boolean
}

/**
 * Options of one walk, which override the resolver's.
 *
 * @example
 * resolver.resolve({ context: { env: process.env }, nestedDirectives: false })
 */
export interface WalkOptions extends PlanOptions, RunOptions {}

/**
 * Options of a resolver.
 *
 * @example
 * createResolver(fields, { namespace, tagName: 'in' })
 */
export interface ResolverOptions extends PlanOptions {
  context?: object
  /** Which of a field's several tags to use. Default: `owl`. */
  tagName?: string
  /** If false, no code is generated, as happens anyway where `eval` is forbidden. Default: true. */
  generateCode?: boolean
  /** If true, what a ref leads to is prepared when a walk first gets there, and not with the rest. */
  lazy?: boolean
}

/**
 * The root of a tree of fields, and the walks over it.
 *
 * @example
 * const resolver: Resolver<{ home?: string }> = createResolver({ home: field<string>('env=HOME') })
 */
export class Resolver<Value extends object> extends Node {
  readonly #options: ResolverOptions
  #plans = new WeakMap<Executors, { version: number; byNesting: Plan[] }>()

  constructor(fields: Fields, options: ResolverOptions) {
    super('', undefined, struct(fields), options.tagName ?? 'owl')
    this.#options = options
  }

  /** Runs each executor's `prepare` now, if that has not happened yet, and gives the plan that the walks run. */
  prepare(options: PlanOptions = {}): Plan {
    const namespace = options.namespace ?? this.#options.namespace ?? defaultNamespace
    const nested = options.nestedDirectives ?? this.#options.nestedDirectives ?? true
    let plans = this.#plans.get(namespace)
    if (plans?.version !== namespace.version) {
      plans = { version: namespace.version, byNesting: [] }
      this.#plans.set(namespace, plans)
    }
    const plan = plans.byNesting[+nested] ?? this.#plan(namespace, nested)
    plans.byNesting[+nested] = plan
    return plan
  }

  #plan(namespace: Executors, nestedDirectives: boolean): Plan {
    const { generateCode = true, lazy = false, context } = this.#options
    return new Plan(planTree(this, { namespace, nestedDirectives, generateCode }, lazy), context)
  }

  /** Builds a value. Throws the first failure as a `ResolveError`. */
  resolve(options?: WalkOptions): Value {
    return this.resolveTo({}, options)
  }

  resolveAsync(options?: WalkOptions): Promise<Value> {
    return this.resolveToAsync({}, options)
  }

  /** Fills `target` and returns it. Each field starts from the value that the target has. */
  resolveTo<Target extends object>(target: Target, options: WalkOptions = {}): Target & Value {
    return this.prepare(options).resolve(target, options, false) as Target & Value
  }

  async resolveToAsync<Target extends object>(target: Target, options: WalkOptions = {}): Promise<Target & Value> {
    return (await this.prepare(options).resolve(target, options, true)) as Target & Value
  }

  /** Visits all of a value without changing it. Throws an `AggregateError` with a `ScanError` for each failure. */
  scan(value: Value, options: WalkOptions = {}): void {
    this.prepare(options).scan(value, options, false)
  }

  async scanAsync(value: Value, options: WalkOptions = {}): Promise<void> {
    await this.prepare(options).scan(value, options, true)
  }

  override copy(): Resolver<Value> {
    return new Resolver(this.declaration().children, this.#options)
  }

  protected override changed(): void {
    this.#plans = new WeakMap()
  }
}

/**
 * Builds the tree of some fields.
 *
 * @example
 * const settings = createResolver({ home: field<string>('env=HOME') }, { namespace }).resolve({ context: { env } })
 */
export function createResolver<F extends Fields>(fields: F, options: ResolverOptions = {}): Resolver<Resolved<F>> {
  return new Resolver(fields, options)
}
