import { Mistake } from '../errors/mistake.js'
import { has, isList, isSingle, itemOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { textReading } from '../formats/text-reading.js'
import { joinedWriter, type TextWriter, textWriting } from '../formats/text-writing.js'
import { decodeCookie, unquoted } from '../http/cookies.js'
import { isToken, splitList } from '../http/header-values.js'
import { readerOf } from '../kinds/read.js'
import { partWriterOf, writerOf } from '../kinds/write.js'
import { append, listOf, Pair, type PairValue, plainPair } from '../pairs/pair.js'
import type { Incoming } from '../walk/incoming.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { trailOf } from '../walk/trail.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { builtinSource, firstOf, keysOf, type SourceStep, type SourceWriter, sending } from './source.js'

// The sources whose keys never nest: headers, cookies and path values.

type Name = 'header' | 'cookie' | 'path'

interface TextSource {
  finder(field: Field, key: string): (incoming: Incoming) => Pair | undefined
  writer(field: Field, keys: readonly string[]): SourceWriter
}

/** A list in a header or a path needs no `delim`. */
const splitterOf =
  (field: Field): ((text: string) => string[]) =>
  (text) =>
    splitList(text, field.delimiter ?? ',')

function oneTextFinder(
  field: Field,
  key: string,
  find: (incoming: Incoming) => PairValue,
): (incoming: Incoming) => Pair | undefined {
  // `Headers` joins cookies too; the next one starts at a name and =, which no date has.
  const split = isCookieList(field, key)
    ? (text: string): string[] => text.split(/, (?=[^\s;,=]+=)/)
    : isList(field)
      ? splitterOf(field)
      : undefined
  return (incoming) => {
    const text = find(incoming)
    if (text === undefined || text === null) return undefined
    return split && typeof text === 'string' ? listOf(key, split(text)) : plainPair(key, text)
  }
}

/** Writes a scalar, or a list of them, as the one text of a header or a path. */
export const oneTextWriter = (field: Field): TextWriter =>
  isList(field)
    ? joinedWriter(field, partWriterOf, field.delimiter ?? ',', splitterOf(field))
    : writerOf(field, textWriting)

function sendingText(
  field: Field,
  place: string,
  write: TextWriter,
  send: (text: string, rt: Encoding) => unknown,
): SourceWriter {
  return (value, rt) => {
    const text = write(value, rt, undefined)
    return text !== undefined && rt.state.claim(`${place} ${keysOf(field, place)[0]}`) && send(text, rt)
  }
}

export const fitsOneText = (field: Field): boolean =>
  isSingle(isList(field) ? itemOf(field) : field) && !has(field, 'file')

const isSpace = (code: number): boolean => code === 0x20 || code === 0x09

export function sendHeader(name: string, text: string, rt: Encoding, isDefault = false): void {
  if (/[^\t\x20-\x7e\x80-\xff]/.test(text))
    cannotSend(rt, 'a header cannot hold a line break, a control code or a character past U+00FF')
  else if (text !== '' && (isSpace(text.charCodeAt(0)) || isSpace(text.charCodeAt(text.length - 1))))
    cannotSend(rt, 'the spaces around a header are dropped')
  else rt.state.headers.push([trailOf(rt.place), name, text, isDefault])
}

/** Each cookie of a name is an item of a list. For anything else the first counts, as the most specific. */
const takesAllCookies = (field: Field): boolean => isList(field) && field.delimiter === undefined

function cookieWriter(field: Field, [name = '']: readonly string[]): SourceWriter {
  const send = (text: string, rt: Encoding): unknown => rt.state.cookies.push([trailOf(rt.place), name, text])
  if (!takesAllCookies(field)) return sendingText(field, 'cookie', writerOf(field, textWriting), send)
  const writeShort = sendingText(
    field,
    'cookie',
    joinedWriter(field, partWriterOf, ',', (text) => [text]),
    send,
  )
  const writeItem = partWriterOf(itemOf(field), textWriting)
  return (value, rt) => {
    const items = (value ?? []) as unknown[]
    if (items.length < 2) return writeShort(value, rt)
    return (
      rt.state.claim(`cookie ${name}`) &&
      items.map((item, index) => send(writeItem(item, rt, undefined, index) ?? '', rt))
    )
  }
}

/** Set-Cookie is the one header whose lines cannot be joined, since a cookie's date has a comma. */
const isCookieList = (field: Field, name: string): boolean => name === 'set-cookie' && isList(field)

function setCookieWriter(field: Field): SourceWriter {
  const write = partWriterOf(itemOf(field), textWriting)
  return (value, rt) =>
    ((value ?? []) as unknown[]).map((item, index) =>
      sendHeader('set-cookie', write(item, rt, undefined, index) ?? '', rt),
    )
}

const sources: Record<Name, TextSource> = {
  header: {
    finder: (field, key) => oneTextFinder(field, key, ({ request }) => request.header(key)),
    writer: (field, [name = '']) =>
      isCookieList(field, name)
        ? setCookieWriter(field)
        : sendingText(field, 'header', oneTextWriter(field), (text, rt) =>
            sendHeader(name, text, rt, rt.state.defaulted === field),
          ),
  },
  cookie: {
    finder: (field, key) => (incoming) =>
      incoming
        .cookies(key)
        ?.slice(0, takesAllCookies(field) ? undefined : 1)
        .map(unquoted)
        .reduce<Pair | undefined>(
          (first, raw) => append(first, new Pair(key, key.length, decodeCookie(raw), field.delimiter && raw)),
          undefined,
        ),
    writer: cookieWriter,
  },
  path: {
    finder: (field, key) => oneTextFinder(field, key, (incoming) => incoming.param(key)),
    writer: (field, keys) =>
      sendingText(field, 'path', oneTextWriter(field), (text, rt) =>
        /^\.{0,2}$/.test(text)
          ? cannotSend(rt, "a path value cannot be '', . or ..")
          : rt.state.params.push([trailOf(rt.place), keys, text]),
      ),
  },
}

function decoder(name: Name, field: Field): SourceStep {
  const read = readerOf(field, textReading)
  return firstOf(
    keysOf(field, name).map((key): SourceStep => {
      const find = sources[name].finder(field, key)
      return (rt) => {
        const sent = find(rt.state)
        if (sent === undefined) return undefined
        rt.state.from(field, name, name, sent)
        return read(sent as never, rt)
      }
    }),
  )
}

const textSource = (name: Name): DirectiveDefinition => ({
  source(field, args) {
    const { keys, ...rest } = builtinSource(name, field, args)
    const bad = name === 'path' ? undefined : keys.find((key) => !isToken(key))
    if (bad) throw new Mistake(`'${bad}' cannot be the name of a ${name}`)
    return { ...rest, keys: name === 'header' ? keys.map((key) => key.toLowerCase()) : keys }
  },
  suits: fitsOneText,
  advice: 'an object needs coder=json, and a file needs form',
  prepare: (field) => ({
    decode: () => decoder(name, field),
    encode: () => sending(field, name, () => sources[name].writer(field, keysOf(field, name))),
  }),
})

export const textSources: Directives = {
  header: textSource('header'),
  cookie: textSource('cookie'),
  path: textSource('path'),
}
