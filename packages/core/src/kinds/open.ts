import { mustBe } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { type Field, sorts, Type, traits } from '../fields/field.js'
import { writeJson } from '../formats/json/writing.js'
import type { Spelling } from '../formats/writing.js'
import { tooLarge } from '../http/limits.js'
import { isPlainObject } from '../http/objects.js'
import type { Decoding } from '../walk/incoming.js'
import { cannotSend } from '../walk/outgoing.js'
import type { Kind } from './kind.js'
import { guarded } from './scalar.js'
import { validator } from './schema.js'

// Data that has no declared shape: `t.unknown`, and `t.schema`, which hands it to a schema.

/**
 * What keeps data from being handed on, if anything: nesting deeper than `limit`, or a number that `JSON.parse` turned
 * into Infinity. It goes level by level, so that no depth can overflow the stack.
 */
function flawIn(data: unknown, limit: number): 'depth' | 'overflow' | undefined {
  let level: unknown[] = [[data]]
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > limit) return 'depth'
    const below: unknown[] = []
    for (const holder of level) {
      for (const value of Array.isArray(holder) ? holder : Object.values(holder as object)) {
        if (value === Infinity || value === -Infinity) return 'overflow'
        if (typeof value === 'object' && value !== null) below.push(value)
      }
    }
    // YAML's aliases, or a value to encode, may hold one object many times over.
    level = below.length > level.length && depth > 1 ? [...new Set(below)] : below
  }
  return undefined
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return Array.from(value).every(isJson)
  if (isPlainObject(value)) return Object.values(value).every((member) => member === undefined || isJson(member))
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

const overflow = /* @__PURE__ */ mustBe('JSON whose numbers are below 1e308', 'JSON')

function spellingOf({ type: { schema }, settings, role }: Field): Spelling {
  const { depth } = settings.limits
  const throughJson = guarded((value) => JSON.parse(JSON.stringify(value)))
  return {
    toText(value: unknown, rt) {
      if (typeof value === 'string') return value
      if (schema && value instanceof Date) return value.toJSON() ?? ''
      if (schema && typeof value !== 'object') return String(value)
      return cannotSend(rt, 'only a string reads back from text; use coder=json')
    },
    toData(value: unknown, rt) {
      if (flawIn(value, Math.min(depth, 1000)) === 'depth')
        return cannotSend(rt, `it nests deeper than ${depth} levels (limits.depth)`)
      if (schema) return throughJson(value as never, rt)
      if (value === null && role !== 'item' && role !== 'entry')
        return cannotSend(rt, 'null reads back as absent, unless the field is t.nullable')
      return isJson(value) ? value : cannotSend(rt, 'it is not a JSON value')
    },
  }
}

export const open: Kind = {
  hasParts: false,

  build({ type: builder, schema }, use) {
    if (builder === 'schema' && typeof schema?.['~standard']?.validate !== 'function')
      throw new Mistake('t.schema needs a Standard Schema, such as one from Zod, Valibot or ArkType')
    const type = new Type('open', builder)
    type.schema = schema
    type.takes = sorts.any
    // Keys that look like indexes, and values that are no strings, would read back as something else.
    type.traits = schema ? traits.schema : use.nested ? traits.ambiguous : 0
    type.holds = (value) => value !== undefined
    type.flaw = mustBe('a value')
    return type
  },

  reader(field, format) {
    const { schema } = field.type
    const { depth } = field.settings.limits
    const validate = schema ? validator(field, schema) : (input: unknown): unknown => input
    const fromData = (data: unknown, rt: Decoding): unknown => {
      const flaw = typeof data === 'string' ? undefined : flawIn(data, depth)
      if (flaw === 'depth') throw tooLarge('depth', depth, rt.state.origin?.source)
      return flaw ? overflow : validate(data, rt)
    }
    return format.value(field, { parse: validate, fromData, fromFile: schema && validate })
  },

  writer: (field, format) => format.value(field, spellingOf(field)),

  same: ({ type }, given, back) => type.schema !== undefined || writeJson(given) === writeJson(back),
}
