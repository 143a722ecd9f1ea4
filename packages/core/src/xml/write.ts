import { isPlainObject } from '../fields/holds.js'
import { type FieldSpec, isList, isSingle, itemOf } from '../fields/spec.js'
import { isOpen } from '../request/pairs.js'
import { labelledEntries, membersWriter } from '../writing/data-writer.js'
import { cannotSend, type Encoding } from '../writing/outgoing.js'
import { joinedWriter, oneBlankItem, textWriter } from '../writing/text-writer.js'

/** Writes a value as the elements of one name. */
type ElementsWriter = (value: unknown, name: string, rt: Encoding) => string

const nameStart =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF'

/** XML's names without a prefix, which a reader would drop. */
const plainName = /* @__PURE__ */ new RegExp(`^[${nameStart}][${nameStart}\\d.-]*$`)

export const isName = (name: string): boolean => plainName.test(name)

const element = (name: string, content: string): string =>
  content === '' ? `<${name}/>` : `<${name}>${content}</${name}>`

function escaped(field: FieldSpec, text: string | undefined, rt: Encoding): string {
  if (text === undefined) return ''
  if (/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text))
    cannotSend(rt, field, 'XML cannot hold one of its characters')
  // A bare carriage return would be read as a line feed.
  return text.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function named(field: FieldSpec, write: ElementsWriter): ElementsWriter {
  return (value, name, rt) =>
    isName(name) ? write(value, name, rt) : (cannotSend(rt, field, 'its key is no XML name') ?? '')
}

function listWriter(field: FieldSpec): ElementsWriter {
  const item = itemOf(field)
  const writeItem = isList(item) ? wrapped(item) : elementsWriter(item)
  return (value, name, rt) => {
    const items = ((value ?? []) as unknown[]).map((held, index) => {
      rt.keys[field.depth] = index
      return writeItem(held, name, rt)
    })
    const blank = element(name, '')
    if (items.length === 1 && items[0] === blank && !rt.state.hasFailed(field)) cannotSend(rt, field, oneBlankItem)
    if (items.length === 0 && value !== null && field.nullable)
      cannotSend(rt, field, 'an empty list reads back as null')
    return items.join('') || blank
  }
}

/** A list with no name to repeat puts its items in one element. */
function wrapped(field: FieldSpec): ElementsWriter {
  const write = elementsWriter(field)
  return (value, name, rt) => {
    const items = write(value, 'item', rt)
    return element(name, items === element('item', '') ? '' : items)
  }
}

function contentWriter(field: FieldSpec): (value: unknown, rt: Encoding) => string {
  if (field.item) {
    const write = named(field.item, elementsWriter(field.item))
    return (value, rt) =>
      Array.from(labelledEntries(field, value, rt), ([label, held]) => write(held, label, rt)).join('')
  }
  const forMembers = membersWriter(field, (member) => named(member, elementsWriter(member)))
  return (value, rt) => {
    let content = ''
    forMembers(value, (member, held, write) => {
      content += write(held, member.wireName, rt)
    })
    return content
  }
}

function elementsWriter(field: FieldSpec): ElementsWriter {
  if (isSingle(field) || field.delimiter !== undefined) {
    const write = isSingle(field) ? textWriter(field) : joinedWriter(field, field.delimiter as string)
    return (value, name, rt) => element(name, escaped(field, write(value, rt), rt))
  }
  if (field.kind === 'array') return listWriter(field)
  const write = contentWriter(field)
  return (value, name, rt) => {
    const content = value === null ? '' : write(value, rt)
    if (content === '' && value !== null && field.nullable && !rt.state.hasFailed(field))
      cannotSend(rt, field, 'an empty object reads back as null')
    return element(name, content)
  }
}

/** The reverse of reading a document with no declared shape. */
function openWriter(field: FieldSpec): ElementsWriter {
  const write: ElementsWriter = named(field, (value, name, rt) => {
    if (typeof value === 'string' || (field.schema && typeof value !== 'object'))
      return element(name, escaped(field, String(value), rt))
    const members = isPlainObject(value) ? Object.entries(value).filter(([, held]) => held !== undefined) : []
    const isAmbiguous = !field.schema && members.some(([, held]) => Array.isArray(held) && held.length < 2)
    if (members.length === 0 || isAmbiguous) return cannotSend(rt, field, 'XML would not read back as this value') ?? ''
    return element(name, members.flatMap(([key, held]) => [held].flat().map((each) => write(each, key, rt))).join(''))
  })
  return write
}

export function rootWriter(field: FieldSpec): ElementsWriter {
  if (isOpen(field) && !field.json) return openWriter(field)
  return isList(field) ? wrapped(field) : elementsWriter(field)
}
