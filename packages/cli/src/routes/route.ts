import type { Document } from '../document/load.js'
import type { Node } from '../document/node.js'
import type { Note } from '../document/note.js'
import type { SchemaReader } from '../schemas/reader.js'
import type { Context, Use } from '../types/context.js'
import type { Member, Type } from '../types/type.js'

export interface Reply {
  readonly status: string
  /** The name of the Response Object, if it is one that is referred to. */
  readonly sharedAs: string | undefined
  readonly description: string | undefined
  readonly headers: readonly Member[]
  readonly body: Type | undefined
}

export interface Requirement {
  readonly scheme: string
  readonly scopes: readonly string[]
}

export interface Route {
  readonly name: string
  readonly method: string
  readonly path: string
  /** The Operation Object. */
  readonly node: Node
  readonly security: readonly (readonly Requirement[])[]
  readonly input: readonly Member[]
  readonly replies: readonly Reply[]
  /** Those of its definitions are not among them. */
  readonly notes: readonly Note[]
}

/** What the parts of one operation are read with. */
export interface Scope {
  readonly document: Document
  readonly schemas: SchemaReader
  contextFor(use: Use): Context
  note(place: string, reason: string): void
}

export const typesOf = ({ input, replies }: Route): Type[] => [
  ...input.map(({ type }) => type),
  ...replies.flatMap(({ headers, body }) => [...headers.map(({ type }) => type), ...(body ? [body] : [])]),
]
