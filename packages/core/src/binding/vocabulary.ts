import { type Context, type Directive, Namespace, type Node } from '@reqbind/owl'
import type { DirectiveDefinition } from '../directives/definition.js'
import type { FieldSpec } from '../fields/spec.js'
import type { Format } from '../formats/format.js'
import type { Decoding, Incoming } from '../reading/incoming.js'
import type { Outgoing } from '../writing/outgoing.js'

/** A binder's directives and formats, and the owl namespaces that run them. */
export interface Vocabulary {
  readonly directives: ReadonlyMap<string, DirectiveDefinition>
  readonly formats: ReadonlyMap<string, Format>
  readonly decoders: Namespace<Context, Incoming>
  readonly encoders: Namespace<Context, Outgoing>
  /** The decoders without any code of a user's, for reading an encoded request back. */
  readonly verifiers: Namespace<Context, Incoming>
}

export function createVocabulary(directives: Vocabulary['directives'], formats: Vocabulary['formats']): Vocabulary {
  const decoders = new Namespace<Context, Incoming>()
  const encoders = new Namespace<Context, Outgoing>()
  const verifiers = new Namespace<Context, Incoming>()
  const decodeSteps = new WeakMap<Directive, ((rt: Decoding) => unknown) | undefined>()

  for (const [name, { decode, encode, source, implied, onlyIfUnset, last = false, foreign }] of directives) {
    const isSource = source !== undefined
    const always = isSource || implied === true
    const decoder = {
      always,
      last,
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
      last: last || isSource,
      prepare: (directive, node) => encode?.(node.meta as FieldSpec, directive, node),
    })
  }
  return { directives, formats, decoders, encoders, verifiers }
}
