import { type Field, sorts } from '../fields/field.js'
import { memberOf } from '../http/objects.js'
import { Entries, type Opener, type Reading, unreadIn } from './reading.js'

// How a value that is typed already answers the kinds. Reading one checks it and copies it, so that the directives of
// its parts can run on it, and it keeps nothing that was not declared.

function checked(field: Field, open: Opener): Opener {
  const { holds, flaw } = field.type
  return (value, rt) => {
    if (value === undefined || (value === null && field.nullable)) return value
    return holds(value) ? open(value, rt) : flaw.of(value)
  }
}

const valueReading = (runsSchemas: boolean): Reading => ({
  isTyped: true,
  identityOf: (value) => value,
  value: (field, { fromData }) => checked(field, runsSchemas && field.type.schema ? fromData : (value) => value),
  items: (field) => checked(field, (items: unknown[]) => Array.from(items)),
  members: (field) =>
    checked(field, (value: object) => {
      const entries = field.type.wireMembers.map(({ name }) => [name, memberOf(value, name)])
      return Object.fromEntries(entries.filter(([, held]) => held !== undefined))
    }),
  entries: (field) =>
    checked(field, (value) => {
      const parts = field.type.partsOf(value)
      return new Entries(
        parts.map(([, key]) => key),
        (position) => parts[position]?.[2],
      )
    }),
  unknownKeys: () => () => [],
  unread({ type }) {
    const names = new Set(type.members.map(({ name }) => name))
    return (value, trial) => unreadIn(value, names, trial)
  },
  sortsOf: () => sorts.any,
  isAbsent: () => (value) => value === undefined,
  isNull: (value) => value === null,
  absentItem: ({ type }) => type.flaw,
})

/** A value from a default or a directive, or one given to `encode`. */
export const givenValues: Reading = /* @__PURE__ */ valueReading(false)

/** What a user's codec made of a client's text, which has yet to meet its schemas. */
export const unpackedValues: Reading = /* @__PURE__ */ valueReading(true)
