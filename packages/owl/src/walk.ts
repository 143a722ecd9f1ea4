import { OwlError, ResolveError } from './errors.js'
import { Frame } from './place.js'
import { halt, type Pending, type Shortcut, skip, type Visit, type Walk } from './runtime.js'
import { type Ending, fail, runSteps } from './steps.js'

// Every function here takes its value from `walk.value` and leaves the result there. It returns a promise only if an
// executor did, and then resumes where it stopped, so one walker serves the plain calls and their async twins.

type Members = Record<string, unknown>

/** A value that holds itself must not overflow the stack. */
const deepest = 512

export function visitNode(walk: Walk, visit: Visit): Pending {
  walk.scope = undefined
  // The root of a tree is reached through a ref, whose directives may have handed something down.
  if (visit.node.parent !== undefined) walk.handDown = undefined
  const ending = runSteps(walk, visit.first)
  return ending === undefined && !visit.descends && visit.last === undefined ? ending : visitBelow(walk, visit, ending)
}

/** Does what follows a node's first steps. */
export function visitBelow(walk: Walk, visit: Visit, ending: Ending | Promise<Ending>): Pending {
  if (typeof ending === 'object') return visitBelowLater(walk, visit, ending)
  if (ending === skip) return undefined
  const { scope } = walk
  const pending = visit.descends ? visit.enter(walk, visit) : undefined
  if (visit.last === undefined || ending === halt) return pending
  if (pending) return runLastLater(walk, visit, scope, pending)
  walk.scope = scope
  return walk.stopped ? undefined : pendingOf(runSteps(walk, visit.last))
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
  if (!walk.stopped) await runSteps(walk, visit.last)
}

export const pendingOf = (ending: Ending | Promise<Ending>): Pending =>
  typeof ending === 'object' ? ending.then(() => {}) : undefined

function refuse(walk: Walk, cause: OwlError): undefined {
  fail(walk, undefined, cause)
}

export function visitChildren(walk: Walk, visit: Visit): Pending {
  const { node, children } = visit
  const { kind } = node
  if (walk.value === undefined || walk.value === null) {
    if (kind !== 'struct') return undefined
    if (walk.scanning) return failAbsent(walk, visit)
    walk.value = {}
  }
  if (visit.target) return visitTarget(walk, visit.target())
  if (kind === 'choice') return visitChoice(walk, visit)
  if (children.length === 0 && kind !== 'struct') return undefined
  const { value } = walk
  if (typeof value !== 'object' || Array.isArray(value) !== (kind === 'list')) {
    return refuse(walk, new OwlError('type_mismatch', `expected ${kind === 'list' ? 'an array' : 'an object'}`))
  }
  const frame = new Frame(walk.frame, node, walk.handDown)
  walk.frame = frame
  if (kind === 'list') return visitItems(walk, frame, children[0] as Visit, value as unknown[])
  if (kind === 'map') return visitEntries(walk, frame, children[0] as Visit, value as Members)
  return visitMembers(walk, frame, children, value as Members, 0)
}

function visitTarget(walk: Walk, target: Visit): Pending {
  if (walk.depth <= deepest) return target.run(walk, target)
  walk.stopped = true
  return refuse(walk, new OwlError('too_deep', `the value holds itself, or nests more than ${deepest} fields deep`))
}

function failAbsent(walk: Walk, { node, children }: Visit): undefined {
  const cause = new OwlError('scan_nil_field', `${walk.path} is absent, so its members cannot be read`)
  const frame = new Frame(walk.frame, node, undefined)
  walk.frame = frame
  for (const { position } of children) {
    frame.at = position
    refuse(walk, cause)
  }
  walk.frame = frame.parent
}

/** Visits a member or an item, by its shortcuts if they take the value. */
function visitPart(walk: Walk, frame: Frame, part: Visit, position: number, before: unknown): Pending {
  const { shortcuts } = part
  if (shortcuts !== undefined) {
    let value = before
    for (let index = 0; index < shortcuts.length && value !== undefined; index++)
      value = (shortcuts[index] as Shortcut)(value, frame.handed)
    walk.value = value
    if (value !== undefined) return undefined
  }
  frame.at = position
  walk.value = before
  return part.run(walk, part)
}

function leave(walk: Walk, frame: Frame, value: unknown): undefined {
  walk.frame = frame.parent
  walk.value = value
}

// A resolve writes into the value it is building. A scan must leave its value alone, so its first write to an object
// goes to a copy, which the parent's `last` directives then see. `written` says that there has been a write.

function visitMembers(walk: Walk, frame: Frame, members: readonly Visit[], holder: Members, from: number): Pending {
  let written = false
  for (let index = from; index < members.length && !walk.stopped; index++) {
    const member = members[index] as Visit
    const before = member.inherited && !Object.hasOwn(holder, member.name) ? undefined : holder[member.name]
    if (before === undefined ? member.needsValue : before === skip) continue
    const pending = visitPart(walk, frame, member, member.position, before)
    if (pending) return resumeMembers(walk, frame, members, holder, index, pending)
    if (Object.is(walk.value, before)) continue
    holder = withMember(walk, holder, member.name, written)
    written = true
  }
  return leave(walk, frame, holder)
}

