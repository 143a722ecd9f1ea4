import type { Note, Rule } from '../document/note.js'
import type { Resolver } from '../schemas/resolver.js'
import type { Shape } from '../schemas/shape.js'
import type { Type } from './type.js'

/** Where a schema is used. */
export interface Use {
  readonly direction: 'request' | 'reply'
  /** `text` is a path, header or cookie; `pairs` a query; `form` a body of pairs, which may hold files. */
  readonly wire: 'json' | 'text' | 'pairs' | 'form'
}

/** What the translation of each kind of shape may ask for. */
export interface Context extends Use {
  readonly resolver: Resolver
  translate(shape: Shape): Type
  /** As `translate`, for the values other than null. */
  translateNonNull(shape: Shape): Type
  note(place: string, reason: string): void
  /** Takes over the notes of something that is written out in place. */
  adopt(notes: readonly Note[]): void
  noteByRule(rule: Rule, place: string, reason: string): void
}
