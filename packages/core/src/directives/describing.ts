import { Mistake } from '../errors/mistake.js'
import { isList, isOpen, isSingle, itemOf, layoutOf } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { zoneNamed } from '../scalars/zone.js'
import { argumentOf, checkNoArguments, type DirectiveDefinition, type Directives } from './definition.js'

// The directives that say something about a field instead of running, so their place in the tag does not matter.

const isGroup = ({ type }: Field): boolean => type.unsent === 'built'

const isNamed = ({ role }: Field): boolean => role === 'field' || role === 'member'

const holdsTimes = ({ type }: Field, depth = 0): boolean =>
  type.scalar?.family === 'time' ||
  (depth < 8 && type.members.length === 0 && type.parts.some((part) => holdsTimes(part, depth + 1)))

type Flag = 'omitEmpty' | 'secret' | 'strict' | 'inline' | 'nested' | 'skipBlank' | 'coerce' | 'notNull'

const flag = (name: Flag, suits?: (field: Field) => boolean, advice?: string): DirectiveDefinition => ({
  describe(field, args) {
    checkNoArguments(name.toLowerCase(), args)
    // A client lets a server add members.
    field[name] =
      name === 'skipBlank' ? field.settings.reply === undefined : name !== 'strict' || field.settings.reply !== 'client'
  },
  ...(suits && { suits }),
  ...(advice && { advice }),
})

export const describing: Directives = {
  name: {
    describe(field, args) {
      field.wireName = argumentOf('name', args)
      field.hidden = field.wireName === '-'
    },
  },
  coder: {
    describe(field, args) {
      const name = argumentOf('coder', args)
      field.json = name === 'json' && !Object.hasOwn(field.settings.codecs, name)
      field.coder = field.json ? undefined : name
    },
    suits: (field) =>
      !isGroup(field) &&
      !/^(?:file|present)$/.test(field.type.builder) &&
      !(field.json && field.type.unsent === 'false'),
  },
  delim: {
    describe(field, args) {
      if (args.length === 1 && args[0] === '')
        throw new Mistake("delim= is empty; quote a semicolon or a space, as in delim=';'")
      // The tag's own comma splits `delim=,` into two empty arguments.
      field.delimiter = args.join(',') || ','
    },
    suits: (field) => isList(field) && isSingle(itemOf(field)) && itemOf(field).type.takes !== sorts.file,
  },
  pick: {
    describe(field, args) {
      const pick = argumentOf('pick', args)
      if (pick !== 'first' && pick !== 'last') throw new Mistake('pick must be first or last')
      field.pick = pick
    },
    suits: (field) => isSingle(field) && field.type.builder !== 'checkbox',
  },
  tz: {
    describe(field, args) {
      const name = argumentOf('tz', args)
      try {
        field.zone = zoneNamed(name)
      } catch (cause) {
        throw new Mistake(`tz=${name} is not a known time zone, such as Europe/Oslo`, '', cause)
      }
    },
    suits: (field) => holdsTimes(field),
  },
  message: {
    describe(field, args) {
      field.message = argumentOf('message', args)
    },
  },
  omitempty: flag('omitEmpty', (field) => isNamed(field) && !isGroup(field)),
  secret: flag('secret'),
  skipblank: flag('skipBlank'),
  coerce: flag('coerce'),
  notnull: flag('notNull'),
  strict: flag(
    'strict',
    (field) => !isGroup(field) && /^(?:members|options)$/.test(field.type.layout),
    'it goes on t.object, or on a union of objects',
  ),
  inline: flag(
    'inline',
    (field) => isNamed(field) && !isGroup(field) && !field.nullable && /^(?:members|entries)$/.test(layoutOf(field)),
    'it goes on an object or a record that is a field or a member, and neither nullable nor under a coder',
  ),
  nested: flag('nested', (field) => isOpen(field) && !field.json, 'it goes on t.schema or t.unknown'),
  xml: {
    describe(_, args) {
      if (!/^[\p{L}_][\p{L}\d_.-]*(?:>[\p{L}_][\p{L}\d_.-]*)?$/u.test(argumentOf('xml', args)))
        throw new Mistake("xml takes an element's name, or for a list in a wrapper two, as in xml=tags>tag")
    },
    suits: (field) => isList(field) || !field.builtins.get('xml')?.[0]?.includes('>'),
    advice: 'only a list has a wrapper',
  },
  // These are read by toOpenAPI alone.
  description: {},
  example: {},
  deprecated: { describe: (_, args) => checkNoArguments('deprecated', args) },
}
