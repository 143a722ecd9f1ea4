import { isOmitted, itemOf } from '../../fields/facts.js'
import { memberOf } from '../../http/objects.js'
import { cannotSend } from '../../walk/outgoing.js'
import type { Writing } from '../writing.js'

/** `JSON.stringify` for plain data, but it writes a bigint as a number and keeps the sign of -0. */
export function writeJson(data: unknown): string {
  if (typeof data === 'string') return needsEscape.test(data) ? JSON.stringify(data) : `"${data}"`
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : `${data ?? null}`
  if (Array.isArray(data)) return `[${data.map(writeJson).join()}]`
  const members = Object.entries(data).filter(([, member]) => member !== undefined)
  return `{${members.map(([key, member]) => `${writeJson(key)}:${writeJson(member)}`).join()}}`
}

const needsEscape = /[^ !#-[\]-\ud7ff\ue000-\uffff]/

const skipsBlank = 'an empty string reads back as absent under skipblank'

/** Writes JSON text. */
export const jsonWriting: Writing<undefined, string> = {
  value(field, { toData }) {
    const { nullable } = field
    const isBlankLost = field.skipBlank || (field.coerce && nullable)
    return (value, rt) => {
      if (value === null && nullable) return 'null'
      const data = toData(value as never, rt)
      if (data === '' && isBlankLost && field.settings.reply === undefined) cannotSend(rt, skipsBlank)
      return writeJson(data)
    }
  },

  items(field, writerOf) {
    const write = writerOf(itemOf(field), this)
    return (value, rt) => {
      if (value === null) return 'null'
      const items = value as unknown[]
      let text = '['
      for (let index = 0; index < items.length; index++)
        text += (index > 0 ? ',' : '') + write(items[index], rt, undefined, index)
      return `${text}]`
    }
  },

  members(field, writerOf) {
    const members = field.type.wireMembers.map((member) => ({
      member,
      write: writerOf(member, this),
      key: `${writeJson(member.wireName)}:`,
    }))
    return (value, rt) => {
      if (value === null) return 'null'
      let text = ''
      for (const { member, write, key } of members) {
        const held = memberOf(value as object, member.name)
        if (isOmitted(member, held)) continue
        const own = member.inline ? write(held, rt, undefined).slice(1, -1) : key + write(held, rt, undefined)
        text += text === '' || own === '' ? own : `,${own}`
      }
      return `{${text}}`
    }
  },

  entries(field, writerOf, labelled) {
    const write = writerOf(itemOf(field), this)
    return (value, rt) => {
      if (value === null) return 'null'
      const entries = labelled(value as never, rt).map(
        ([label, key, held]) => `${writeJson(label)}:${write(held, rt, undefined, key)}`,
      )
      return `{${entries.join()}}`
    }
  },

  null: () => () => 'null',
}
