import { Mistake, naming } from '../errors/mistake.js'
import type { Wrapper } from '../fields/declaration.js'
import { isOpen, stepTo } from '../fields/facts.js'
import type { Field, Named, Type } from '../fields/field.js'
import { jsonSchemaOf } from '../formats/nested-data.js'
import {
  activeArgs,
  descriptionOf,
  isRequired,
  orNull,
  type Said,
  type Schema,
  withChecks,
  withoutUndefined,
} from './checks.js'
import { Components } from './components.js'
import { adopted, withoutNull } from './foreign.js'
import { defaultIn, exampleOf } from './samples.js'
import { shapes } from './shapes.js'

/** Where a schema is being written. */
export interface Site {
  /** For a `DefinitionError`. */
  readonly path: string
  /** The value is in a document, and not one text among pairs. */
  readonly isData: boolean
  /** The unnamed types above it that hold themselves. */
  readonly above?: readonly Type[]
}

const only = (said: Said, test: (name: string) => boolean): Said => new Map([...said].filter(([name]) => test(name)))

/** What `xml=` says. */
function xmlOf(field: Field, schema: Schema): Schema {
  const [name, item] = field.builtins.get('xml')?.[0]?.split('>') ?? []
  if (name === undefined) return schema
  return item === undefined
    ? { ...schema, xml: { name } }
    : { ...schema, xml: { name, wrapped: true }, items: { ...(schema.items as Schema), xml: { name: item } } }
}

/** Writes the JSON Schemas of one document. */
export class Schemas {
  readonly components: Components
  private readonly declarations = new Map<string, Wrapper>()
  private readonly references = new Map<unknown, Map<string, string>>()
  private readonly foreign = new Map<unknown, Schema>()

  constructor(prefix: string) {
    this.components = new Components(prefix)
  }

  /** The names that a `t.type` has. */
  get names(): string[] {
    return [...this.declarations.keys()]
  }

  /** The schema of a member, which under `coder=json` is a string of JSON text. */
  member(field: Field, site: Site): Schema {
    if (!field.json) return this.value(field, site)
    return { type: 'string', contentMediaType: 'application/json', contentSchema: this.value(field, site) }
  }

  /** The schema of a parameter or a form's field, where `t.schema` gets one text unless it has `coder=json` or `nested`. */
  text(field: Field, site: Site): Schema {
    const own = field.type.schema && !field.json && !field.nested ? jsonSchemaOf(field) : undefined
    if (own?.type !== 'object' && own?.type !== 'array') return this.value(field, site)
    return withoutUndefined({ type: 'string', description: descriptionOf(field) ?? own.description })
  }

  value(field: Field, given: Site): Schema {
    const site = field.json ? { ...given, isData: true } : given
    return naming(site.path, () => {
      const { builtins, type } = field
      const named = field.named ?? (site.above?.includes(type) ? this.unnamed(field) : undefined)
      const isOwn = (name: string): boolean => named?.directives.some((directive) => directive.name === name) === true
      const said = only(builtins, (name) => !isOwn(name) || (name === 'description' && !this.isKept(field, name)))
      const base = named ? { $ref: this.reference(field, named, only(builtins, isOwn), site) } : this.shape(field, site)
      const checked = withChecks(field, base, said)
      const isNullable = field.nullable && !named?.nullable && !activeArgs(field, 'nonzero')
      return {
        ...(isNullable ? orNull(checked) : xmlOf(field, checked)),
        ...this.notes(field, said, site, defaultIn(field)),
      }
    })
  }

  /** Whether a use of a named type leaves one of its directives as it is. */
  private isKept({ directives, named }: Field, name: string): boolean {
    return directives.some((directive) => directive.name === name && named?.directives.includes(directive))
  }

  private notes(field: Field, said: Said, site: Site, fallback?: unknown): Schema {
    const example = said.has('example') ? exampleOf(field, site.isData) : undefined
    return withoutUndefined({
      description: descriptionOf(field, said),
      deprecated: said.has('deprecated') || undefined,
      default: fallback,
      examples: example === undefined ? example : [example],
    })
  }

  /** A type that was made from a named one, and holds itself, goes by its field's name. */
  private unnamed({ type }: Field): Named {
    const declaration: Wrapper = { kind: 'wrapper', type: type.builder, tag: '', inner: () => undefined }
    return { declaration, directives: [], nullable: false }
  }

  private reference(field: Field, { declaration, directives, nullable }: Named, given: Said, site: Site): string {
    const { name = field.name } = declaration
    if (declaration.name !== undefined && (this.declarations.get(name) ?? declaration) !== declaration)
      throw new Mistake(`another t.type is also named ${name}; give each its own name, or declare it once and share it`)
    if (declaration.name !== undefined) this.declarations.set(name, declaration)

    const description = directives.find((directive) => directive.name === 'description')?.args
    const said = description && given.has('description') ? new Map([...given, ['description', description]]) : given
    const { type, strict, coder, settings } = field
    const owner = type.parts.length > 0 ? type : declaration
    const form = JSON.stringify([
      name,
      [...said],
      strict,
      coder,
      nullable,
      field.muted,
      site.isData,
      settings.reply,
      type.scalar?.schema,
    ])
    const known = this.references.get(owner) ?? new Map<string, string>()
    const write = (): Schema =>
      naming(site.path, () => {
        const own = { path: site.path, isData: site.isData }
        const checked = withChecks(field, this.shape(field, own), said)
        return { ...(nullable ? orNull(checked) : checked), ...this.notes(field, said, own) }
      })
    const reference =
      known.get(form) ??
      this.components.add(name, settings.reply ? 'Output' : '', declaration.name === undefined, write)
    this.references.set(owner, known.set(form, reference))
    return reference
  }

  private shape(field: Field, site: Site): Schema {
    const { type, packing, role, nullable } = field
    if (packing) return { ...packing.schema }
    const above = type.recurs ? [...(site.above ?? []), type] : (site.above ?? [])
    const shape = shapes[type.kind](field, {
      isData: site.isData,
      of: (part) => this.member(part, { path: site.path + stepTo(part), isData: site.isData, above }),
      foreign: () => this.foreignOf(field),
    })
    // A null that stands for a whole member counts as not sent, whatever a schema would make of it.
    if (!isOpen(field) || nullable || role === 'item' || role === 'entry' || !site.isData) return shape
    const isRefused = (isRequired(field) && role === 'member') || field.notNull
    return isRefused && !type.schema ? { not: { type: 'null' } } : withoutNull(shape)
  }

  private foreignOf(field: Field): Schema {
    const { schema } = field.type
    const own =
      this.foreign.get(schema) ??
      adopted(jsonSchemaOf(field) ?? {}, field.name === '*' ? 'item' : field.name, this.components)
    this.foreign.set(schema, own)
    return own
  }
}
