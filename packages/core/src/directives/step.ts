import { Flaw } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { argumentOf, type DirectiveDefinition } from './definition.js'
import { ruleDirective } from './rule.js'

/** A decimal number as its digits, and the power of ten that they are to be multiplied by. */
function decimalOf(text: string): [digits: bigint, exponent: number] | undefined {
  const [, whole, fraction = '', exponent = '0'] = /^[+-]?(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? []
  return whole === undefined ? undefined : [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

/** A multiple in decimal, as the client wrote it: in binary, 0.3 is no multiple of 0.1. */
export const step: DirectiveDefinition = ruleDirective(
  'step',
  ({ type }) => /^(?:integer|bigint|float)$/.test(type.scalar?.family ?? ''),
  ({ type }, args) => {
    const text = argumentOf('step', args)
    const [unit, unitExponent = 0] = decimalOf(text) ?? []
    if (!unit || text.startsWith('-')) throw new Mistake(`step=${text} must be a number above 0, such as 5 or 0.01`)
    const flaw = new Flaw('constraint', `must be a multiple of ${text}`, `a multiple of ${text}`)
    const whole = Number.isSafeInteger(Number(text)) ? Number(text) : undefined
    const shortest = type.builder === 'float32' && !type.scalar?.isCustom ? type.scalar?.toData : undefined
    return (value: number | bigint) => {
      if (whole && Number.isSafeInteger(value)) return (value as number) % whole === 0 ? value : flaw
      const [digits, exponent] = decimalOf(`${shortest?.(value as never) ?? value}`) as [bigint, number]
      const least = Math.min(exponent, unitExponent)
      return (digits * 10n ** BigInt(exponent - least)) % (unit * 10n ** BigInt(unitExponent - least)) === 0n
        ? value
        : flaw
    }
  },
)
