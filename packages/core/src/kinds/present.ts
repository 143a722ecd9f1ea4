import { mustBe } from '../errors/flaw.js'
import { sorts, Type } from '../fields/field.js'
import type { Kind } from './kind.js'

const always = (): boolean => true

/** Whether a key came with a value, whatever that value is. */
export const present: Kind = {
  hasParts: false,

  build(_, use) {
    const type = new Type('present', 'present')
    type.takes = sorts.text | sorts.file
    type.unsent = 'false'
    type.holds = (value) => typeof value === 'boolean'
    type.flaw = mustBe('true or false')
    // Any value would read back as true.
    use.omitEmpty = true
    return type
  },

  reader: (field, format) =>
    format.value(field, { parse: always, fromFile: always, fromData: (data) => (data === '' ? undefined : true) }),

  writer: (field, format) => format.value(field, { toText: () => 'true', toData: always }),

  same: (_, given, back) => given === back,
}
