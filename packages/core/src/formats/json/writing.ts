import { isOmitted, itemOf, scalarOf } from '../../fields/facts.js'
import type { Field } from '../../fields/field.js'
import { memberOf } from '../../http/objects.js'
import { cannotSend } from '../../walk/outgoing.js'
import type { Writer, WriterOf, Writing } from '../writing.js'
import { compile } from './compile.js'

type JsonWriter = Writer<undefined, string>

const needsEscape = /[^ !#-[\]-\ud7ff\ue000-\uffff]/

function writeString(text: string): string {
  // A regular expression takes longer to start than a short text takes to look through.
  if (text.length > 40) return needsEscape.test(text) ? JSON.stringify(text) : `"${text}"`
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return JSON.stringify(text)
  }
  return `"${text}"`
}

/** `JSON.stringify` for plain data, but it writes a bigint as a number and keeps the sign of -0. */
export function writeJson(data: unknown): string {
  if (typeof data === 'string') return writeString(data)
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : `${data ?? null}`
  if (Array.isArray(data)) return `[${data.map(writeJson).join()}]`
  const members = Object.entries(data).filter(([, member]) => member !== undefined)
  return `{${members.map(([key, member]) => `${writeString(key)}:${writeJson(member)}`).join()}}`
}

const hundredths = /* @__PURE__ */ Array.from({ length: 100 }, (_, count) => `${count / 100}`.slice(1))

function writeNumber(number: number): string {
  if (number === 0) return 1 / number < 0 ? '-0' : '0'
  // An engine's search for the shortest digits is slow, and a number with two decimals, such as a price, needs none.
  const cents = Math.round(number * 100)
  if (!(cents > 0 && cents < 2 ** 30 && cents / 100 === number)) return `${number}`
  return `${(cents / 100) | 0}${hundredths[cents % 100]}`
}

const writeBoolean = (truth: unknown): string => (truth ? 'true' : 'false')

const plainWriters: Partial<Record<string, (value: never) => string>> = {
  string: writeString,
  integer: writeNumber,
  float: writeNumber,
  bigint: (integer: bigint) => `${integer}`,
  bool: writeBoolean,
  enum: writeJson,
}

const losesBlank = (field: Field): boolean =>
  (field.skipBlank || (field.coerce && field.nullable)) && !field.settings.reply

/** The writer of a part. One that is its own data can meet no issue, and needs nothing but its value. */
function partWriter(part: Field, writerOf: WriterOf): JsonWriter {
  const scalar = scalarOf(part)
  const isPlain = scalar && !scalar.isCustom && part.type.builder !== 'float32' && !losesBlank(part)
  const write = isPlain ? (plainWriters[scalar.family] as ((value: unknown) => string) | undefined) : undefined
  if (!write) return writerOf(part, jsonWriting)
  return part.nullable ? (value) => (value === null ? 'null' : write(value)) : write
}

interface Member {
  readonly member: Field
  readonly write: JsonWriter
  readonly key: string
}

/** The loop over an object's members, written out so that an engine can learn the object's shape. */
function generateMembersWriter(members: readonly Member[]): JsonWriter | null {
  if (members.some(({ member }) => member.inline || member.omitEmpty || member.name in Object.prototype)) return null
  // Each piece that is joined on costs as much as writing a number, so a key takes with it what it can.
  const add = (key: string, rest = ''): string =>
    `text = (text === undefined ? ${JSON.stringify(`{${key}`)} : text + ${JSON.stringify(`,${key}`)})${rest}`
  const codeOf = ({ write, key }: Member, at: number): string =>
    write === writeBoolean
      ? `if (held) ${add(`${key}true`)}; else ${add(`${key}false`)}`
      : add(key, ` + write${at}(held, rt)`)
  const lines = members.map(
    (each, at) => `if ((held = value[${JSON.stringify(each.member.name)}]) !== undefined) { ${codeOf(each, at)} }\n`,
  )
  const writers = Object.fromEntries(members.map(({ write }, at) => [`write${at}`, write]))
  return compile(
    writers,
    `return (value, rt) => {\nif (value === null) return 'null'\nlet text, held\n${lines.join('')}return text === undefined ? '{}' : text + '}'\n}`,
  )
}

/** Writes JSON text. */
export const jsonWriting: Writing<undefined, string> = {
  value(field, { toData }) {
    const { nullable } = field
    const isBlankLost = losesBlank(field)
    return (value, rt) => {
      if (value === null && nullable) return 'null'
      const data = toData(value as never, rt)
      if (data === '' && isBlankLost) cannotSend(rt, 'an empty string would read back as absent or null')
      return writeJson(data)
    }
  },

  items(field, writerOf) {
    const write = partWriter(itemOf(field), writerOf)
    return (value, rt) => {
      if (value === null) return 'null'
      const items = value as unknown[]
      let text = items.length > 0 ? `[${write(items[0], rt, undefined, 0)}` : '['
      for (let index = 1; index < items.length; index++) text += `,${write(items[index], rt, undefined, index)}`
      return `${text}]`
    }
  },

  members(field, writerOf) {
    const members = field.type.wireMembers.map((member) => ({
      member,
      write: partWriter(member, writerOf),
      key: `${writeString(member.wireName)}:`,
    }))
    const write: JsonWriter = (value, rt) => {
      if (value === null) return 'null'
      let text = ''
      for (const { member, write: writeMember, key } of members) {
        const held = memberOf(value as object, member.name)
        if (isOmitted(member, held)) continue
        const own = member.inline
          ? writeMember(held, rt, undefined).slice(1, -1)
          : key + writeMember(held, rt, undefined)
        text += text === '' || own === '' ? own : `,${own}`
      }
      return `{${text}}`
    }
    return (field.settings.generateCode && generateMembersWriter(members)) || write
  },

  entries(field, writerOf, labelled) {
    const write = partWriter(itemOf(field), writerOf)
    return (value, rt) => {
      if (value === null) return 'null'
      const entries = labelled(value as never, rt).map(
        ([label, key, held]) => `${writeString(label)}:${write(held, rt, undefined, key)}`,
      )
      return `{${entries.join()}}`
    }
  },

  null: () => () => 'null',
}
