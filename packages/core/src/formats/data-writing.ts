import { isOmitted, itemOf } from '../fields/facts.js'
import { memberOf } from '../http/objects.js'
import type { Writer, Writing } from './writing.js'

type DataWriter = Writer<undefined, unknown>

const orNull =
  (write: DataWriter): DataWriter =>
  (value, rt) =>
    value === null ? null : write(value, rt, undefined)

/** Writes the plain data that a user's format serializes. A 64-bit integer stays a bigint. */
export const dataWriting: Writing<undefined, unknown> = {
  value:
    ({ nullable }, { toData }) =>
    (value, rt) =>
      value === null && nullable ? null : toData(value as never, rt),

  items(field, writerOf) {
    const write = writerOf(itemOf(field), this)
    return orNull((items, rt) => (items as unknown[]).map((held, index) => write(held, rt, undefined, index)))
  },

  members(field, writerOf) {
    const members = field.type.wireMembers.map((member) => [member, writerOf(member, this)] as const)
    return orNull((value, rt) =>
      Object.fromEntries(
        members.flatMap(([member, write]) => {
          const held = memberOf(value as object, member.name)
          if (isOmitted(member, held)) return []
          const data = write(held, rt, undefined)
          return member.inline ? Object.entries(data as object) : [[member.wireName, data]]
        }),
      ),
    )
  },

  entries(field, writerOf, labelled) {
    const write = writerOf(itemOf(field), this)
    return orNull((value, rt) =>
      Object.fromEntries(
        labelled(value as never, rt).map(([label, key, held]) => [label, write(held, rt, undefined, key)]),
      ),
    )
  },

  null: () => () => null,
}
