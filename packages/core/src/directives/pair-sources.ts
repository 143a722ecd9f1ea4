import { skip } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import { type FieldSpec, isList, isSingle, itemOf } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Reader } from '../reading/reader.js'
import { sentReader } from '../reading/sent-reader.js'
import { baseKey, inForm, inQuery } from '../request/key-table.js'
import type { Sent } from '../request/sent.js'
import type { Writer } from '../writing/data-writer.js'
import { pairWriter } from '../writing/pair-writer.js'
import { PairKey } from '../writing/sinks.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, holdsFiles, keysOf, sending } from './source.js'

type Name = 'query' | 'form' | 'postform'

type Step = (rt: Decoding) => typeof skip | undefined

/** Reads one key from the query or from the form. */
function keyReader(name: Name, field: FieldSpec, slot: number, source: 'query' | 'form', read: Reader<Sent>): Step {
  const fromQuery = source === 'query'
  // Scalars that have only one place need no note of where they were found.
  const isScalars = (field.delimiter === undefined && isList(field) ? itemOf(field) : field).scalar !== undefined
  const isOnlyPlace = name === 'query' && isScalars && field.sources.flatMap(({ keys }) => keys).length === 1
  if (isOnlyPlace) field.onlySlot = slot
  return (rt) => {
    const { state } = rt
    const sent = (fromQuery ? state.query : state.formPairs)?.sent[slot]
    if (sent === undefined) return undefined
    if (!isOnlyPlace) state.found(field, source, name, sent)
    const value = read(sent, rt)
    rt.value = value
    return value === skip ? skip : undefined
  }
}

const sourcesOf = { query: ['query'], form: ['form', 'query'], postform: ['form'] } as const

/** Below a field's own key, a bracket always nests, so no key could name such a member. */
function checkNames(field: FieldSpec): void {
  if (isSingle(field)) return
  if (field.item) checkNames(field.item)
  for (const [name, member] of field.wireMembers) {
    if (name.includes('['))
      throw new DefinitionError(member.path, `in a query or form, ${name} would be read as nesting`)
    checkNames(member)
  }
}

function decoder(name: Name, parts: number, field: FieldSpec): (rt: Decoding) => unknown {
  checkNames(field)
  const read = sentReader(field)
  const decode = keysOf(field, name)
    .map((key) => field.scope.keys.add(field, key, parts).index)
    .flatMap((slot) => sourcesOf[name].map((source) => keyReader(name, field, slot, source, read)))
    .reduce((first, second) => (rt) => first(rt) ?? (rt.value === undefined ? second(rt) : undefined))
  if (name === 'query') return decode
  return (rt) => {
    const form = rt.state.form()
    return form instanceof Promise ? form.then(() => decode(rt)) : decode(rt)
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
