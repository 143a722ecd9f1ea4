import { type Context, type Directive, Namespace, type Node } from '@reqbind/owl'
import { builtinDirectives } from '../directives/builtins.js'
import { customDirective } from '../directives/custom.js'
import type { DirectiveDefinition } from '../directives/definition.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { FieldSpec } from '../fields/spec.js'
import { json, userFormat } from '../formats/documents.js'
import { form } from '../formats/form.js'
import type { Format } from '../formats/format.js'
import { raw, text } from '../formats/verbatim.js'
import type { Decoding, Incoming } from '../reading/incoming.js'
import type { Outgoing } from '../writing/outgoing.js'
import type { BinderOptions } from './options.js'

/** A binder's directives and formats, and the owl namespaces that run them. */
export interface Vocabulary {
  readonly directives: ReadonlyMap<string, DirectiveDefinition>
  readonly formats: ReadonlyMap<string, Format>
  readonly decoders: Namespace<Context, Incoming>
  readonly encoders: Namespace<Context, Outgoing>
  /** The decoders without any code of a user's, for reading an encoded request back. */
  readonly verifiers: Namespace<Context, Incoming>
}

function directivesOf(options: BinderOptions): Map<string, DirectiveDefinition> {
  const directives = new Map(Object.entries(builtinDirectives))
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
    directives.set(name, customDirective(name, custom, custom.source ?? replaced?.source !== undefined))
  }
  return directives
}

function formatsOf(options: BinderOptions): Map<string, Format> {
  const formats = new Map(Object.entries({ json, form, text, raw }))
  for (const [name, format] of Object.entries(options.bodyFormats ?? {})) {
    if (!format?.mediaTypes?.length) throw new DefinitionError('', `The body format ${name} needs mediaTypes`)
    formats.set(name, '~format' in format ? (format['~format'] as Format) : userFormat(name, format))
  }
  return formats
}

export function createVocabulary(options: BinderOptions): Vocabulary {
  const directives = directivesOf(options)
  const decoders = new Namespace<Context, Incoming>()
  const encoders = new Namespace<Context, Outgoing>()
  const verifiers = new Namespace<Context, Incoming>()
  const decodeSteps = new WeakMap<Directive, ((rt: Decoding) => unknown) | undefined>()

  for (const [name, { decode, encode, source, implied, onlyIfUnset, foreign }] of directives) {
    const isSource = source !== undefined
    const always = isSource || implied === true
    const decoder = {
      always,
      onlyIfUnset: isSource || onlyIfUnset === true,
      prepare(directive: Directive, node: Node): ((rt: Decoding) => unknown) | undefined {
        if (!decodeSteps.has(directive)) decodeSteps.set(directive, decode?.(node.meta as FieldSpec, directive, node))
        return decodeSteps.get(directive)
      },
    }
    decoders.register(name, decoder)
    verifiers.register(name, foreign ? { prepare: () => undefined } : decoder)
    encoders.register(name, {
      always,
      last: isSource,
      prepare: (directive, node) => encode?.(node.meta as FieldSpec, directive, node),
    })
  }
  return { directives, formats: formatsOf(options), decoders, encoders, verifiers }
}
