import { OwlError } from './errors.js'
import type { Executors, PreparedExecutor } from './namespace.js'
import { depthOf, type Node } from './node.js'
import type { Step, Walk } from './runtime.js'
import { type Visit, visitChildren, visitNode } from './walk.js'

function executorOf(name: string, namespace: Executors): PreparedExecutor<Walk> {
  const executor = namespace.lookup(name) ?? missing(name)
  return (typeof executor === 'function' ? { prepare: () => executor } : executor) as PreparedExecutor<Walk>
}

const missing = (name: string) => (): never => {
  throw new OwlError('missing_executor', `no executor is registered for ${name}`)
}

type Prepared = Omit<Step, 'next'> & { last: boolean }

function chain(prepared: Prepared[]): Step | undefined {
  return prepared.reduceRight<Step | undefined>(
    (next, { node, directive, run, onlyIfUnset }) => ({ node, directive, run, onlyIfUnset, next }),
    undefined,
  )
}

function stepsOf(node: Node, namespace: Executors, muted: boolean): Prepared[] {
  return node.directives.flatMap((directive) => {
    const executor = executorOf(directive.name, namespace)
    const run = muted && !executor.always ? undefined : executor.prepare(directive, node)
    return run ? [{ node, directive, run, onlyIfUnset: !!executor.onlyIfUnset, last: !!executor.last }] : []
  })
}

/** Prepares a tree for one namespace. `muted` is true below a field whose nested directives are turned off. */
export function planVisit(node: Node, namespace: Executors, nestedDirectives: boolean, muted = false): Visit {
  const steps = stepsOf(node, namespace, muted)
  const mutesChildren = muted || (node.directives.length > 0 && !(node.nestedDirectives ?? nestedDirectives))
  const children = node.children
    .map((child) => planVisit(child, namespace, nestedDirectives, mutesChildren))
    .filter((child) => child.first || child.last || child.children)
  return {
    node,
    name: node.name,
    inherited: node.name in Object.prototype,
    first: chain(steps.filter((step) => !step.last)),
    last: chain(steps.filter((step) => step.last)),
    children: children.length > 0 || node.kind === 'struct' ? children : undefined,
    depth: depthOf(node),
    run: visitNode,
    enter: visitChildren,
  }
}
