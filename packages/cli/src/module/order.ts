/** Each item after all that it leads to and that is not yet in `seen`. It keeps its own stack, for long chains. */
function postorder<Item>(start: Item, next: (item: Item) => readonly Item[], seen: Set<Item>): Item[] {
  const done: Item[] = []
  const stack: [Item, Iterator<Item>][] = []
  const enter = (item: Item): void => {
    if (!seen.has(item)) stack.push([item, next(item).values()])
    seen.add(item)
  }
  enter(start)
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top[1].next()
    if (!step.done) enter(step.value)
    else {
      stack.pop()
      done.push(top[0])
    }
  }
  return done
}

/** All that the roots lead to, each after what it needs, and those that are part of a cycle. */
export function inOrder<Item>(
  roots: readonly Item[],
  needsOf: (item: Item) => readonly Item[],
): { ordered: Item[]; cyclic: Set<Item> } {
  const visited = new Set<Item>()
  const finished = roots.flatMap((root) => postorder(root, needsOf, visited))
  const users = new Map(finished.map((item): [Item, Item[]] => [item, []]))
  for (const item of finished) for (const needed of needsOf(item)) users.get(needed)?.push(item)
  // Kosaraju's algorithm: against the arrows, and last finished first, a walk stays within one cycle.
  const assigned = new Set<Item>()
  const groups = finished.toReversed().map((item) => postorder(item, (each) => users.get(each) ?? [], assigned))
  const cycles = groups.filter((group) => group.length > 1 || group.some((item) => needsOf(item).includes(item)))
  return { ordered: groups.reverse().flat(), cyclic: new Set(cycles.flat()) }
}
