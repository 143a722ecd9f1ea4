import { list as listNode } from '@reqbind/owl'
import { mustBe } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { isSingle, itemOf } from '../fields/facts.js'
import { type Field, sorts, Type } from '../fields/field.js'
import type { Kind } from './kind.js'

/** An item has no name to be left out by, and no source. */
export function checkItem({ hidden, type }: Field): void {
  if (hidden || type.unsent === 'built' || (type.unsent === 'false' && !type.scalar))
    throw new Mistake('an item cannot be t.group, t.present or name=-')
}

export const list: Kind = {
  hasParts: true,

  build(declaration, _, partOf) {
    const type = new Type('list', 'array')
    const item = partOf(declaration.item, '*', 'item')
    type.layout = 'items'
    type.item = item
    type.weight = 8
    type.holds = Array.isArray
    type.flaw = mustBe('a list')
    type.takes = sorts.list
    type.zero = () => []
    type.measure = ['item', (items: unknown[]) => items.length]
    type.partsOf = (items: unknown[]) => Array.from(items, (held, index) => [item, index, held])
    type.join = (parts) => parts.map(([, , held]) => held)
    return type
  },

  link(type) {
    const item = type.item as Field
    checkItem(item)
    if (isSingle(item)) type.takes |= sorts.texts
  },

  node: (type, nodeOf, ...parts) => listNode(nodeOf(type.item as Field), ...parts),

  reader(field, format) {
    const { most } = field
    const open = format.items(field)
    return (input, rt) => {
      const items = open(input, rt)
      if (!Array.isArray(items)) return items
      if (most !== undefined && items.length > most.count) return rt.state.refuse(rt, most.flaw, 'max')
      rt.state.spend(8 + items.length)
      rt.handDown = format
      return items
    }
  },

  writer: (field, format, writerOf) => format.items(field, writerOf),

  same: (field, given: unknown[], back: unknown[], isSame, state) =>
    Array.isArray(back) &&
    given.length === back.length &&
    given.every((held, at) => isSame(itemOf(field), held, back[at], state, at)),
}
