import type { Directive } from '@reqbind/owl'
import type { ArrayShape, ObjectShape, StringShape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { directives } from './type.js'

/** `min=` and `max=`, for what is counted. */
export function sizeOf({ min, max, place }: StringShape | ArrayShape | ObjectShape, context: Context): Directive[] {
  if ((min ?? 0) <= (max ?? Infinity)) return directives({ min, max })
  context.note(place, 'no value fits, so the bounds are left out')
  return []
}
