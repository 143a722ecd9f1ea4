import { type Issue, mostIssues } from '../errors/issue.js'
import { type FieldSpec, inSameItems, isCollection, isWithin } from '../fields/spec.js'
import { ownerOf } from './locate.js'

interface Fault {
  readonly issue: Issue
  readonly field: FieldSpec
  readonly keys: readonly unknown[]
  readonly previous: Fault | undefined
}

const noKeys: readonly unknown[] = []

/** The issues of one decode. */
export class Faults {
  private latest: Fault | undefined = undefined
  private count = 0
  // A source reads a whole value before the directives within it run. Each kind of fault comes in declared order,
  // so the first of them all are among the first of each kind.
  private unread = 0
  private refused = 0
  private isNested = false
  private lastFailed: FieldSpec | undefined = undefined

  /** Counts a fault, and says whether its issue is still wanted. */
  admits(field: FieldSpec, isUnread: boolean): boolean {
    this.lastFailed = field
    return (isUnread ? this.unread++ : this.refused++) < mostIssues
  }

  add(field: FieldSpec, keys: readonly unknown[], issue: Issue): void {
    this.isNested ||= field.parent?.parent !== undefined
    this.latest = { issue, field, keys: field.depth > 0 ? keys.slice(0, field.depth) : noKeys, previous: this.latest }
    this.count++
  }

  /** Whether something in the field's current value was refused. */
  spoil(field: FieldSpec, keys: readonly unknown[]): boolean {
    if (Math.max(this.unread, this.refused) > mostIssues && isWithin(this.lastFailed, ownerOf(field))) return true
    return this.all().some((fault) => isWithin(fault.field, field) && inSameItems(field, fault.keys, keys))
  }

  /** In declared order. */
  issues(): Issue[] {
    if (this.isNested) return inDeclaredOrder(this.all()).map(({ issue }) => issue)
    const issues: Issue[] = new Array(this.count)
    for (let fault = this.latest, at = this.count; fault; fault = fault.previous) issues[--at] = fault.issue
    return issues
  }

  private all(): Fault[] {
    const faults: Fault[] = []
    for (let fault = this.latest; fault; fault = fault.previous) faults.push(fault)
    return faults.reverse()
  }
}

function inDeclaredOrder(faults: readonly Fault[]): Fault[] {
  const entriesSeen = [...new Set(faults.flatMap(({ keys }) => keys))]
  const rankOf = (field: FieldSpec, keys: readonly unknown[]): number[] => {
    const { parent } = field
    if (!parent) return []
    const key = keys[parent.depth]
    const place =
      parent.kind === 'array' ? (key as number) : isCollection(parent) ? entriesSeen.indexOf(key) : field.index
    return [...rankOf(parent, keys), place]
  }
  const ranked = faults.map((fault) => ({
    fault,
    rank: [...rankOf(fault.field, fault.keys), fault.issue.code === 'unknown_key' ? Number.MAX_SAFE_INTEGER : -1],
  }))
  ranked.sort((a, b) => a.rank.map((place, at) => place - (b.rank[at] ?? place)).find(Boolean) ?? 0)
  return ranked.map(({ fault }) => fault)
}
