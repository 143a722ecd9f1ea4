import { skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { type FieldSpec, itemOf } from '../fields/spec.js'
import { keepsSpaces, type Scalar, textOf } from '../scalars/scalar.js'
import type { Reading } from './incoming.js'
import { isMisfit, type Reader, refuse } from './reader.js'

const reservedKey = /* @__PURE__ */ new Misfit('invalid', 'must have a key other than __proto__')
const repeatedKey = /* @__PURE__ */ new Misfit('duplicate', 'has the same key as another entry, spelt differently')

type EntriesReader<Input> = (labels: readonly string[], inputs: readonly Input[], rt: Reading) => unknown

/** Reads a record or a map, whichever source its labels and values come from. */
export function entriesReader<Input>(field: FieldSpec, readItem: Reader<Input>): EntriesReader<Input> {
  const { depth } = field
  const item = itemOf(field)
  if (field.key) return mapReader(field, field.key.scalar as Scalar, readItem)
  return (labels, inputs, rt) => {
    const record: Record<string, unknown> = {}
    for (let index = 0; index < labels.length; index++) {
      const label = labels[index] as string
      rt.keys[depth] = label
      const value = label === '__proto__' ? refuse(rt, item, reservedKey, {}) : readItem(inputs[index] as Input, rt)
      if (value !== undefined && label !== '__proto__') record[label] = value
    }
    return record
  }
}

function mapReader<Input>(field: FieldSpec, keys: Scalar, readItem: Reader<Input>): EntriesReader<Input> {
  const item = itemOf(field)
  const badKey = new Misfit(
    'invalid',
    keys.misfit.predicate.replace('must be', 'must have a key that is'),
    keys.misfit.expected,
  )
  return (labels, inputs, rt) => {
    const map = new Map<unknown, unknown>()
    const seen = new Set<unknown>()
    labels.forEach((label, index) => {
      rt.keys[field.depth] = label
      const key = keys.parse(keepsSpaces(keys) ? label : label.trim())
      const identity = typeof key === 'object' && !isMisfit(key) ? (textOf(keys, key) ?? key) : key
      if (isMisfit(key)) map.set(label, refuse(rt, item, badKey.because(key.cause), {}))
      else if (seen.has(identity)) map.set(skip, refuse(rt, item, repeatedKey, {}))
      else {
        seen.add(identity)
        const value = readItem(inputs[index] as Input, rt)
        if (value !== undefined) map.set(key, value)
      }
    })
    return map
  }
}
