import { type Field as Node, optionalStruct, struct } from '@reqbind/owl'
import { mustBe, unknownKey } from '../errors/flaw.js'
import { mostIssues } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import type { KindDeclaration } from '../fields/declaration.js'
import { isPacked } from '../fields/facts.js'
import { type Field, type Role, sorts, Type } from '../fields/field.js'
import { isOpened, type Reading } from '../formats/reading.js'
import { isObject, memberOf } from '../http/objects.js'
import type { Kind, PartOf } from './kind.js'

// `t.object`, whose members come from its source, and `t.group`, whose fields each have their own.

const notObject = /* @__PURE__ */ mustBe('an object')

const holds = (value: unknown): boolean =>
  isObject(value) && !(value instanceof Map || value instanceof Date || value instanceof Blob)

export function objectType(kind: 'object' | 'group', members: readonly Field[]): Type {
  const type = new Type(kind, kind)
  members.forEach((member, index) => {
    member.index = index
  })
  type.layout = 'members'
  type.members = members
  type.takes = sorts.object
  // A default takes memory though it was not sent, and so does looking for a member take time.
  type.weight = 8 + (members.length >> 3) + 4 * members.filter(({ builtins }) => builtins.has('default')).length
  type.holds = holds
  type.flaw = notObject
  type.zero = () => ({})
  type.partsOf = (value: object) => members.map((member) => [member, member.name, memberOf(value, member.name)])
  type.join = (parts) =>
    Object.fromEntries(parts.filter(([, , held]) => held !== undefined).map(([, name, held]) => [name, held]))
  return type
}

const membersOf = ({ members = {} }: KindDeclaration, role: Role, partOf: PartOf): Field[] =>
  Object.entries(members)
    .map(([name, member]) => partOf(member, name, role))
    .filter(({ hidden }) => !hidden)

const nodesOf = ({ members }: Type, nodeOf: (part: Field) => Node): Record<string, Node> =>
  Object.fromEntries(members.map((member) => [member.name, nodeOf(member)]))

/** The names that a member reads, and whether it takes those that nothing else does. */
function claimOf(member: Field, linked: (part: Field) => Type): [names: Iterable<string>, takesRest: boolean] {
  if (!member.inline) return [[member.wireName], false]
  const { layout, names, rest } = linked(member)
  return [names.keys(), layout === 'entries' || rest.length > 0]
}

export const object: Kind = {
  hasParts: true,

  build: (declaration, _, partOf) => objectType('object', membersOf(declaration, 'member', partOf)),

  link(type, linked) {
    const names = new Map<string, Field>()
    const rest: Field[] = []
    type.wireMembers = type.members.filter((member) => member.sources.length === 0 && member.type.unsent !== 'built')
    for (const member of type.wireMembers) {
      const [own, takesRest] = claimOf(member, linked)
      for (const name of own) {
        if (names.has(name)) throw new Mistake(`another member is also named ${name}`, `.${member.name}`)
        names.set(name, member)
      }
      if (takesRest) rest.push(member)
    }
    const second = rest.filter(({ type: own }) => own.item?.type.takes !== sorts.file)[1]
    if (second) throw new Mistake('another inline record takes the same members; keep one', `.${second.name}`)
    type.names = names
    type.rest = rest
  },

  node: (type, nodeOf, ...parts) => optionalStruct(nodesOf(type, nodeOf), ...parts),

  reader(field, format) {
    const { weight } = field.type
    const open = format.members(field)
    const unknownKeys = field.strict && !format.isTyped ? format.unknownKeys(field) : undefined
    let unread: ReturnType<Reading['unread']> | undefined
    return (input, rt) => {
      const members = open(input, rt)
      if (!isOpened(members)) return members
      const { state } = rt
      state.spend(weight)
      if (state.trial !== undefined) {
        unread ??= format.unread(field)
        const left = unread(input, state.trial)
        state.trial.unread += left
        if (unknownKeys && left > 0) state.refuse(rt, unknownKey)
      } else if (unknownKeys) for (const flaw of unknownKeys(input).slice(0, mostIssues)) state.refuse(rt, flaw)
      rt.handDown = format
      return members
    }
  },

  writer(field, format, writerOf) {
    const write = format.members(field, writerOf)
    const { names, rest } = field.type
    const records = rest.filter((member) => member.type.item && !isPacked(member))
    if (records.length === 0) return write
    return (value, rt, at) => {
      for (const member of value === null ? [] : records) {
        const parts = member.type.partsOf((memberOf(value as object, member.name) ?? {}) as never)
        if (parts.some(([, key, held]) => held !== undefined && names.has(String(key))))
          rt.state.refusePart(
            rt,
            member,
            member.name,
            "one of its keys is a member's name, and would be read as that member",
          )
      }
      return write(value, rt, at)
    }
  },

  same: ({ type }, given, back, isSame, state) =>
    holds(back) &&
    // Another option of a union may have read it, and filled in members of its own.
    Object.keys(back).every((key) => type.members.some(({ name }) => name === key)) &&
    type.wireMembers.every((member) =>
      isSame(member, memberOf(given, member.name), memberOf(back, member.name), state),
    ),
}

export const group: Kind = {
  hasParts: true,

  build: (declaration, _, partOf) =>
    Object.assign(objectType('group', membersOf(declaration, 'field', partOf)), { unsent: 'built' }),

  node: (type, nodeOf, ...parts) => struct(nodesOf(type, nodeOf), ...parts),
  reader: object.reader,
  writer: object.writer,
  same: () => true,
}
