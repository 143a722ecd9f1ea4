import { DefinitionError } from '../errors/definition-error.js'
import { anyOf } from '../errors/issue.js'
import { Misfit } from '../errors/misfit.js'
import type { FieldSpec } from '../fields/spec.js'
import { matchesMediaType, parseParameterized } from '../request/header-values.js'
import { argumentOf, type Directives } from './definition.js'
import { ruleDirective } from './rule.js'

const isFile = ({ kind }: FieldSpec): boolean => kind === 'file'

const maxsize = ruleDirective(isFile, (field, args) => {
  const text = argumentOf(field, 'maxsize', args)
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMG])I?B|B)?$/.exec(text.toUpperCase()) ?? []
  if (!number) throw new DefinitionError(field.path, `maxsize=${text} must be a size such as 500KB or 2MB`)
  const bytes = Number(number) * 1024 ** (unit ? 'KMG'.indexOf(unit) + 1 : 0)
  const expected = `at most ${text}${/\d$/.test(text) ? ' bytes' : ''}`
  const misfit = new Misfit('constraint', `must be a file of ${expected}`, expected)
  return (file: File) => (file.size > bytes ? misfit : file)
})

const accept = ruleDirective(isFile, (field, args) => {
  const accepted = args.map((each) => each.toLowerCase())
  if (accepted.length === 0 || !accepted.every((each) => /^\.\S+$|^[^\s/]+\/[^\s/]+$/.test(each))) {
    throw new DefinitionError(field.path, 'accept takes media types and extensions, such as image/*,.pdf')
  }
  const misfit = new Misfit('constraint', `must be a file of type ${anyOf(accepted)}`, anyOf(accepted))
  const untyped = new Misfit('constraint', `${misfit.predicate}, and its part has no Content-Type`, misfit.expected)
  const namesTypes = accepted.some((each) => !each.startsWith('.'))
  return (file: File) => {
    const name = file.name.toLowerCase()
    const { essence } = parseParameterized(file.type)
    if (accepted.some((each) => (each.startsWith('.') ? name.endsWith(each) : matchesMediaType(essence, each))))
      return file
    return namesTypes && essence === '' ? untyped : misfit
  }
})

export const files: Directives = { maxsize, accept }
