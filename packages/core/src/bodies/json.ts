import { lostBy, malformed } from '../errors/refusal.js'
import type { Field } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import { jsonParser } from '../formats/json/parse.js'
import { NotJson } from '../formats/json/scanner.js'
import { jsonWriting } from '../formats/json/writing.js'
import { wideTextHint } from '../http/charset.js'
import type { Eventually } from '../http/eventually.js'
import { isObject } from '../http/objects.js'
import { readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import type { Decoding } from '../walk/incoming.js'
import type { Format } from './format.js'

function notJson(text: string, { position }: NotJson): never {
  const where = position < text.length ? ` at position ${position}` : ': it ends too early'
  throw malformed(`The body is not valid JSON${where}${wideTextHint(text)}`)
}

/** The function gives what `use` makes of the data that some fields read from a JSON body; undefined if it is empty. */
export function jsonBodyReader<Result>(
  fields: readonly Field[],
  use: (data: unknown, rt: Decoding, isOwn?: boolean) => Eventually<Result>,
): (rt: Decoding) => Eventually<Result | undefined> {
  const parse = jsonParser(fields)
  const readText = (text: string | undefined, rt: Decoding): Eventually<Result | undefined> => {
    if (text === undefined) return undefined
    let data: unknown
    try {
      data = parse(text, 'body', rt.state.body().utf8)
    } catch (thrown) {
      if (thrown instanceof NotJson) notJson(text, thrown)
      throw thrown
    }
    return use(data, rt, true)
  }
  return (rt) => {
    const { state } = rt
    const body = state.body()
    const { parsed } = body
    if (!parsed || parsed.text !== undefined) {
      const text = body.text()
      return text instanceof Promise ? text.then((arrived) => readText(arrived, rt)) : readText(text, rt)
    }
    if (parsed.data === undefined) throw lostBy(parsed.by, 'its content')
    body.checkDeclaredSize('body', state.settings.limits.body)
    state.parser = parsed.by || undefined
    return use(parsed.data, rt)
  }
}

/** Reads a field from the whole of a document's data. */
export function documentReader(field: Field): (data: unknown, rt: Decoding, isOwn?: boolean) => unknown {
  const read = readerOf(field, dataReading)
  const isOneValue = field.type.scalar !== undefined && !field.json
  return (data, rt, isOwn = false) => {
    rt.state.from(field, 'body', 'body', '')
    // What comes after a field inside another is not of this document.
    rt.state.ownsData = isOwn && rt.depth === 0
    if (!isOneValue || !isObject(data) || data instanceof Date) return read(data as never, rt)
    const cause = new Error(
      `body gives ${field.name} the whole body; for one member of it, write json=${field.wireName}`,
    )
    return rt.state.refuse(rt, field.type.flaw.because(cause))
  }
}

export const json: Format = {
  mediaTypes: ['application/json'],
  accepts: (essence) => essence === 'application/json' || essence.endsWith('+json'),
  suits: () => true,
  reader(field, reads) {
    reads.takesJson = true
    reads.takesAllMembers = true
    return () => jsonBodyReader([field], documentReader(field))
  },
  writer(field, type = 'application/json') {
    const write = writerOf(field, jsonWriting)
    return (value, rt) => rt.state.sendBody(rt, type, write(value, rt, undefined))
  },
}
