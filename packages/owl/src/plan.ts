import { OwlError } from './errors.js'
import { generate } from './generate.js'
import type { Executor, PreparedExecutor } from './namespace.js'
import type { Node } from './node.js'
import type { Executors, Step, Visit, Walk } from './runtime.js'
import { visitChildren, visitNode } from './walk.js'

/** All that decides how a node is prepared. */
interface Terms {
  readonly namespace: Executors
  readonly nestedDirectives: boolean
  readonly generateCode: boolean
}

const missing = (name: string) => (): never => {
  throw new OwlError('missing_executor', `no executor is registered for ${name}`)
}

function executorOf(name: string, namespace: Executors): PreparedExecutor<Walk> {
  const executor = (namespace.lookup(name) as Executor<Walk> | undefined) ?? missing(name)
  return typeof executor === 'function' ? { prepare: () => executor } : executor
}

/** `muted` is true below a field whose nested directives are turned off. */
function planVisit(node: Node, position: number, terms: Terms, muted: boolean): Visit {
  const { kind, name } = node
  const visitIn: Step['visitIn'] = (namespace) =>
    namespace === undefined || namespace === terms.namespace ? visit : sharedVisit(node, { ...terms, namespace }, muted)
  const prepared = node.directives.flatMap((directive) => {
    const executor = executorOf(directive.name, terms.namespace)
    const run = muted && !executor.always ? undefined : executor.prepare(directive, node)
    return run ? [{ directive, run, executor }] : []
  })
  const chain = (isLast: boolean): Step | undefined =>
    prepared.reduceRight<Step | undefined>((next, { directive, run, executor }) => {
      const { onlyIfUnset = false, onlyIfSet = false, last = false } = executor
      return last === isLast ? { node, directive, run, onlyIfUnset, onlyIfSet, next, visitIn } : next
    }, undefined)

  const mutesChildren = muted || (node.directives.length > 0 && !(node.nestedDirectives ?? terms.nestedDirectives))
  const children = node.children
    .map((child, at) => planVisit(child, at, terms, mutesChildren))
    .filter((child) => kind === 'choice' || child.first || child.last || child.descends)
  const shortcuts = prepared
    .filter(({ executor }) => !executor.onlyIfUnset)
    .map(({ run, executor }) => (executor.last ? undefined : run.shortcut))
  let target: Visit | undefined
  const visit: Visit = {
    node,
    name,
    position,
    inherited: name in Object.prototype,
    first: chain(false),
    last: chain(true),
    children,
    descends: node.descends && (children.length > 0 || kind === 'struct' || kind === 'ref'),
    needsValue: kind !== 'struct' && prepared.every(({ executor }) => executor.onlyIfSet),
    shortcuts:
      kind === 'field' && shortcuts.length > 0 && shortcuts.every((each) => each !== undefined) ? shortcuts : undefined,
    target: kind === 'ref' ? () => (target ??= sharedVisit(node.target as Node, terms, mutesChildren)) : undefined,
    run: visitNode,
    enter: visitChildren,
  }
  return visit
}

function planned(node: Node, terms: Terms, muted: boolean): Visit {
  const visit = planVisit(node, 0, terms, muted)
  if (terms.generateCode) generate(visit)
  return visit
}

const shared = new WeakMap<Node, WeakMap<Executors, Map<string, Visit>>>()

/** The visit of a node that more than one plan may lead to. */
function sharedVisit(node: Node, terms: Terms, muted: boolean): Visit {
  const { namespace, nestedDirectives, generateCode } = terms
  const byNamespace = shared.get(node) ?? new WeakMap<Executors, Map<string, Visit>>()
  const visits = byNamespace.get(namespace) ?? new Map<string, Visit>()
  const key = `${namespace.version} ${nestedDirectives} ${generateCode} ${muted}`
  let visit = visits.get(key)
  if (!visit) {
    visit = planned(node, terms, muted)
    shared.set(node, byNamespace.set(namespace, visits.set(key, visit)))
  }
  return visit
}

/** Prepares a tree for one namespace, and unless it is `lazy`, all that its refs lead to. */
export function planTree(root: Node, terms: Terms, lazy: boolean): Visit {
  const visit = planned(root, terms, false)
  const reached = new Set(lazy ? [] : [visit])
  for (const { children, target } of reached) for (const next of target ? [target()] : children) reached.add(next)
  return visit
}
