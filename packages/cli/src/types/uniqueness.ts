import type { Directive } from '@reqbind/owl'
import { type ArrayShape, isNothing, type Shape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { isConverted } from './strings.js'
import { directives } from './type.js'

/** Whether two values that differ on the wire may be equal once they are read. */
function losesDifferences(item: Shape, { resolver }: Context): boolean {
  const reached = new Set([item])
  for (const shape of reached) {
    for (const each of resolver.alternatives(shape)) {
      // A day has one spelling.
      if (each.kind === 'string' && isConverted(each) && each.format !== 'date') return true
      if (each.kind === 'array') reached.add(each.item)
      if (each.kind !== 'object') continue
      if (!each.rest || !isNothing(resolver.resolve(each.rest))) return true
      for (const property of each.properties.values()) reached.add(property.shape)
    }
  }
  return false
}

/** `unique`, which compares items as they are read, unless that could refuse a good list. */
export function uniquenessOf({ unique, item, place }: ArrayShape, context: Context): Directive[] {
  if (!unique || !losesDifferences(item, context)) return directives({ unique })
  context.noteByRule('uniqueItems', `${place}/uniqueItems`, 'not checked, since items that differ may be read as equal')
  return []
}
