import type { Field, Fields, Kind } from './declare.js'
import type { Directive } from './directive.js'
import { OwlError } from './errors.js'
import { formatDirective, parseTag } from './tag.js'

const kinds: readonly unknown[] = ['field', 'struct', 'optionalStruct', 'list', 'map', 'choice', 'ref'] satisfies Kind[]

/** The tree of each field that a ref leads to, by tag name. */
const targets = new WeakMap<Field, Map<string, Node>>()

/**
 * A field in a tree. The resolver is the root.
 *
 * @example
 * resolver.lookup('db.url')?.getDirective('env') // { name: 'env', args: ['DB_URL'] }
 */
export class Node {
  /** Names joined by dots; `*` stands for the item of a list or a map. The root's is `''`. */
  readonly path: string
  readonly kind: Kind
  readonly meta: unknown
  readonly nestedDirectives: boolean | undefined
  readonly descends: boolean
  readonly children: readonly Node[]
  readonly #target: Field['target']
  readonly #tagName: string
  #directives: readonly Directive[]

  constructor(
    readonly name: string,
    readonly parent: Node | undefined,
    declared: Field,
    tagName: string,
  ) {
    this.path = parent?.parent ? `${parent.path}.${name}` : name
    if (!kinds.includes(declared?.kind) || !isFields(declared.children) || name === '__proto__') {
      const what = this.path || 'the root'
      throw new OwlError('unsupported_type', `${what} must be declared with field(), struct(), list() or map()`)
    }
    this.kind = declared.kind
    this.meta = declared.meta
    this.nestedDirectives = declared.nestedDirectives
    this.descends = declared.descends !== false
    this.#target = declared.target
    this.#tagName = tagName
    this.#directives = directivesOf(declared, tagName, this.path)
    this.children = Object.entries(declared.children).map(([key, child]) => new Node(key, this, child, tagName))
  }

  get directives(): readonly Directive[] {
    return this.#directives
  }

  /** The tree that a ref leads to, which all refs to its field share. */
  get target(): Node | undefined {
    if (!this.#target) return undefined
    const declared = this.#target()
    const known = targets.get(declared)
    const node = known?.get(this.#tagName) ?? new Node('', undefined, declared, this.#tagName)
    targets.set(declared, (known ?? new Map()).set(this.#tagName, node))
    return node
  }

  get isRoot(): boolean {
    return this.parent === undefined
  }

  get isLeaf(): boolean {
    return this.children.length === 0
  }

  /** The node at a dotted path below this one. */
  lookup(path: string): Node | undefined {
    if (path === '') return this
    for (const child of this.children) {
      if (child.name === path) return child
      const found = path.startsWith(`${child.name}.`) && child.lookup(path.slice(child.name.length + 1))
      if (found) return found
    }
    return undefined
  }

  /** This node and all below it, depth first. `visit` is called with each, if given. */
  iterate(visit?: (node: Node) => void): Node[] {
    const nodes = [this, ...this.children.flatMap((child) => child.iterate())]
    if (visit) for (const node of nodes) visit(node)
    return nodes
  }

  getDirective(name: string): Directive | undefined {
    return this.#directives.find((directive) => directive.name === name)
  }

  /** Removes a directive from later walks, and returns it. */
  removeDirective(name: string): Directive | undefined {
    const removed = this.getDirective(name)
    this.#directives = this.#directives.filter((directive) => directive !== removed)
    this.changed()
    return removed
  }

  /** A copy of this node and all below it, as a tree of its own. */
  copy(): Node {
    return new Node(this.name, undefined, this.declaration(), this.#tagName)
  }

  /** A drawing of the tree, one line for each node. */
  layout(): string {
    const lines = [[this.name || '(root)', this.#tag()].join('  ').trimEnd()]
    for (const child of this.children) {
      const [branch, stem] = child === this.children.at(-1) ? ['└─ ', '   '] : ['├─ ', '│  ']
      lines.push(branch + child.layout().replaceAll('\n', `\n${stem}`))
    }
    return lines.join('\n')
  }

  protected changed(): void {
    this.parent?.changed()
  }

  protected declaration(): Field {
    const { kind, meta, nestedDirectives, descends } = this
    const children = Object.fromEntries(this.children.map((child) => [child.name, child.declaration()]))
    const parts = { kind, meta, children, descends, target: this.#target, tags: this.#directives }
    return { ...parts, ...(nestedDirectives !== undefined && { nestedDirectives }) }
  }

  #tag(): string {
    return this.#directives.map(formatDirective).join(';')
  }
}

function isFields(children: unknown): children is Fields {
  return typeof children === 'object' && children !== null && !Array.isArray(children)
}

function directivesOf({ tags }: Field, tagName: string, path: string): readonly Directive[] {
  if (Array.isArray(tags)) return tags
  try {
    return parseTag(typeof tags === 'string' ? tags : ((tags as Record<string, string>)[tagName] ?? ''))
  } catch (error) {
    throw error instanceof OwlError ? new OwlError(error.code, `${path}: ${error.message}`) : error
  }
}
