import { skip } from '@reqbind/owl'
import type { FieldSpec } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Reader } from '../reading/reader.js'
import { sentReader } from '../reading/sent-reader.js'
import { baseKey, inForm, inQuery } from '../request/key-table.js'
import type { Pairs } from '../request/pairs.js'
import type { Sent } from '../request/sent.js'
import type { Writer } from '../writing/data-writer.js'
import { pairWriter } from '../writing/pair-writer.js'
import { PairKey } from '../writing/sinks.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, holdsFiles, keysOf, sending } from './source.js'

type Name = 'query' | 'form' | 'postform'

/** Reads one key's slot into `rt.value`, and says whether that has set the field. */
type SlotReader = (rt: Decoding, pairs: Pairs, source: string) => boolean

function slotReader(name: Name, field: FieldSpec, slot: number, read: Reader<Sent>): SlotReader {
  return (rt, pairs, source) => {
    const sent = pairs.sent[slot]
    if (sent === undefined) return false
    rt.state.found(field, source, name, sent)
    rt.value = read(sent, rt)
    return rt.value !== undefined
  }
}

type KeyReader = (rt: Decoding, form: Pairs | null) => boolean

function decoder(name: Name, parts: number, field: FieldSpec): (rt: Decoding) => unknown {
  const read = sentReader(field)
  const readKeys = keysOf(field, name)
    .map((key): KeyReader => {
      const readSlot = slotReader(name, field, field.scope.keys.add(field, key, parts).index, read)
      if (name === 'query') return (rt) => readSlot(rt, rt.state.query(), 'query')
      return (rt, form) =>
        (form !== null && readSlot(rt, form, 'form')) || (name === 'form' && readSlot(rt, rt.state.query(), 'query'))
    })
    .reduce((first, second) => (rt, form) => first(rt, form) || second(rt, form))
  const decode = (rt: Decoding, form: Pairs | null): unknown =>
    readKeys(rt, form) && rt.value === skip ? skip : undefined
  if (name === 'query') return (rt) => decode(rt, null)
  return (rt) => {
    const form = rt.state.form()
    return form instanceof Promise ? form.then((pairs) => decode(rt, pairs)) : decode(rt, form)
  }
}

function encoder(name: Name, field: FieldSpec): Writer<void> {
  const key = new PairKey(keysOf(field, name)[0] as string)
  const [queryPlace, formPlace] = ['query', 'form'].map((part) => `${part} ${baseKey(field, key.text)}`) as [
    string,
    string,
  ]
  const write = pairWriter(field)
  return (value, rt) => {
    const { state } = rt
    if (name === 'query' || (name === 'form' && state.bodiless)) {
      if (state.claim(queryPlace)) write(value, key, state.query, rt)
    } else if (state.claim(formPlace)) write(value, key, state.formFor(field), rt)
  }
}

const pairSource = (name: Name, parts: number): DirectiveDefinition => ({
  source: (field, args) => builtinSource(name, field, args),
  suits: (field) => name !== 'query' || !holdsFiles(field),
  advice: 'a file needs form',
  decode: (field) => decoder(name, parts, field),
  encode: (field) => sending(field, name, () => encoder(name, field)),
})

export const pairSources: Directives = {
  query: pairSource('query', inQuery),
  form: pairSource('form', inQuery | inForm),
  postform: pairSource('postform', inForm),
}
