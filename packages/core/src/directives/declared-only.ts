import { skip } from '@reqbind/owl'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Field } from '../fields/field.js'
import { writeJson } from '../formats/json/writing.js'
import { isPlainObject } from '../http/objects.js'
import { rebuilt } from '../kinds/values.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import type { DirectiveDefinition } from './definition.js'

/** `data` with only the members that `kept` has too, at any depth. What has changed its shape is left out. */
function pruned(data: unknown, kept: unknown): unknown {
  if (typeof data !== 'object' || data === null || data === kept || data instanceof Blob) return data
  if (Array.isArray(data)) return Array.isArray(kept) ? data.map((item, index) => pruned(item, kept[index])) : undefined
  if (!isPlainObject(kept)) return undefined
  const members = Object.entries(data).filter(([name]) => Object.hasOwn(kept, name))
  return Object.fromEntries(members.map(([name, member]) => [name, pruned(member, kept[name])]))
}

const hasParts = (value: unknown): value is Record<string, unknown> => Array.isArray(value) || isPlainObject(value)

/** Whether two outputs are equal wherever the first is equal to its `rerun`. A computed default, such as a new id, is not. */
function agrees(output: unknown, other: unknown, rerun: unknown): boolean {
  if (hasParts(output) && hasParts(other) && hasParts(rerun))
    return Object.keys({ ...output, ...other }).every((key) => agrees(output[key], other[key], rerun[key]))
  return writeJson(output) === writeJson(other) || writeJson(output) !== writeJson(rerun)
}

/** A value as its reader will have it, with no class of its own. Undefined if it has no JSON. */
function asData(value: unknown): unknown {
  if (typeof value !== 'object' || value instanceof Blob) return value
  try {
    return JSON.parse(JSON.stringify(value))
  } catch {
    return undefined
  }
}

/** The schema's input, less the members that the schema drops. */
function declaredIn(data: unknown, { '~standard': standard }: StandardSchemaV1, rt: Encoding): unknown {
  if (data === undefined) return cannotSend(rt, 'it is not a JSON value')
  const whole = standard.validate(data)
  if (whole instanceof Promise) {
    whole.catch(() => {})
    return cannotSend(rt, 'a reply cannot wait for an async schema')
  }
  if (whole.issues) return cannotSend(rt, 'its schema refuses it')
  const less = pruned(data, whole.value)
  const again = standard.validate(less) as StandardSchemaV1.Result<unknown>
  const isSame = (value: unknown): boolean =>
    writeJson(value) === writeJson(whole.value) ||
    agrees(whole.value, value, (standard.validate(data) as StandardSchemaV1.SuccessResult<unknown>).value)
  return less !== undefined && !again.issues && isSame(again.value)
    ? less
    : cannotSend(rt, 'its schema renames or reshapes members, so it cannot be told which are declared')
}

function pruner(field: Field): (rt: Encoding) => unknown {
  const { schema } = field.type
  return (rt) => {
    if ((rt.value === null && field.nullable) || rt.state.hasFailed(rt)) return undefined
    rt.value = schema ? declaredIn(asData(rt.value), schema, rt) : rebuilt(field, rt.value, rt.state)
    return rt.value === undefined ? skip : undefined
  }
}

/** Cuts down a value of a reply that is written whole, not member by member: a `t.schema`'s, or one for a user's codec. */
export const declaredOnly: DirectiveDefinition = {
  implied: ({ type, packing, settings }) => settings.reply === 'server' && (type.schema ?? packing) !== undefined,
  onlyIfSet: true,
  last: true,
  prepare: (field) => ({ encode: () => pruner(field) }),
}
