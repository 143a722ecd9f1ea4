import type { Node } from '@reqbind/owl'
import type { Format } from '../bodies/format.js'
import { Mistake } from '../errors/mistake.js'
import type { Field, Rule, Source } from '../fields/field.js'
import type { Decoding, Reads } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'

/** What a binding's directives share while they are prepared. */
export interface Scope {
  readonly reads: Reads
  readonly formats: ReadonlyMap<string, Format>
}

/** What one directive does for one field. `decode` and `encode` give its owl executors, when a walk first needs them. */
export interface Work {
  readonly rule?: Rule | undefined
  readonly decode?: (node: Node) => ((rt: Decoding) => unknown) | undefined
  readonly encode?: (node: Node) => ((rt: Encoding) => unknown) | undefined
  /** Looks for mistakes, once every field has been prepared. */
  readonly check?: () => void
}

/** A directive, built in or a user's. A method throws a `Mistake` for a wrong declaration. */
export interface DirectiveDefinition {
  /** Notes on the field what the directive says about it, before the field has its type. */
  describe?(field: Field, args: readonly string[]): void
  suits?(field: Field): boolean
  /** What to do instead, where it does not suit. */
  readonly advice?: string
  /** Makes it a source, which decodes only while the field is unset, and encodes after all else. */
  source?(field: Field, args: readonly string[]): Source
  prepare?(field: Field, args: readonly string[], scope: Scope): Work | undefined
  /** It decodes only while the field is unset. */
  readonly onlyIfUnset?: boolean
  /** It has nothing to do for a field that is unset. */
  readonly onlyIfSet?: boolean
  /** It runs after the field's other directives and those below it; on encoding, still before the sources. */
  readonly last?: boolean
  /** It may not be written before a source. */
  readonly followsSources?: boolean
  /** It is a check or a change that a client does not run on a reply. */
  readonly isCheck?: boolean
  /** Whether a field has it by its type. It cannot be written in a tag, and runs even where nested directives are off. */
  implied?(field: Field): boolean
  /** It runs a user's code, which verifying an encoded request must not do. */
  readonly isCustom?: boolean
}

export type Directives = Readonly<Record<string, DirectiveDefinition>>

/** The one argument of a directive. */
export function argumentOf(name: string, args: readonly string[]): string {
  const [argument] = args
  if (argument && args.length === 1) return argument
  throw new Mistake(`${name} takes one argument; put one that holds a comma in single quotes`)
}

/** Refuses `required=false` and the like, which would otherwise mean the opposite of what it says. */
export function checkNoArguments(name: string, args: readonly string[]): void {
  if (args.length > 0) throw new Mistake(`${name} takes no argument`)
}
