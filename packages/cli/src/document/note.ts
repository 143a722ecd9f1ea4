export type Rule = 'oneOf' | 'uniqueItems'

/** A place where the module does not say exactly what the document does. */
export interface Note {
  readonly place: string
  readonly reason: string
  /** The rule of the manual that it follows from. It is then listed, but leaves its operations exact. */
  readonly rule?: Rule
}
