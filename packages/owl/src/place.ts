import type { Node } from './node.js'

/** A field whose children are being visited. A node may be reached by many ways, so only a walk knows where it is. */
export class Frame {
  /** The position of the current member, item, entry or option. */
  at = 0
  /** The keys of a map. */
  keys: readonly unknown[] | undefined = undefined
  readonly depth: number

  constructor(
    readonly parent: Frame | undefined,
    readonly node: Node,
    readonly handed: unknown,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1
  }
}

/**
 * One field on the way that a walk has taken.
 *
 * @example
 * for (let place: Place | undefined = rt.place; place; place = place.parent) console.log(place.key)
 */
export interface Place {
  readonly node: Node
  /** A member's name, an item's index or an entry's key; undefined for an option of a choice. */
  readonly key: unknown
  /** How many members, items, entries or options come before it. */
  readonly position: number
  readonly parent: Place | undefined
}

const isCollection = (node: Node | undefined): boolean => node?.kind === 'list' || node?.kind === 'map'

export function placeIn({ parent, node: holder, at, keys }: Frame): Place {
  const isItem = isCollection(holder)
  const node = holder.children[isItem ? 0 : at] as Node
  const key = keys ? keys[at] : isItem ? at : holder.kind === 'choice' ? undefined : node.name
  return { node, key, position: at, parent: parent && placeIn(parent) }
}

export function keysIn(frame: Frame | undefined): unknown[] {
  if (!frame) return []
  const above = keysIn(frame.parent)
  return isCollection(frame.node) ? [...above, frame.keys ? frame.keys[frame.at] : frame.at] : above
}

export function pathIn({ node, key, parent }: Place): string {
  if (!parent) return node.name
  const above = pathIn(parent)
  if (isCollection(node.parent)) return `${above}[${String(key)}]`
  return key === undefined ? above : `${above}.${node.name}`
}
