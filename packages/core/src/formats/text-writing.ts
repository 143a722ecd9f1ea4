import { itemOf, scalarOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { isWellFormed } from '../http/charset.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { blankOf, trims } from './blank.js'
import type { Writer, WriterOf, Writing } from './writing.js'

export type TextWriter = Writer<undefined, string | undefined>

/** Whether every text of a field is known to need no escape in a URL. */
export function isUrlSafe(field: Field): boolean {
  const scalar = scalarOf(field)
  if (!scalar || scalar.isCustom) return false
  const { family, schema } = scalar
  if (family === 'enum') return (schema.enum as unknown[]).every((value) => /^[\w.~-]+$/.test(String(value)))
  return family === 'integer' || family === 'bigint' || family === 'bool'
}

/** Whether no text of a field can be blank, padded or outside ASCII. */
function isTame(field: Field): boolean {
  const scalar = scalarOf(field)
  return isUrlSafe(field) || (!scalar?.isCustom && (scalar?.family === 'float' || scalar?.family === 'time'))
}

const hasParts = (): TextWriter => (_, rt) => cannotSend(rt, 'it has parts, so it needs coder=json to be one text')

function blankWriter(field: Field): (value: unknown, rt: Encoding) => string | undefined {
  const back = blankOf(field, false)
  return (value, rt) =>
    value === back ? '' : cannotSend(rt, `a blank value reads back as ${back === null ? 'null' : 'absent'}`)
}

/** Writes a field that is one value as text that reads back equal. A writer gives undefined once it has said why not. */
export const textWriting: Writing<undefined, string | undefined> = {
  value(field, { toText }) {
    const { nullable } = field
    const writeBlank = blankWriter(field)
    const format = toText as (value: unknown, rt: Encoding, at?: undefined) => string | undefined
    if (isTame(field))
      return nullable ? (value, rt) => (value === null ? writeBlank(value, rt) : format(value, rt, undefined)) : format
    const isTrimmed = trims(field)
    return (value, rt) => {
      const text = value === null && nullable ? '' : format(value, rt, undefined)
      if (text === undefined) return text
      if (text === '') return writeBlank(value, rt)
      if (isTrimmed && text.trim() !== text) return cannotSend(rt, 'the spaces around it would be dropped')
      return isWellFormed(text) ? text : cannotSend(rt, 'it holds half of a surrogate pair')
    }
  },
  items: (field, writerOf) => joinedWriter(field, writerOf, field.delimiter ?? ','),
  members: hasParts,
  entries: hasParts,
  null: blankWriter,
}

export const oneBlankItem = 'a list of one blank item reads back as an empty list'

/** Writes a list as one text. `split` is how that text will be read, which must give the same items. */
export function joinedWriter(
  field: Field,
  writerOf: WriterOf,
  delimiter: string,
  split = (text: string): string[] => text.split(delimiter),
): TextWriter {
  const writeItem = writerOf(itemOf(field), textWriting)
  const writeBlank = blankWriter(field)
  return (value, rt) => {
    if (value === null) return writeBlank(value, rt)
    const texts = (value as unknown[]).map((item, index) => writeItem(item, rt, undefined, index))
    if (texts.includes(undefined)) return undefined
    if (texts.length === 0)
      return field.nullable || field.skipBlank
        ? cannotSend(rt, `an empty list reads back as ${field.skipBlank ? 'absent' : 'null'}`)
        : ''
    const joined = texts.join(delimiter)
    if (joined === '') return cannotSend(rt, oneBlankItem)
    const back = split(joined)
    if (back.length === texts.length && back.every((text, index) => text === texts[index])) return joined
    return cannotSend(rt, `an item holds the delimiter '${delimiter}', or would be changed by splitting at it`)
  }
}
