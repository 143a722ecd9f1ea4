import { DefinitionError } from '../errors/definition-error.js'
import { type FieldSpec, isList, isSingle } from '../fields/spec.js'
import { Leaf, listOf } from '../request/sent.js'
import { Incoming, noRequest } from './incoming.js'
import { sentReader } from './sent-reader.js'

/** Reads the arguments of a directive as a value of its field. Each call of the result builds the value afresh. */
export function literalOf(field: FieldSpec, directive: string, args: readonly string[]): () => unknown {
  const mistake = (message: string): DefinitionError => new DefinitionError(field.path, message)
  if (!isList(field) && !isSingle(field))
    throw mistake(`${directive} takes no value for t.${field.type} without coder=json`)
  if (!isList(field) && args.length > 1)
    throw mistake(`${directive} takes one value; put one that holds a comma in single quotes`)
  const read = sentReader(field)
  const key = `the ${directive}`
  const sent = args.length > 1 ? listOf(key, args) : new Leaf(key, args[0])

  const build = (): unknown => {
    const state = new Incoming(field.scope, noRequest, {}, true, undefined)
    const value = read(sent, { state, keys: [] })
    const [issue] = state.faults?.issues() ?? []
    if (issue || value === undefined) throw mistake(`the ${directive} does not fit: ${issue?.message ?? 'it is blank'}`)
    return value
  }
  const value = build()
  return typeof value === 'object' && value !== null ? build : () => value
}
