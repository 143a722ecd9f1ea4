/**
 * One instruction of a tag.
 *
 * @example
 * const directive: Directive = { name: 'form', args: ['a', 'b'] } // form=a,b
 */
export interface Directive {
  readonly name: string
  readonly args: readonly string[]
}
