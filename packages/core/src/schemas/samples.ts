import { defaultOf } from '../directives/default.js'
import { literalOf } from '../directives/literal.js'
import { aloneWith } from '../directives/unsent-default.js'
import { Mistake } from '../errors/mistake.js'
import { isList, isOpen, isSingle, itemOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { jsonWriting } from '../formats/json/writing.js'
import { jsonWriterOf, writerOf } from '../kinds/write.js'
import { activeArgs } from './checks.js'

// A field's default and example, as the JSON data that a document shows.

/** An integer that a double cannot hold becomes a string, which reads the same. */
function dataOf(field: Field, value: unknown): unknown {
  const rt = aloneWith(field, value)
  const text =
    value === null ? 'null' : (field.json ? jsonWriterOf(field) : writerOf(field, jsonWriting))(value, rt, undefined)
  const exact = text.replace(/"(?:\\.|[^"\\])*"|-?[\d.]+(?:e[+-]?\d+)?/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  )
  return rt.state.hasIssues ? undefined : JSON.parse(exact)
}

/** `isData` says that the field is sent in a document, where data with no declared shape need not be text. */
export function exampleOf(field: Field, isData: boolean): unknown {
  const args = field.builtins.get('example')
  if (!args) return undefined
  const text = args.join(',')
  // An object has no text of its own, so its example is JSON.
  const isText =
    isSingle(isList(field) ? itemOf(field) : field) || (field.type.options.some(isSingle) && !/^\s*[[{]/.test(text))
  const mustBeJson = field.json || !isText
  if (!mustBeJson && !isOpen(field)) return dataOf(field, literalOf(field, 'example', args)())
  if (!mustBeJson && !isData) return text
  try {
    return JSON.parse(text)
  } catch (cause) {
    if (mustBeJson) throw new Mistake('the example must be JSON, in single quotes', '', cause)
    return text
  }
}

export function defaultIn(field: Field): unknown {
  const args = activeArgs(field, 'default')
  if (!args) return field.type.builder === 'checkbox' && !field.optional ? false : undefined
  if (field.secret) return undefined
  if (field.type.schema) return field.json ? JSON.parse(args[0] ?? 'null') : args[0]
  const value = defaultOf(field)()
  return value instanceof Promise ? undefined : dataOf(field, value)
}
