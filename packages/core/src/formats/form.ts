import { type FieldSpec, isSingle } from '../fields/spec.js'
import type { Reader } from '../reading/reader.js'
import { isMisfit } from '../reading/reader.js'
import { schemaReader } from '../reading/schema.js'
import { sentReader } from '../reading/sent-reader.js'
import { refuseNonText } from '../reading/value-reader.js'
import { after } from '../request/eventually.js'
import { baseKey, inWholeForm } from '../request/key-table.js'
import { isOpen, type Pairs } from '../request/pairs.js'
import { Branch, inOrder, Leaf, type Sent } from '../request/sent.js'
import { membersWriter } from '../writing/data-writer.js'
import { cannotSend } from '../writing/outgoing.js'
import { openFormWriter, type PairWriter, pairWriter } from '../writing/pair-writer.js'
import { PairKey } from '../writing/sinks.js'
import type { Format } from './format.js'
import { multipartType, urlencodedType } from './read-form.js'

/** With no declared shape, a form is an object of its keys as written, and a repeated key is a list. */
function openFormReader(field: FieldSpec): Reader<Sent> {
  const read = schemaReader(field)
  return (sent, rt) => {
    const values = new Map<string, unknown[]>()
    for (const leaf of sent instanceof Leaf ? inOrder(sent) : []) {
      const { key, value } = leaf
      if (isMisfit(value) || (value instanceof Blob && !field.schema)) return refuseNonText(rt, field, leaf)
      if (value !== undefined && !values.get(key)?.push(value ?? '')) values.set(key, [value ?? ''])
    }
    return read(Object.fromEntries([...values].map(([key, all]) => [key, all.length > 1 ? all : all[0]])), rt)
  }
}

/** Declares a field's keys, and gives the function that finds what was sent for them. */
function finderOf(field: FieldSpec): (pairs: Pairs) => Sent | undefined {
  const { keys } = field.scope
  if (field.kind !== 'object') {
    const { index } = keys.addWholeForm(field)
    return ({ sent }) => sent[index]
  }
  const slots = [...field.wireMembers].map(([key, member]) => keys.add(member, key, inWholeForm))
  return ({ sent }) => {
    const branch = new Branch('')
    for (const slot of slots) branch.children[slot.field.index] = sent[slot.index]
    return branch
  }
}

function writerOf(field: FieldSpec): PairWriter {
  if (field.kind !== 'object') {
    const write = isOpen(field) ? openFormWriter(field) : pairWriter(field)
    return (value, key, sink, rt) => rt.state.claim('whole form') && write(value, key, sink, rt)
  }
  const forMembers = membersWriter(field, pairWriter)
  return (value, _, sink, rt) =>
    forMembers(value, (member, held, write) => {
      if (rt.state.claim(`form ${baseKey(member, member.wireName)}`))
        write(held, new PairKey(member.wireName), sink, rt)
    })
}

/** `body=form`: the whole form as one object. */
export const form: Format = {
  mediaTypes: [urlencodedType, multipartType],
  accepts: (essence) => essence === urlencodedType || essence === multipartType,
  suits: (field) => !field.json && (isOpen(field) || !(isSingle(field) || field.kind === 'array')),
  reader(field) {
    const find = finderOf(field)
    const read = isOpen(field) ? openFormReader(field) : sentReader(field)
    return (rt) =>
      after(rt.state.form(), (pairs) => {
        if (!pairs) return undefined
        const sent = find(pairs) ?? new Branch('')
        rt.state.found(field, 'body', 'body', isOpen(field) ? new Branch('') : sent)
        return read(sent, rt)
      })
  },
  writer(field) {
    const write = writerOf(field)
    return (value, rt) =>
      value === null
        ? cannotSend(rt, field, 'a form has no way to be null as a whole')
        : write(value, new PairKey(''), rt.state.formFor(field), rt)
  },
}
