import { unencodable } from '../errors/misfit.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import { sentReader } from '../reading/sent-reader.js'
import { after } from '../request/eventually.js'
import { Leaf } from '../request/sent.js'
import type { Encoding } from '../writing/outgoing.js'
import { textWriter } from '../writing/text-writer.js'
import type { Format } from './format.js'

// The formats that take a body of any type as it is.

function sendVerbatim(field: FieldSpec, type: string, content: string | Uint8Array | null, rt: Encoding): void {
  if (content?.length) rt.state.sendBody(field, type, content, true)
  else rt.state.report(field, rt.keys, unencodable('an empty body reads back as absent'), {})
}

export const text: Format = {
  mediaTypes: ['text/plain'],
  accepts: () => true,
  takesAny: true,
  suits: (field) => isSingle(field) && field.kind !== 'file',
  reader(field) {
    const read = sentReader(field)
    return (rt) =>
      after(rt.state.body().text(), (content) => {
        if (content === undefined) return undefined
        const sent = new Leaf('', content)
        rt.state.found(field, 'body', 'body', sent)
        return read(sent, rt)
      })
  },
  writer(field) {
    const write = textWriter(field)
    return (value, rt) => {
      const content = write(value, rt)
      // A reader drops one byte-order mark, so a text that starts with one needs another before it.
      if (content !== undefined)
        sendVerbatim(field, 'text/plain; charset=utf-8', content.replace(/^\uFEFF/, '$&$&'), rt)
    }
  },
}

export const raw: Format = {
  mediaTypes: ['application/octet-stream'],
  accepts: () => true,
  takesAny: true,
  suits: (field) => field.type === 'bytes' && field.coder === undefined && !field.json,
  reader: (field) => (rt) =>
    after(rt.state.body().bytes(), ({ buffer, byteOffset, length }) => {
      rt.state.found(field, 'body', 'body', undefined)
      return length > 0 ? new Uint8Array(buffer, byteOffset, length) : undefined
    }),
  writer: (field) => (value, rt) => sendVerbatim(field, 'application/octet-stream', value as Uint8Array | null, rt),
}
