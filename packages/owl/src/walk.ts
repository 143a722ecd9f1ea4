import { OwlError, ResolveError, ScanError } from './errors.js'
import { type Node, pathIn } from './node.js'
import type { Visit } from './plan.js'
import { halt, type Step, skip, type Walk } from './runtime.js'
import type { Directive } from './tag.js'

// Every function here takes its value from `walk.value` and leaves the result there. It returns a promise only if an
// executor did, and then resumes where it stopped, so one walker serves the plain calls and their async twins.

type Pending = Promise<void> | undefined
type Ending = typeof halt | typeof skip | undefined
type Members = Record<string, unknown>

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | null)?.then === 'function'

/** A resolve ends at its first failure; a scan notes it and goes on. */
function fail(walk: Walk, node: Node, directive: Directive | undefined, cause: unknown): typeof skip {
  const path = pathIn(node, walk.keys)
  if (!walk.scanning) throw new ResolveError(path, directive, cause)
  walk.failures ??= []
  walk.failures.push(new ScanError(path, directive, cause))
  return skip
}

function runSteps(walk: Walk, first: Step | undefined): Ending | Promise<Ending> {
  for (let step = first; step !== undefined; step = step.next) {
    if (step.onlyIfUnset && walk.value !== undefined) continue
    walk.step = step
    let result: unknown
    try {
      result = step.run(walk)
    } catch (cause) {
      return fail(walk, step.node, step.directive, cause)
    }
    if (result === undefined) continue
    if (result === halt || result === skip) return result
    if (isThenable(result)) return awaitStep(walk, step, result)
  }
  return undefined
}

function awaitStep(walk: Walk, step: Step, pending: PromiseLike<unknown>): Ending | Promise<Ending> {
  const failed = (cause: unknown): Ending => fail(walk, step.node, step.directive, cause)
  if (walk.mayWait) {
    return Promise.resolve(pending).then(
      (result) => (result === halt || result === skip ? result : runSteps(walk, step.next)),
      failed,
    )
  }
  // Nobody will await the promise, and its rejection must not end the process.
  pending.then(undefined, () => {})
  return failed(new TypeError(`${step.directive.name} returned a promise, so use the walk's Async twin`))
}

export function visitNode(walk: Walk, visit: Visit): Pending {
  walk.scope = undefined
  const ending = runSteps(walk, visit.first)
  if (typeof ending === 'object') return visitBelowLater(walk, visit, ending)
  return visit.children === undefined && visit.last === undefined ? undefined : visitBelow(walk, visit, ending)
}

async function visitBelowLater(walk: Walk, visit: Visit, ending: Promise<Ending>): Promise<void> {
  await visitBelow(walk, visit, await ending)
}

function visitBelow(walk: Walk, visit: Visit, ending: Ending): Pending {
  if (ending === skip) return undefined
  const { scope } = walk
  const pending = visit.children && visitChildren(walk, visit, visit.children)
  if (visit.last === undefined || ending === halt) return pending
  return pending ? runLastLater(walk, visit, scope, pending) : runLast(walk, visit, scope)
}

async function runLastLater(walk: Walk, visit: Visit, scope: object | undefined, children: Pending): Promise<void> {
  await children
  await runLast(walk, visit, scope)
}

function runLast(walk: Walk, visit: Visit, scope: object | undefined): Pending {
  walk.scope = scope
  const ending = runSteps(walk, visit.last)
  return typeof ending === 'object' ? ending.then(() => {}) : undefined
}