export async function resumeMembers(
  walk: Walk,
  frame: Frame,
  members: readonly Visit[],
  holder: Members,
  at: number,
  pending: Pending,
): Promise<void> {
  await pending
  const { name } = members[at] as Visit
  const updated = Object.is(walk.value, holder[name]) ? holder : withMember(walk, holder, name, false)
  await visitMembers(walk, frame, members, updated, at + 1)
}

function defineMember(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true })
}

export function withMember({ value, copies }: Walk, holder: Members, name: string, written: boolean): Members {
  const target = copies && !written ? Object.setPrototypeOf({ ...holder }, Object.getPrototypeOf(holder)) : holder
  if (value === undefined) delete target[name]
  // A setter of the copy's class could write through to what the copy shares with the original.
  else if (copies && name in target && !Object.hasOwn(target, name)) defineMember(target, name, value)
  else target[name] = value
  return target
}

function visitItems(walk: Walk, frame: Frame, item: Visit, items: unknown[]): Pending {
  let written = false
  for (let index = 0; index < items.length && !walk.stopped; index++) {
    const before = items[index]
    if (before === skip) continue
    const pending = visitPart(walk, frame, item, index, before)
    if (pending) return resumeItems(walk, frame, item, items, written, pending)
    if (Object.is(walk.value, before)) continue
    items = withItem(walk, items, index, written)
    written = true
  }
  return leave(walk, frame, items)
}

/** A loop, since a chain of promises as long as the list would hold on to all of them. */
export async function resumeItems(
  walk: Walk,
  frame: Frame,
  item: Visit,
  items: unknown[],
  written: boolean,
  first: Pending,
): Promise<void> {
  for (let pending = first; ; pending = walk.value === skip ? undefined : item.run(walk, item)) {
    if (pending) await pending
    if (!Object.is(walk.value, items[frame.at])) {
      items = withItem(walk, items, frame.at, written)
      written = true
    }
    if (++frame.at === items.length || walk.stopped) return leave(walk, frame, items)
    walk.value = items[frame.at]
  }
}

export function withItem({ value, copies }: Walk, items: unknown[], index: number, written: boolean): unknown[] {
  const target = copies && !written ? [...items] : items
  target[index] = value
  return target
}

function visitEntries(walk: Walk, frame: Frame, item: Visit, holder: Members | Map<unknown, unknown>): Pending {
  const keys = holder instanceof Map ? [...holder.keys()] : Object.keys(holder)
  const before = holder instanceof Map ? [...holder.values()] : keys.map((key) => holder[key as string])
  frame.keys = keys
  const pending = visitItems(walk, frame, item, before.slice())
  return pending ? pending.then(() => rebuild(walk, holder, keys, before)) : rebuild(walk, holder, keys, before)
}

/** Makes a map anew of the values in `walk.value`, unless they are all as they were. */
function rebuild(walk: Walk, holder: object, keys: readonly unknown[], before: readonly unknown[]): undefined {
  const after = walk.value as unknown[]
  walk.value = holder
  if (after.every((value, index) => Object.is(value, before[index]))) return
  const made = holder instanceof Map ? new Map<unknown, unknown>() : ({} as Members)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const value = after[index]
    if (value === undefined) continue
    if (made instanceof Map) made.set(key, value)
    else if (key === '__proto__') defineMember(made, key, value)
    else made[key] = value
  }
  walk.value = made
}

function visitChoice(walk: Walk, { node, children }: Visit): Pending {
  const frame = new Frame(walk.frame, node, walk.handDown)
  if (walk.option === undefined) return tryOptions(walk, frame, children, [])
  const option = children[walk.option] as Visit
  frame.at = walk.option
  walk.option = undefined
  walk.frame = frame
  const pending = option.run(walk, option)
  return pending ? pending.then(() => leave(walk, frame, walk.value)) : leave(walk, frame, walk.value)
}

/** Each option works on a copy, so that one that fails leaves no trace. `failures` has one for each so far. */
function tryOptions(walk: Walk, frame: Frame, options: readonly Visit[], failures: unknown[]): Pending {
  const option = options[failures.length]
  if (!option) return refuse(walk, new OwlError('no_option', 'no option fits', { cause: failures }))
  const fork = walk.fork(true)
  frame.at = failures.length
  fork.frame = frame
  const next = (failure: unknown): Pending => {
    if (failure === undefined) return walk.join(fork)
    // What has stopped the walk is no reason to try another option.
    const isFinal = fork.stopped || (failure as ResolveError).code === 'too_deep'
    if (fork.scanning && isFinal) return walk.join(fork)
    if (!fork.scanning && (isFinal || !(failure instanceof ResolveError))) throw failure
    return tryOptions(walk, frame, options, [...failures, failure])
  }
  let pending: Pending
  try {
    pending = option.run(fork, option)
  } catch (failure) {
    return next(failure)
  }
  return pending ? pending.then(() => next(fork.failures?.[0]), next) : next(fork.failures?.[0])
}
