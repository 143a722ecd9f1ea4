import { skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { Refusal } from '../errors/refusal.js'
import { misfitOf } from '../fields/holds.js'
import { type FieldSpec, labelOf } from '../fields/spec.js'
import { inOrder, isBlank, type Leaf } from '../request/sent.js'
import { isSameScalar, keepsSpaces, type Scalar } from '../scalars/scalar.js'
import { jsonTextReader } from './data-reader.js'
import type { Reading } from './incoming.js'
import { isMisfit, type Reader, refuse, textForFile } from './reader.js'
import { schemaReader } from './schema.js'

// Reads a field that is one value in a query, a form, a header, a cookie or a path.

export const repeated: Misfit = /* @__PURE__ */ new Misfit('duplicate', 'was sent with different values; send it once')

/** Reports a value that is not text: a file, or what made the text unreadable. */
export function refuseNonText(rt: Reading, field: FieldSpec, { key, value }: Leaf): typeof skip {
  if (isMisfit(value) && (value.code === 'malformed_body' || value.code === 'unsupported_media')) {
    throw new Refusal(value.code, `${labelOf(key)} ${value.predicate}`)
  }
  const { predicate, expected } = misfitOf(field)
  return refuse(rt, field, isMisfit(value) ? value : new Misfit('invalid', `${predicate}, not a file`, expected), {
    key,
  })
}

function scalarReader(field: FieldSpec, scalar: Scalar): Reader<Leaf> {
  const { parse, family } = scalar
  const verbatim = keepsSpaces(scalar)
  const blank = field.nullable ? null : family === 'string' && field.coder === undefined ? '' : undefined
  const bare = family === 'bool' ? true : blank
  return (leaf, rt) => {
    const sent = leaf.value
    if (typeof sent !== 'string') return sent === null ? bare : sent && refuseNonText(rt, field, leaf)
    const text = verbatim ? sent : sent.trim()
    if (text === '') return blank
    const value = parse(text)
    return isMisfit(value) ? refuse(rt, field, value, { key: leaf.key, value: sent }) : value
  }
}

const isKeyFault = (value: unknown): value is Misfit =>
  isMisfit(value) && (value.code === 'nesting' || value.code === 'syntax')

function fileReader(field: FieldSpec): Reader<Leaf> {
  return ({ key, value }, rt) => {
    if (isBlank(value)) return field.nullable ? null : undefined
    if (value === undefined || value instanceof Blob) return value
    return refuse(rt, field, isKeyFault(value) ? value : textForFile, { key })
  }
}

function presenceReader(field: FieldSpec): Reader<Leaf> {
  return (leaf, rt) => {
    if (isKeyFault(leaf.value)) return refuseNonText(rt, field, leaf)
    return leaf.value ? true : undefined
  }
}

/** Reads JSON text, or text for `t.unknown` or `t.schema`. */
function openReader(field: FieldSpec): Reader<Leaf> {
  const read = field.json ? jsonTextReader(field) : schemaReader(field)
  return (leaf, rt) => {
    const { value } = leaf
    if (isBlank(value)) return field.nullable ? null : undefined
    if (typeof value === 'string') return read(value, rt)
    return (
      value &&
      (field.schema && !field.json && !isMisfit(value) ? read(value as never, rt) : refuseNonText(rt, field, leaf))
    )
  }
}

function leafReader(field: FieldSpec): Reader<Leaf> {
  if (field.json) return openReader(field)
  if (field.scalar) return scalarReader(field, field.scalar)
  if (field.kind === 'file') return fileReader(field)
  return field.kind === 'present' ? presenceReader(field) : openReader(field)
}

function repeatsReader(field: FieldSpec, read: Reader<Leaf>): Reader<Leaf> {
  const isCheckbox = field.kind === 'checkbox'
  const pick = isCheckbox ? undefined : field.pick
  return (last, rt) => {
    let result: unknown
    const seen = new Set<unknown>()
    for (const leaf of pick === 'last' ? inOrder(last).reverse() : inOrder(last)) {
      const value = seen.has(leaf.value) ? undefined : read(leaf, rt)
      seen.add(leaf.value)
      if (value === undefined) continue
      if (value === skip || pick) return value
      if (result === undefined || (isCheckbox && value)) result = value
      else if (!isCheckbox && !isSameScalar(field.scalar, result, value))
        return refuse(rt, field, repeated, { key: leaf.key })
    }
    return result
  }
}

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f

const isUnpadded = (text: string): boolean =>
  isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1))

/** A built-in codec refuses spaces that should be dropped, so text that it takes as it came needs nothing more. */
export const plainParserOf = ({ json, scalar }: FieldSpec): Scalar['parse'] | undefined =>
  json || scalar?.foreign ? undefined : scalar?.parse

export function valueReader(field: FieldSpec): Reader<Leaf> {
  const read = leafReader(field)
  const readRepeats = repeatsReader(field, read)
  const readAny: Reader<Leaf> = (leaf, rt) => (leaf.previous === undefined ? read(leaf, rt) : readRepeats(leaf, rt))
  const parse = plainParserOf(field)
  if (!parse) return readAny

  const readRefused = (leaf: Leaf, rt: Reading, misfit: Misfit): unknown => {
    const { key, value } = leaf
    return isUnpadded(value as string) ? refuse(rt, field, misfit, { key, value }) : read(leaf, rt)
  }
  return (leaf, rt) => {
    const text = leaf.value
    if (typeof text !== 'string' || text.length === 0 || leaf.previous !== undefined) return readAny(leaf, rt)
    const value = parse(text)
    return typeof value === 'object' && value instanceof Misfit ? readRefused(leaf, rt, value) : value
  }
}
