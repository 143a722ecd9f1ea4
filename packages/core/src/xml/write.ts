import { isOmitted, isOpen, itemOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { joinedWriter, oneBlankItem, textWriting } from '../formats/text-writing.js'
import type { Writer, Writing } from '../formats/writing.js'
import { isPlainObject, memberOf } from '../http/objects.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { isWrapped, xmlNamesOf } from './read.js'

/** Writes a value as the elements of one name. */
type ElementsWriter = Writer<string, string>

const nameStart =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF'

/** XML's names without a prefix, which a reader would drop. */
const plainName = /* @__PURE__ */ new RegExp(`^[${nameStart}][${nameStart}\\d.-]*$`)

export const isName = (name: string): boolean => plainName.test(name)

const element = (name: string, content: string): string =>
  content === '' ? `<${name}/>` : `<${name}>${content}</${name}>`

function escaped(text: string | undefined, rt: Encoding): string {
  if (text === undefined) return ''
  if (/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text))
    cannotSend(rt, 'XML cannot hold one of its characters')
  // A bare carriage return would be read as a line feed.
  return text.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`)
}

const noName = 'its key is no XML name'

/** The reverse of reading a document with no declared shape. */
function openWriter({ type, settings }: Field): ElementsWriter {
  const write = (value: unknown, rt: Encoding, name: string, depth: number): string => {
    if (!isName(name)) return cannotSend(rt, noName) ?? ''
    if (typeof value === 'string' || (type.schema && typeof value !== 'object'))
      return element(name, escaped(String(value), rt))
    const members = isPlainObject(value) ? Object.entries(value).filter(([, held]) => held !== undefined) : []
    const isAmbiguous = !type.schema && members.some(([, held]) => Array.isArray(held) && held.length < 2)
    if (members.length === 0 || isAmbiguous) return cannotSend(rt, 'XML would not read back as this value') ?? ''
    if (depth > Math.min(settings.limits.depth, 500))
      rt.state.isOver ||= !cannotSend(rt, 'it nests too deep (limits.depth)')
    if (rt.state.isOver) return ''
    return element(
      name,
      members.flatMap(([key, held]) => [held].flat().map((each) => write(each, rt, key, depth + 1))).join(''),
    )
  }
  return (value, rt, name) =>
    (Array.isArray(value) && value.length > 1 ? value : [value]).map((each) => write(each, rt, name, 0)).join('')
}

/** An object is the content of its element, and an `inline` one has no element. */
const holderWriter =
  ({ nullable, inline }: Field, write: (value: never, rt: Encoding) => string): ElementsWriter =>
  (value, rt, name) => {
    const { count } = rt.state
    const content = value === null ? '' : write(value as never, rt)
    if (content === '' && value !== null && nullable && rt.state.count === count)
      cannotSend(rt, 'an empty object reads back as null')
    return inline ? content : element(name, content)
  }

/** A list that has no name to repeat, at the root or in another list, puts its items in one element. */
function writingOf(wraps: boolean): Writing<string, string> {
  return {
    value(field, spelling) {
      const write = textWriting.value(field, spelling)
      const writeText: ElementsWriter = (value, rt, name) => element(name, escaped(write(value, rt, undefined), rt))
      if (!field.nested) return writeText
      const writeData = openWriter(field)
      return (value, rt, name) => (typeof value === 'object' && value !== null ? writeData : writeText)(value, rt, name)
    },

    items(field, writerOf) {
      const item = itemOf(field)
      const join = field.delimiter === undefined ? undefined : joinedWriter(field, writerOf, field.delimiter)
      const writeItem = writerOf(item, wrapping)
      const write: ElementsWriter = (value, rt, name) => {
        if (join) return element(name, escaped(join(value, rt, undefined), rt))
        const { count } = rt.state
        const items = ((value ?? []) as unknown[]).map((held, index) => writeItem(held, rt, name, index))
        const blank = element(name, '')
        if (items.length === 1 && items[0] === blank && rt.state.count === count) cannotSend(rt, oneBlankItem)
        if (items.length === 0 && value !== null && field.nullable) cannotSend(rt, 'an empty list reads back as null')
        return items.join('') || blank
      }
      if (!wraps && !isWrapped(field)) return write
      const itemName = xmlNamesOf(field)[1] ?? item.builtins.get('xml')?.[0] ?? 'item'
      return (value, rt, name) => {
        const items = write(value, rt, itemName)
        return element(name, items === element(itemName, '') ? '' : items)
      }
    },

    members(field, writerOf) {
      const members = field.type.wireMembers.map(
        (member) => [member, xmlNamesOf(member)[0] as string, writerOf(member, repeating)] as const,
      )
      return holderWriter(field, (value: object, rt) => {
        let content = ''
        for (const [member, name, write] of members) {
          const held = memberOf(value, member.name)
          if (isOmitted(member, held)) continue
          content +=
            isName(name) || member.inline
              ? write(held, rt, name)
              : (rt.state.refusePart(rt, member, member.name, noName) ?? '')
        }
        return content
      })
    },

    entries(field, writerOf, labelled) {
      const item = itemOf(field)
      const write = writerOf(item, repeating)
      return holderWriter(field, (value, rt) =>
        labelled(value, rt)
          .map(([label, key, held]) =>
            isName(label) ? write(held, rt, label, key) : rt.state.refusePart(rt, item, key, noName),
          )
          .join(''),
      )
    },

    null: () => (_, __, name) => element(name, ''),
  }
}

const repeating = /* @__PURE__ */ writingOf(false)
const wrapping = /* @__PURE__ */ writingOf(true)

export const rootWriter = (
  field: Field,
  writerOf: (field: Field, format: Writing<string, string>) => ElementsWriter,
): ElementsWriter => (isOpen(field) && !field.json && !field.packing ? openWriter(field) : writerOf(field, wrapping))
