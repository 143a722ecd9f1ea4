import { skip } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import { anyOf } from '../errors/issue.js'
import { Refusal } from '../errors/refusal.js'
import type { FieldSpec } from '../fields/spec.js'
import { form } from '../formats/form.js'
import type { Format } from '../formats/format.js'
import type { Decoding } from '../reading/incoming.js'
import { after } from '../request/eventually.js'
import type { Writer } from '../writing/data-writer.js'
import type { DirectiveDefinition } from './definition.js'
import { holdsFiles, keysOf, sending } from './source.js'

export const formatsOf = (field: FieldSpec): Format[] =>
  keysOf(field, 'body').map((name) => field.scope.formats.get(name) as Format)

function checkFormat(field: FieldSpec, name: string): void {
  const { scope } = field
  const format = scope.formats.get(name)
  if (!format) {
    const advice =
      name === 'xml'
        ? "pass xml from '@reqbind/core/xml' in createBinder's bodyFormats"
        : `use ${anyOf([...scope.formats.keys()])}`
    throw new DefinitionError(field.path, `body=${name} is an unknown format; ${advice}`)
  }
  if (!format.suits(field)) throw new DefinitionError(field.path, `body=${name} does not suit t.${field.type}`)
  if (format.takesAny) scope.keepsBody = true
  if (name === 'json') scope.takesJson = true
}

function set(rt: Decoding, value: unknown): typeof skip | undefined {
  rt.value = value
  return value === skip ? skip : undefined
}

function decoder(field: FieldSpec): (rt: Decoding) => unknown {
  const formats = formatsOf(field)
  const readers = [...formats.filter(({ takesAny }) => !takesAny), ...formats.filter(({ takesAny }) => takesAny)].map(
    (format) => ({ accepts: format.accepts, read: format.reader(field) }),
  )
  const expected = anyOf(formats.flatMap(({ mediaTypes }) => mediaTypes))
  const refuseUnless = (isEmpty: boolean): undefined => {
    if (isEmpty) return
    const details = { field: field.path, directive: 'body', expected }
    throw new Refusal('unsupported_media', `The body must be sent with the Content-Type ${expected}`, details)
  }
  return (rt) => {
    const body = rt.state.body()
    const reader = readers.find(({ accepts }) => accepts(body.type.essence))
    if (!reader) return after(body.isEmpty(), refuseUnless)
    const value = reader.read(rt)
    return value instanceof Promise ? value.then((arrived) => set(rt, arrived)) : set(rt, value)
  }
}

const hasFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' &&
    value !== null &&
    !ArrayBuffer.isView(value) &&
    [...(value instanceof Map ? value.values() : Object.values(value))].some(hasFile))

/** The first format that is listed, except that only a form can carry a file. */
function encoder(field: FieldSpec): Writer<void> {
  const [first = form] = formatsOf(field)
  const write = first.writer(field)
  if (first === form || !holdsFiles(field)) return write
  const writeForm = form.writer(field)
  return (value, rt) => (hasFile(value) ? writeForm(value, rt) : write(value, rt))
}

export const body: DirectiveDefinition = {
  source(field, args) {
    const keys = args.join('') === '' ? ['json'] : args
    for (const name of keys) checkFormat(field, name)
    if (holdsFiles(field) && !keys.includes('form'))
      throw new DefinitionError(field.path, 't.file needs a multipart body: use form, or body=form')
    return { name: 'body', keys, builtin: true, canEncode: true }
  },
  decode: decoder,
  encode: (field) => sending(field, 'body', () => encoder(field)),
}
