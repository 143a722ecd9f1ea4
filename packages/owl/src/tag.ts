import type { Directive } from './directive.js'
import { OwlError } from './errors.js'

export function checkName(name: string): void {
  if (!/^\w+$/.test(name)) {
    throw new OwlError('invalid_directive', `'${name}' is no directive name: use letters, digits and _`)
  }
}

class TagReader {
  #at = 0

  constructor(readonly tag: string) {}

  /** Consumes what the sticky pattern matches here. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.#at
    const text = pattern.exec(this.tag)?.[0] ?? ''
    this.#at += text.length
    return text
  }

  argument(): string {
    if (!this.take(/\s*'/y)) return this.take(/[^,;]*/y).trim()
    const quoted = this.take(/(?:[^']|'')*/y)
    if (!this.take(/'\s*(?=[,;]|$)/y)) {
      throw new OwlError('invalid_directive', `a quoted argument in "${this.tag}" must end at its closing quote`)
    }
    return quoted.replaceAll("''", "'")
  }

  directive(): Directive | undefined {
    const name = this.take(/[^=;]*/y).trim()
    const args: string[] = []
    if (this.take(/=/y)) {
      do args.push(this.argument())
      while (this.take(/,/y))
    }
    if (name === '' && args.length === 0) return undefined
    checkName(name)
    return { name, args }
  }
}

/** Most tags have no quote, space or empty directive, and need only be split. */
const isPlain = /^\w+(?:=[^;'\s]*)?(?:;\w+(?:=[^;'\s]*)?)*$/

function plainDirective(text: string): Directive {
  const end = text.indexOf('=')
  return end < 0 ? { name: text, args: [] } : { name: text.slice(0, end), args: text.slice(end + 1).split(',') }
}

/**
 * Reads a tag into its directives.
 *
 * @example
 * parseTag('form=a,b; required') // [{ name: 'form', args: ['a', 'b'] }, { name: 'required', args: [] }]
 */
export function parseTag(tag: string): Directive[] {
  const plain = isPlain.test(tag) ? tag.split(';').map(plainDirective) : undefined
  if (plain && new Set(plain.map(({ name }) => name)).size === plain.length) return plain
  const reader = new TagReader(tag)
  const directives: Directive[] = []
  do {
    const directive = reader.directive()
    if (!directive) continue
    if (directives.some(({ name }) => name === directive.name)) {
      throw new OwlError('duplicate_directive', `${directive.name} occurs twice in "${tag}"`)
    }
    directives.push(directive)
  } while (reader.take(/;/y))
  return directives
}

/**
 * Reads exactly one directive.
 *
 * @example
 * parseDirective("pattern='^[a-z]{1,3}$'") // { name: 'pattern', args: ['^[a-z]{1,3}$'] }
 */
export function parseDirective(text: string): Directive {
  const [directive, ...more] = parseTag(text)
  if (!directive || more.length > 0) throw new OwlError('invalid_directive', `"${text}" must be exactly one directive`)
  return directive
}

const quote = (argument: string): string =>
  /[,;'\s]/.test(argument) ? `'${argument.replaceAll("'", "''")}'` : argument

/**
 * Writes a directive so that `parseDirective` reads it back.
 *
 * @example
 * formatDirective({ name: 'p', args: ['a;b', 'c'] }) // "p='a;b',c"
 */
export function formatDirective({ name, args }: Directive): string {
  checkName(name)
  return args.length === 0 ? name : `${name}=${args.map(quote).join(',')}`
}
