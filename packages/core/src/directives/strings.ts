import { codecFor } from '@reqbind/strconvx'
import { DefinitionError } from '../errors/definition-error.js'
import { anyOf } from '../errors/issue.js'
import { Misfit } from '../errors/misfit.js'
import type { FieldSpec } from '../fields/spec.js'
import { argumentOf, type DirectiveDefinition, type Directives, withoutArguments } from './definition.js'
import { ruleDirective } from './rule.js'

const isString = ({ scalar }: FieldSpec): boolean => scalar?.family === 'string'

const email =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)\.)+(?!-)[\p{L}\p{M}\d-]{2,63}(?<!-)$/u

/** `new URL` alone would take `example.com:80` and `javascript:…`, and mend spaces and backslashes. */
const isUrl = (text: string): boolean =>
  /^(?!javascript:|vbscript:|data:)[a-z][a-z\d+.-]*:\/\/[^\s/\\][^\s\\]*$/i.test(text) && URL.canParse(text)

function isCardNumber(text: string): boolean {
  if (!/^\d(?:[ -]?\d){11,18}$/.test(text)) return false
  const digits = [...text.replace(/\D/g, '')].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)))
  return digits.reduce((sum, digit) => sum + (digit > 9 ? digit - 9 : digit), 0) % 10 === 0
}

const formats = new Map<string, [what: string, test: (text: string) => boolean]>([
  ['email', ['an email address', (text) => text.length <= 254 && email.test(text)]],
  ['url', ['an absolute URL such as https://example.com', isUrl]],
  ['uuid', ['a UUID', (text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)]],
  [
    'date',
    [
      'a date such as 2024-03-01',
      (text) => /^\d{4}-\d\d-\d\d$/.test(text) && codecFor('time').tryParse(text) instanceof Date,
    ],
  ],
  ['zip', ['a US ZIP code', (text) => /^\d{5}(?:-\d{4})?$/.test(text)]],
  ['creditcard', ['a card number', isCardNumber]],
])

const format = ruleDirective(isString, (field, args) => {
  const name = argumentOf(field, 'format', args)
  const [what, test] = formats.get(name) ?? []
  if (!test) throw new DefinitionError(field.path, `format=${name} is unknown; use ${anyOf([...formats.keys()])}`)
  const misfit = new Misfit('constraint', `must be ${what}`, name)
  return (text: string) => (test(text) ? text : misfit)
})

const pattern = ruleDirective(isString, (field, args) => {
  const source = argumentOf(field, 'pattern', args)
  const misfit = new Misfit('constraint', `must match ${source}`, source)
  const tooLong = new Misfit('constraint', `is too long to be matched with ${source}`, source)
  let expression: RegExp
  try {
    expression = new RegExp(source, 'u')
  } catch (cause) {
    throw new DefinitionError(field.path, `pattern: ${(cause as Error).message}`, { cause })
  }
  return (text: string) => {
    try {
      return expression.test(text) ? text : misfit
    } catch (cause) {
      // Millions of characters can overflow the stack that a match backtracks with.
      return tooLong.because(cause)
    }
  }
})

const change = (name: string, apply: (text: string) => string): DirectiveDefinition => ({
  ...ruleDirective(isString, () => apply),
  describe: withoutArguments(name),
})

export const strings: Directives = {
  format,
  pattern,
  trim: change('trim', (text) => text.trim()),
  lowercase: change('lowercase', (text) => text.toLowerCase()),
  uppercase: change('uppercase', (text) => text.toUpperCase()),
}
