import { type FieldSpec, itemOf } from '../fields/spec.js'
import { isWellFormed } from '../request/charset.js'
import { keepsSpaces } from '../scalars/scalar.js'
import { guarded, jsonTextWriter, type Writer } from './data-writer.js'
import { cannotSend } from './outgoing.js'

function formatterOf(field: FieldSpec): Writer<string | undefined> {
  if (field.json) return jsonTextWriter(field)
  if (field.scalar) return guarded(field, field.scalar.format)
  if (field.kind === 'present') return () => 'true'
  if (field.kind === 'file')
    return (_, rt) => cannotSend(rt, field, 'a file needs a multipart form, and a method with a body')
  return (value, rt) => {
    if (typeof value === 'string') return value
    if (field.schema && value instanceof Date) return value.toJSON() ?? ''
    if (field.schema && typeof value !== 'object') return String(value)
    return cannotSend(rt, field, 'only a string reads back from text; use coder=json')
  }
}

/** Whether every text of a field is known to need no escape in a URL. */
export function isUrlSafe({ json, scalar }: FieldSpec): boolean {
  if (json || !scalar || scalar.foreign) return false
  const { family, schema } = scalar
  if (family === 'enum') return (schema.enum as unknown[]).every((value) => /^[\w.~-]+$/.test(String(value)))
  return family === 'integer' || family === 'bigint' || family === 'bool'
}

/** Whether no text of a field can be blank, padded or outside ASCII. */
const isTame = (field: FieldSpec): boolean =>
  isUrlSafe(field) ||
  (!field.json && !field.scalar?.foreign && (field.scalar?.family === 'float' || field.scalar?.family === 'time'))

/** Writes a field that is one value as text that reads back equal. Undefined if it has reported why it cannot. */
export function textWriter(field: FieldSpec): Writer<string | undefined> {
  const format = formatterOf(field)
  const { scalar, nullable } = field
  if (isTame(field)) return nullable ? (value, rt) => (value === null ? '' : format(value, rt)) : format
  const mayBeBlank = !nullable && scalar?.family === 'string' && field.coder === undefined
  const trims = scalar !== undefined && !keepsSpaces(scalar)
  const write: Writer<string | undefined> = (value, rt) => {
    if (value === null && nullable) return ''
    const text = format(value, rt)
    if (text === undefined) return text
    if (text === '' && !mayBeBlank)
      return cannotSend(rt, field, `a blank value reads back as ${nullable ? 'null' : 'absent'}`)
    if (trims && text.trim() !== text) return cannotSend(rt, field, 'the spaces around it would be dropped')
    return isWellFormed(text) ? text : cannotSend(rt, field, 'it holds half of a surrogate pair')
  }
  if (field.json || scalar?.family !== 'string' || scalar.foreign) return write
  return (value, rt) => (value && isWellFormed(value as string) ? format(value, rt) : write(value, rt))
}

export const oneBlankItem = 'a list of one blank item reads back as an empty list'

/** Writes a list as one text. `split` is how that text will be read, which must give the same items. */
export function joinedWriter(
  field: FieldSpec,
  delimiter: string,
  split = (text: string): string[] => text.split(delimiter),
): Writer<string | undefined> {
  const writeItem = textWriter(itemOf(field))
  return (value, rt) => {
    if (value === null) return ''
    const texts = (value as unknown[]).map((item, index) => {
      rt.keys[field.depth] = index
      return writeItem(item, rt)
    })
    if (texts.includes(undefined)) return undefined
    if (texts.length === 0) return field.nullable ? cannotSend(rt, field, 'an empty list reads back as null') : ''
    const joined = texts.join(delimiter)
    if (joined === '') return cannotSend(rt, field, oneBlankItem)
    const back = split(joined)
    if (back.length === texts.length && back.every((text, index) => text === texts[index])) return joined
    return cannotSend(rt, field, `an item holds the delimiter '${delimiter}', or would be changed by splitting at it`)
  }
}
