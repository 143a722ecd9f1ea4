import { type Constant, evaluate, memberCode, namerOf } from './evaluate.js'
import { Frame } from './place.js'
import { type Pending, type Step, skip, type Visit, type Walk } from './runtime.js'
import { afterResult, failStep } from './steps.js'
import {
  pendingOf,
  resumeItems,
  resumeMembers,
  runLastLater,
  visitBelow,
  visitChildren,
  withItem,
  withMember,
} from './walk.js'

// The walker's loops are shared by every tree, so an engine can neither inline their executors nor learn the shapes of
// their objects. This writes those loops out once for each node. The code takes the ordinary course only, and hands
// anything else back to the walker. Member names are the only text that enters it, and they come from the declaration.

/** An engine inlines only so much into one function. A field that is called through here gets that much for itself. */
const runApart = (walk: Walk, visit: Visit): Pending => visit.run(walk, visit)

const walker = {
  Frame,
  runApart,
  skip,
  afterResult,
  failStep,
  pendingOf,
  resumeItems,
  resumeMembers,
  runLastLater,
  visitBelow,
  visitChildren,
  withItem,
  withMember,
}

function stepsCode(first: Step | undefined, constant: Constant, divert: string): string {
  let calls = ''
  for (let step = first; step; step = step.next) {
    const call = `walk.step = ${constant(step)}, result = ${constant(step.run)}(walk)`
    const condition =
      step.onlyIfUnset || step.onlyIfSet ? `walk.value ${step.onlyIfSet ? '!' : '='}== undefined && ` : ''
    calls += `if (${condition}(${call}) !== undefined) break steps\n`
  }
  return (
    calls &&
    `try { steps: {\n${calls}} } catch (cause) { failStep(walk, cause); return }\nif (result !== undefined) return result === skip ? undefined : ${divert}\n`
  )
}

function runCode(visit: Visit, constant: Constant, id: number): string {
  const self = constant(visit)
  const first = stepsCode(visit.first, constant, `visitBelow(walk, ${self}, afterResult(walk, result))`)
  const last = stepsCode(visit.last, constant, 'pendingOf(afterResult(walk, result))')
  let below = ''
  if (visit.descends && !last) below = `return enter${id}(walk)\n`
  else if (visit.descends) {
    below = `const { scope } = walk, pending = enter${id}(walk)
if (pending) return runLastLater(walk, ${self}, scope, pending)
if (walk.stopped) return
walk.scope = scope\n`
  }
  const { parent, kind } = visit.node
  const reset = parent && kind !== 'field' ? 'walk.handDown = undefined\n' : ''
  return `let result\nwalk.scope = undefined\n${reset}${first}${below}${last}`
}

function actsOnlyIfUnset({ first, last, descends }: Visit): boolean {
  let step = first
  while (step?.onlyIfUnset) step = step.next
  return !step && !last && !descends
}

/** Code that goes on with an `else` unless the shortcuts take the value; `write` then stores `after`. */
function shortcutCode({ shortcuts }: Visit, constant: Constant, write: string): string {
  const calls = shortcuts?.map((each) => ` && (after = ${constant(each)}(after, handed)) !== undefined`)
  return calls
    ? `if ((after = before) !== undefined${calls.join('')}) { if (!Object.is(after, before)) ${write} } else `
    : ''
}

// A comparison with a constant compiles to one instruction, and one between values of many types to a call.
function membersCode(members: readonly Visit[], constant: Constant, runOf: (visit: Visit) => string): string {
  const visits = members.map((member, index) => {
    const name = JSON.stringify(member.name)
    const { parent } = member.node
    const call =
      parent?.isRoot && parent.kind === 'struct' ? `runApart(walk, ${constant(member)})` : `${runOf(member)}(walk)`
    const write = `if (walk.copies) walk.value = after, value = withMember(walk, value, ${name}, written), written = true; else value[${name}] = after`
    const test = member.needsValue ? '!== undefined && before !== skip' : '!== skip'
    return `if ((before = ${memberCode('value', member.name)}) ${actsOnlyIfUnset(member) ? '=== undefined' : test}) ${shortcutCode(member, constant, write)}{
frame.at = ${member.position}
walk.value = before
if ((pending = ${call})) return resumeMembers(walk, frame, ${constant(members)}, value, ${index}, pending)
if (before === undefined ? walk.value !== undefined : !Object.is(walk.value, before)) {
if (walk.copies || walk.value === undefined) value = withMember(walk, value, ${name}, written), written = true
else value[${name}] = walk.value
}
if (walk.stopped) break children
}\n`
  })
  return visits.join('')
}

const itemsCode = (item: Visit, constant: Constant, run: string): string =>
  `for (let index = 0; index < value.length && !walk.stopped; index++) {
if ((before = value[index]) === skip) continue
${shortcutCode(item, constant, 'if (walk.copies) walk.value = after, value = withItem(walk, value, index, written), written = true; else value[index] = after')}{
frame.at = index
walk.value = before
if ((pending = ${run}(walk))) return resumeItems(walk, frame, ${constant(item)}, value, written, pending)
if (!Object.is(walk.value, before)) value = withItem(walk, value, index, written), written = true
}}\n`

function enterCode(visit: Visit, constant: Constant, runOf: (visit: Visit) => string): string {
  const { node, children } = visit
  const divert = `return visitChildren(walk, ${constant(visit)})\n`
  if (children.length === 0 || node.kind === 'map' || node.kind === 'choice') return divert
  const item = node.kind === 'list' ? children[0] : undefined
  const isOrdinary = item
    ? 'Array.isArray(value)'
    : "typeof value === 'object' && value !== null && !Array.isArray(value)"
  const loop = item ? itemsCode(item, constant, runOf(item)) : membersCode(children, constant, runOf)
  return `let { value } = walk, before, after, pending, written = false
if (!(${isOrdinary})) ${divert}const handed = walk.handDown, frame = walk.frame = new Frame(walk.frame, ${constant(node)}, handed)
children: if (!walk.stopped) {\n${loop}}\nwalk.frame = frame.parent\nwalk.value = value\n`
}

const visitsIn = (visit: Visit): Visit[] => [visit, ...visit.children.flatMap(visitsIn)]

/** Replaces the `run` and `enter` of each visit in a plan. Where `eval` is forbidden, it leaves them as they are. */
export function generate(root: Visit): void {
  const ids = new Map(visitsIn(root).map((visit, id) => [visit, id]))
  const constants = new Map<unknown, string>(Object.entries(walker).map(([name, value]) => [value, name]))
  const constant = namerOf(constants)
  const runOf = (visit: Visit): string => `run${ids.get(visit)}`

  const functions = Array.from(ids, ([visit, id]) => {
    const run = `const run${id} = ${constant(visit)}.run = (walk) => {\n${runCode(visit, constant, id)}}\n`
    return visit.descends
      ? `${run}const enter${id} = ${constant(visit)}.enter = (walk) => {\n${enterCode(visit, constant, runOf)}}\n`
      : run
  })
  evaluate(constants, functions.join(''))
}
