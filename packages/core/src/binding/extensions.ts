import { builtinFormats } from '../bodies/builtins.js'
import { customFormat } from '../bodies/custom.js'
import type { Format } from '../bodies/format.js'
import { builtinDirectives } from '../directives/builtins.js'
import { customDirective } from '../directives/custom.js'
import type { DirectiveDefinition } from '../directives/definition.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { BinderOptions } from './options.js'

// The built-ins with what a binder adds to them. A bundle that uses only `define` leaves all this out.

export function directivesWith(options: BinderOptions): Map<string, DirectiveDefinition> {
  const directives = new Map(builtinDirectives)
  for (const [name, custom] of Object.entries(options.directives ?? {})) {
    const replaced = directives.get(name)
    if (replaced?.implied || name === 'required' || name === 'nonzero' || name === 'default') {
      throw new DefinitionError('', `The directive ${name} cannot be replaced, since the inferred types rely on it`)
    }
    if (!/^\w+$/.test(name) || !(custom?.decode || custom?.encode)) {
      throw new DefinitionError(
        '',
        `The directive '${name}' needs a name of letters, digits and _, and a decode or an encode`,
      )
    }
    // A binder may have had a directive named json before there was a built-in one.
    const isSource = custom.source ?? (replaced?.source !== undefined && name !== 'json')
    if (isSource && custom.last)
      throw new DefinitionError('', `The directive ${name} is a source, so it cannot be last`)
    directives.set(name, customDirective(name, custom, isSource))
  }
  return directives
}

export function formatsWith(options: BinderOptions): Map<string, Format> {
  const formats = new Map(builtinFormats)
  for (const [name, format] of Object.entries(options.bodyFormats ?? {})) {
    if (!format?.mediaTypes?.length) throw new DefinitionError('', `The body format ${name} needs mediaTypes`)
    formats.set(name, '~format' in format ? (format['~format'] as Format) : customFormat(name, format))
  }
  return formats
}
