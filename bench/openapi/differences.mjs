// The ways in which the manual says that reqbind differs from a validator, each as a change to a schema.
import { at } from './reference.mjs'

/** @typedef {import('./reference.mjs').Rule} Rule */
/** @typedef {import('./reference.mjs').Schema} Schema */

/** @type {Rule} */
const nullIsUnsent = (schema) => {
  const properties = Object.entries(schema.properties ?? {}).map(([name, each]) => [
    name,
    schema.required?.includes(name) ? each : { anyOf: [{ type: 'null' }, each] },
  ])
  const rest = schema.additionalProperties
  const additionalProperties = rest && { anyOf: [{ type: 'null' }, rest] }
  return { ...schema, properties: Object.fromEntries(properties), additionalProperties }
}

/** @type {Rule} */
const spellings = (schema) => {
  if (/^(?:date-time|date|byte)$/.test(schema.format)) return { ...schema, format: undefined }
  const isWide = /^u?int64$/.test(schema.format) || schema.maximum > Number.MAX_SAFE_INTEGER
  return isWide && [schema.type].flat().includes('integer')
    ? { anyOf: [schema, { type: 'string', pattern: '^-?\\d+$' }] }
    : schema
}

/** @type {Rule} */
const ranges = (schema) => {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(schema.format) ?? []
  if (!bits || ![schema.type].flat().includes('integer')) return schema
  const size = 2 ** Number(bits)
  return {
    allOf: [schema, unsigned ? { minimum: 0, maximum: size - 1 } : { minimum: -size / 2, maximum: size / 2 - 1 }],
  }
}

/** @type {Rule} */
const impliedType = (schema) => {
  const isObject = Object.keys(schema.properties ?? {}).length > 0 || schema.additionalProperties !== undefined
  if (schema.type || !(isObject || schema.items)) return schema
  return { ...schema, type: isObject ? 'object' : 'array' }
}

/** Under these, what Ajv finds good is good by reqbind's rules too. */
export const strictly = [impliedType, ranges]

/** @type {(document: Schema, flag: string) => Rule} */
const without = (document, flag) => (schema, pointer) => {
  const names = Object.entries(at(document, pointer).properties ?? {}).flatMap(([name, each]) =>
    each?.[flag] ? name : [],
  )
  const properties = Object.entries(schema.properties ?? {}).filter(([name]) => !names.includes(name))
  const required = schema.required?.filter((/** @type {string} */ name) => !names.includes(name))
  return { ...schema, properties: Object.fromEntries(properties), required }
}

/** @type {(places: string[]) => Rule} */
const listed = (places) => (schema, pointer) => {
  const isKept = (/** @type {string} */ key) => key === 'oneOf' || !places.includes(`${pointer}/${key}`)
  return Object.fromEntries(Object.entries(schema).filter(([key]) => isKept(key)))
}

/**
 * Only where the command said so: an overlap that it missed stays unexplained.
 * @type {(places: string[]) => Rule}
 */
const oneOfAsAnyOf = (places) => (schema, pointer) => {
  const { oneOf, ...rest } = schema
  return oneOf && places.includes(`${pointer}/oneOf`) ? { allOf: [rest, { anyOf: oneOf }] } : schema
}

/**
 * @param {Schema} document
 * @param {string[]} inexact The places that the command listed.
 * @param {'request' | 'named'} subject A request's body has `notnull`; a named type may be that of either direction.
 * @returns {[kind: string, rules: Rule[]][]}
 */
export function differences(document, inexact, subject) {
  const [readOnly, writeOnly] = [without(document, 'readOnly'), without(document, 'writeOnly')]
  const common = [impliedType, listed(inexact), oneOfAsAnyOf(inexact), ranges, spellings]
  /** @type {[string, Rule[]][]} */
  const kinds = [
    ['implied type', [impliedType]],
    ['spelling', [spellings]],
    ['listed', [listed(inexact)]],
    ['oneOf as anyOf', [oneOfAsAnyOf(inexact)]],
    ['sized integer', [ranges]],
    ['one direction', [readOnly]],
  ]
  if (subject === 'request') return [...kinds, ['several', [readOnly, ...common]]]
  return [
    ['null as not sent', [nullIsUnsent]],
    ...kinds,
    ['one direction', [writeOnly]],
    ['several', [readOnly, nullIsUnsent, ...common]],
    ['several', [writeOnly, nullIsUnsent, ...common]],
  ]
}
