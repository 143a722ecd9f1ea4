import { Flaw } from '../errors/flaw.js'
import { anyOf } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import { type Field, sorts } from '../fields/field.js'
import { asFile } from '../formats/pair-writing.js'
import { matchesMediaType, parseParameterized } from '../http/header-values.js'
import { argumentOf, type Directives } from './definition.js'
import { ruleDirective } from './rule.js'

const isFile = ({ type }: Field): boolean => type.takes === sorts.file && type.layout === 'single'

const maxsize = ruleDirective('maxsize', isFile, (_, args) => {
  const text = argumentOf('maxsize', args)
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMG])I?B|B)?$/.exec(text.toUpperCase()) ?? []
  if (!number) throw new Mistake(`maxsize=${text} must be a size such as 500KB or 2MB`)
  const bytes = Number(number) * 1024 ** (unit ? 'KMG'.indexOf(unit) + 1 : 0)
  const expected = `at most ${text}${/\d$/.test(text) ? ' bytes' : ''}`
  const flaw = new Flaw('constraint', `must be a file of ${expected}`, expected)
  return (file: Blob) => (file.size > bytes ? flaw : file)
})

/** On a body it also lists the media types that the body is taken under, which the `body` directive sees to. */
const accept = ruleDirective(
  'accept',
  (field) => isFile(field) || field.builtins.has('body'),
  (field, args) => {
    const accepted = args.map((each) => each.toLowerCase())
    const isValid = (each: string): boolean =>
      /^[\w!#$&^+.*-]+\/[\w!#$&^+.*-]+$/.test(each) || (isFile(field) && /^\.\S+$|^[^\s/]+\/[^\s/]+$/.test(each))
    if (accepted.length === 0 || !accepted.every(isValid))
      throw new Mistake('accept takes media types, and for a file extensions too, such as image/*,.pdf')
    if (!isFile(field)) return undefined
    const flaw = new Flaw('constraint', `must be a file of type ${anyOf(accepted)}`, anyOf(accepted))
    const untyped = accepted.some((each) => !each.startsWith('.'))
      ? flaw.hinting(', and its part has no Content-Type')
      : flaw
    // A part with no type is text/plain, says RFC 7578, and a body with none is sent under the first that is listed.
    const usual = field.builtins.has('body') ? (accepted.find((each) => !/^\.|\*/.test(each)) ?? '') : 'text/plain'
    return (file: Blob) => {
      const name = asFile(file).name.toLowerCase()
      const { essence } = parseParameterized(file.type)
      const isAccepted = (each: string): boolean =>
        each.startsWith('.') ? name.endsWith(each) : matchesMediaType(essence || usual, each)
      return accepted.some(isAccepted) ? file : essence === '' ? untyped : flaw
    }
  },
)

export const files: Directives = { maxsize, accept }
