import type { StringShape } from '../schemas/shape.js'
import type { Context } from './context.js'
import { sizeOf } from './sizes.js'
import { directive, directives, scalar, type Type } from './type.js'

const checkedFormats = [
  'email',
  'uuid',
  'date',
  'date-time',
  'uri',
  'uri-reference',
  'hostname',
  'ipv4',
  'ipv6',
  'time',
  'duration',
]

/** The other formats that JSON Schema and OpenAPI define. Any other name is only a remark. */
const uncheckedFormats =
  /^(?:byte|idn-email|idn-hostname|uri-template|iri|iri-reference|(?:relative-)?json-pointer|regex)$/

const converted = new Map([
  ['date-time', scalar('time')],
  ['date', scalar('time', directive('coder', 'date'))],
  ['byte', scalar('bytes')],
])

export function fileType({ min, max, pattern, place }: StringShape, context: Context): Type {
  if (min || pattern) context.note(place, "a file's least size and content are not checked")
  return scalar('file', ...directives({ maxsize: max ? `${max}B` : undefined }))
}

/** Checks on the text need the text. */
export const isConverted = ({ format = '', pattern, min, max }: StringShape): boolean =>
  (pattern ?? min ?? max) === undefined && converted.has(format)

export function stringType(shape: StringShape, context: Context): Type {
  const { format = '' } = shape
  if (format === 'binary' && context.wire === 'form') return fileType(shape, context)
  return (isConverted(shape) && converted.get(format)) || textType(shape, context)
}

/** The string as it is sent, whatever its format. */
export function textType(shape: StringShape, context: Context): Type {
  const { format = '', pattern, place } = shape
  if (uncheckedFormats.test(format)) context.note(place, `the format ${format} is not checked`)
  const checks = directives({ format: checkedFormats.includes(format) && format, pattern })
  return scalar('string', ...sizeOf(shape, context), ...checks)
}
