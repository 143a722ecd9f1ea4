import { defaultOf } from '../directives/default.js'
import { DefinitionError } from '../errors/definition-error.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import { literalOf } from '../reading/literal.js'
import { ownerOf } from '../reading/locate.js'
import { isOpen } from '../request/pairs.js'
import { jsonTextWriter } from '../writing/data-writer.js'
import { type Encoding, Outgoing } from '../writing/outgoing.js'
import { activeArgs } from './checks.js'

// A field's default and example, as the JSON data that a document shows.

/** An integer that a double cannot hold becomes a string, which reads the same. */
function dataOf(field: FieldSpec, value: unknown): unknown {
  const state = new Outgoing('request', false)
  const text = value === null ? 'null' : jsonTextWriter(field)(value, { state, keys: [] } as unknown as Encoding)
  const exact = text.replace(/"(?:\\.|[^"\\])*"|-?[\d.]+(?:e[+-]?\d+)?/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  )
  return state.issues ? undefined : JSON.parse(exact)
}

export function exampleOf(field: FieldSpec): unknown {
  const args = field.argsOf('example')
  if (!args) return undefined
  const text = args.join(',')
  // An object has no text of its own, so its example is JSON.
  const mustBeJson = field.json || !isSingle(field.kind === 'array' ? (field.item as FieldSpec) : field)
  if (!mustBeJson && !isOpen(field)) return dataOf(field, literalOf(field, 'example', args)())
  if (!mustBeJson && !ownerOf(field).argsOf('body')) return text
  try {
    return JSON.parse(text)
  } catch (cause) {
    if (mustBeJson) throw new DefinitionError(field.path, 'the example must be JSON, in single quotes', { cause })
    return text
  }
}

export function defaultIn(field: FieldSpec): unknown {
  const args = activeArgs(field, 'default')
  if (!args) return field.kind === 'checkbox' ? false : undefined
  if (field.secret) return undefined
  if (field.kind === 'schema') return field.json ? JSON.parse(args[0] ?? 'null') : args[0]
  return dataOf(field, defaultOf(field, args)())
}
