import { skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import type { FieldSpec } from '../fields/spec.js'
import type { Reading } from './incoming.js'
import type { Report } from './wording.js'

/**
 * Turns what was sent for a field into its value. It gives undefined for *not sent*, and owl's `skip` for a value that
 * it has reported as bad, which keeps the field's directives from running.
 */
export type Reader<Input> = (input: Input, rt: Reading) => unknown

export function refuse(rt: Reading, field: FieldSpec, misfit: Misfit, details: Report): typeof skip {
  rt.state.report(field, rt.keys, misfit, details)
  return skip
}

export const isMisfit = (value: unknown): value is Misfit => typeof value === 'object' && value instanceof Misfit

export const unknownKey: Misfit = /* @__PURE__ */ new Misfit('unknown_key', 'is not a known key')

export const textForFile: Misfit = /* @__PURE__ */ new Misfit(
  'invalid',
  'must be a file, sent with a filename in a multipart/form-data body',
  'file',
)
