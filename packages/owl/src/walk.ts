import { OwlError } from './errors.js'
import { type Node, pathIn } from './node.js'
import { halt, type Step, skip, type Walk } from './runtime.js'
import { type Ending, fail, runSteps } from './steps.js'

// Every function here takes its value from `walk.value` and leaves the result there. It returns a promise only if an
// executor did, and then resumes where it stopped, so one walker serves the plain calls and their async twins.

export type Pending = Promise<void> | undefined
type Members = Record<string, unknown>

/** All that a walk needs to know of one node, worked out before the first walk. */
export interface Visit {
  readonly node: Node
  readonly name: string
  /** The name is one that every object inherits, such as `toString`. */
  readonly inherited: boolean
  readonly first: Step | undefined
  /** The steps that follow the children. */
  readonly last: Step | undefined
  /** The children that have work to do; undefined if there is nothing to enter. */
  readonly children: readonly Visit[] | undefined
  readonly depth: number
  /** `visitNode` for this node, or generated code that does the same. */
  run: (walk: Walk, visit: Visit) => Pending
  /** `visitChildren` for this node, or generated code that does the same. */
  enter: (walk: Walk, visit: Visit) => Pending
}

export function visitNode(walk: Walk, visit: Visit): Pending {
  walk.scope = undefined
  const ending = runSteps(walk, visit.first)
  return ending === undefined && visit.children === undefined && visit.last === undefined
    ? ending
    : visitBelow(walk, visit, ending)
}

/** Does what follows a node's first steps. */
export function visitBelow(walk: Walk, visit: Visit, ending: Ending | Promise<Ending>): Pending {
  if (typeof ending === 'object') return visitBelowLater(walk, visit, ending)
  if (ending === skip) return undefined
  const { scope } = walk
  const pending = visit.children && visit.enter(walk, visit)
  if (visit.last === undefined || ending === halt) return pending
  if (pending) return runLastLater(walk, visit, scope, pending)
  walk.scope = scope
  return pendingOf(runSteps(walk, visit.last))
}

async function visitBelowLater(walk: Walk, visit: Visit, ending: Promise<Ending>): Promise<void> {
  await visitBelow(walk, visit, await ending)
}

export async function runLastLater(
  walk: Walk,
  visit: Visit,
  scope: object | undefined,
  children: Pending,
): Promise<void> {
  await children
  walk.scope = scope
  await runSteps(walk, visit.last)
}

export const pendingOf = (ending: Ending | Promise<Ending>): Pending =>
  typeof ending === 'object' ? ending.then(() => {}) : undefined

export function visitChildren(walk: Walk, { node, depth, children = [] }: Visit): Pending {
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
  if (kind === 'list') return visitItems(walk, children[0] as Visit, depth, value as unknown[], 0, false)
  if (kind === 'map') return visitEntries(walk, children[0] as Visit, depth, value as Members)
  return visitMembers(walk, children, value as Members, 0, false)
}

function failAbsent(walk: Walk, parent: Node, children: readonly Visit[]): undefined {
  const cause = new OwlError('scan_nil_field', `${pathIn(parent, walk.keys)} is absent, so its members cannot be read`)
  for (const child of children) fail(walk, child.node, undefined, cause)
}

// A resolve writes into the value it is building. A scan must leave its value alone, so its first write to an object
// goes to a copy, which the parent's `last` directives then see. `written` says that there has been a write.

function visitMembers(walk: Walk, members: readonly Visit[], holder: Members, from: number, written: boolean): Pending {
  for (let index = from; index < members.length; index++) {
    const member = members[index] as Visit
    const before = member.inherited && !Object.hasOwn(holder, member.name) ? undefined : holder[member.name]
    if (before === skip) continue
    walk.value = before
    const pending = member.run(walk, member)
    if (pending) return resumeMembers(walk, members, holder, index, pending)
    if (walk.value === before) continue
    holder = withMember(walk, holder, member.name, written)
    written = true
  }
  walk.value = holder
  return undefined
}

export async function resumeMembers(
  walk: Walk,
  members: readonly Visit[],
  holder: Members,
  at: number,
  pending: Pending,
): Promise<void> {
  await pending
  const { name } = members[at] as Visit
  await visitMembers(
    walk,
    members,
    walk.value === holder[name] ? holder : withMember(walk, holder, name, false),
    at + 1,
    false,
  )
}

export function withMember({ value, scanning }: Walk, holder: Members, name: string, written: boolean): Members {
  const target = scanning && !written ? Object.setPrototypeOf({ ...holder }, Object.getPrototypeOf(holder)) : holder
  if (value === undefined) delete target[name]
  // A setter of the copy's class could write through to what the copy shares with the original.
  else if (scanning && name in target && !Object.hasOwn(target, name))
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true })
  else target[name] = value
  return target
}

function visitItems(
  walk: Walk,
  item: Visit,
  depth: number,
  items: unknown[],
  from: number,
  written: boolean,
  keys?: unknown[],
): Pending {
  for (let index = from; index < items.length; index++) {
    const before = items[index]
    if (before === skip) continue
    walk.keys[depth] = keys ? keys[index] : index
    walk.value = before
    const pending = item.run(walk, item)
    if (pending) return resumeItems(walk, item, depth, items, index, written, pending, keys)
    if (walk.value === before) continue
    items = withItem(walk, items, index, written)
    written = true
  }
  walk.value = items
  return undefined
}

export async function resumeItems(
  walk: Walk,
  item: Visit,
  depth: number,
  items: unknown[],
  at: number,
  written: boolean,
  pending: Pending,
  keys?: unknown[],
): Promise<void> {
  await pending
  const changed = walk.value !== items[at]
  await visitItems(
    walk,
    item,
    depth,
    changed ? withItem(walk, items, at, written) : items,
    at + 1,
    written || changed,
    keys,
  )
}

export function withItem({ value, scanning }: Walk, items: unknown[], index: number, written: boolean): unknown[] {
  const target = scanning && !written ? [...items] : items
  target[index] = value
  return target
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
  const pending = visitItems(walk, item, depth, [...before], 0, true, keys)
  return pending ? pending.then(rebuild) : rebuild()
}
