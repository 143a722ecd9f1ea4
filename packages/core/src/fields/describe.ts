import { type Directive, OwlError, parseTag } from '@reqbind/owl'
import type { Scope } from '../binding/scope.js'
import type { DirectiveDefinition } from '../directives/definition.js'
import { DefinitionError } from '../errors/definition-error.js'
import { isWellFormed } from '../request/charset.js'
import { chooseScalar } from '../scalars/choose.js'
import type { Declaration } from './declaration.js'
import { FieldSpec, isItem, isList, isSingle, itemOf } from './spec.js'

/** Checks the declarations of a binding, and gives the group that holds them. */
export function describeRoot(members: Record<string, Declaration>, scope: Scope): FieldSpec {
  return describe({ type: 'group', kind: 'group', tag: '', members }, scope, undefined, '', 0)
}

function describe(
  declared: Declaration | undefined,
  scope: Scope,
  parent: FieldSpec | undefined,
  name: string,
  index: number,
): FieldSpec {
  const declaration = declared?.kind === 'nullable' ? declared.item : declared
  const kind = declaration?.kind === 'nullable' ? undefined : declaration?.kind
  const field = new FieldSpec(scope, parent, name, index, declaration?.type ?? '', kind ?? 'unknown')
  if (!declared || !declaration || !kind)
    throw mistake(field, 'declare it with a t.* builder, and t.nullable only once')
  if (name === '__proto__') throw mistake(field, 'no field can have this name; use another, with name=__proto__')
  field.nullable = declared !== declaration
  if (field.nullable && declaration.tag !== '')
    throw mistake(field, 'the tag goes on t.nullable, not on the type inside it')

  field.directives = directivesOf(field, declared.tag)
  inherit(field)
  for (const { name, args } of field.directives) definitionOf(field, name).describe?.(field, args)
  if (field.hidden) return field

  describeInside(field, declaration)
  addSources(field)
  checkType(field)
  checkOrder(field)
  return field
}

const mistake = (field: FieldSpec, message: string): DefinitionError => new DefinitionError(field.path, message)

function directivesOf(field: FieldSpec, tag: string): Directive[] {
  if (typeof tag !== 'string') throw mistake(field, 'the tag must be a string')
  if (!isWellFormed(`${field.name} ${tag}`)) throw mistake(field, 'its name or tag holds half of a surrogate pair')
  try {
    return parseTag(tag)
  } catch (cause) {
    throw cause instanceof OwlError ? new DefinitionError(field.path, cause.message, { cause }) : cause
  }
}

function definitionOf(field: FieldSpec, name: string): DirectiveDefinition {
  const definition = field.scope.directives.get(name)
  if (!definition || definition.implied) throw mistake(field, `${name} is not a known directive`)
  return definition
}

function inherit(field: FieldSpec): void {
  const { parent, scope } = field
  const list = parent?.kind === 'array' ? parent : undefined
  field.coder = list?.coder
  field.zone = parent && isItem(field) ? parent.zone : undefined
  field.pick = scope.pick
  field.secret = parent?.secret ?? false
}

function describeInside(field: FieldSpec, declaration: Declaration): void {
  const { scope, kind } = field
  field.schema = declaration.schema
  if (kind === 'map') field.key = describe(declaration.key, scope, field, 'key', 0)
  if ('item' in declaration) field.item = describe(declaration.item, scope, field, '*', 0)
  field.members = Object.entries(declaration.members ?? {})
    .map(([name, member], index) => describe(member, scope, field, name, index))
    .filter((member) => !member.hidden)
  for (const member of kind === 'object' ? field.members : []) {
    if (member.sources.length > 0 || member.kind === 'group') continue
    if (field.wireMembers.has(member.wireName)) throw mistake(member, `another member is also named ${member.wireName}`)
    field.wireMembers.set(member.wireName, member)
    field.memberNames.add(member.wireName).value = member
  }
  field.scalar = chooseScalar(field, declaration)
  if (isList(field) && isSingle(itemOf(field)) && !itemOf(field).json) field.delimiter ??= scope.delimiter
}

function addSources(field: FieldSpec): void {
  const { scope, parent, kind } = field
  const isSource = ({ name }: Directive): boolean => definitionOf(field, name).source !== undefined
  const standsAlone = parent?.kind === 'group' && kind !== 'group'
  if (standsAlone && scope.from && !field.directives.some(isSource)) {
    field.directives = [{ name: scope.from, args: [] }, ...field.directives]
  }
  for (const { name, args } of field.directives.filter(isSource)) {
    if (isItem(field)) throw mistake(field, `an item is read from its collection's source, so it cannot have ${name}`)
    if (kind === 'group') throw mistake(field, `a group's fields name their own sources; for ${name}, use t.object`)
    const source = definitionOf(field, name).source?.(field, args)
    if (source) field.sources.push(source)
  }
  if (standsAlone && field.sources.length === 0 && !field.argsOf('default')) {
    throw mistake(field, 'nothing sets it: name a source such as query, give it a default, or set the option from')
  }
}

function checkType(field: FieldSpec): void {
  const { kind, key, item } = field
  if (kind === 'scalar' && !field.scalar) throw mistake(field, `t.${field.type} is missing its first argument`)
  if (kind === 'schema' && typeof field.schema?.['~standard']?.validate !== 'function') {
    throw mistake(field, 't.schema needs a Standard Schema, such as one from Zod, Valibot or ArkType')
  }
  if (field.nullable && (kind === 'group' || kind === 'checkbox' || kind === 'present')) {
    throw mistake(field, `t.${kind} always has a value, so it cannot be nullable`)
  }
  if (item && (item.hidden || item.kind === 'group' || item.kind === 'present')) {
    throw mistake(field, 'an item cannot be t.group, t.present or name=-')
  }
  if (
    key &&
    (key.kind !== 'scalar' || key.nullable || key.json || key.directives.some(({ name }) => !/^(coder|tz)$/.test(name)))
  ) {
    throw mistake(field, 'the key of a map must be a scalar type, with no directive but coder or tz')
  }
  for (const { name } of field.directives) {
    const { suits, advice } = definitionOf(field, name)
    if (suits?.(field) === false)
      throw mistake(field, `${name} does not suit t.${field.type}${advice ? `; ${advice}` : ''}`)
  }
}

function checkOrder(field: FieldSpec): void {
  let early: string | undefined
  for (const { name } of field.directives) {
    const definition = definitionOf(field, name)
    if (definition.source && early) throw mistake(field, `${early} must come after the source ${name}`)
    if (definition.followsSources) early ??= name
  }
}
