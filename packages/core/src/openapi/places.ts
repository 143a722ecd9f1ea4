import { anyOf } from '../errors/issue.js'
import { has, stepTo } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { descriptionOf } from '../schemas/checks.js'
import { isCertain, membersOf } from '../schemas/shapes.js'

/** One key that a field may be sent under. `form` is the form in the body, and `json` a member of a JSON body. */
export interface Place {
  readonly field: Field
  /** For a `DefinitionError`. */
  readonly path: string
  readonly part: string
  readonly key: string
  readonly required: boolean
  readonly description: string | undefined
}

/** Each field that has a source, with its path, and whether a request must have it. */
function sourcedFields(root: Field): [field: Field, path: string, isAlwaysThere: boolean][] {
  const seen = new Set<Field>()
  const below = (field: Field, path: string, isThere: boolean): ReturnType<typeof sourcedFields> =>
    (has(field, 'source') ? field.type.parts : []).flatMap((part) => {
      if (seen.size === seen.add(part).size) return []
      const own: [Field, string, boolean] = [
        part,
        path + stepTo(part),
        isThere && (part.type.unsent === 'built' || isCertain(part)),
      ]
      return [...(part.sources.length > 0 ? [own] : []), ...below(...own)]
    })
  return below(root, '', true)
}

/** An `inline` object stands for its members. */
export function spread(place: Place): Place[] {
  const { field, path, required } = place
  if (field.type.item) return [place]
  return membersOf(field).map((member) => ({
    ...place,
    field: member.field,
    path: path + stepTo(member.field),
    key: member.field.wireName,
    required: required && member.required,
    description: descriptionOf(member.field),
  }))
}

/** `takesForm` is false if the request has no body, or one that must be of another format. */
export function placesIn(root: Field, hasBody: boolean, takesForm: boolean): Place[] {
  return sourcedFields(root).flatMap(([field, path, required]) => {
    const spots = field.sources.flatMap(({ name, keys, builtin }) => {
      const part = name === 'postform' || (name === 'form' && takesForm) ? 'form' : name === 'form' ? 'query' : name
      return (name === 'body' ? [''] : keys).map((key) => ({ part, key, builtin }))
    })
    const label = ({ part, key }: (typeof spots)[number]): string => (key ? `\`${key}\` (${part})` : 'the body')
    const isInBody = ({ part }: { part: string }): boolean => part === 'form' || part === 'json'
    return spots.flatMap((spot) => {
      const { part, key, builtin } = spot
      if (!builtin || (part === 'form' && !takesForm) || ((part === 'body' || part === 'json') && !hasBody)) return []
      // The body's media types are alternatives already.
      const others = anyOf(
        spots
          .filter((other) => other !== spot && !(isInBody(spot) && isInBody(other) && other.part !== part))
          .map(label),
      )
      // OpenAPI has no way to require one of several parameters, so the description says it.
      const note = others && (required ? `Required, unless sent as ${others}.` : `May also be sent as ${others}.`)
      const description = [descriptionOf(field), note].filter(Boolean).join('\n\n') || undefined
      const place = { field, path, part, key, required: required && !others, description }
      return field.inline ? spread(place) : place
    })
  })
}
