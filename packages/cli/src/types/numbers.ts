import { integerRange } from '../schemas/fits.js'
import type { NumberShape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { directives, type ScalarBuilder, scalar, type Type } from './type.js'

/** An integer's bound, made inclusive. `side` is 1 for a lower bound and -1 for an upper one. */
function boundOf(shape: NumberShape, side: 1 | -1, context: Context): bigint | undefined {
  const [inclusive, exclusive] = side === 1 ? [shape.min, shape.gt] : [shape.max, shape.lt]
  const isOpen = exclusive !== undefined && (inclusive === undefined || side * exclusive >= side * inclusive)
  const value = isOpen ? exclusive : inclusive
  if (value === undefined) return undefined
  const whole = side * Math.ceil(side * value)
  // What lies past 64 bits bounds no integer that can be read.
  const exact = Number.isSafeInteger(whole) || Math.abs(whole) > 2 ** 64 ? BigInt(whole) : shape.file.integerOf(whole)
  if (exact === undefined) context.note(shape.place, 'this bound is too large to be read exactly, and may be off')
  return (exact ?? BigInt(whole) - BigInt(side * 2048)) + BigInt(isOpen && whole === value ? side : 0)
}

function builderOf(format: string | undefined, min: bigint | undefined, max: bigint | undefined): ScalarBuilder {
  if (/^u?int(?:8|16|32|64)$/.test(format ?? '')) return format as ScalarBuilder
  const [least, most] = integerRange('int')
  if ([min, max].every((bound) => bound === undefined || (bound >= least && bound <= most))) return 'int'
  return min !== undefined && min >= 0 && (max ?? min) >= 2n ** 63n ? 'uint64' : 'int64'
}

function integerType(shape: NumberShape, context: Context): Type {
  const bounds = [boundOf(shape, 1, context), boundOf(shape, -1, context)] as const
  const builder = builderOf(shape.format, ...bounds)
  const [least, most] = integerRange(builder)
  const [min = least, max = most] = bounds
  if (min > max || min > most || max < least) {
    context.note(shape.place, 'no value fits, so the bounds are left out')
    return scalar(builder)
  }
  const step = shape.step !== undefined && !Number.isInteger(1 / shape.step) && shape.step
  if (step && !Number.isSafeInteger(step)) context.note(shape.place, 'this multipleOf is not checked on an integer')
  return scalar(
    builder,
    ...directives({ min: min > least && min, max: max < most && max, step: Number.isSafeInteger(step) && step }),
  )
}

export function numberType(shape: NumberShape, context: Context): Type {
  if (shape.integer) return integerType(shape, context)
  const { min, max, gt, lt, step } = shape
  const [least, most] = [min ?? -Infinity, max ?? Infinity]
  const [above, below] = [gt ?? -Infinity, lt ?? Infinity]
  if (least <= most && least < below && above < most && above < below)
    // `format: float` gives no float32, which would round what was sent.
    return scalar('float', ...directives({ min, gt, max, lt, step }))
  context.note(shape.place, 'no value fits, so the bounds are left out')
  return scalar('float')
}
