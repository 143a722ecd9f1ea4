import { form } from '../bodies/form.js'
import type { Format } from '../bodies/format.js'
import { multipartType, urlencodedType } from '../bodies/read-form.js'
import { text } from '../bodies/verbatim.js'
import { bodiesOf } from '../directives/body.js'
import { has, isSingle, layoutOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { isRequired, type Schema, withoutUndefined } from '../schemas/checks.js'
import type { Schemas } from '../schemas/schemas.js'
import { objectSchema } from '../schemas/shapes.js'
import { joinedSchema, styleOf } from './parameters.js'
import { type Place, spread } from './places.js'

// The body of a request or a reply, by media type.

type Content = Record<string, Schema>

function encodingOf(field: Field): Schema | undefined {
  if (field.json) return { contentType: 'application/json' }
  // Given an encoding for a file, Swagger UI sends an empty file for an input that was left empty.
  return isSingle(field) || field.inline || field.type.item?.type.takes === sorts.file
    ? undefined
    : styleOf(field, 'form')
}

/** An object that has each place as a member. */
function holderOf(places: readonly Place[], isStrict: boolean, schemaOf: (place: Place) => Schema): Schema {
  return objectSchema(places, isStrict, (field, place) => {
    const description = field === place.field ? place.description : undefined
    return { ...schemaOf({ ...place, field }), ...(description && { description }) }
  })
}

function formContent(
  members: readonly Place[],
  isStrict: boolean,
  types: readonly string[],
  schemas: Schemas,
): Content {
  const schema = holderOf(members, isStrict, (place) =>
    place.field.json || styleOf(place.field, 'form')
      ? schemas.text(place.field, { path: place.path, isData: false })
      : joinedSchema(place),
  )
  const encodings = members.map(({ field, key }) => [key, encodingOf(field)]).filter(([, encoding]) => encoding)
  const media = { schema, ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }) }
  const needsParts = members.some(({ field }) => has(field, 'file') || field.type.scalar?.fromBytes)
  return Object.fromEntries(
    types.filter((type) => !needsParts || type === multipartType || types.length === 1).map((type) => [type, media]),
  )
}

/** Only a form can carry a file, so no other format of such a field can succeed. */
const needsFile = (field: Field): boolean =>
  has(field, 'file') &&
  field.type.wireMembers.some(
    (member) => isRequired(member) && (member.type.takes === sorts.file || (!member.type.recurs && needsFile(member))),
  )

function add(content: Content, type: string, schema: Schema, how: 'allOf' | 'anyOf'): void {
  const earlier = content[type]?.schema
  content[type] = { schema: earlier ? { [how]: [earlier, schema] } : schema }
}

export function contentOf(places: readonly Place[], formats: ReadonlyMap<string, Format>, schemas: Schemas): Content {
  const bodies = places.filter(({ part }) => part === 'body')
  const members = places.filter(({ part }) => part === 'form')
  const jsonMembers = places.filter(({ part }) => part === 'json')
  const content: Content = {}
  let formTypes: readonly string[] = [urlencodedType, multipartType]
  let isStrict = places[0]?.field.settings.strict === true
  let hasForm = members.length > 0
  const isVerbatim = ({ field }: Place): boolean => bodiesOf(field, formats).every(({ format }) => format.takesAny)
  // A field that takes the body as it is adds nothing to what another field says of it.
  const isParsed = hasForm || jsonMembers.length > 0 || !bodies.every(isVerbatim)

  for (const place of isParsed ? bodies.filter((each) => !isVerbatim(each)) : bodies) {
    const own: Content = {}
    for (const { format, field, mediaTypes } of bodiesOf(place.field, formats)) {
      if (format === form && layoutOf(field) === 'members') {
        members.push(...spread({ ...place, field, required: true }))
        formTypes = mediaTypes
        isStrict ||= field.strict
        hasForm = true
      } else if (format === form || !needsFile(field)) {
        const isBinary = format.takesAny && format !== text
        const schema = isBinary
          ? { type: 'string', format: 'binary' }
          : schemas.member(field, { path: place.path, isData: format !== form && format !== text })
        const name = field.settings.reply ? field.named?.declaration.name : field.wireName
        const xml = { name, wrapped: schema.type === 'array', ...(schema.xml as object) }
        for (const type of mediaTypes)
          add(own, type, type.endsWith('xml') ? { ...schema, xml: withoutUndefined(xml) } : schema, 'anyOf')
      }
    }
    for (const [type, { schema }] of Object.entries(own)) add(content, type, schema as Schema, 'allOf')
  }
  if (jsonMembers.length > 0)
    add(
      content,
      'application/json',
      holderOf(jsonMembers, isStrict && bodies.length === 0, ({ field, path }) =>
        schemas.member(field, { path, isData: true }),
      ),
      'allOf',
    )
  return hasForm ? { ...content, ...formContent(members, isStrict, formTypes, schemas) } : content
}

export function requestBodyOf(
  places: readonly Place[],
  formats: ReadonlyMap<string, Format>,
  schemas: Schemas,
): Schema | undefined {
  const content = contentOf(places, formats, schemas)
  if (Object.keys(content).length === 0) return undefined
  const required = places.some((place) => place.required && /^(?:body|form|json)$/.test(place.part))
  const bodies = places.filter(({ part }) => part === 'body')
  const described =
    bodies.find(({ field }) => !bodiesOf(field, formats).every(({ format }) => format.takesAny)) ?? bodies[0]
  return withoutUndefined({ description: described?.description, required: required || undefined, content })
}
