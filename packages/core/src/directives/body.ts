import { form } from '../bodies/form.js'
import type { Format } from '../bodies/format.js'
import { anyOf } from '../errors/issue.js'
import { Mistake } from '../errors/mistake.js'
import { Refusal } from '../errors/refusal.js'
import { has } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { after, type Eventually } from '../http/eventually.js'
import { matchesMediaType } from '../http/header-values.js'
import { optionOf } from '../kinds/union.js'
import type { Decoding } from '../walk/incoming.js'
import { pathOf, trailOf } from '../walk/trail.js'
import type { DirectiveDefinition } from './definition.js'
import { type SourceStep, type SourceWriter, sending } from './source.js'

/** One way to send a field as the body. */
export interface BodyChoice {
  readonly format: Format
  /** The field, or the option of its union that is sent this way. */
  readonly field: Field
  readonly mediaTypes: readonly string[]
  accepts(essence: string): boolean
  /** It takes a body of any type, so it is tried last. */
  readonly takesAny: boolean
  /** The media type to send, if `accept` names one. */
  readonly sentAs: string | undefined
}

const namesOf = (field: Field, args: readonly string[]): readonly string[] =>
  args.join('') !== '' ? args : [field.type.takes === sorts.file ? 'file' : 'json']

function formatOf(field: Field, name: string, formats: ReadonlyMap<string, Format>): Format {
  const format = formats.get(name)
  if (format?.suits(field)) return format
  if (format) throw new Mistake(`body=${name} does not suit t.${field.type.builder}`)
  const advice =
    name === 'xml'
      ? "pass xml from '@reqbind/core/xml' in createBinder's bodyFormats"
      : `use ${anyOf([...formats.keys()])}`
  throw new Mistake(`body=${name} is an unknown format; ${advice}`)
}

function choicesOf(field: Field, tagged: Field, formats: ReadonlyMap<string, Format>): BodyChoice[] {
  const all = namesOf(field, tagged.builtins.get('body') ?? []).map((name) => formatOf(field, name, formats))
  const listed = tagged.builtins.get('accept')?.map((each) => each.toLowerCase())
  if (has(field, 'file') && !all.some((format) => format === form || format.takesAny))
    throw new Mistake('t.file needs a multipart body: use form, or body=form')
  // An extension says nothing of the body's type.
  if (!listed || listed.some((each) => each.startsWith('.')))
    return all.map((format) => ({ ...format, format, field, takesAny: format.takesAny === true, sentAs: undefined }))
  // A listed type goes to the format that knows it, or else to the first.
  const formatFor = (type: string): Format | undefined =>
    all.find((format) => !format.takesAny && format.accepts(type)) ?? all[0]
  return [...new Set(listed.map(formatFor))].map((format) => {
    const mediaTypes = listed.filter((type) => formatFor(type) === format)
    if (format === form && !mediaTypes.every(form.accepts))
      throw new Mistake(`a form is sent as ${anyOf(form.mediaTypes)}, so accept can list only those`)
    const accepts = (essence: string): boolean => mediaTypes.some((type) => matchesMediaType(essence, type))
    return {
      format: format as Format,
      field,
      mediaTypes,
      accepts,
      takesAny: mediaTypes.includes('*/*'),
      sentAs: mediaTypes.find((type) => !type.includes('*')),
    }
  })
}

const hasOwnBody = ({ builtins }: Field): boolean => builtins.has('body')

/** The ways to send a field as the body, the preferred one first. The options of a union may each have their own. */
export function bodiesOf(field: Field, formats: ReadonlyMap<string, Format>): BodyChoice[] {
  if (!hasOwnBody(field)) return []
  const { options } = field.type
  if (!options.some(hasOwnBody)) return choicesOf(field, field, formats)
  return options.flatMap((option) => choicesOf(option, hasOwnBody(option) ? option : field, formats))
}

/** Refuses a body that nothing can read, unless it is empty. */
export function refuseType(rt: Decoding, mediaTypes: readonly string[], directive: string): Eventually<undefined> {
  const expected = anyOf([...new Set(mediaTypes)])
  const details = { field: pathOf(trailOf(rt.place)), directive, expected }
  return after(rt.state.body().isEmpty(), (isEmpty) => {
    if (!isEmpty)
      throw new Refusal('unsupported_media', `The body must be sent with the Content-Type ${expected}`, details)
    return undefined
  })
}

function decoder(
  field: Field,
  choices: readonly BodyChoice[],
  readers: ReadonlyMap<Format, () => SourceStep>,
): SourceStep {
  const made = new Map([...readers].map(([format, make]) => [format, make()]))
  const ordered = [...choices.filter(({ takesAny }) => !takesAny), ...choices.filter(({ takesAny }) => takesAny)]
  const mediaTypes = choices.flatMap((choice) => choice.mediaTypes)
  return (rt) => {
    const { essence } = rt.state.body().type
    const chosen = ordered.find(({ accepts }) => accepts(essence))
    if (!chosen) return refuseType(rt, mediaTypes, 'body')
    if (chosen.field !== field)
      rt.state.allowed = ordered
        .filter(({ format, accepts }) => format === chosen.format && accepts(essence))
        .map((each) => each.field)
    const ending = (made.get(chosen.format) as SourceStep)(rt)
    if (chosen.field === field) return ending
    return after(ending, (settled) => {
      rt.state.allowed = undefined
      return settled
    })
  }
}

const hasFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' &&
    value !== null &&
    !ArrayBuffer.isView(value) &&
    [...(value instanceof Map ? value.values() : Object.values(value))].some(hasFile))

/** The first format that is listed, or that the receiver prefers, except that only a form can carry a file. */
function encoder(field: Field, choices: readonly BodyChoice[]): SourceWriter {
  const writers = choices.map((choice) => ({ ...choice, write: choice.format.writer(choice.field, choice.sentAs) }))
  const [only] = writers
  if (only && writers.length === 1) return only.write
  return (value, rt) => {
    const option = only?.field === field || value === null ? only?.field : optionOf(field.type, value, rt.state)
    const own = writers.filter((writer) => writer.field === option)
    const multipart = has(field, 'file') && own.find(({ format }) => format === form)
    const chosen = multipart && hasFile(value) ? multipart : (rt.state.prefer?.(own) ?? own[0])
    return chosen?.write(value, rt)
  }
}

export const body: DirectiveDefinition = {
  source: (_, args) => ({
    name: 'body',
    keys: args.join('') === '' ? ['json'] : args,
    builtin: true,
    canEncode: true,
  }),
  suits: ({ inline }) => !inline,
  advice: 'a field that is the whole body cannot be inline',
  prepare(field, _, { reads, formats }) {
    if (field.role === 'option') return undefined
    const choices = bodiesOf(field, formats)
    const readers = new Map<Format, () => SourceStep>()
    for (const { format } of choices) if (!readers.has(format)) readers.set(format, format.reader(field, reads))
    reads.bodies.push(...choices)
    reads.bodyFields.add(field)
    return {
      decode: () => decoder(field, choices, readers),
      encode: () => sending(field, 'body', () => encoder(field, choices)),
    }
  },
}
