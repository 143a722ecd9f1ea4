import { DefinitionError } from '../errors/definition-error.js'
import { type FieldSpec, isItem, isList, isSingle, itemOf } from '../fields/spec.js'
import { Zone } from '../scalars/zone.js'
import { argumentOf, type Directives, withoutArguments } from './definition.js'

// The directives that say something about a field instead of running, so their place in the tag does not matter.

const holdsTimes = (field: FieldSpec): boolean =>
  field.item ? holdsTimes(field.item) : field.scalar?.family === 'time'

export const describing: Directives = {
  name: {
    describe(field, args) {
      field.wireName = argumentOf(field, 'name', args)
      field.hidden = field.wireName === '-'
    },
  },
  coder: {
    describe(field, args) {
      const name = argumentOf(field, 'coder', args)
      field.json = name === 'json' && !Object.hasOwn(field.scope.codecs, name)
      field.coder = field.json ? undefined : name
    },
    suits: ({ kind, json }) =>
      kind !== 'group' && kind !== 'file' && kind !== 'present' && !(json && kind === 'checkbox'),
  },
  delim: {
    describe(field, args) {
      if (args.length === 1 && args[0] === '')
        throw new DefinitionError(field.path, "delim= is empty; quote a semicolon or a space, as in delim=';'")
      // The tag's own comma splits `delim=,` into two empty arguments.
      field.delimiter = args.join(',') || ','
    },
    suits: (field) => isList(field) && isSingle(itemOf(field)) && itemOf(field).kind !== 'file',
  },
  pick: {
    describe(field, args) {
      const pick = argumentOf(field, 'pick', args)
      if (pick !== 'first' && pick !== 'last') throw new DefinitionError(field.path, 'pick must be first or last')
      field.pick = pick
    },
    suits: (field) => isSingle(field) && field.kind !== 'group' && field.kind !== 'checkbox',
  },
  tz: {
    describe(field, args) {
      const name = argumentOf(field, 'tz', args)
      try {
        field.zone = new Zone(name)
      } catch (cause) {
        throw new DefinitionError(field.path, `tz=${name} is not a known time zone, such as Europe/Oslo`, { cause })
      }
    },
    suits: holdsTimes,
  },
  omitempty: {
    describe(field, args) {
      withoutArguments('omitempty')(field, args)
      field.omitEmpty = true
    },
    suits: (field) => !isItem(field) && field.kind !== 'group',
  },
  secret: {
    describe(field, args) {
      withoutArguments('secret')(field, args)
      field.secret = true
    },
  },
  // These two are read by toOpenAPI alone.
  description: {},
  example: {},
}
