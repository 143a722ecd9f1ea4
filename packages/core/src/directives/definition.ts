import type { Directive, Node } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import type { FieldSpec, Source } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Encoding } from '../writing/outgoing.js'

/** Runs once for each field that has the directive, and gives what runs for each request. */
type Prepare<Rt> = (field: FieldSpec, directive: Directive, node: Node) => ((rt: Rt) => unknown) | undefined

/** Gives the value, changed or not, or a `Misfit`. */
type Rule = (value: never) => unknown

/** A directive, built in or a user's. `decode` and `encode` become its owl executors. */
export interface DirectiveDefinition {
  /** Notes on the field what the directive says about it, before the field's type is complete. */
  describe?(field: FieldSpec, args: readonly string[]): void
  suits?(field: FieldSpec): boolean
  /** What to do instead, where it does not suit. */
  readonly advice?: string
  /** Makes it a source, which decodes only while the field is unset, and encodes after all else. */
  source?(field: FieldSpec, args: readonly string[]): Source
  rule?(field: FieldSpec, args: readonly string[]): Rule
  readonly decode?: Prepare<Decoding> | undefined
  readonly encode?: Prepare<Encoding> | undefined
  /** It decodes only while the field is unset. */
  readonly onlyIfUnset?: boolean
  /** It runs after the field's other directives and those below it; on encoding, still before the sources. */
  readonly last?: boolean
  /** It may not be written before a source. */
  readonly followsSources?: boolean
  /** It belongs to a type, so it cannot be written in a tag, and runs even where nested directives are off. */
  readonly implied?: boolean
  /** It runs a user's code, which verifying an encoded request must not do. */
  readonly foreign?: boolean
}

export type Directives = Readonly<Record<string, DirectiveDefinition>>

/** The one argument of a directive. */
export function argumentOf(field: FieldSpec, name: string, args: readonly string[]): string {
  const [argument] = args
  if (argument && args.length === 1) return argument
  throw new DefinitionError(field.path, `${name} takes one argument; put one that holds a comma in single quotes`)
}

/** Refuses `required=false` and the like, which would otherwise mean the opposite of what it says. */
export const withoutArguments =
  (name: string) =>
  (field: FieldSpec, args: readonly string[]): void => {
    if (args.length > 0) throw new DefinitionError(field.path, `${name} takes no argument`)
  }