function visitChildren(walk: Walk, { node, depth }: Visit, children: readonly Visit[]): Pending {
  const { kind } = node
  if (walk.value === undefined || walk.value === null) {
    if (kind !== 'struct') return undefined
    if (walk.scanning) return failAbsent(walk, node, children)
    walk.value = {}
  }
  const { value } = walk
  if (typeof value !== 'object' || Array.isArray(value) !== (kind === 'list')) {
    fail(walk, node, undefined, new OwlError('type_mismatch', `expected ${kind === 'list' ? 'an array' : 'an object'}`))
    return undefined
  }
  if (kind === 'list') return visitItems(walk, children[0] as Visit, depth, value as unknown[], 0)
  if (kind === 'map') return visitEntries(walk, children[0] as Visit, depth, value as Members)
  return visitMembers(walk, children, value as Members, 0)
}

function failAbsent(walk: Walk, parent: Node, children: readonly Visit[]): undefined {
  const cause = new OwlError('scan_nil_field', `${pathIn(parent, walk.keys)} is absent, so its members cannot be read`)
  for (const child of children) fail(walk, child.node, undefined, cause)
}

// A resolve writes into the value it is building. A scan must leave its value alone, so its first write to an object
// goes to a copy, which the parent's `last` directives then see.

function visitMembers(walk: Walk, members: readonly Visit[], holder: Members, from: number, copied = false): Pending {
  for (let index = from; index < members.length; index++) {
    const member = members[index] as Visit
    const before = member.inherited && !Object.hasOwn(holder, member.name) ? undefined : holder[member.name]
    if (before === skip) continue
    walk.value = before
    const pending = visitNode(walk, member)
    if (pending) return resumeMembers(walk, members, holder, index, pending)
    if (walk.value === before) continue
    holder = withMember(holder, member.name, walk.value, walk.scanning && !copied)
    copied = true
  }
  walk.value = holder
  return undefined
}

async function resumeMembers(
  walk: Walk,
  members: readonly Visit[],
  holder: Members,
  at: number,
  pending: Pending,
): Promise<void> {
  await pending
  const { name } = members[at] as Visit
  const changed = walk.value === holder[name] ? holder : withMember(holder, name, walk.value, walk.scanning)
  await visitMembers(walk, members, changed, at + 1)
}

function withMember(holder: Members, name: string, value: unknown, copy: boolean): Members {
  const target = copy ? Object.setPrototypeOf({ ...holder }, Object.getPrototypeOf(holder)) : holder
  if (value === undefined) delete target[name]
  else target[name] = value
  return target
}

function visitItems(walk: Walk, item: Visit, depth: number, items: unknown[], from: number, keys?: unknown[]): Pending {
  let copied = from > 0 || !walk.scanning
  for (let index = from; index < items.length; index++) {
    const before = items[index]
    if (before === skip) continue
    walk.keys[depth] = keys ? keys[index] : index
    walk.value = before
    const pending = visitNode(walk, item)
    if (pending) return resumeItems(walk, item, depth, copied ? items : [...items], index, keys, pending)
    if (walk.value === before) continue
    if (!copied) items = [...items]
    copied = true
    items[index] = walk.value
  }
  walk.value = items
  return undefined
}

async function resumeItems(
  walk: Walk,
  item: Visit,
  depth: number,
  items: unknown[],
  at: number,
  keys: unknown[] | undefined,
  pending: Pending,
): Promise<void> {
  await pending
  items[at] = walk.value
  await visitItems(walk, item, depth, items, at + 1, keys)
}

function visitEntries(walk: Walk, item: Visit, depth: number, holder: Members | Map<unknown, unknown>): Pending {
  const isMap = holder instanceof Map
  const keys = isMap ? [...holder.keys()] : Object.keys(holder)
  const before = isMap ? [...holder.values()] : Object.values(holder)
  const rebuild = (): undefined => {
    const after = walk.value as unknown[]
    walk.value = holder
    if (after.every((value, index) => value === before[index])) return
    const entries = keys.map((key, index) => [key, after[index]] as const).filter(([, value]) => value !== undefined)
    walk.value = isMap ? new Map(entries) : Object.fromEntries(entries)
  }
  const pending = visitItems(walk, item, depth, [...before], 0, keys)
  return pending ? pending.then(rebuild) : rebuild()
}
