import { Flaw, mustBe } from '../errors/flaw.js'
import { sorts, Type, traits } from '../fields/field.js'
import { asFile } from '../formats/pair-writing.js'
import { cannotSend } from '../walk/outgoing.js'
import type { Kind } from './kind.js'

const notFile = /* @__PURE__ */ new Flaw(
  'invalid',
  'must be a file, sent with a filename in a multipart/form-data body',
  'file',
)

export const file: Kind = {
  hasParts: false,

  build() {
    const type = new Type('file', 'file')
    type.takes = sorts.file
    type.traits = traits.file
    type.holds = (value) => value instanceof Blob
    type.flaw = mustBe('a file')
    return type
  },

  reader: (field, format) =>
    format.value(field, { parse: () => notFile, fromData: () => notFile, fromFile: (sent) => sent }),

  writer: (field, format) =>
    format.value(field, {
      toText: (_, rt) => cannotSend(rt, 'a file needs a multipart form, and a method with a body'),
      toData: (_, rt) => cannotSend(rt, 'a file needs a multipart form'),
    }),

  same: (field, given: Blob, back: File) =>
    back instanceof Blob &&
    (field.builtins.has('body') || asFile(given).name === back.name) &&
    given.size === back.size,
}
