import { isFlaw } from '../errors/flaw.js'
import { isOpen, isPacked, layoutOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import { formData } from '../formats/nested-data.js'
import { pairWriting } from '../formats/pair-writing.js'
import { textReading } from '../formats/text-reading.js'
import { after } from '../http/eventually.js'
import { readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import { inWholeForm, type KeyTable } from '../pairs/key-table.js'
import { Divided, type Pair } from '../pairs/pair.js'
import type { Pairs } from '../pairs/pairs.js'
import { PairKey } from '../pairs/sinks.js'
import type { Decoding } from '../walk/incoming.js'
import type { Format } from './format.js'
import { formOf, formTypes } from './read-form.js'

/**
 * Declares the keys of a field that has no key of its own, since it is `inline` or the whole form. The function finds
 * what was sent for them.
 */
export function keylessFinder(field: Field, keys: KeyTable, parts: number): (pairs: Pairs) => Pair | undefined {
  if (layoutOf(field) !== 'members') {
    const { index } = keys.addOpen(field.inline ? 'rest' : 'whole', field, parts)
    return ({ sent }) => sent[index]
  }
  const finders = field.type.wireMembers.map((member): [number, (pairs: Pairs) => Pair | undefined] => {
    if (member.inline) return [member.index, keylessFinder(member, keys, parts)]
    const { index } = keys.add(member, member.wireName, parts)
    return [member.index, ({ sent }) => sent[index]]
  })
  const unknown =
    field.builtins.has('strict') && field.type.rest.length === 0 ? keys.addOpen('rest', field, parts) : undefined
  return (pairs) => {
    const divided = new Divided('', [])
    for (const [index, find] of finders) (divided.parts as unknown[])[index] = find(pairs)
    divided.next = unknown && pairs.sent[unknown.index]
    const isSent = (member: Field): boolean => {
      const sent = (divided.parts as (Pair | undefined)[])[member.index]
      return sent !== undefined && (sent instanceof Divided || sent.value !== undefined || sent.next !== undefined)
    }
    return !field.inline || divided.next || field.type.wireMembers.some(isSent) ? divided : undefined
  }
}

/** With no declared shape, the form is made into data first. */
function openReader(field: Field): (sent: Pair, rt: Decoding) => unknown {
  const dataOf = formData(field)
  const read = readerOf(field, dataReading)
  return (sent, rt) => {
    const data = sent instanceof Divided ? {} : dataOf(sent, 'body')
    return isFlaw(data) ? rt.state.refuse(rt, data) : read(data as never, rt)
  }
}

/** `body=form`: the whole form as one object. */
export const form: Format = {
  ...formTypes,
  suits: (field) => !isPacked(field) && (field.type.takes & sorts.object) !== 0,
  reader(field, reads) {
    const find = keylessFinder(field, reads.keys, inWholeForm)
    return () => {
      const readAny = isOpen(field) ? openReader(field) : undefined
      const read = readerOf(field, textReading)
      return (rt) =>
        after(formOf(rt.state), (pairs) => {
          if (!pairs) return undefined
          const sent = find(pairs) ?? new Divided('', [])
          rt.state.from(field, 'body', 'body', sent)
          return readAny && (!field.nested || sent instanceof Divided) ? readAny(sent, rt) : read(sent as never, rt)
        })
    }
  },
  writer(field, type) {
    const write = writerOf(field, pairWriting)
    const hasKeys = layoutOf(field) === 'members'
    return (value, rt) => {
      const { state } = rt
      state.sink = state.formFor(rt, type)
      return (hasKeys || state.claim('whole form')) && write(value, rt, new PairKey(''))
    }
  },
}
