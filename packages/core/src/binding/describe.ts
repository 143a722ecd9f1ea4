import type { Directive } from '@reqbind/owl'
import type { DirectiveDefinition, Scope } from '../directives/definition.js'
import { Mistake, naming } from '../errors/mistake.js'
import type { Declaration, KindDeclaration } from '../fields/declaration.js'
import { stepTo } from '../fields/facts.js'
import { Field, type Role, type Type, traits } from '../fields/field.js'
import type { Settings } from '../fields/settings.js'
import { isWellFormed } from '../http/charset.js'
import { kinds } from '../kinds/kinds.js'
import { survey } from './graph.js'
import { prepare } from './prepare.js'
import { unwrap } from './unwrap.js'
import type { Vocabulary } from './vocabulary.js'

/** The types that bindings with the same settings share: by declaration, and by what they take from the field above. */
export type Types = WeakMap<KindDeclaration, Map<string, Type>>

interface Entry {
  readonly field: Field
  readonly declaration: KindDeclaration
  /** Where it was first met, for a `DefinitionError`. */
  readonly path: string
  /** How many fields lie above it there. */
  readonly depth: number
}

/** Only a type that makes itself anew each time it is asked gets this deep. */
const deepest = 2000

const mutesParts = ({ settings, muted, directives }: Field): boolean =>
  !settings.nestedDirectives && (muted || directives.length > 0)

function inherit(field: Field, above: Field): void {
  const { role, settings } = field
  field.coder = role === 'item' ? above.coder : undefined
  field.zone = role === 'field' || role === 'member' ? undefined : above.zone
  field.pick = role === 'option' ? above.pick : settings.pick
  field.strict = settings.strict || (role === 'option' && above.strict)
  field.message = role === 'option' ? above.message : undefined
  field.secret = above.secret
  field.skipBlank = above.skipBlank && role !== 'key' && field.settings.reply === undefined
  field.coerce = above.coerce
  field.notNull = above.notNull
  field.muted = mutesParts(above)
}

/** All that the parts of a field's type inherit. */
const heritageOf = (field: Field, { kind }: KindDeclaration): string =>
  [
    kind === 'list' && field.coder,
    field.zone?.name,
    kind === 'union' && [field.strict, field.pick, field.message],
    field.secret,
    field.skipBlank,
    field.coerce,
    field.notNull,
    mutesParts(field),
  ].join()

