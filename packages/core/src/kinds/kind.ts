import type { Field as Node, optionalStruct } from '@reqbind/owl'
import type { Declaration, KindDeclaration } from '../fields/declaration.js'
import type { Field, Role, Type } from '../fields/field.js'
import type { Opener, Reading } from '../formats/reading.js'
import type { Writer, WriterOf, Writing } from '../formats/writing.js'
import type { Progress } from '../walk/progress.js'

/** Gives the field of one part of a type. Its own type is built later, and is there by the time of `link`. */
export type PartOf = (declaration: Declaration | undefined, name: string, role: Role) => Field

type NodeParts = [tags: Parameters<typeof optionalStruct>[1], options: Parameters<typeof optionalStruct>[2]]

export type IsSame = (field: Field, given: unknown, back: unknown, state: Progress, key?: unknown) => boolean

/** A result that has to be awaited. */
export class Later {
  constructor(
    readonly result: Promise<unknown>,
    /** What an issue names as its directive. */
    readonly directive: string | undefined,
  ) {}
}

/** All that is special to one kind of type. A method throws a `Mistake` for a wrong declaration. */
export interface Kind {
  /** Its types have parts, and so are worth sharing. */
  readonly hasParts: boolean
  /** `use` is the first field that has the type. */
  build(declaration: KindDeclaration, use: Field, partOf: PartOf): Type
  /** Completes a type, once the types of its parts are built. `linked` completes one of those first. */
  link?(type: Type, linked: (part: Field) => Type): void
  /** Its node in owl's tree, if it has children there. */
  node?(type: Type, nodeOf: (part: Field) => Node, ...parts: NodeParts): Node
  /**
   * Reads one level of a value. It leaves the input of each part in that part's place, and hands the format down, for
   * owl to go on with. It gives what an opener does, a `Later`, or owl's `skip` once it has reported a flaw itself.
   */
  reader(field: Field, format: Reading): Opener
  writer<At, Output>(field: Field, format: Writing<At, Output>, writerOf: WriterOf): Writer<At, Output>
  /** Whether `back` is what a receiver should get for `given`. Neither is null or absent. */
  same(field: Field, given: never, back: never, isSame: IsSame, state: Progress): boolean
}
