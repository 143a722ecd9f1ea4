import { skip } from '@reqbind/owl'
import type { FieldSpec } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import { sentReader } from '../reading/sent-reader.js'
import { after } from '../request/eventually.js'
import { baseKey, inForm, inQuery } from '../request/key-table.js'
import type { Pairs } from '../request/pairs.js'
import type { Writer } from '../writing/data-writer.js'
import { pairWriter } from '../writing/pair-writer.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, holdsFiles, keysOf, sending } from './source.js'

type Name = 'query' | 'form' | 'postform'

function decoder(name: Name, parts: number, field: FieldSpec): (rt: Decoding) => unknown {
  const slots = keysOf(field, name).map((key) => field.scope.keys.add(field, key, parts).index)
  const read = sentReader(field)

  const readSlot = (rt: Decoding, pairs: Pairs, slot: number, source: string): boolean => {
    const sent = pairs.sent[slot]
    if (sent === undefined) return false
    rt.state.found(field, source, name, sent)
    rt.value = read(sent, rt)
    return rt.value !== undefined
  }
  const readKeys = (rt: Decoding, form: Pairs | null): unknown => {
    for (const slot of slots) {
      if (form !== null && readSlot(rt, form, slot, 'form')) break
      if (name !== 'postform' && readSlot(rt, rt.state.query(), slot, 'query')) break
    }
    return rt.value === skip ? skip : undefined
  }
  if (name === 'query') return (rt) => readKeys(rt, null)
  return (rt) => after(rt.state.form(), (form) => readKeys(rt, form))
}

function encoder(name: Name, field: FieldSpec): Writer<void> {
  const key = keysOf(field, name)[0] as string
  const places = ['query', 'form'].map((part) => `${part} ${baseKey(field, key)}`) as [string, string]
  const write = pairWriter(field)
  return (value, rt) => {
    const { state } = rt
    const toQuery = name === 'query' || (name === 'form' && state.bodiless)
    if (state.claim(places[toQuery ? 0 : 1])) write(value, key, toQuery ? state.query : state.formFor(field), rt)
  }
}

const pairSource = (name: Name, parts: number): DirectiveDefinition => ({
  source: (field, args) => builtinSource(name, field, args),
  suits: (field) => name !== 'query' || !holdsFiles(field),
  decode: (field) => decoder(name, parts, field),
  encode: (field) => sending(field, name, () => encoder(name, field)),
})

export const pairSources: Directives = {
  query: pairSource('query', inQuery),
  form: pairSource('form', inQuery | inForm),
  postform: pairSource('postform', inForm),
}