/** Turns the declarations of one binding into fields and types. It works through lists, so no depth can overflow the stack. */
class Description {
  private readonly entries: Entry[] = []
  private readonly built = new Map<Type, Entry>()
  private readonly fresh = new Map<KindDeclaration, Map<string, Type>>()
  private readonly linking = new Map<Type, boolean>()

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly settings: Settings,
    private readonly shared: Types,
  ) {}

  root(members: Record<string, Declaration | undefined>, scope: Scope): Field {
    const { settings, entries, built } = this
    const { skipBlank, coerce, notNull } = settings
    const root = Object.assign(new Field(settings, '', 'field'), { skipBlank, coerce, notNull })
    entries.push({ field: root, declaration: { kind: 'group', type: 'group', tag: '', members }, path: '', depth: 0 })
    for (const entry of entries) naming(entry.path, () => this.build(entry))
    for (const type of built.keys()) this.link(type)
    survey([...built.keys()])
    prepare(entries.slice(1), this.vocabulary, scope)
    // A source has its place in one binding's table of keys.
    for (const [declaration, types] of this.fresh) {
      const known = this.shared.get(declaration) ?? new Map<string, Type>()
      for (const [heritage, type] of types)
        if (!(type.traits & traits.source)) this.shared.set(declaration, known.set(heritage, type))
    }
    return root
  }

  private build(entry: Entry): void {
    const { field, declaration } = entry
    const kind = kinds[declaration.kind]
    const partOf = (part: Declaration | undefined, name: string, role: Role): Field =>
      this.field(entry, part, name, role)
    if (!kind.hasParts) {
      field.type = kind.build(declaration, field, partOf)
      return
    }
    const heritage = heritageOf(field, declaration)
    const known = this.shared.get(declaration)?.get(heritage) ?? this.fresh.get(declaration)?.get(heritage)
    field.type = known ?? kind.build(declaration, field, partOf)
    if (known) known.isShared = true
    else {
      this.built.set(field.type, entry)
      if (entry.depth > 0)
        this.fresh.set(declaration, (this.fresh.get(declaration) ?? new Map()).set(heritage, field.type))
    }
  }

  private link(type: Type): Type {
    const entry = this.built.get(type)
    if (!entry || this.linking.get(type)) return type
    if (this.linking.has(type))
      throw new Mistake('it holds itself with no object or list between, so it could never be read')
    this.linking.set(type, false)
    naming(entry.path, () => kinds[type.kind].link?.(type, (part) => this.link(part.type)))
    this.linking.set(type, true)
    return type
  }

  private definitionOf(name: string): DirectiveDefinition {
    const definition = this.vocabulary.directives.get(name)
    if (!definition || definition.implied) throw new Mistake(`${name} is not a known directive`)
    return definition
  }

  private readonly isSource = ({ name }: Directive): boolean => this.definitionOf(name).source !== undefined

  private field(above: Entry, declared: Declaration | undefined, name: string, role: Role): Field {
    const field = new Field(this.settings, name, role)
    const path = role === 'option' ? above.path : above.path + stepTo(field)
    const depth = above.depth + 1
    naming(depth > deepest ? path.slice(0, 60) : path, () => {
      if (depth > deepest)
        throw new Mistake('it never ends; make a type that refers to itself once, with t.type(name, () => …)')
      if (name === '__proto__') throw new Mistake('no field can have this name; use another, with name=__proto__')
      if (!isWellFormed(name)) throw new Mistake('its name or tag holds half of a surrogate pair')
      const { declaration, directives, nullable, optional, tests, named } = unwrap(declared, this.isSource)
      field.directives = directives
      field.nullable = nullable
      field.optional = optional
      field.tests = tests
      field.named = named
      inherit(field, above.field)
      this.describe(field, declaration)
      if (!field.hidden || (role !== 'field' && role !== 'member'))
        this.entries.push({ field, declaration, path, depth })
    })
    return field
  }

  private describe(field: Field, { kind, options }: KindDeclaration): void {
    const { role, settings } = field
    const standsAlone = role === 'field' && kind !== 'group'
    if (standsAlone && !field.directives.some(this.isSource)) {
      const hasBodies = options?.some((option) =>
        unwrap(option, this.isSource).directives.some(({ name }) => name === 'body'),
      )
      field.directives = [
        ...(hasBodies ? ['body'] : settings.from).map((name) => ({ name, args: [] })),
        ...field.directives,
      ]
    }
    for (const { name, args } of field.directives) {
      const definition = this.definitionOf(name)
      if (!definition.isCustom) field.builtins.set(name, args)
      definition.describe?.(field, args)
    }
    if (field.hidden) return
    for (const { name, args } of field.directives.filter(this.isSource)) {
      // An option's `body` says how the union is sent when it is that option.
      if (role === 'option' && name === 'body' && field.builtins.has(name)) continue
      if (role === 'option') throw new Mistake(`an option is read from its union's source, so it cannot have ${name}`)
      if (role !== 'field' && role !== 'member')
        throw new Mistake(`an item is read from its collection's source, so it cannot have ${name}`)
      if (kind === 'group') throw new Mistake(`a group's fields name their own sources; for ${name}, use t.object`)
      const source = this.definitionOf(name).source?.(field, args)
      if (source) field.sources.push(source)
    }
    if (standsAlone && field.sources.length === 0 && !field.builtins.has('default'))
      throw new Mistake('nothing sets it: name a source such as query, give it a default, or set the option from')
  }
}

/** Checks the declarations of a binding, and gives the group that holds them. */
export const describeRoot = (
  members: Record<string, Declaration | undefined>,
  vocabulary: Vocabulary,
  settings: Settings,
  shared: Types,
  scope: Scope,
): Field => new Description(vocabulary, settings, shared).root(members, scope)
