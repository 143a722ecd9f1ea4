/**
 * A programmer's mistake in a declaration, thrown by `define`.
 *
 * @example
 * define({ page: t.int('query;default=abc') }) // DefinitionError: page: the default must be an integer
 */
export class DefinitionError extends Error {
  override readonly name: string = 'DefinitionError'
  /** The path of the field at fault; `''` for a mistake in the options. */
  readonly field: string

  constructor(field: string, mistake: string, options?: { cause?: unknown }) {
    super(field ? `${field}: ${mistake}` : mistake, options)
    this.field = field
  }
}
