import { keylessFinder } from '../bodies/form.js'
import { formOf, formTypes } from '../bodies/read-form.js'
import { Mistake } from '../errors/mistake.js'
import { fieldsIn, has, isSingle, wirePartsOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { areUnsent } from '../formats/blank.js'
import { pairWriting } from '../formats/pair-writing.js'
import { textReading } from '../formats/text-reading.js'
import { type Reader, readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import { baseKey, inForm, inQuery, type KeyTable } from '../pairs/key-table.js'
import { append, bareName, Divided, movedTo, type Pair, pairsIn, plainPair } from '../pairs/pair.js'
import type { Pairs } from '../pairs/pairs.js'
import { PairKey } from '../pairs/sinks.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, firstOf, keysOf, type SourceStep, type SourceWriter, sending } from './source.js'

type Name = 'query' | 'form' | 'postform'

type Finder = (pairs: Pairs, query?: Pairs) => Pair | undefined

const sourcesOf = { query: ['query'], form: ['form', 'query'], postform: ['form'] } as const

function findersOf(name: Name, field: Field, keys: KeyTable, parts: number): Finder[] {
  if (field.inline) return [keylessFinder(field, keys, parts)]
  return keysOf(field, name).map((key) => {
    const { index } = keys.add(field, key, parts)
    return (pairs) => pairs.sent[index]
  })
}

/** What the form has for an `inline` field, and what the query has under the keys that the form lacks. */
function merged(field: Field, form: Pair | undefined, query: Pair | undefined): Pair | undefined {
  if (!(form && query)) return form ?? query
  if (form.at === bareName) {
    const { item } = field.type
    const counts = ({ key, value }: Pair): boolean =>
      !(item && isSingle(item) && areUnsent(item, plainPair(key, value)))
    const keys = new Set(
      pairsIn(form)
        .filter(counts)
        .map(({ key }) => key),
    )
    const pairs = [...pairsIn(form), ...pairsIn(query).filter(({ key }) => !keys.has(key))]
    return pairs.map((pair) => movedTo(pair, bareName)).reduce(append)
  }
  if (!(form instanceof Divided)) return areUnsent(field, form) ? query : form
  const [own, others] = [form.parts, query.parts] as [(Pair | undefined)[], (Pair | undefined)[]]
  const both = new Divided(
    '',
    field.type.members.map((member) => merged(member, own[member.index], others[member.index])),
  )
  both.next = merged(field, form.next, query.next)
  return both
}

const withQuery =
  (field: Field, find: Finder): Finder =>
  (form, query) => {
    const sent = find(form)
    return sent && query && query !== form ? merged(field, sent, find(query)) : sent
  }

/** Reads one key from the query or from the form. */
function keyReader(name: Name, field: Field, find: Finder, source: 'query' | 'form', read: Reader): SourceStep {
  const fromQuery = source === 'query'
  return (rt) => {
    const { state } = rt
    const pairs = fromQuery ? state.query : state.form
    const sent = pairs ? find(pairs, state.query) : undefined
    if (sent === undefined) return undefined
    state.from(field, source, name, sent)
    return read(sent as never, rt)
  }
}

/** Below a field's own key, a bracket always nests, so no key could name such a member. */
function checkNames(field: Field): void {
  const own = field.inline ? field.type.wireMembers : []
  for (const [part, path] of fieldsIn(field, (each) => (isSingle(each) ? [] : wirePartsOf(each)))) {
    if (part !== field && part.role === 'member' && part.wireName.includes('[') && !own.includes(part))
      throw new Mistake(`in a query or form, ${part.wireName} would be read as nesting`, path)
  }
}

function decoder(name: Name, field: Field, finders: readonly Finder[]): SourceStep {
  const read = readerOf(field, textReading)
  const isMerged = field.inline && name === 'form'
  const decode = firstOf(
    finders.flatMap((find) =>
      sourcesOf[name].map((source) =>
        keyReader(name, field, isMerged && source === 'form' ? withQuery(field, find) : find, source, read),
      ),
    ),
  )
  if (name === 'query') return decode
  return (rt) => {
    const form = formOf(rt.state)
    return form instanceof Promise ? form.then(() => decode(rt)) : decode(rt)
  }
}

function encoder(name: Name, field: Field): SourceWriter {
  const key = new PairKey(field.inline ? '' : (keysOf(field, name)[0] as string))
  const place = baseKey(field, key.text)
  const write = writerOf(field, pairWriting)
  const { inline } = field
  return (value, rt) => {
    const { state } = rt
    state.sink = name === 'query' || (name === 'form' && state.bodiless) ? state.query : state.formFor(rt)
    return (inline || state.claimKey(place)) && write(value, rt, key)
  }
}

const pairSource = (name: Name, parts: number): DirectiveDefinition => ({
  source: (field, args) => builtinSource(name, field, args),
  suits: (field) => name !== 'query' || !has(field, 'file'),
  advice: 'a file needs form',
  prepare(field, _, { reads }) {
    if (!isSingle(field)) checkNames(field)
    if (name !== 'query') {
      reads.bodies.push(formTypes)
      reads.bodyFields.add(field)
    }
    const finders = findersOf(name, field, reads.keys, parts)
    return {
      decode: () => decoder(name, field, finders),
      encode: () => sending(field, name, () => encoder(name, field)),
    }
  },
})

export const pairSources: Directives = {
  query: pairSource('query', inQuery),
  form: pairSource('form', inQuery | inForm),
  postform: pairSource('postform', inForm),
}
