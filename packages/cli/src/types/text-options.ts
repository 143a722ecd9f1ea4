import type { Shape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { isSameType } from './same.js'
import { textType } from './strings.js'
import type { Type } from './type.js'

// Times, bytes and 64-bit integers are read from many spellings, so in a union they could take another option's text.

function scalarOf(shape: Shape, context: Context): Type | undefined {
  const resolved = context.resolver.resolve(shape)
  return resolved.kind === 'string' || resolved.kind === 'number' ? context.translate(resolved) : undefined
}

const isText = ({ builder }: Type): boolean => builder === 'string' || builder === 'bytes' || builder === 'time'

export const isWideInteger = ({ builder }: Type): boolean => builder === 'int64' || builder === 'uint64'

/** A `Date` does not say which option it belongs to, nor how it was spelt. */
function contestsTime(scalars: readonly Type[]): boolean {
  const time = scalars.find(({ builder }) => builder === 'time')
  return time !== undefined && scalars.some((other) => isText(other) && !isSameType(other, time))
}

/** Whether an option of a union may convert a text that belongs to another. */
export function contestsText(union: Shape, context: Context): boolean {
  const alternatives = context.resolver.alternatives(union)
  if (!alternatives.some(({ kind }) => kind === 'string')) return false
  const scalars = alternatives.flatMap((option) => scalarOf(option, context) ?? [])
  const has = (wanted: string): boolean => scalars.some(({ builder }) => builder === wanted)
  // Outside JSON, digits are how an integer is sent.
  const hasDigits = context.wire === 'json' && scalars.some(isWideInteger)
  return contestsTime(scalars) || (has('string') && has('bytes')) || (hasDigits && (has('string') || has('bytes')))
}

/** The types of options that are no unions, such that a text is read as it was sent wherever it can be. */
export function keepingText(options: readonly Shape[], context: Context): Type[] {
  const scalars = options.map((option) => scalarOf(option, context))
  const keepsTimes = contestsTime(scalars.flatMap((each) => each ?? []))
  const ranked = options.map((option, at): [rank: number, type: Type] => {
    const [resolved, builder] = [context.resolver.resolve(option), scalars[at]?.builder]
    const type =
      keepsTimes && builder === 'time' && resolved.kind === 'string'
        ? textType(resolved, context)
        : context.translateNonNull(option)
    if (builder === 'bytes') return [2, type]
    if (builder === 'string' || builder === 'time') return [1, type]
    // Outside JSON, a string that came before a number would take its digits.
    return [context.wire === 'json' ? 3 : 0, type]
  })
  return ranked.sort(([a], [b]) => a - b).map(([, type]) => type)
}
