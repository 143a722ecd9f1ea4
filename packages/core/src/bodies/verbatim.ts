import { isPacked, isSingle } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { textReading } from '../formats/text-reading.js'
import { textWriting } from '../formats/text-writing.js'
import { givenValues } from '../formats/value-reading.js'
import { after } from '../http/eventually.js'
import { readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import { plainPair } from '../pairs/pair.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import type { Format } from './format.js'

// The formats that take a body of any type as it is.

/** An empty request has no body, but the status of an empty reply says that it has one. */
function sendVerbatim(field: Field, type: string, content: string | Uint8Array | null, rt: Encoding): void {
  if (content?.length || field.settings.reply) rt.state.sendBody(rt, type, content ?? '', true)
  else cannotSend(rt, 'an empty body reads back as absent')
}

export const text: Format = {
  mediaTypes: ['text/plain'],
  accepts: () => true,
  takesAny: true,
  suits: (field) => isSingle(field) && field.type.takes !== sorts.file,
  reader(field, reads) {
    reads.keepsBody = true
    return () => {
      const read = readerOf(field, textReading)
      return (rt) =>
        after(rt.state.body().text(), (content) => {
          if (content === undefined && !field.settings.reply) return undefined
          const sent = plainPair('', content ?? '')
          rt.state.from(field, 'body', 'body', sent)
          return read(sent as never, rt)
        })
    }
  },
  writer(field, type = 'text/plain') {
    const write = writerOf(field, textWriting)
    return (value, rt) => {
      const content = write(value, rt, undefined)
      // A reader drops one byte-order mark, so a text that starts with one needs another before it.
      if (content !== undefined) sendVerbatim(field, `${type}; charset=utf-8`, content.replace(/^\uFEFF/, '$&$&'), rt)
    }
  },
}

const isBytes = (field: Field): boolean =>
  field.type.builder === 'bytes' && field.coder === undefined && !isPacked(field)

export const raw: Format = {
  mediaTypes: ['application/octet-stream'],
  accepts: () => true,
  takesAny: true,
  suits: isBytes,
  reader(field, reads) {
    reads.keepsBody = true
    return () => {
      const read = readerOf(field, givenValues)
      return (rt) =>
        after(rt.state.body().bytes(), ({ buffer, byteOffset, length }) => {
          rt.state.from(field, 'body', 'body', '')
          return length > 0 || field.settings.reply
            ? read(new Uint8Array(buffer, byteOffset, length) as never, rt)
            : undefined
        })
    }
  },
  writer:
    (field, type = 'application/octet-stream') =>
    (value, rt) =>
      sendVerbatim(field, type, value as Uint8Array | null, rt),
}
