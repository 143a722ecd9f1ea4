import { jsonBodyReader, json as jsonFormat } from '../bodies/json.js'
import { mustBe } from '../errors/flaw.js'
import { has } from '../fields/facts.js'
import { Field, Type } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import { jsonWriting, writeJson } from '../formats/json/writing.js'
import { after, type Eventually } from '../http/eventually.js'
import { isObject, memberOf } from '../http/objects.js'
import { readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import type { Decoding, Reads } from '../walk/incoming.js'
import { pointerStep } from '../walk/locate.js'
import { trailOf } from '../walk/trail.js'
import { refuseType } from './body.js'
import type { DirectiveDefinition } from './definition.js'
import { builtinSource, firstOf, keysOf, type SourceStep, type SourceWriter, sending } from './source.js'

const namesOf = (field: Field): readonly string[] =>
  field.inline ? [...field.type.names.keys()] : keysOf(field, 'json')

const takesRest = ({ inline, type }: Field): boolean => inline && (type.layout === 'entries' || type.rest.length > 0)

/** An object that has the field as its member, which is what the body is to that field. */
function holderOf(field: Field): Field {
  const type = new Type('object', 'object')
  Object.assign(type, {
    layout: 'members',
    weight: 8,
    traits: field.type.traits,
    rest: takesRest(field) ? [field] : [],
  })
  type.names = new Map(namesOf(field).map((name) => [name, field]))
  return Object.assign(new Field(field.settings, '', 'field'), { type, strict: field.settings.strict })
}

const notObject = /* @__PURE__ */ mustBe('a member of a JSON object, and the body is none', 'object')

const bodyReaders = new WeakMap<Reads, (rt: Decoding) => Eventually<unknown>>()

/** The body is parsed once, for all the fields that read a member of it. */
function bodyReaderOf(reads: Reads): (rt: Decoding) => Eventually<unknown> {
  const known = bodyReaders.get(reads)
  if (known) return known
  const fields = [...reads.bodyFields].filter(({ builtins }) => builtins.has('json'))
  const readJson = jsonBodyReader(fields.map(holderOf), (data, rt) => {
    if (isObject(data)) rt.state.json = data
    if (isObject(data) || data === null) return undefined
    rt.state.from(rt.node.meta as Field, 'body', 'json', pointerStep((rt.node.meta as Field).wireName))
    const ending = rt.state.refuse(rt, notObject)
    rt.stopped = true
    return ending
  })
  const read = (rt: Decoding): Eventually<unknown> => {
    const { essence } = rt.state.body().type
    rt.state.json = null
    if (jsonFormat.accepts(essence)) return readJson(rt)
    if (reads.bodies.some(({ accepts }) => accepts(essence))) return undefined
    return refuseType(
      rt,
      reads.bodies.flatMap(({ mediaTypes }) => mediaTypes),
      'json',
    )
  }
  bodyReaders.set(reads, read)
  return read
}

function decoder(field: Field, reads: Reads): SourceStep {
  const readBody = bodyReaderOf(reads)
  const read = readerOf(field, dataReading)
  const reading =
    (pointer: string, find: (members: object) => unknown): SourceStep =>
    (rt) => {
      const data = rt.state.json ? find(rt.state.json) : undefined
      if (data === undefined) return undefined
      rt.state.from(field, 'body', 'json', pointer)
      return read(data as never, rt)
    }
  const claimed = (members: object): object | undefined => {
    const entries = Object.entries(members).filter(
      ([name, held]) => held !== undefined && (reads.members.get(name)?.includes(field) ?? takesRest(field)),
    )
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  }
  const decode = field.inline
    ? reading('', claimed)
    : firstOf(namesOf(field).map((name) => reading(pointerStep(name), (members) => memberOf(members, name))))
  return (rt) => (rt.state.json !== undefined ? decode(rt) : after(readBody(rt), (ending) => ending ?? decode(rt)))
}

function encoder(field: Field): SourceWriter {
  const write = writerOf(field, jsonWriting)
  const [name = ''] = keysOf(field, 'json')
  const key = `${writeJson(name)}:`
  return (value, rt) => {
    const { state } = rt
    const text = write(value, rt, undefined)
    state.members ??= { trail: trailOf(rt.place), texts: new Map() }
    if (!state.members.texts.has(name) && text !== (field.inline ? '{}' : ''))
      state.members.texts.set(name, field.inline ? text.slice(1, -1) : key + text)
  }
}

/** One member of a JSON body, as `postform` is one key of a form. */
export const json: DirectiveDefinition = {
  source: (field, args) => builtinSource('json', field, args),
  suits: (field) => !has(field, 'file') || field.sources.some(({ name }) => name.endsWith('form')),
  advice: 'a file needs form',
  prepare(field, _, { reads }) {
    for (const name of namesOf(field)) reads.members.set(name, [...(reads.members.get(name) ?? []), field])
    reads.takesJson = true
    reads.takesAllMembers ||= takesRest(field)
    reads.bodies.push(jsonFormat)
    reads.bodyFields.add(field)
    return { decode: () => decoder(field, reads), encode: () => sending(field, 'json', () => encoder(field)) }
  },
}
