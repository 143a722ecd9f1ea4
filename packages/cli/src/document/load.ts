import { readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { InputError } from './error.js'
import { limits } from './limits.js'
import { Node } from './node.js'
import { decode, integersIn, parse } from './parse.js'

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function anchorsIn(node: Node, found = new Map<string, Node>()): Map<string, Node> {
  if (typeof node.value !== 'object' || node.value === null) return found
  const anchor = node.text('$anchor') ?? node.text('$dynamicAnchor')
  if (anchor !== undefined && !found.has(anchor)) found.set(anchor, node)
  for (const key of Object.keys(node.value)) anchorsIn(node.get(key), found)
  return found
}

/** The main file and those that it refers to, each read once and only when needed. */
class Files {
  readonly #roots = new Map<string, Node>()
  readonly #anchors = new Map<Node, Map<string, Node>>()
  #bytes = 0

  constructor(readonly main: string) {}

  open(path: string, from?: Node): Node {
    const known = this.#roots.get(resolve(path))
    if (known) return known
    const name = from ? relative(dirname(this.main), path).replaceAll('\\', '/') : ''
    const locate = (reference: string, at: Node): Node => this.#locate(reference, path, at)
    const text = decode(this.#read(path, from), path)
    const root = new Node(parse(text, path), { name, locate, integerOf: integersIn(text) })
    this.#roots.set(resolve(path), root)
    return root
  }

  #read(path: string, from: Node | undefined): Uint8Array {
    const refusal = (reason: string): InputError =>
      new InputError(from?.place ?? path, `${from ? path : 'it'} ${reason}`)
    try {
      const stats = statSync(path)
      // A device or a pipe may never end.
      if (!stats.isFile()) throw refusal('is not a file')
      this.#bytes += stats.size
      if (this.#bytes > limits.bytes) throw refusal(`takes the document past ${limits.bytes / 2 ** 20} MB`)
      return readFileSync(path)
    } catch (error) {
      if (error instanceof InputError) throw error
      const { code } = error as NodeJS.ErrnoException
      throw refusal(code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`)
    }
  }

  #locate(reference: string, path: string, from: Node): Node {
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? []
    const file = unescaped(address)
    if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(file))
      throw new InputError(
        from.place,
        `${reference} is not a relative path; save it beside the document, and refer to that`,
      )
    const root = this.open(file === '' ? path : join(dirname(path), file), from)
    const target = this.#inside(root, unescaped(fragment))
    if (target?.value === undefined) throw new InputError(from.place, `${reference} leads to nothing`)
    return target
  }

  #inside(root: Node, fragment: string): Node | undefined {
    if (fragment === '' || fragment.startsWith('/')) {
      const keys = fragment.split('/').slice(1)
      return keys.reduce((node, key) => node.get(key.replaceAll('~1', '/').replaceAll('~0', '~')), root)
    }
    if (!this.#anchors.has(root)) this.#anchors.set(root, anchorsIn(root))
    return this.#anchors.get(root)?.get(fragment)
  }
}

export interface Document {
  readonly root: Node
  readonly version: '3.0' | '3.1'
}

export function load(path: string): Document {
  if (/^https?:\/\//i.test(path)) throw new InputError(path, 'only local files are read; download the document first')
  const root = new Files(path).open(path)
  if (root.has('swagger')) throw new InputError('#/swagger', 'this is Swagger 2; convert it to OpenAPI 3 first')
  if (!root.has('openapi')) throw new InputError('#/openapi', 'this is missing, so the file is no OpenAPI 3 document')
  // YAML reads an unquoted 3.0 as a number.
  const stated = root.text('openapi') ?? root.number('openapi')?.toFixed(1) ?? ''
  if (!/^3\.[01](?:\.|$)/.test(stated)) throw new InputError('#/openapi', 'the version must be 3.0 or 3.1')
  return { root, version: stated.startsWith('3.0') ? '3.0' : '3.1' }
}
