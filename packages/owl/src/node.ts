import { type Field, type Fields, itemName, type Kind } from './declare.js'
import { OwlError } from './errors.js'
import { type Directive, formatDirective, parseTag } from './tag.js'

const kinds: readonly unknown[] = ['field', 'struct', 'optionalStruct', 'list', 'map'] satisfies Kind[]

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
  readonly children: readonly Node[]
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
    this.#directives = directivesOf(declared, tagName, this.path)
    this.children = Object.entries(declared.children).map(([key, child]) => new Node(key, this, child, tagName))
  }

  get directives(): readonly Directive[] {
    return this.#directives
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
    return new Node(this.name, undefined, this.declaration(), '')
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
    const { kind, meta, nestedDirectives } = this
    const children = Object.fromEntries(this.children.map((child) => [child.name, child.declaration()]))
    return { kind, meta, children, tags: this.#tag(), ...(nestedDirectives !== undefined && { nestedDirectives }) }
  }

  #tag(): string {
    return this.#directives.map(formatDirective).join(';')
  }
}

function isFields(children: unknown): children is Fields {
  return typeof children === 'object' && children !== null && !Array.isArray(children)
}

function directivesOf({ tags }: Field, tagName: string, path: string): Directive[] {
  try {
    return parseTag(typeof tags === 'string' ? tags : (tags[tagName] ?? ''))
  } catch (error) {
    throw error instanceof OwlError ? new OwlError(error.code, `${path}: ${error.message}`) : error
  }
}

const isCollection = (node: Node | undefined): boolean => node?.kind === 'list' || node?.kind === 'map'

/** How many lists and maps lie above a node. */
export const depthOf = (node: Node): number => (node.parent ? depthOf(node.parent) + +isCollection(node.parent) : 0)

/** The node's path, with each `*` replaced by the index or key that a walk has reached. */
export function pathIn(node: Node, keys: readonly unknown[]): string {
  const { parent, name } = node
  if (!parent?.parent) return name
  const above = pathIn(parent, keys)
  return name === itemName && isCollection(parent) ? `${above}[${String(keys[depthOf(parent)])}]` : `${above}.${name}`
}
