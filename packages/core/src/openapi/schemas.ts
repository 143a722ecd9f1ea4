import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { FieldSpec } from '../fields/spec.js'
import { pointerStep } from '../reading/locate.js'
import { descriptionOf, isRequired, type Schema, withChecks, withoutUndefined } from './checks.js'
import { defaultIn, exampleOf } from './samples.js'

function keysOf({ key }: FieldSpec): Schema | undefined {
  const schema = key?.scalar?.schema
  if (Array.isArray(schema?.enum)) return { enum: schema.enum.map(String) }
  return schema?.type === 'integer' ? { pattern: '^[+-]?\\d+$' } : undefined
}

/** Writes the JSON Schemas of one document, and gathers those that must have a name to refer to themselves. */
export class Schemas {
  readonly components: Record<string, Schema> = {}
  private readonly names = new Map<unknown, string>()

  /** The schema of a member, which under `coder=json` is a string of JSON text. */
  member(field: FieldSpec): Schema {
    return field.json
      ? { type: 'string', contentMediaType: 'application/json', contentSchema: this.value(field) }
      : this.value(field)
  }

  /** The schema of a parameter or a form's field, where `t.schema` gets one text unless it has `coder=json`. */
  text(field: FieldSpec): Schema {
    const schema = this.value(field)
    const wantsData = field.schema && !field.json && (schema.type === 'object' || schema.type === 'array')
    return wantsData ? withoutUndefined({ type: 'string', description: schema.description }) : schema
  }

  value(field: FieldSpec): Schema {
    const example = exampleOf(field)
    return {
      ...withChecks(field, this.shape(field)),
      ...withoutUndefined({
        description: descriptionOf(field),
        default: defaultIn(field),
        examples: example === undefined ? example : [example],
      }),
    }
  }

  private shape(field: FieldSpec): Schema {
    const { scalar, item, kind } = field
    if (scalar) return { ...scalar.schema }
    if (kind === 'present') return { type: 'string' }
    if (kind === 'file') return { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }
    if (kind === 'schema') return this.standard(field)
    if (kind === 'unknown') return {}
    if (item && kind === 'array') return { type: 'array', items: this.member(item) }
    if (item)
      return withoutUndefined({ type: 'object', propertyNames: keysOf(field), additionalProperties: this.member(item) })
    const members = [...field.wireMembers]
    const required = members.filter(([, member]) => isRequired(member)).map(([name]) => name)
    return {
      type: 'object',
      properties: Object.fromEntries(members.map(([name, member]) => [name, this.member(member)])),
      ...(required.length > 0 && { required }),
      ...(field.scope.strict && { additionalProperties: false }),
    }
  }

  private standard(field: FieldSpec): Schema {
    let schema: Schema
    try {
      const { $schema: _, ...given } = (field.schema as unknown as StandardJSONSchemaV1)['~standard'].jsonSchema.input({
        target: 'draft-2020-12',
      })
      schema = given
    } catch {
      // The schema offers no JSON Schema, or has a part that none can describe.
      return {}
    }
    if (!JSON.stringify(schema).includes('"$ref":"#')) return schema
    const name = this.names.get(field.schema) ?? `${field.path.replace(/\W+/g, '_')}_${this.names.size + 1}`
    this.names.set(field.schema, name)
    const place = `#/components/schemas/${name}`
    // Not every tool follows a reference into $defs, so each definition becomes a component.
    const { $defs = {}, ...own } = schema as { $defs?: Record<string, Schema> }
    const definitions = Object.keys($defs)
    const nameOf = (key: string): string => `${name}_${/^[\w.-]+$/.test(key) ? key : definitions.indexOf(key)}`
    const rebase = (reference: string): string => {
      const key = definitions.find((each) =>
        [each, pointerStep(each).slice(1), encodeURI(pointerStep(each).slice(1))].includes(
          reference.replace('#/$defs/', ''),
        ),
      )
      return key === undefined ? reference.replace(/^#/, place) : `#/components/schemas/${nameOf(key)}`
    }
    const rebased = (part: Schema): Schema =>
      JSON.parse(JSON.stringify(part), (keyword, value) =>
        keyword === '$ref' && typeof value === 'string' ? rebase(value) : value,
      )
    this.components[name] = rebased(own)
    for (const [key, definition] of Object.entries($defs)) this.components[nameOf(key)] = rebased(definition)
    return { $ref: place }
  }
}
