import { skip } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import type { Misfit } from '../errors/misfit.js'
import { type FieldSpec, isList, isSingle, itemOf } from '../fields/spec.js'
import type { Decoding, Incoming } from '../reading/incoming.js'
import { sentReader } from '../reading/sent-reader.js'
import { isToken, splitList } from '../request/header-values.js'
import { Leaf, listOf } from '../request/sent.js'
import type { Writer } from '../writing/data-writer.js'
import { cannotSend, type Encoding } from '../writing/outgoing.js'
import { joinedWriter, textWriter } from '../writing/text-writer.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, holdsFiles, keysOf, sending } from './source.js'

// The sources that have one text for each key: headers, cookies and path values.

interface TextSource {
  name: 'header' | 'cookie' | 'path'
  find(incoming: Incoming, key: string): string | Misfit | null | undefined
  send(field: FieldSpec, keys: readonly string[], text: string, rt: Encoding): void
}

/** How a header or path list is split. A cookie's is split by `delim` alone, like a query's. */
function splitterOf(name: string, field: FieldSpec): ((text: string) => string[]) | undefined {
  return isList(field) && name !== 'cookie' ? (text) => splitList(text, field.delimiter ?? ',') : undefined
}

function decoder({ name, find }: TextSource, field: FieldSpec): (rt: Decoding) => unknown {
  const keys = keysOf(field, name)
  const read = sentReader(field)
  const split = splitterOf(name, field)
  return (rt) => {
    for (const key of keys) {
      const text = find(rt.state, key)
      if (text === undefined || text === null) continue
      const sent = split && typeof text === 'string' ? listOf(key, split(text)) : new Leaf(key, text)
      rt.state.found(field, name, name, sent)
      rt.value = read(sent, rt)
      if (rt.value !== undefined) break
    }
    return rt.value === skip ? skip : undefined
  }
}

/** Writes a scalar, or a list of them, as the one text of a source. */
export function oneTextWriter(name: string, field: FieldSpec): Writer<string | undefined> {
  if (!isList(field)) return textWriter(field)
  const join = joinedWriter(field, field.delimiter ?? ',', splitterOf(name, field))
  if (name !== 'cookie' || field.delimiter !== undefined) return join
  const joinOne = joinedWriter(field, ',', (text) => [text])
  return (value, rt) =>
    (value as unknown[] | null)?.[1] === undefined
      ? joinOne(value, rt)
      : cannotSend(rt, field, 'a cookie holds one item, unless the field has delim')
}

function encoder({ name, send }: TextSource, field: FieldSpec): Writer<void> {
  const keys = keysOf(field, name)
  const place = `${name} ${keys[0]}`
  const write = oneTextWriter(name, field)
  return (value, rt) => {
    const text = write(value, rt)
    if (text !== undefined && rt.state.claim(place)) send(field, keys, text, rt)
  }
}

export const fitsOneText = (field: FieldSpec): boolean =>
  isSingle(isList(field) ? itemOf(field) : field) && !holdsFiles(field)

function textSource(source: TextSource): DirectiveDefinition {
  const { name } = source
  return {
    source(field, args) {
      const { keys, ...rest } = builtinSource(name, field, args)
      const bad = name === 'path' ? undefined : keys.find((key) => !isToken(key))
      if (bad) throw new DefinitionError(field.path, `'${bad}' cannot be the name of a ${name}`)
      return { ...rest, keys: name === 'header' ? keys.map((key) => key.toLowerCase()) : keys }
    },
    suits: fitsOneText,
    advice: 'an object needs coder=json, and a file needs form',
    decode: (field) => decoder(source, field),
    encode: (field) => sending(field, name, () => encoder(source, field)),
  }
}

const isSpace = (code: number): boolean => code === 0x20 || code === 0x09

export function sendHeader(field: FieldSpec, name: string, text: string, rt: Encoding): void {
  if (/[^\t\x20-\x7e\x80-\xff]/.test(text))
    cannotSend(rt, field, 'a header cannot hold a line break, a control code or a character past U+00FF')
  else if (text !== '' && (isSpace(text.charCodeAt(0)) || isSpace(text.charCodeAt(text.length - 1))))
    cannotSend(rt, field, 'the spaces around a header are dropped')
  else rt.state.headers.push([field, name, text])
}

export const textSources: Directives = {
  header: textSource({
    name: 'header',
    find: ({ request }, key) => request.header(key),
    send: (field, keys, text, rt) => sendHeader(field, keys[0] as string, text, rt),
  }),
  cookie: textSource({
    name: 'cookie',
    find: (incoming, key) => incoming.cookie(key),
    send: (field, keys, text, rt) => rt.state.cookies.push([field, keys[0] as string, text]),
  }),
  path: textSource({
    name: 'path',
    find: (incoming, key) => incoming.param(key),
    send(field, keys, text, rt) {
      if (/^\.{0,2}$/.test(text)) cannotSend(rt, field, "a path value cannot be '', . or ..")
      else rt.state.params.push([field, keys, text])
    },
  }),
}
