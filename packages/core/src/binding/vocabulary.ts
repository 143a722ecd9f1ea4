import { type Directive, Namespace, type Node, type PreparedExecutor } from '@reqbind/owl'
import type { Format } from '../bodies/format.js'
import type { DirectiveDefinition } from '../directives/definition.js'
import type { Step } from '../fields/field.js'
import type { Namespaces } from '../fields/settings.js'

/** A binder's directives and formats, and the owl namespaces that run them. */
export interface Vocabulary {
  readonly directives: ReadonlyMap<string, DirectiveDefinition>
  readonly formats: ReadonlyMap<string, Format>
  readonly namespaces: Namespaces
}

type Prepare = PreparedExecutor['prepare']

// The directives of a node are its field's steps, each of which knows its own work.
const decode = ((step: Directive, node: Node) => (step as Step).decode?.(node as never)) as Prepare
const encode = ((step: Directive, node: Node) => (step as Step).encode?.(node as never)) as Prepare
const idle: PreparedExecutor = { prepare: () => undefined }

export function createVocabulary(directives: Vocabulary['directives'], formats: Vocabulary['formats']): Vocabulary {
  const namespaces = {
    decoders: new Namespace(),
    encoders: new Namespace(),
    readers: new Namespace(),
    verifiers: new Namespace(),
  }
  for (const [name, { source, onlyIfUnset = false, onlyIfSet = false, last = false, isCustom }] of directives) {
    const isSource = source !== undefined
    const decoder = { last, onlyIfSet, onlyIfUnset: isSource || onlyIfUnset, prepare: decode }
    namespaces.decoders.register(name, decoder)
    namespaces.verifiers.register(name, isCustom ? idle : decoder)
    namespaces.readers.register(name, name === '__read' || name === '__item' ? decoder : idle)
    namespaces.encoders.register(name, { last: last || isSource, onlyIfSet, prepare: encode })
  }
  return { directives, formats, namespaces }
}
