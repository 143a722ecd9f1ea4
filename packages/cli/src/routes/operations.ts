import { InputError } from '../document/error.js'
import type { Node } from '../document/node.js'
import { Names, pascalCase } from '../types/names.js'

export interface Operation {
  readonly name: string
  readonly method: string
  readonly path: string
  readonly node: Node
  /** Its own, and those of its path that it does not replace. */
  readonly parameters: readonly Node[]
}

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

function parametersOf(nodes: readonly Node[]): Node[] {
  const byName = new Map<string, Node>()
  for (const node of nodes.map((each) => each.followed())) {
    const [name, source] = [node.text('name') ?? node.number('name')?.toString(), node.text('in')]
    if (!name || /\p{Surrogate}/u.test(name)) throw new InputError(node.place, 'a parameter needs a name')
    if (!/^(?:path|query|header|cookie)$/.test(source ?? ''))
      throw new InputError(`${node.place}/in`, 'this must be path, query, header or cookie')
    byName.set(`${source} ${source === 'header' ? name.toLowerCase() : name}`, node)
  }
  return [...byName.values()]
}

function operationsAt(entry: Node): Omit<Operation, 'name'>[] {
  // A path item may have members beside its reference.
  const members = new Map([...entry.followed().members(), ...entry.members()].map((node) => [node.key, node]))
  const shared = members.get('parameters')?.parent?.items('parameters') ?? []
  return [...members.values()]
    .filter(({ key }) => methods.includes(key))
    .map((member) => {
      const node = member.followed()
      if (!node.isObject) throw new InputError(node.place, 'an operation must be an object')
      const parameters = parametersOf([...shared, ...node.items('parameters')])
      return { method: member.key.toUpperCase(), path: entry.key, node, parameters }
    })
}

/** In the document's order. An `operationId` is never lost to a name that had to be made up. */
export function operationsIn(root: Node): Operation[] {
  const entries = root.get('paths').followed().members()
  const found = entries.filter(({ key }) => !key.startsWith('x-')).flatMap(operationsAt)
  const ids = new Set(found.flatMap(({ node }) => node.text('operationId') || []))
  const names = new Names(ids)
  ids.delete('__proto__')
  return found.map((operation) => {
    const id = operation.node.text('operationId') ?? ''
    const madeUp = `${operation.method.toLowerCase()}${pascalCase(operation.path.replaceAll('{', ' by '))}`
    return { ...operation, name: ids.delete(id) ? id : names.take(id || madeUp) }
  })
}

/** Those that have one of the names, or a tag of that name. */
export function select(operations: readonly Operation[], names: readonly string[]): Operation[] {
  const has = ({ name, node }: Operation, wanted: string): boolean =>
    name === wanted || node.texts('tags').includes(wanted)
  const unknown = names.find((name) => !operations.some((operation) => has(operation, name)))
  if (unknown !== undefined) throw new InputError('--only', `no operation has the tag or operationId "${unknown}"`)
  return operations.filter((operation) => names.some((name) => has(operation, name)))
}
