import { formatsOf } from '../directives/body.js'
import { holdsFiles } from '../directives/source.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import { form } from '../formats/form.js'
import { multipartType, urlencodedType } from '../formats/read-form.js'
import { raw } from '../formats/verbatim.js'
import { isRequired, type Schema, withoutUndefined } from './checks.js'
import { joinedSchema, type Place, styleOf } from './parameters.js'
import type { Schemas } from './schemas.js'

type FormMember = Pick<Place, 'field' | 'key' | 'required' | 'description'>

function encodingOf(field: FieldSpec): Schema | undefined {
  if (field.json) return { contentType: 'application/json' }
  // Given an encoding for a file, Swagger UI sends an empty file for an input that was left empty.
  return isSingle(field) || field.item?.kind === 'file' ? undefined : styleOf(field, 'form')
}

function formContent(members: readonly FormMember[], schemas: Schemas): Record<string, Schema> {
  const properties = members.map(({ field, key, description }) => {
    const schema = field.json || styleOf(field, 'form') ? schemas.text(field) : joinedSchema(field)
    return [key, { ...schema, ...(description && { description }) }]
  })
  const required = members.filter((member) => member.required).map(({ key }) => key)
  const encodings = members.map(({ field, key }) => [key, encodingOf(field)]).filter(([, encoding]) => encoding)
  const media = {
    schema: {
      type: 'object',
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
      ...(members[0]?.field.scope.strict && { additionalProperties: false }),
    },
    ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }),
  }
  return members.some(({ field }) => holdsFiles(field))
    ? { [multipartType]: media }
    : { [urlencodedType]: media, [multipartType]: media }
}

const membersOf = (field: FieldSpec): FormMember[] =>
  [...field.wireMembers].map(([key, member]) => ({
    field: member,
    key,
    required: isRequired(member),
    description: undefined,
  }))

/** Only a form can carry a file, so no other format of such a field can succeed. */
const needsFile = (field: FieldSpec): boolean =>
  [...field.wireMembers.values()].some((member) => isRequired(member) && (member.kind === 'file' || needsFile(member)))

export function requestBodyOf(places: readonly Place[], schemas: Schemas): Schema | undefined {
  const bodies = places.filter(({ part }) => part === 'body')
  const members: FormMember[] = places.filter(({ part }) => part === 'form')
  const content: Record<string, Schema> = {}
  const isVerbatim = ({ field }: Place): boolean => formatsOf(field).every(({ takesAny }) => takesAny)
  // A field that takes the body as it is adds nothing to what another field says of it.
  const described =
    members.length > 0 || !bodies.every(isVerbatim) ? bodies.filter((place) => !isVerbatim(place)) : bodies

  for (const { field } of described) {
    const formats = formatsOf(field).filter((format) => format !== form || field.kind !== 'object')
    if (formats.length < formatsOf(field).length) members.push(...membersOf(field))
    if (needsFile(field)) continue
    for (const format of formats) {
      for (const type of format.mediaTypes) {
        const own = format === raw ? { type: 'string', format: 'binary' } : schemas.member(field)
        const earlier = content[type]?.schema
        const xml = type.endsWith('xml') ? { name: field.wireName, wrapped: own.type === 'array' } : undefined
        content[type] = { schema: earlier ? { allOf: [earlier, own] } : withoutUndefined({ ...own, xml }) }
      }
    }
  }
  if (members.length > 0) Object.assign(content, formContent(members, schemas))
  if (Object.keys(content).length === 0) return undefined
  const required = places.some((place) => place.required && (place.part === 'body' || place.part === 'form'))
  return withoutUndefined({ description: described[0]?.description, required: required || undefined, content })
}
