/** A place where the module does not say exactly what the document does. */
export interface Note {
  readonly place: string
  readonly reason: string
  /** It follows from a rule of the manual, so it is listed, but leaves its operations exact. */
  readonly isByRule?: boolean
}
