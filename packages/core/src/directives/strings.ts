import { Flaw } from '../errors/flaw.js'
import { anyOf } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import type { Field } from '../fields/field.js'
import { changes } from '../scalars/words.js'
import { argumentOf, checkNoArguments, type DirectiveDefinition, type Directives } from './definition.js'
import { ruleDirective } from './rule.js'
import { stringFormats } from './string-formats.js'

const isString = ({ type }: Field): boolean => type.scalar?.family === 'string'

const format = ruleDirective('format', isString, (_, args) => {
  const name = argumentOf('format', args)
  if (!Object.hasOwn(stringFormats, name))
    throw new Mistake(`format=${name} is unknown; use ${anyOf(Object.keys(stringFormats))}`)
  const [what, test] = stringFormats[name as keyof typeof stringFormats]
  const flaw = new Flaw('constraint', `must be ${what}`, name)
  return (text: string) => (test(text) ? text : flaw)
})

const pattern = ruleDirective('pattern', isString, (_, args) => {
  const source = argumentOf('pattern', args)
  const flaw = new Flaw('constraint', `must match ${source}`, source)
  let expression: RegExp
  try {
    expression = new RegExp(source, 'u')
  } catch (cause) {
    throw new Mistake(`pattern: ${(cause as Error).message}`, '', cause)
  }
  return (text: string) => {
    try {
      return expression.test(text) ? text : flaw
    } catch (cause) {
      // Millions of characters can overflow the stack that a match backtracks with.
      return new Flaw('constraint', `is too long to be matched with ${source}`, source, cause)
    }
  }
})

/** An enum has applied its changes before it matches. */
const change = (name: string): DirectiveDefinition => ({
  ...ruleDirective(
    name,
    (field) => isString(field) || field.type.scalar?.family === 'enum',
    (field) => (isString(field) ? changes.get(name) : undefined),
  ),
  describe: (_, args) => checkNoArguments(name, args),
})

export const strings: Directives = {
  format,
  pattern,
  trim: change('trim'),
  lowercase: change('lowercase'),
  uppercase: change('uppercase'),
}
