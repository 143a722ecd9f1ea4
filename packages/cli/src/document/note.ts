/** A place where the module does not say exactly what the document does. */
export interface Note {
  readonly place: string
  readonly reason: string
}
